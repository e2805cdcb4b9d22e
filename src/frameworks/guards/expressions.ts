// Follows a request through an expression.

import type { Expression, ExpressionOf } from '../../php/syntax.js';
import { childExpressions } from '../../php/walk.js';
import { branch, type Way } from './branches.js';
import { runCall, runUncalled } from './calls.js';
import { matchAsTernary } from './choices.js';
import type { Check } from './dialect.js';
import {
  type CallExpression,
  type Frame,
  helperFor,
  isCall,
  isUser,
  localFor,
  meaningAt,
  subjectsOf,
} from './frame.js';
import { isNullsafe, withGuests } from './guests.js';
import { UNKNOWN_LOCAL } from './locals.js';
import {
  eitherWay,
  enforce,
  type Fork,
  join,
  joinAll,
  negate,
  pass,
  type Passed,
  passedBy,
  passedSince,
  type Path,
  type Reached,
  settle,
  withLocal,
} from './path.js';
import { isDenial } from './responses.js';
import { ownerCheck, privilegeCheck, rankCheck, SIGNED_IN } from './user-checks.js';

export const LOGICAL = new Set(['&&', 'and', '||', 'or', '??']);

const PLAIN_VALUES = new Set(['string', 'int', 'float', 'bool', 'null', 'magic', 'constant']);

export function entriesFor(checks: Check[], line: number, path: Path, frame: Frame): Passed[] {
  const { file } = frame.site;
  return checks.map(({ about = [], ...check }) => {
    const subjects = subjectsOf(about, path, frame);
    return passedBy(Object.assign(check, { subjects, file, line }), false);
  });
}

export function stop(path: Reached, frame: Frame): Reached {
  if (path) frame.search.stops.push(path);
  return undefined;
}

/** Runs an expression whose truth decides nothing here. */
export function run(expression: Expression | undefined, path: Reached, frame: Frame): Reached {
  if (!path || !expression) return path;
  if (isIdle(expression, path)) return path;
  const { ifTrue, ifFalse } = test(expression, path, frame);
  return settle(path, join(ifTrue, ifFalse));
}

/** Most operands are plain values, at which nothing happens. */
function isIdle(expression: Expression, path: Path): boolean {
  if (expression.kind !== 'variable') return PLAIN_VALUES.has(expression.kind);
  const local = path.locals.get(expression.name);
  return !local || (!local.isUser && local.ifTrue.length + local.ifFalse.length === 0);
}

export function runAll(expressions: readonly Expression[], path: Reached, frame: Frame): Reached {
  let reached = path;
  for (let index = 0; index < expressions.length; index++) {
    reached = run(expressions[index], reached, frame);
  }
  return reached;
}

/** Runs an expression, and tells what is known if it is true and if it is false. */
export function test(expression: Expression, path: Reached, frame: Frame): Fork {
  if (!path) return eitherWay(undefined);
  if (isCall(expression))
    return builtInTest(expression, path, frame) ?? runCall(expression, path, frame);
  switch (expression.kind) {
    case 'bool':
    case 'null':
      return known(expression.kind === 'bool' && expression.value, path);
    case 'variable':
      return variable(expression, path, frame);
    case 'property':
      return asked(privilegeCheck(expression, path, frame), expression, path, frame);
    case 'assign':
      return assignment(expression, path, frame);
    case 'binary':
      return binary(expression, path, frame);
    case 'ternary':
      return ternary(expression, path, frame);
    case 'match': {
      const chain = matchAsTernary(expression);
      if (chain) return test(chain, path, frame);
      const start = run(expression.subject, path, frame);
      return eitherWay(joinAll(expression.arms.map(({ value }) => run(value, start, frame))));
    }
    case 'invoke': {
      const end = runAll(childExpressions(expression), path, frame);
      const { callee } = expression;
      const isOnward = callee.kind === 'variable' && callee.name === frame.dialect.onward;
      return eitherWay(end && isOnward ? { ...end, wrote: end.wrote ?? `$${callee.name}` } : end);
    }
    case 'throw':
      return eitherWay(stop(path, frame));
    case 'closure':
      return eitherWay(runUncalled(expression, path, frame));
    case 'instanceof': {
      const fork = test(expression.value, path, frame);
      // What is no response from a helper is its "go on".
      const isResponse =
        expression.class.kind === 'class' && expression.class.name.endsWith('Response');
      const other = settle(path, join(fork.ifTrue, fork.ifFalse));
      return { ifTrue: fork.ifTrue, ifFalse: (isResponse && fork.ifFalse) || other };
    }
    case 'unary':
      if (expression.operator === '!') return negate(test(expression.operand, path, frame));
      if (expression.operator === '(bool)') return test(expression.operand, path, frame);
      break;
    case 'other': {
      const [operand] = expression.operands;
      if (expression.construct === 'exit') return eitherWay(stop(path, frame));
      if (expression.construct === 'empty' && operand) return negate(test(operand, path, frame));
      break;
    }
    default:
  }
  return eitherWay(runAll(childExpressions(expression), path, frame));
}

function isObjectOrNull(expression: Expression, path: Path, frame: Frame): boolean {
  if (expression.kind === 'assign') return isObjectOrNull(expression.value, path, frame);
  const local = expression.kind === 'variable' ? path.locals.get(expression.name) : undefined;
  if (local?.isFromHelper || isUser(expression, path, frame)) return true;
  return isCall(expression) && helperFor(expression, frame) !== undefined;
}

