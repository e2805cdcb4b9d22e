// Spells `match`, `switch` and `?:` as the conditions that they stand for.

import type { Expression, ExpressionOf, Statement } from '../../php/syntax.js';

/** A longer `match` or `switch` is a table of values, and too deep a chain. */
const MAX_CONDITIONS = 30;

export function matchAsTernary(match: ExpressionOf<'match'>): Expression | undefined {
  const { subject, arms, line } = match;
  const cases = arms.flatMap(({ conditions, value }) =>
    conditions.map((right) => ({ right, then: value })),
  );
  if (cases.length === 0 || cases.length > MAX_CONDITIONS) return undefined;
  const unmatched: Expression = { kind: 'throw', value: { kind: 'null', line }, line };
  return cases.reduceRight<Expression>(
    (otherwise, { right, then }) => {
      const condition = { kind: 'binary', operator: '===', left: subject, right, line } as const;
      return { kind: 'ternary', condition, then, otherwise, line };
    },
    arms.find(({ conditions }) => conditions.length === 0)?.value ?? unmatched,
  );
}

/** A case with statements of its own is taken not to fall through. */
export function switchAsIf(statement: Statement): Statement {
  if (statement.kind !== 'switch' || statement.cases.length > MAX_CONDITIONS) return statement;
  const { subject, cases, line } = statement;
  const bodyFrom = (index: number) =>
    cases.slice(index).find(({ body }) => body.length > 0)?.body ?? [];
  const fallback = cases.findIndex(({ test }) => !test);
  const chain = cases.reduceRight<Statement[]>(
    (otherwise, { test }, index) => {
      if (!test) return otherwise;
      const condition = {
        kind: 'binary',
        operator: '==',
        left: subject,
        right: test,
        line,
      } as const;
      return [{ kind: 'if', condition, then: bodyFrom(index), otherwise, line }];
    },
    fallback < 0 ? [] : bodyFrom(fallback),
  );
  return (cases.some(({ test }) => test) && chain[0]) || statement;
}

/** `return a ? b : c;` as an `if` that returns either way, if one of the outcomes is wanted. */
export function returnAsIf(value: Expression, isWanted: (outcome: Expression) => boolean) {
  const choice = value.kind === 'match' ? matchAsTernary(value) : value;
  if (choice?.kind !== 'ternary' || !choice.then || !outcomesOf(choice).some(isWanted)) {
    return undefined;
  }
  const { condition, then, otherwise, line } = choice;
  const leave = (outcome: Expression): Statement[] => [
    { kind: outcome.kind === 'throw' ? 'expression' : 'return', value: outcome, line },
  ];
  return { kind: 'if', condition, then: leave(then), otherwise: leave(otherwise), line } as const;
}

/** The expressions of which one gives the value. */
export function outcomesOf(value: Expression): Expression[] {
  if (value.kind === 'match') return value.arms.flatMap((arm) => outcomesOf(arm.value));
  if (value.kind !== 'ternary') return [value];
  return [value.then ?? value.condition, value.otherwise].flatMap(outcomesOf);
}
