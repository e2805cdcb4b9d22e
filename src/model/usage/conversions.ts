// The values that PHP converts to a string, which calls an object's `__toString()`.

import type { CallableFacts, NativeType } from '../../php/facts.js';
import type { Argument, Expression, ExpressionOf, Statement } from '../../php/syntax.js';
import { childStatements } from '../../php/walk.js';
import { findFunction, functionName, parameterFor } from '../inference/calls.js';
import { lookUp } from '../inference/receivers.js';
import { findMethod } from '../members.js';
import { expressionsOf, type Region, statementsOf } from '../regions.js';
import { receiverOf } from './uses.js';

/** PHP's common functions that take an object only as a string, wherever it stands. */
const STRING_FUNCTIONS =
  /^(?:strval|s?printf|[lr]?trim|(?:mb_)?(?:strlen|substr|stri?pos|strto(?:lower|upper))|str_(?:contains|starts_with|ends_with|replace|pad|repeat)|str(?:case)?cmp|[lu]cfirst|explode|implode|join|htmlspecialchars|htmlentities|(?:raw)?urlencode|preg_(?:match|replace|split)|md5|sha1)$/;
/** No object fits these, so beside `string` they leave only the conversion. */
const OTHER_PLAIN_TYPES = ['null', 'int', 'float', 'bool', 'false', 'true', 'array'];

/** `strict_types` needs no test: with it, an object in place of a string is a `TypeError`. */
export function convertedValuesIn(region: Region): Expression[] {
  const echoed = statementsOf(region).flatMap((statement) =>
    statement.kind === 'other' && statement.construct === 'echo' ? statement.operands : [],
  );
  const own = region.kind === 'method' || region.kind === 'function' ? region.facts : undefined;
  return [
    ...echoed,
    ...(takesOnlyString(own?.returnType) ? region.body.flatMap(returnedValues) : []),
    ...expressionsOf(region).flatMap((expression) => convertedOperands(expression, region)),
  ].filter(({ kind }) => kind !== 'string' && kind !== 'interpolation');
}

function convertedOperands(expression: Expression, region: Region): Expression[] {
  switch (expression.kind) {
    case 'interpolation':
      return expression.parts;
    case 'binary': {
      const operands = [expression.left, expression.right];
      const isLoose = expression.operator === '==' || expression.operator === '!=';
      const comparesText = isLoose && operands.some(({ kind }) => kind === 'string');
      return expression.operator === '.' || comparesText ? operands : [];
    }
    case 'assign':
      return expression.operator === '.=' ? [expression.target, expression.value] : [];
    case 'unary':
      return expression.operator === '(string)' ? [expression.operand] : [];
    case 'other':
      return expression.construct === 'print' ? expression.operands : [];
    case 'closure': {
      const { returnType, body = [] } = expression.declaration;
      return takesOnlyString(returnType) ? body.flatMap(returnedValues) : [];
    }
    case 'call':
    case 'methodCall':
    case 'staticCall':
    case 'new':
      return convertedArguments(expression, region);
    default:
      return [];
  }
}

type Call = ExpressionOf<'call' | 'methodCall' | 'staticCall' | 'new'>;

function convertedArguments(call: Call, region: Region): Expression[] {
  if (call.arguments.length === 0) return [];
  const callees = calleesOf(call, region);
  if (callees.length > 0) {
    return call.arguments
      .filter((one, index) => callees.every((callee) => takesAsString(callee, one, index)))
      .map(({ value }) => value);
  }
  if (!STRING_FUNCTIONS.test(functionName(call))) return [];
  return call.arguments
    .flatMap((one) => (one.value.kind === 'array' ? one.value.items : [one]))
    .flatMap(({ spread, value }) => (spread ? [] : value));
}

function calleesOf(call: Call, region: Region): CallableFacts[] {
  const { codebase } = region.site;
  if (call.kind === 'call') return [findFunction(call, codebase) ?? []].flat();
  const name = call.kind === 'new' ? '__construct' : call.name;
  if (typeof name !== 'string') return [];
  return lookUp(receiverOf(call, region), codebase, (one) => findMethod(one, name)?.facts);
}

function takesAsString(callee: CallableFacts, argument: Argument, index: number): boolean {
  return !argument.spread && takesOnlyString(parameterFor(callee, argument, index)?.type);
}

function takesOnlyString(type: NativeType | undefined): boolean {
  const [only, ...others] = (type?.kind === 'union' ? type.types : [type]).filter(
    (one) => one?.kind !== 'builtin' || !OTHER_PLAIN_TYPES.includes(one.name),
  );
  return others.length === 0 && only?.kind === 'builtin' && only.name === 'string';
}

function returnedValues(statement: Statement): Expression[] {
  if (statement.kind !== 'return') return childStatements(statement).flatMap(returnedValues);
  return statement.value ? [statement.value] : [];
}
