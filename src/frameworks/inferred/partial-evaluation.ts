// Evaluates the code that builds a list of rules, a queue's name or a schedule, as far as it can.

import { getOrCreate } from '../../collections.js';
import type { PhpClass } from '../../model/codebase.js';
import { evaluate } from '../../model/evaluate.js';
import { findMethod, findProperty } from '../../model/members.js';
import { findClassAt, memberSite, siteWith } from '../../model/site.js';
import { isKind, toText, type Value } from '../../model/value.js';
import { shortName } from '../../php/names.js';
import { printExpression } from '../../php/print.js';
import type { Argument, Expression, ExpressionOf, Statement } from '../../php/syntax.js';
import { childStatements } from '../../php/walk.js';
import {
  type Assignment,
  assignmentsBefore,
  calledName,
  classesOf,
  type Invocation,
  invocationAt,
  invocationOf,
  isThis,
  ownCallee,
  passedFor,
} from './invocation.js';
import { ARRAY_FUNCTIONS } from './partial-functions.js';
import {
  arrayOf,
  code,
  eitherOf,
  entriesOf,
  entryAt,
  isArray,
  joinedText,
  optionsOf,
  type PartialValue,
  printValue,
  textOf,
} from './partial-value.js';
import { UNKNOWN } from './records.js';

/** A method or property of another class is followed only if it has such a name. */
export const RULES_MEMBER = /rules/i;

const MAX_STEPS = 20_000;
const MAX_DEPTH = 60;

export function partialValue(expression: Expression, invocation: Invocation): PartialValue {
  return new Evaluation().value(expression, invocation);
}

export function returnedValue(invocation: Invocation): PartialValue {
  return new Evaluation().returned(invocation);
}

/** The value that a property starts with. */
export function propertyValue(object: PhpClass, name: string): PartialValue | undefined {
  return new Evaluation().property(object, name);
}

/** The value, if all of it is known and it is a string. */
export function knownText(expression: Expression | undefined, invocation: Invocation) {
  const value = expression && partialValue(expression, invocation);
  return typeof value === 'string' ? value : undefined;
}

/** Named arguments are sorted, and those that only word an error are left out. */
export function printArguments(given: readonly Argument[], invocation: Invocation): string {
  return new Evaluation().arguments(given, invocation);
}

class Evaluation {
  private steps = 0;
  private depth = 0;
  private readonly assigned = new Map<Invocation, Map<Assignment, PartialValue>>();

  value(expression: Expression, invocation: Invocation): PartialValue {
    if (++this.steps > MAX_STEPS || this.depth > MAX_DEPTH) return code();
    this.depth++;
    const value = this.compute(expression, invocation);
    this.depth--;
    return value ?? code();
  }

  returned(invocation: Invocation): PartialValue {
    const returns = returnedExpressions(invocation.body);
    return eitherOf(returns.map((expression) => this.value(expression, invocation)));
  }

  property(object: PhpClass, name: string): PartialValue | undefined {
    const property = findProperty(object, name);
    const initial = property?.facts.initializer?.value;
    if (!initial) return undefined;
    return this.value(initial, invocationAt(siteWith(memberSite(property), { static: object })));
  }

  arguments(given: readonly Argument[], invocation: Invocation): string {
    const isShown = (name = '') => !/message$/i.test(name);
    const print = ({ value }: Argument) => {
      const found = this.value(value, invocation);
      return printValue(
        isArray(found) ? arrayOf(found.entries.filter(({ key }) => isShown(key))) : found,
      );
    };
    const named = given.filter(({ name }) => name !== undefined && isShown(name));
    return [
      ...given.filter(({ name }) => name === undefined).map(print),
      ...named.map((argument) => `${argument.name}: ${print(argument)}`).sort(),
    ].join(', ');
  }

  private compute(expression: Expression, invocation: Invocation): PartialValue | undefined {
    const valueOf = (part: Expression) => this.value(part, invocation);
    switch (expression.kind) {
      case 'string':
        return expression.value;
      case 'int':
      case 'float':
        return expression.digits;
      case 'bool':
      case 'null':
        return code(printExpression(expression));
      case 'constant':
      case 'classConstant':
        return constantValue(evaluate(expression, invocation.site));
      case 'interpolation':
        return joinedText(expression.parts.map(valueOf).map(textOf));
      case 'array':
        return arrayOf(
          expression.items.flatMap(({ key, spread, value }) =>
            spread
              ? entriesOf(valueOf(value))
              : { key: key && textOf(valueOf(key)), value: valueOf(value) },
          ),
        );
      case 'variable':
        return this.variable(expression, invocation);
      case 'index': {
        const key = expression.key && valueOf(expression.key);
        return typeof key === 'string' ? entryAt(valueOf(expression.target), key) : undefined;
      }
      case 'property':
      case 'staticProperty':
        return this.access(expression, invocation);
      case 'binary':
        return this.binary(expression, invocation);
      case 'ternary':
        return eitherOf(
          [expression.then ?? expression.condition, expression.otherwise].map(valueOf),
        );
      case 'match':
        return eitherOf(expression.arms.map(({ value }) => valueOf(value)));
      case 'closure':
        return code('closure');
      case 'new': {
        if (expression.class.kind !== 'class') return undefined;
        const list = this.arguments(expression.arguments, invocation);
        return code(shortName(expression.class.name) + (list && `(${list})`));
      }
      case 'call':
      case 'methodCall':
      case 'staticCall':
        return this.call(expression, invocation);
      default:
        return undefined;
    }
  }

