// The checks that a function has lost, while it still does what they protected.

import type { Conditions } from '../../access/analysis.js';
import { FALSE, type Formula, type Literal } from '../../access/logic.js';
import { type Check, END, GRANT, type Operation, type Profile } from '../../access/profile.js';
import { type Atom, isPrivilege } from '../../access/requirement.js';
import { unique, without } from '../../collections.js';
import { printExpression } from '../../php/print.js';
import { survivors, unmatched } from './matching.js';

export interface LostCondition {
  check: Check;
  atom: Atom;
  /** The call that asks the same helper for something else. */
  replacement?: Check;
}

interface Exposure {
  old: Operation;
  now: Operation;
  /** The requests that the lost check kept from it, and that now get there. */
  opened: Formula;
}

/** Roles that keep their holders out. */
const BAN = /demo|guest|ban|block|suspend|read_?only|impersonat|restricted/i;
/** Running these for everybody lets nobody in. */
const RESTRICTION = /^((and)?where|setparameter|unset|filter)/;

export function lostConditions(
  before: Profile,
  after: Profile,
  conditions: Conditions,
): LostCondition[] {
  const gone = checksOnlyIn(before, after);
  if (gone.length === 0) return [];
  const added = checksOnlyIn(after, before);
  const kept = survivors(before.operations, after.operations);
  const reported = new Set<number>();

  return gone.flatMap((check): LostCondition[] => {
    const candidates = unique(check.atoms).filter(
      (index) => !reported.has(index) && timesAsked(index, after) < timesAsked(index, before),
    );
    // A privilege says more than the sign-in that comes with it.
    candidates.sort(
      (a, b) =>
        Number(isPrivilege(conditions.atomAt(b))) - Number(isPrivilege(conditions.atomAt(a))),
    );
    for (const index of candidates) {
      const exposed = passingValues(index, before, conditions).flatMap((value) =>
        exposedOperations([index, value], before.operations, kept, conditions),
      );
      if (exposed.length === 0) continue;
      const others = added.filter(({ atoms }) =>
        atoms.some((atom) => isReplacement(atom, index, exposed, conditions)),
      );
      const replacement = others.find((other) => asksSameHelper(check, other));
      if (others.length > 0 && !replacement) return [];
      for (const atom of check.atoms) reported.add(atom);
      return [{ check, atom: conditions.atomAt(index), replacement }];
    }
    return [];
  });
}

function checksOnlyIn(own: Profile, other: Profile): Check[] {
  return unmatched(own.checks, other.checks).filter(
    ({ condition }) => !condition || !other.unreached.has(printExpression(condition)),
  );
}

function timesAsked(atom: number, { checks }: Profile): number {
  return checks.filter(({ atoms }) => atoms.includes(atom)).length;
}

/** The values of an atom that may be the ones that let a request through, if it is a check at all. */
function passingValues(index: number, profile: Profile, conditions: Conditions): boolean[] {
  const { logic } = conditions;
  const atom = conditions.atomAt(index);
  const leadsTo = (outcome: number, passing: boolean) =>
    logic.decidedBy(outcome, [index, !passing]) !== FALSE;
  const refuses = (passing: boolean) => leadsTo(profile.refused, passing);
  if (atom.kind === 'sign-in') return refuses(true) ? [true] : [];
  if (atom.kind === 'credential') return [true];
  if (isPrivilege(atom))
    return BAN.test(atom.name) || leadsTo(logic.or(profile.denied, profile.thrown), false)
      ? [false, true]
      : [true];
  const denials = [true, false].filter((passing) => leadsTo(profile.denied, passing));
  if (denials.length > 0 || !conditions.originAt(index).isTelling) return denials;
  const refusals = [true, false].filter(refuses);
  return refusals.length > 0 ? refusals : [true];
}

/** The operations of the head that now run for a request that only this atom kept from them. */
function exposedOperations(
  passing: Literal,
  operations: Operation[],
  kept: Map<Operation, Operation>,
  { logic }: Conditions,
): Exposure[] {
  const [index, value] = passing;
  const failing = logic.choose(logic.variable(index), Number(!value), Number(value));
  const depending = operations.filter(
    ({ name, reach }) => !RESTRICTION.test(name) && logic.decidedBy(reach, passing) !== FALSE,
  );
  // What needed the check outright is what it protected. If that went with it, nothing is exposed.
  const needing = depending.filter(({ reach }) => !logic.overlap(reach, failing));
  const protectedOnes =
    [needing, depending]
      .map((some) => some.filter(({ name }) => name !== END))
      .find((some) => some.length > 0) ?? depending;
  const remaining = protectedOnes.filter((operation) => kept.has(operation));
  if (remaining.length * 2 < protectedOnes.length && !remaining.some(({ name }) => name === GRANT))
    return [];
  return remaining.flatMap((operation) => {
    const now = kept.get(operation) as Operation;
    const keptOut = logic.and(logic.decidedBy(operation.reach, passing), failing);
    const opened = logic.and(keptOut, now.reach);
    return opened === FALSE ? [] : { old: operation, now, opened };
  });
}

/** A new check stands before the same operations. A sign-in makes up for nothing but a sign-in. */
function isReplacement(
  added: number,
  lost: number,
  exposed: Exposure[],
  conditions: Conditions,
): boolean {
  const isWeaker =
    conditions.atomAt(added).kind === 'sign-in' && conditions.atomAt(lost).kind !== 'sign-in';
  const { logic } = conditions;
  const closes = ({ old, now, opened }: Exposure) => {
    const fresh = without(conditions.aboutCaller(now.reach), logic.variablesOf(old.reach));
    if (!fresh.includes(added)) return false;
    // No request may get there whatever the new checks say.
    const regardless = (formula: Formula, atom: number) =>
      logic.and(logic.assumeOne(formula, [atom, true]), logic.assumeOne(formula, [atom, false]));
    return fresh.reduce(regardless, opened) === FALSE;
  };
  return !isWeaker && exposed.some(closes);
}

/** Two calls that differ in nothing but a string that they are given. */
function asksSameHelper(old: Check, now: Check): boolean {
  const shapeOf = ({ text }: Check) => text.replace(/'[^']*'/g, "''");
  return old.text.endsWith(')') && shapeOf(old) === shapeOf(now);
}
