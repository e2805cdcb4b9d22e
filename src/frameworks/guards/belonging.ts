// A handler that makes sure that one record belongs to another needs a guard on only one of them.

import { unique } from '../../collections.js';
import { foldCase, shortName } from '../../php/names.js';
import type { Expression, Statement } from '../../php/syntax.js';
import type { BoundObject, Guard } from '../records.js';
import { refusalIn } from './responses.js';

const COMPARISONS = new Map([
  ['===', true],
  ['==', true],
  ['!==', false],
  ['!=', false],
  ['is', true],
  ['contains', true],
  ['isnot', false],
]);

/** Gives each guard the records that the body ties to its subjects. */
export function withBelongings(
  guards: Guard[],
  objects: readonly BoundObject[],
  readBody?: () => readonly Statement[] | undefined,
): Guard[] {
  const names = objects.map(({ parameter }) => parameter);
  const covered = names.filter((name) => guards.some(({ subjects }) => subjects.includes(name)));
  if (covered.length === 0 || covered.length === names.length) return guards;
  const ties = (readBody?.() ?? []).flatMap(assertedTies);
  return guards.map((guard) => {
    const subjects = new Set(guard.subjects);
    for (const subject of subjects) {
      const tied = ties.filter((tie) => tie.includes(subject)).flat();
      for (const name of tied) if (names.includes(name)) subjects.add(name);
    }
    return { ...guard, subjects: [...subjects] };
  });
}

function helperName(expression: Expression): string {
  return expression.kind === 'call' ? foldCase(shortName(expression.name)) : '';
}

function assertedTies(statement: Statement): string[][] {
  if (statement.kind === 'if') {
    const last = statement.then.at(-1);
    const isStop =
      last?.kind === 'expression' &&
      (last.value.kind === 'throw' || helperName(last.value) === 'abort');
    return isStop || refusalIn(statement.then) ? tiesIf(statement.condition, false) : [];
  }
  if (statement.kind !== 'expression' || statement.value.kind !== 'call') return [];
  const sense = /^(?:abort|throw)_(if|unless)$/.exec(helperName(statement.value))?.[1];
  const condition = statement.value.arguments[0]?.value;
  return sense && condition ? tiesIf(condition, sense === 'unless') : [];
}

/** The pairs of variables that are known to match if the condition has this truth. */
function tiesIf(condition: Expression, truth: boolean): string[][] {
  const compare = (how: string, sides: Expression[]) =>
    COMPARISONS.get(how) === truth ? [unique(sides.flatMap(variableOf))] : [];
  switch (condition.kind) {
    case 'unary':
      return condition.operator === '!' ? tiesIf(condition.operand, !truth) : [];
    case 'binary': {
      const { operator, left, right } = condition;
      const isBoth = (truth ? ['&&', 'and'] : ['||', 'or']).includes(operator);
      return isBoth
        ? [left, right].flatMap((side) => tiesIf(side, truth))
        : compare(operator, [left, right]);
    }
    case 'methodCall': {
      const { name, receiver, arguments: given } = condition;
      const sides = [receiver, ...given.map(({ value }) => value)];
      return typeof name === 'string' ? compare(foldCase(name), sides) : [];
    }
    default:
      return [];
  }
}

/** The variable that `$comment->post->id` starts from. */
function variableOf(expression: Expression): string[] {
  if (expression.kind === 'variable') return [expression.name];
  if (expression.kind === 'unary') return variableOf(expression.operand);
  return 'receiver' in expression ? variableOf(expression.receiver) : [];
}
