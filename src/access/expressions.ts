// The symbolic value of each kind of expression, and what evaluating it does to the state.

import { evaluate } from '../model/evaluate.js';
import { branchOn, isLogical, walkChoice } from '../model/flow/branches.js';
import { applyBinary, applyUnary, concatenate } from '../model/operators.js';
import { isKind, type PhpArray, type Value } from '../model/value.js';
import type { Expression, ExpressionOf } from '../php/syntax.js';
import { childExpressions } from '../php/walk.js';
import { assign, evaluateAssignment } from './assignments.js';
import { evaluateCall, evaluateInvoke, evaluateNew } from './calls.js';
import { closureTerm } from './closures.js';
import { compare, instanceOf } from './comparisons.js';
import { isNull, truthOf } from './truth.js';
import type { Frame } from './frame.js';
import { FALSE } from './logic.js';
import { elementOf, evaluateProperty } from './members.js';
import { observeItems } from './observed-values.js';
import { requestTerm } from './parameters.js';
import { SIGNED_IN } from './requirement.js';
import {
  amend,
  boolean,
  constant,
  derived,
  listOf,
  NULL,
  oneOf,
  optionsOf,
  READS,
  type Term,
  term,
} from './terms.js';

const REQUEST_VARIABLE = /^_(GET|POST|REQUEST|COOKIE|SERVER|FILES)$/;
/** Code that doubles an array or a string with each line must not exhaust the memory. */
const MAX_ITEMS = 200;
const MAX_LENGTH = 2000;
const COMPARISON = /^([=!]==?|[<>]=?)$/;

export function evaluateTerm(expression: Expression, frame: Frame): Term {
  if (frame.state.reach === FALSE) return NULL;
  switch (expression.kind) {
    case 'variable':
      return variable(expression.name, frame);
    case 'string':
    case 'bool':
      return constant(expression.value);
    case 'null':
      return NULL;
    case 'int':
    case 'float':
    case 'magic':
    case 'constant':
    case 'classConstant':
      return literal(expression, frame);
    case 'property':
      return evaluateProperty(expression, frame);
    case 'index': {
      const target = evaluateTerm(expression.target, frame);
      return elementOf(target, expression.key ? evaluateTerm(expression.key, frame) : NULL);
    }
    case 'call':
    case 'methodCall':
    case 'staticCall':
      return expression.reference ? term('a callable') : evaluateCall(expression, frame);
    case 'invoke':
      return evaluateInvoke(expression, frame);
    case 'new':
      return evaluateNew(expression, frame);
    case 'assign':
      return evaluateAssignment(expression, frame);
    case 'array':
      return array(expression, frame);
    case 'interpolation':
      return interpolation(expression.parts.map((part) => evaluateTerm(part, frame)));
    case 'binary':
      return isLogical(expression) ? logical(expression, frame) : binary(expression, frame);
    case 'unary':
      return unary(expression, frame);
    case 'instanceof':
      return instanceOf(evaluateTerm(expression.value, frame), expression, frame);
    case 'ternary':
    case 'match': {
      const arms = walkChoice(expression, frame, (arm) =>
        arm ? evaluateTerm(arm, frame) : frame.tested,
      );
      const options = arms.map(({ state, value }) => ({ when: state.reach, term: value }));
      return oneOf(options, frame.analysis);
    }
    case 'closure':
      return closureTerm(expression, frame);
    case 'throw': {
      const { refusal = 'other', class: className } = evaluateTerm(expression.value, frame);
      frame.stopUnless(FALSE, { refusal, class: className });
      return NULL;
    }
    case 'staticProperty': {
      const holder = expression.class.kind === 'class' ? expression.class.name : '';
      const name = typeof expression.name === 'string' ? expression.name : '';
      return term(`${holder}::$${name}`, { reads: READS.stored });
    }
    default:
      return construct(expression, frame);
  }
}

function variable(name: string, frame: Frame): Term {
  const known = name === 'this' ? frame.self : frame.state.variables.get(name);
  if (known) return known;
  if (name === 'request' || REQUEST_VARIABLE.test(name)) return requestTerm();
  return term(`$${name}`, { reads: READS.unseen });
}

function literal(expression: Expression, { site, analysis }: Frame): Term {
  const { resolve } = analysis.context.vocabulary;
  const value = resolve?.(expression) ?? evaluate(expression, site);
  if (!isKind(value, 'unknown')) return constant(value);
  // The constant of a missing package still stands for one value.
  const isNamed = expression.kind === 'classConstant' && expression.class.kind === 'class';
  const named = constant(resolve?.(value.expression) ?? value);
  return isNamed ? named : term(named.text, { reads: READS.stored });
}

function array({ items: written }: ExpressionOf<'array'>, frame: Frame): Term {
  const items: { key?: Term; value: Term }[] = [];
  let isWhole = true;
  for (const item of written) {
    const key = item.key && evaluateTerm(item.key, frame);
    const value = evaluateTerm(item.value, frame);
    const isSpread =
      item.spread &&
      isKind(value.constant, 'array') &&
      items.length < MAX_ITEMS &&
      value.constant.entries.size < MAX_ITEMS;
    isWhole &&= isSpread || !item.spread;
    items.push(...(isSpread ? listOf(value).map((one) => ({ value: one })) : [{ key, value }]));
  }
  if (frame.observer)
    observeItems(
      items,
      written.map(({ value }) => value.line),
      frame,
    );
  const text = items.map(({ key, value }) => (key ? `${key.text} => ${value.text}` : value.text));
  const values = items.map(({ value }) => value);
  const known = isWhole ? { items, constant: constantArray(items) } : {};
  return derived(`[${text.join(', ')}]`, values, known);
}