  private variable(variable: ExpressionOf<'variable'>, invocation: Invocation) {
    const passed = passedFor(variable.name, invocation);
    let value = passed && this.value(passed.expression, passed.invocation);
    const known = getOrCreate(this.assigned, invocation, () => new Map<Assignment, PartialValue>());
    for (const assignment of assignmentsBefore(variable, invocation)) {
      const keys: (Expression | undefined)[] = [];
      let { target } = assignment;
      for (; target.kind === 'index'; target = target.target) keys.unshift(target.key);
      if (target.kind !== 'variable' || target.name !== variable.name) continue;

      const given = getOrCreate(known, assignment, () => this.value(assignment.value, invocation));
      const isCertain = invocation.body.some(
        (statement) => statement.kind === 'expression' && statement.value === assignment,
      );
      const path = keys.map((key) => key && textOf(this.value(key, invocation)));
      value = updated(value, path, (old) => {
        const now =
          assignment.operator === '=' || !old
            ? given
            : combined(assignment.operator[0], old, given);
        return isCertain || !old ? (now ?? code()) : eitherOf([old, now ?? code()]);
      });
    }
    return value;
  }

  private access(access: ExpressionOf<'property' | 'staticProperty'>, { site }: Invocation) {
    const { name } = access;
    if (typeof name !== 'string') return undefined;
    if (access.kind === 'property') {
      if (isThis(access.receiver)) return site.static && this.property(site.static, name);
      const ofEnum = evaluate(access, site);
      return typeof ofEnum === 'string' ? ofEnum : undefined;
    }
    const holder = access.class.kind === 'class' ? findClassAt(access.class.name, site) : undefined;
    return holder && this.property(holder, name);
  }

  private binary(expression: ExpressionOf<'binary'>, invocation: Invocation) {
    const { operator, left, right } = expression;
    const constant = toText(evaluate(expression, invocation.site));
    if (constant !== undefined || !['.', '+', '??'].includes(operator)) return constant;
    return combined(operator, this.value(left, invocation), this.value(right, invocation));
  }

  private call(call: ExpressionOf<'call' | 'methodCall' | 'staticCall'>, invocation: Invocation) {
    const callee = ownCallee(call, invocation) ?? rulesCallee(call, invocation);
    if (callee) return this.returned(callee);
    if (typeof call.name !== 'string') return undefined;

    const receiver = call.kind === 'methodCall' ? this.value(call.receiver, invocation) : undefined;
    const builtin = ARRAY_FUNCTIONS.get(calledName(call));
    const given = builtin && call.arguments.map(({ value }) => this.value(value, invocation));
    const result = given && builtin(receiver === undefined ? given : [receiver, ...given]);
    if (result !== undefined) return result;

    const rest = () => `(${this.arguments(call.arguments, invocation)})`;
    if (call.kind === 'call') return code(shortName(call.name) + rest());
    if (call.kind === 'staticCall') {
      if (call.class.kind !== 'class') return undefined;
      return code(`${shortName(call.class.name)}::${call.name}${rest()}`);
    }
    const start = printValue(receiver ?? code());
    return start === UNKNOWN ? undefined : code(`${start}->${call.name}${rest()}`);
  }
}

function rulesCallee(
  call: ExpressionOf<'call' | 'methodCall' | 'staticCall'>,
  invocation: Invocation,
) {
  if (call.kind === 'call' || !RULES_MEMBER.test(calledName(call))) return undefined;
  const target = call.kind === 'methodCall' ? call.receiver : call.class;
  const [name] =
    target.kind === 'class' ? [target.name] : classesOf({ expression: target, invocation });
  const object = name === undefined ? undefined : findClassAt(name, invocation.site);
  const method = object && findMethod(object, calledName(call));
  return method && invocationOf(method, object, { arguments: call.arguments, invocation });
}

function returnedExpressions(statements: readonly Statement[]): Expression[] {
  return statements.flatMap((statement) =>
    statement.kind === 'return'
      ? (statement.value ?? [])
      : returnedExpressions(childStatements(statement)),
  );
}

function combined(operator: string | undefined, left: PartialValue, right: PartialValue) {
  if (operator === '.') {
    const pairs = optionsOf(left).flatMap((start) => optionsOf(right).map((end) => [start, end]));
    return pairs.length > 16
      ? undefined
      : eitherOf(pairs.map((pair) => joinedText(pair.map(textOf))));
  }
  if (operator !== '+') return printValue(left) === UNKNOWN ? right : left;
  return isArray(left) || isArray(right) ? arrayOf([right, left].flatMap(entriesOf)) : undefined;
}

/** A copy in which the entry at a path of keys is replaced. A missing key appends. */
function updated(
  value: PartialValue | undefined,
  path: (string | undefined)[],
  change: (old: PartialValue | undefined) => PartialValue,
): PartialValue {
  if (path.length === 0) return change(value);
  const [key, ...rest] = path;
  const old = value === undefined || key === undefined ? undefined : entryAt(value, key);
  const entries = value === undefined ? [] : entriesOf(value);
  return arrayOf([...entries, { key, value: updated(old, rest, change) }]);
}

function constantValue(value: Value): PartialValue {
  if (isKind(value, 'array')) {
    return arrayOf(
      [...value.entries].map(([key, item]) => ({
        key: typeof key === 'string' ? key : undefined,
        value: constantValue(item),
      })),
    );
  }
  if (isKind(value, 'enum')) return toText(value.value) || value.name;
  if (isKind(value, 'unknown')) return code(shortName(printExpression(value.expression)));
  return toText(value) ?? code();
}
