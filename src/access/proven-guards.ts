// The guards that every admitted request has passed.

import { sortedBy } from '../collections.js';
import type { Conditions } from './analysis.js';
import { demandOf, type Guard, subjectsOf } from './guard.js';
import { FALSE, type Formula, type Literal, TRUE } from './logic.js';
import {
  allOf,
  anyOf,
  type Atom,
  isPrivilege,
  keyOf,
  type Requirement,
  SIGNED_IN,
} from './requirement.js';

const SIGN_IN_KEY = keyOf(SIGNED_IN);

export function isPlainSignIn(atom: Atom): boolean {
  return keyOf(atom) === SIGN_IN_KEY;
}

/** What is needed of the caller, whatever else holds. That a role bars somebody is left out. */
export function neededFor(admitted: Formula, conditions: Conditions): Formula {
  const { logic } = conditions;
  return logic.fold(admitted, (index, without, withIt) => {
    const either = logic.or(without, withIt);
    if (conditions.atomAt(index).kind === 'condition') return either;
    return logic.choose(logic.variable(index), either, without);
  });
}

export function provenGuards(admitted: Formula, conditions: Conditions): Guard[] {
  const needed = neededFor(admitted, conditions);
  if (needed === TRUE || needed === FALSE) return [];
  const guards = independentParts(needed, conditions).map((cases) => {
    const requirement = treeOf(cases, conditions);
    const first = Math.min(...cases.flat());
    const asked = cases.flat().filter((index) => isPrivilege(conditions.atomAt(index)));
    const { source, file, line } = conditions.originAt(
      asked.length > 0 ? Math.min(...asked) : first,
    );
    const { access, ability } = demandOf(requirement);
    const guard = {
      access,
      source,
      ability,
      requirement,
      subjects: subjectsOf(requirement),
      file,
      line,
    };
    return { guard, first };
  });
  const isSpelledOut = ({ guard, first }: (typeof guards)[number]) =>
    guard.access !== 'authenticated' ||
    !conditions.originAt(first).isImplicit ||
    guards.every((other) => other.guard.access !== 'authorized');
  return sortedBy(guards.filter(isSpelledOut), ({ first }) => first).map(({ guard }) => guard);
}

/** Splits `A and (B or C)` into `A` and `B or C`. Each part is a list of cases that suffice. */
function independentParts(needed: Formula, { logic }: Conditions): number[][][] {
  const variables = (literals: Literal[]) => literals.map(([variable]) => variable);
  let groups: number[][][] = [];
  for (const clause of logic.casesOf(logic.not(needed)).map(variables)) {
    const touched = groups.filter((group) => group.flat().some((one) => clause.includes(one)));
    groups = [...groups.filter((group) => !touched.includes(group)), [...touched.flat(), clause]];
  }
  return groups.flatMap((clauses) => {
    const formula = logic.all(
      clauses.map((clause) => logic.any(clause.map((one) => logic.variable(one)))),
    );
    const cases = logic.casesOf(formula).map(variables);
    const isShorter = clauses.flat().length < cases.flat().length;
    return isShorter ? clauses.map((clause) => clause.map((one) => [one])) : [cases];
  });
}

/** Whoever has a privilege is signed in, so that goes without saying. */
function treeOf(cases: number[][], conditions: Conditions): Requirement {
  const lists = cases.map((indexes) => {
    const atoms = indexes.map((index) => conditions.atomAt(index));
    return atoms.some(isPrivilege) ? atoms.filter((atom) => !isPlainSignIn(atom)) : atoms;
  });
  const anyUserWillDo = lists.some((atoms) => atoms.every(isPlainSignIn));
  return anyOf(lists.filter((atoms) => !anyUserWillDo || !atoms.some(isPrivilege)).map(allOf));
}
