// What a condition tells about types, where it holds and where it does not.

import { foldCase, shortName } from '../../php/names.js';
import type { Expression, ExpressionOf } from '../../php/syntax.js';
import { branchOn } from '../flow/branches.js';
import type { Branches } from '../flow/client.js';
import { alternativesOf, type Type } from '../types.js';
import { classTypeOf, infer } from './expressions.js';
import { instanceNamedBy, narrowedTo, unionOf, UNKNOWN, without } from './inferred-types.js';
import { pathOf, type Scope } from './scope.js';
import type { Trace } from './trace.js';

const CLASS_TESTS = new Set(['is_a', 'is_subclass_of']);
/** PHPUnit's `assertInstanceOf()`, and `isInstanceOf()` of the assertion libraries. */
const CLASS_ASSERTION = /^(?:assert|is|nullOrIs)InstanceOf$/i;

/** Infers a condition's types too. */
export function testCondition(condition: Expression, trace: Trace): Branches<Scope> {
  if (condition.kind === 'binary' && /^[=!]==?$/.test(condition.operator)) {
    const [equal, different] = branchOnEquality(condition, trace);
    return condition.operator.startsWith('=') ? [equal, different] : [different, equal];
  }
  infer(condition, trace);
  const branches: Branches<Scope> = [trace.scope.copy(), trace.scope];
  if (condition.kind === 'bool') branches[condition.value ? 1 : 0].hasEnded = true;
  if (condition.kind === 'instanceof') {
    narrow(condition.value, classTypeOf(condition.class, trace), trace, ...branches);
  }
  if (condition.kind === 'call' && CLASS_TESTS.has(foldCase(shortName(condition.name)))) {
    const [value, name] = condition.arguments.map((argument) => argument.value);
    if (value && name) narrow(value, namedClass(name, trace), trace, branches[0]);
  }
  return branches;
}

export function testCase(subject: Expression, test: Expression, trace: Trace): Scope {
  infer(test, trace);
  return whereEqual(subject, test, trace);
}

/** Learns from a call that throws unless a value is of some class. */
export function applyAssertion(name: string, values: Expression[], trace: Trace): void {
  const [first, second] = values;
  if (!first || !second || !CLASS_ASSERTION.test(name)) return;
  const [value, className] = /^assert/i.test(name) ? [second, first] : [first, second];
  narrow(value, namedClass(className, trace), trace, trace.scope);
}

function branchOnEquality({ left, right }: ExpressionOf<'binary'>, trace: Trace): Branches<Scope> {
  const [constant, tested] = left.kind === 'bool' ? [left, right] : [right, left];
  if (constant.kind === 'bool') {
    const [whenTrue, whenFalse] = branchOn(tested, trace.flow);
    return constant.value ? [whenTrue, whenFalse] : [whenFalse, whenTrue];
  }
  infer(left, trace);
  infer(right, trace);
  return [whereEqual(left, right, trace), trace.scope];
}

/** Knows `get_class($value) === X::class` and `$value::class === X::class`. */
function whereEqual(left: Expression, right: Expression, trace: Trace): Scope {
  const scope = trace.scope.copy();
  const [onLeft, onRight] = [objectWhoseClassIs(left), objectWhoseClassIs(right)];
  if (onLeft && !onRight) narrow(onLeft, namedClass(right, trace), trace, scope);
  if (onRight && !onLeft) narrow(onRight, namedClass(left, trace), trace, scope);
  return scope;
}

function objectWhoseClassIs(expression: Expression): Expression | undefined {
  if (expression.kind === 'call' && foldCase(shortName(expression.name)) === 'get_class') {
    return expression.arguments[0]?.value;
  }
  if (expression.kind !== 'classConstant' || expression.name !== 'class') return undefined;
  return expression.class.kind === 'class' ? undefined : expression.class;
}

function namedClass(name: Expression, trace: Trace): Type {
  return instanceNamedBy(trace.types.get(name) ?? UNKNOWN);
}

function narrow(value: Expression, wanted: Type, trace: Trace, holds: Scope, fails?: Scope): void {
  const path = pathOf(value);
  if (path === undefined) return;
  const type = trace.types.get(value) ?? UNKNOWN;
  const narrowed = alternativesOf(wanted).map((one) =>
    one.kind === 'class' ? narrowedTo(type, one, trace.codebase) : UNKNOWN,
  );
  holds.narrow(path, unionOf(narrowed));
  if (wanted.kind === 'class') fails?.narrow(path, without(type, wanted.name, trace.codebase));
}