function constantArray(items: { key?: Term; value: Term }[]): PhpArray | undefined {
  const entries: PhpArray['entries'] = new Map();
  for (const { key, value } of items) {
    const position = key ? key.constant : BigInt(entries.size);
    const isKey = typeof position === 'string' || typeof position === 'bigint';
    if (!isKey || value.constant === undefined || value.items?.some((item) => item.value.items))
      return undefined;
    entries.set(position, value.constant);
  }
  return { kind: 'array', entries };
}

export function interpolation(parts: Term[]): Term {
  const values = parts.map((part) => part.constant);
  const isKnown = values.every((value): value is Value => value !== undefined);
  const text = isKnown ? concatenate(values) : undefined;
  return text === undefined || text.length > MAX_LENGTH
    ? derived(parts.map((part) => part.text).join(' . '), parts)
    : constant(text);
}

function logical(expression: ExpressionOf<'binary' | 'unary'>, frame: Frame): Term {
  const earlier = frame.analysis.asked.length;
  const [whenTrue, whenFalse] = branchOn(expression, frame);
  frame.state = frame.join(whenTrue, whenFalse);
  if (whenTrue.reach === FALSE || whenFalse.reach === FALSE)
    return constant(whenFalse.reach === FALSE);
  const reads = frame.tested.reads | (frame.analysis.asked.length > earlier ? READS.caller : 0);
  return term(`(… ${expression.operator} ${frame.tested.text})`, { truth: whenTrue.reach, reads });
}

function binary({ operator, left, right, line }: ExpressionOf<'binary'>, frame: Frame): Term {
  const first = evaluateTerm(left, frame);
  if (operator === '??') return coalesce(first, right, frame);
  const second = evaluateTerm(right, frame);
  if (COMPARISON.test(operator)) return compare(operator, first, second, line, frame);
  return arithmetic(operator, first, second);
}

export function arithmetic(operator: string, left: Term, right: Term): Term {
  if (operator === '.') return interpolation([left, right]);
  const value =
    left.constant === undefined || right.constant === undefined
      ? undefined
      : applyBinary(operator, left.constant, right.constant);
  if (value !== undefined) return constant(value);
  return derived(`(${left.text} ${operator} ${right.text})`, [left, right]);
}

export function coalesce(first: Term, fallback: Expression, frame: Frame): Term {
  const [missing, present] = frame.split(isNull(first, fallback.line, frame));
  frame.state = missing;
  const second = evaluateTerm(fallback, frame);
  const options = [
    { when: present.reach, term: first },
    { when: frame.state.reach, term: second },
  ];
  frame.state = frame.join(present, frame.state);
  return oneOf(options, frame.analysis);
}

function unary(expression: ExpressionOf<'unary'>, frame: Frame): Term {
  const { operator, operand, line } = expression;
  if (isLogical(expression)) return logical(expression, frame);
  const value = evaluateTerm(operand, frame);
  if (operator === '(bool)') return boolean(truthOf(value, line, frame), value.text, [value]);
  if (operator === '++' || operator === '--') {
    const counted = derived(`${operator}${value.text}`, [value]);
    assign(operand, counted, frame);
    return counted;
  }
  const known = value.constant === undefined ? undefined : applyUnary(operator, value.constant);
  if (known !== undefined) return constant(known);
  // A cast or a clone is the same value, as far as access goes.
  return /^[-+~]$/.test(operator) ? derived(`${operator}${value.text}`, [value]) : value;
}

function construct(expression: Expression, frame: Frame): Term {
  const { logic } = frame;
  const operands = childExpressions(expression).map((operand) => evaluateTerm(operand, frame));
  const name = expression.kind === 'other' ? expression.construct : expression.kind;
  const text = `${name}(${operands.map((operand) => operand.text).join(', ')})`;
  const [first = NULL] = operands;
  switch (name) {
    case 'exit':
      frame.stopUnless(FALSE, { refusal: first.refusal ?? 'other', kind: 'exit' });
      return NULL;
    case 'empty':
      return boolean(logic.not(truthOf(first, expression.line, frame)), text, operands);
    case 'isset': {
      const missing = operands.map((operand) => isNull(operand, expression.line, frame));
      return boolean(logic.not(logic.any(missing)), text, operands);
    }
    default:
      return derived(text, operands);
  }
}

/** `$a?->b`, or Laravel's `optional($a)->b`. */
export function isNullsafe({ nullsafe, receiver }: ExpressionOf<'property' | 'methodCall'>) {
  return (
    nullsafe || (receiver.kind === 'call' && (receiver.fallback ?? receiver.name) === 'optional')
  );
}

/** `?->` gives `null` where its receiver is. Only the user's absence is worth telling apart. */
export function unlessMissing(receiver: Term, line: number, frame: Frame, use: () => Term): Term {
  if (receiver.owner !== 'user') return use();
  const isGuest =
    receiver.role === 'user'
      ? frame.logic.not(
          frame.analysis.ask(SIGNED_IN, frame.originAt(line, 'user check', { isImplicit: true })),
        )
      : frame.logic.any(
          optionsOf(receiver).flatMap(({ when, term: value }) => (value === NULL ? when : [])),
        );
  const [missing, present] = frame.split(isGuest);
  frame.state = present;
  const value = use();
  frame.state = frame.join(frame.state, missing);
  const options = [
    { when: isGuest, term: NULL },
    { when: frame.logic.not(isGuest), term: value },
  ];
  return amend(value, { options: oneOf(options, frame.analysis).options });
}