/** Runs an expression's operands. If it is true, the check has passed. */
export function asked(
  check: Check | undefined,
  expression: Expression,
  path: Path,
  frame: Frame,
): Fork {
  const after = runAll(childExpressions(expression), path, frame);
  if (!check) return eitherWay(after);
  return { ifTrue: pass(after, entriesFor([check], expression.line, path, frame)), ifFalse: after };
}

function builtInTest(call: CallExpression, path: Path, frame: Frame): Fork | undefined {
  if (call.kind !== 'call') return undefined;
  const name = call.fallback ?? call.name;
  const given = call.arguments.map(({ value }) => value);
  if (name === 'in_array')
    return asked(rankCheck(given.slice(0, 2), path, frame), call, path, frame);
  const value = name === 'is_null' || name === 'is_object' ? given[0] : undefined;
  if (!value || !isObjectOrNull(value, path, frame)) return undefined;
  const fork = test(value, path, frame);
  return name === 'is_null' ? negate(fork) : fork;
}

function known(truth: boolean, path: Path): Fork {
  return truth ? { ifTrue: path, ifFalse: undefined } : { ifTrue: undefined, ifFalse: path };
}

function variable({ name, line }: ExpressionOf<'variable'>, path: Path, frame: Frame): Fork {
  const local = path.locals.get(name);
  if (!local) return eitherWay(path);
  if (typeof local.value === 'boolean') return known(local.value, path);
  const signedIn = local.isUser ? entriesFor([SIGNED_IN], line, path, frame) : [];
  return { ifTrue: pass(path, local.ifTrue.concat(signedIn)), ifFalse: pass(path, local.ifFalse) };
}

function assignment(expression: ExpressionOf<'assign'>, path: Path, frame: Frame): Fork {
  const { operator, target, value } = expression;
  if (target.kind !== 'variable' || operator !== '=') {
    const end = run(value, path, frame);
    const after = operator === '??=' ? join(path, end) : end;
    if (target.kind !== 'variable') return eitherWay(after);
    return eitherWay(
      withLocal(after, target.name, {
        ...UNKNOWN_LOCAL,
        subjects: subjectsOf([target], path, frame),
      }),
    );
  }
  const fork = test(value, path, frame);
  const askedOn = (way: Reached) => passedSince(path, way).filter((entry) => !entry.isEnforced);
  const local = {
    ...localFor(value, path, frame),
    ifTrue: askedOn(fork.ifTrue),
    ifFalse: askedOn(fork.ifFalse),
  };
  const assigned = withLocal(fork.ifTrue ?? fork.ifFalse, target.name, local);
  if (!assigned || fork.ifTrue === fork.ifFalse) return eitherWay(assigned);
  const { locals } = assigned;
  return {
    ifTrue: fork.ifTrue && { ...fork.ifTrue, locals },
    ifFalse: fork.ifFalse && { ...fork.ifFalse, locals },
  };
}

function binary(expression: ExpressionOf<'binary'>, path: Path, frame: Frame): Fork {
  const { operator, left, right } = expression;
  if (operator === '===' || operator === '==') return equality(expression, path, frame);
  if (operator === '!==' || operator === '!=') return negate(equality(expression, path, frame));
  const isAnd = operator === '&&' || operator === 'and';
  if (!LOGICAL.has(operator)) return eitherWay(runAll([left, right], path, frame));
  // `a && b` is `!(!a || !b)`.
  const asOr = (fork: Fork) => (isAnd ? negate(fork) : fork);
  const first = asOr(test(left, path, frame));
  const second = asOr(test(right, first.ifFalse, frame));
  if (second.ifTrue ?? second.ifFalse) {
    return asOr({ ifTrue: join(first.ifTrue, second.ifTrue), ifFalse: second.ifFalse });
  }
  const survivor = first.ifFalse ? enforce(path, first.ifTrue, first.ifFalse) : first.ifTrue;
  return asOr({ ifTrue: survivor, ifFalse: undefined });
}

function equality(expression: ExpressionOf<'binary'>, path: Path, frame: Frame): Fork {
  const { left, right } = expression;
  const isLiteral = ({ kind }: Expression) => kind === 'bool' || kind === 'null';
  const [literal, other] = isLiteral(left) ? [left, right] : [right, left];
  if (literal.kind === 'bool') {
    const fork = test(other, path, frame);
    if (literal.value) return fork;
    const isNullApart = ['===', '!=='].includes(expression.operator) && isNullsafe(other);
    return negate(isNullApart ? { ...fork, ifTrue: withGuests(path, fork.ifTrue) } : fork);
  }
  if (literal.kind === 'null' && isObjectOrNull(other, path, frame)) {
    return negate(test(other, path, frame));
  }
  const check = rankCheck([left, right], path, frame) ?? ownerCheck(expression, path, frame);
  return asked(check, expression, path, frame);
}

function ternary(expression: ExpressionOf<'ternary'>, path: Path, frame: Frame): Fork {
  const way = (value?: Expression): Way => ({
    run: (start) => run(value, start, frame),
    denies: value !== undefined && denies(value, path, frame),
  });
  const { condition, then, otherwise } = expression;
  return eitherWay(branch(condition, [way(then), way(otherwise)], path, frame));
}

/** It ends the request with a 401 or a 403. */
export function denies(value: Expression, path: Path, frame: Frame): boolean {
  if (value.kind === 'throw') return isDenial(value.value);
  const meaning = meaningAt(value, path, frame);
  return meaning?.kind === 'stops' && meaning.denies;
}
