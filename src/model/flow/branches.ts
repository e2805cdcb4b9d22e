// The control flow inside expressions.

import type { Expression, ExpressionOf } from '../../php/syntax.js';
import type { Branches, FlowClient } from './client.js';

/** The value of one arm of a choice, and the state after it. */
export interface Arm<State, Value> {
  value: Value;
  state: State;
}

export function isLogical(expression: Expression): boolean {
  if (expression.kind === 'unary') return expression.operator === '!';
  return expression.kind === 'binary' && ['&&', 'and', '||', 'or'].includes(expression.operator);
}

export function branchOn<State>(condition: Expression, client: FlowClient<State>): Branches<State> {
  if (condition.kind === 'unary' && isLogical(condition)) {
    const [whenTrue, whenFalse] = branchOn(condition.operand, client);
    return [whenFalse, whenTrue];
  }
  if (condition.kind !== 'binary' || !isLogical(condition)) return client.test(condition);
  const needsBoth = condition.operator === '&&' || condition.operator === 'and';
  const [leftTrue, leftFalse] = branchOn(condition.left, client);
  client.state = needsBoth ? leftTrue : leftFalse;
  const [rightTrue, rightFalse] = branchOn(condition.right, client);
  return needsBoth
    ? [rightTrue, client.join(leftFalse, rightFalse)]
    : [client.join(leftTrue, rightTrue), rightFalse];
}

/** Gives the state in which a `case` or an arm of `match` is taken, and goes on where it is not. */
export function branchOnCase<State>(
  subject: Expression,
  value: Expression,
  client: FlowClient<State>,
): State {
  if (subject.kind !== 'bool' || !subject.value) return client.testCase(subject, value);
  const [whenTrue, whenFalse] = branchOn(value, client);
  client.state = whenFalse;
  return whenTrue;
}

/** Walks a ternary or a `match`. `evaluate` gets `undefined` for the missing middle of `?:`. */
export function walkChoice<State, Value>(
  choice: ExpressionOf<'ternary' | 'match'>,
  client: FlowClient<State>,
  evaluate: (arm: Expression | undefined) => Value,
): Arm<State, Value>[] {
  const arms = entriesOf(choice, client).map(([start, arm]) => {
    client.state = start;
    return { value: evaluate(arm), state: client.state };
  });
  const [first = client.state, ...others] = arms.map(({ state }) => state);
  client.state = client.join(first, ...others);
  return arms;
}

function entriesOf<State>(
  choice: ExpressionOf<'ternary' | 'match'>,
  client: FlowClient<State>,
): [start: State, arm: Expression | undefined][] {
  if (choice.kind === 'ternary') {
    const [whenTrue, whenFalse] = branchOn(choice.condition, client);
    return [
      [whenTrue, choice.then],
      [whenFalse, choice.otherwise],
    ];
  }
  client.evaluate(choice.subject);
  const matches = choice.arms.map(({ conditions }) =>
    conditions.map((value) => branchOnCase(choice.subject, value, client)),
  );
  const unmatched = client.state;
  return choice.arms.map(({ value }, index) => {
    const [first = unmatched, ...others] = matches[index] ?? [];
    return [client.join(first, ...others), value];
  });
}
