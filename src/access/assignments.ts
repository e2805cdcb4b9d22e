import { isThis } from '../model/calls.js';
import type { Expression, ExpressionOf } from '../php/syntax.js';
import { mayCall } from './closures.js';
import { arithmetic, coalesce, evaluateTerm } from './expressions.js';
import type { Frame } from './frame.js';
import { elementOf } from './members.js';
import { constant, derived, type Term } from './terms.js';

export function evaluateAssignment(expression: ExpressionOf<'assign'>, frame: Frame): Term {
  const { operator, target, value, line } = expression;
  let result: Term;
  if (operator === '=' || operator === '=&') {
    result = evaluateTerm(value, frame);
  } else if (operator === '??=') {
    result = coalesce(evaluateTerm(target, frame), value, frame);
  } else {
    const before = evaluateTerm(target, frame);
    result = arithmetic(operator.slice(0, -1), before, evaluateTerm(value, frame));
  }
  if (result.closure) mayCall(result, line, frame);
  assign(target, result, frame);
  return result;
}

/** The key under which the state holds a variable or a property of `$this`. */
export function slotOf(expression: Expression): string | undefined {
  if (expression.kind === 'variable') return expression.name;
  const isOwn = expression.kind === 'property' && isThis(expression.receiver);
  return isOwn && typeof expression.name === 'string' ? `this->${expression.name}` : undefined;
}

export function assign(target: Expression, value: Term, frame: Frame): void {
  const slot = slotOf(target);
  if (slot !== undefined) frame.bind(slot, value);
  if (target.kind === 'property' && typeof target.name === 'string') {
    frame.observer?.operation({ name: `->${target.name} =`, reach: frame.state.reach });
  } else if (target.kind === 'array') {
    target.items.forEach(({ key, value: part }, index) => {
      const position = key ? evaluateTerm(key, frame) : constant(BigInt(index));
      assign(part, elementOf(value, position), frame);
    });
  } else if (target.kind === 'index') {
    assignElement(target, value, frame);
  }
}

function assignElement(target: ExpressionOf<'index'>, value: Term, frame: Frame): void {
  const key = target.key && evaluateTerm(target.key, frame);
  frame.observer?.operation({
    name: `[${key?.constant === undefined ? '' : key.text}] =`,
    reach: frame.state.reach,
  });
  let container = target.target;
  while (container.kind === 'index') container = container.target;
  const slot = slotOf(container);
  if (slot === undefined) return;
  const before = evaluateTerm(container, frame);
  const text = `${before.text} + [${key?.text ?? ''} => ${value.text}]`;
  frame.bind(slot, derived(text, [before, value]));
}
