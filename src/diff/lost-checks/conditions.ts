// The checks that a function has lost, while it still does what they protected.

import type { Conditions } from '../../access/analysis.js';
import { FALSE, type Formula, type Literal } from '../../access/logic.js';
import {
  type Check,
  END,
  GRANT,
  type Operation,
  type Profile,
  shapeOf,
  UNLIMITED,
} from '../../access/profile.js';
import { type Atom, isPrivilege } from '../../access/requirement.js';
import { READS } from '../../access/terms.js';
import { namesPermission } from '../../access/words.js';
import { groupBy, unique, without } from '../../collections.js';
import { printExpression } from '../../php/print.js';
import type { Expression } from '../../php/syntax.js';
import { survivors, timesWritten, unmatched } from './matching.js';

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
const RESTRICTION = /^((and)?where|setparameter|unset|filter|notify$)/;
const ASKS_SIGN_IN = /(logged|signed)_?in\(\)$/i;
const CONSTANT = /^('[^']*'|\d+|[\w\\]+::\w+)$/;
const NUMBER = /(?<=^| < )\d+(?=$| < )/;

export function lostConditions(
  before: Profile,
  after: Profile,
  conditions: Conditions,
): LostCondition[] {
  const gone = checksOnlyIn(before, after, conditions);
  if (gone.length === 0) return [];
  const added = checksOnlyIn(after, before, conditions);
  const kept = survivors(before.operations, after.operations);
  const reported = new Set<number>();

  return gone.flatMap((check): LostCondition[] => {
    if (check.isInPassing && !isBypassed(before, after)) return [];
    const candidates = unique(check.atoms).filter(
      (index) => !reported.has(index) && timesAsked(index, after) < timesAsked(index, before),
    );
    // A privilege says more than the sign-in that comes with it.
    candidates.sort(
      (a, b) =>
        Number(isPrivilege(conditions.atomAt(b))) - Number(isPrivilege(conditions.atomAt(a))),
    );
    for (const index of candidates) {
      const passing = passingValues(
        index,
        check.condition?.kind === 'variable',
        before,
        conditions,
      );
      const exposed = passing.flatMap((value) =>
        exposedOperations([index, value], before.operations, kept, conditions),
      );
      if (exposed.length === 0) continue;
      const others = added.filter(({ atoms }) =>
        atoms.some((atom) => isReplacement(atom, index, exposed, conditions)),
      );
      const replacement = others.find((other) =>
        mayAskLess(check, index, passing, other, conditions),
      );
      if (others.length > 0 && !replacement) return [];
      // Among calls that check deep inside, which asks what cannot be told well enough.
      if (!replacement && check.call && added.some(({ isInPassing }) => isInPassing)) return [];
      if (others.length === 0 && isReplacedByUnseen(index, exposed, conditions)) return [];
      for (const atom of check.atoms) reported.add(atom);
      return [{ check, atom: conditions.atomAt(index), replacement }];
    }
    return [];
  });
}

/** A check is the same if it says the same, or if it is written the same and asks the same rights. */
function checksOnlyIn(own: Profile, other: Profile, conditions: Conditions): Check[] {
  const rightsOf = ({ atoms }: Check) =>
    atoms.map((index) => conditions.atomAt(index)).filter(({ kind }) => kind === 'ability');
  const isComputed = ({ name }: Atom) => /[$(]/.test(name);
  const asWritten = (check: Check) => {
    const code = check.condition ?? check.call;
    const names = rightsOf(check).flatMap((right) => (isComputed(right) ? [] : right.name));
    return `${code ? printExpression(code) : check.text} ${unique(names).join()}`;
  };
  // A parameter that both versions have was not renamed, so it matters which of them is asked about.
  const kept = own.parameters.filter((name) => other.parameters.includes(name));
  const shapeAndParties = (code: Expression) => {
    const variables: string[] = printExpression(code).match(/\$\w+/g) ?? [];
    return `${shapeOf(code)} ${kept.filter((name) => variables.includes(name)).join()}`;
  };
  // Variables may have been renamed, but a right that is made from another variable is another right.
  const asShaped = (check: Check) => {
    const [code, rights] = [check.condition ?? check.call, rightsOf(check)];
    if (!code || rights.some(isComputed)) return check.text;
    const asked = rights.map(({ name, subject }) => `${name} ${subject?.parameters.length}`);
    return `${shapeAndParties(code)} ${unique(asked).join()}`;
  };
  const timesIdle = (condition: Expression, { idle }: Profile) =>
    idle.filter((one) => shapeAndParties(one) === shapeAndParties(condition)).length;
  // If the code is still there and no longer checks, the loss lies in what it calls or is given.
  const isStillThere = ({ call, condition }: Check) =>
    call
      ? timesWritten(call, other) > timesWritten(call, own)
      : condition !== undefined &&
        shapeOf(condition) !== '$' &&
        timesIdle(condition, other) > timesIdle(condition, own);
  let [only, others] = [own.checks, other.checks];
  for (const keyOf of [({ text }: Check) => text, asWritten, asShaped]) {
    const keyed = (checks: Check[]) => checks.map((check) => ({ check, text: keyOf(check) }));
    const rest = (some: Check[], more: Check[]) =>
      unmatched(keyed(some), keyed(more)).map(({ check }) => check);
    [only, others] = [rest(only, others), rest(others, only)];
  }
  return only.filter((check) => !isStillThere(check));
}

/**
 * A call that does some work, and checks on the way, takes its check with it when it goes. That is
 * a loss only if the function now queries for itself.
 */
function isBypassed(before: Profile, after: Profile): boolean {
  const bareQueries = ({ operations }: Profile) =>
    operations.filter(({ isScoped }) => isScoped === false).length;
  return bareQueries(after) > bareQueries(before);
}

function timesAsked(atom: number, { checks }: Profile): number {
  return checks.filter(({ atoms }) => atoms.includes(atom)).length;
}

/** The values of an atom that may be the ones that let a request through, if it is a check at all. */
function passingValues(
  index: number,
  isVariable: boolean,
  profile: Profile,
  conditions: Conditions,
): boolean[] {
  const { logic } = conditions;
  const atom = conditions.atomAt(index);
  const leadsTo = (outcome: number, passing: boolean) =>
    logic.decidedBy(outcome, [index, !passing]) !== FALSE;
  const refuses = (passing: boolean) => leadsTo(profile.refused, passing);
  // What is only done with a record that a token has found needs that record, and no right.
  const isFinding = atom.kind === 'credential' && isVariable;
  if (atom.kind === 'sign-in' || isFinding || ASKS_SIGN_IN.test(atom.name))
    return refuses(true) ? [true] : [];
  if (atom.kind === 'credential') return [true];
  if (isPrivilege(atom))
    return BAN.test(atom.name) || leadsTo(logic.or(profile.denied, profile.thrown), false)
      ? [false, true]
      : [true];
  const denials = [true, false].filter((passing) => leadsTo(profile.denied, passing));
  if (denials.length > 0 || !conditions.originAt(index).isTelling) return denials;
  const refusals = [true, false].filter(refuses);
  return refusals.length > 0 ? refusals : [!/ < \d+$/.test(atom.name)];
}

/** The operations of the head that now run for a request that only this atom kept from them. */
function exposedOperations(
  passing: Literal,
  operations: Operation[],
  kept: Map<Operation, Operation>,
  conditions: Conditions,
): Exposure[] {
  const { logic } = conditions;
  const [index, value] = passing;
  const failing = logic.choose(logic.variable(index), Number(!value), Number(value));
  const depending = operations.filter(
    ({ name, reach }) => !RESTRICTION.test(name) && logic.decidedBy(reach, passing) !== FALSE,
  );
  // What needed the check outright is what it protected. If that went with it, nothing is exposed.
  const needing = depending.filter(({ reach }) => !logic.overlap(reach, failing));
  // Where guests get through as well, a sign-in only chooses whose data is read.
  if (needing.length === 0 && conditions.atomAt(index).kind === 'sign-in') return [];
  const protectedOnes =
    [needing, depending]
      .flatMap((some) => [some.filter(({ isValue }) => !isValue), some])
      .map((some) => some.filter(({ name }) => name !== END))
      .find((some) => some.length > 0) ?? depending;
  const remaining = protectedOnes.filter((operation) => kept.has(operation));
  if (
    remaining.length * 2 < protectedOnes.length &&
    !remaining.some(({ name }) => name === GRANT || name === UNLIMITED)
  )
    return [];
  return remaining.flatMap((operation) => {
    const now = kept.get(operation) as Operation;
    const keptOut = logic.and(logic.decidedBy(operation.reach, passing), failing);
    const opened = possiblePart(logic.and(keptOut, now.reach), conditions);
    return opened === FALSE ? [] : { old: operation, now, opened };
  });
}

/** The arms of a `match` are told apart by atoms of their own, but a value equals only one constant. */
function possiblePart(formula: Formula, conditions: Conditions): Formula {
  const { logic } = conditions;
  const cases = logic.variablesOf(formula).flatMap((index) => {
    const sides = conditions.atomAt(index).name.split(' === ');
    const values = sides.filter((side) => !CONSTANT.test(side));
    return sides.length === 2 && values.length === 1 ? { index, value: values[0] } : [];
  });
  let possible = formula;
  for (const alike of groupBy(cases, ({ value }) => value).values()) {
    let earlier = FALSE;
    for (const { index } of alike) {
      possible = logic.without(possible, logic.and(earlier, logic.variable(index)));
      earlier = logic.or(earlier, logic.variable(index));
    }
  }
  return possible;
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
  const closes = (exposure: Exposure) =>
    closingAtoms(exposure, conditions.aboutCaller(exposure.now.reach), conditions).includes(added);
  return !isWeaker && exposed.some(closes);
}

/** Those of the candidates that are new, unless some request gets there whatever they say. */
function closingAtoms(
  { old, opened }: Exposure,
  candidates: number[],
  { logic }: Conditions,
): number[] {
  const fresh = without(candidates, logic.variablesOf(old.reach));
  const regardless = (formula: Formula, atom: number) =>
    logic.and(logic.assumeOne(formula, [atom, true]), logic.assumeOne(formula, [atom, false]));
  return fresh.reduce(regardless, opened) === FALSE ? fresh : [];
}

/** The new condition is not understood, but it is named like a check, or the old one was no clearer. */
function isReplacedByUnseen(lost: number, exposed: Exposure[], conditions: Conditions): boolean {
  const isUnseen = (index: number) =>
    ((conditions.originAt(index).reads ?? 0) & READS.unseen) !== 0;
  const mayCheck = (index: number) => {
    const { name } = conditions.atomAt(index);
    const method = /(\w+)\(.*\)$/.exec(name)?.[1] ?? '';
    // `$loan->canBeDeleted()` and `$target->isAdmin()` ask about a record, and not about the caller.
    const isOfRecord =
      /^\$(?!this\b).*\(\)$/.test(name) &&
      (method.startsWith('canBe') || method === conditions.atomAt(lost).name);
    return (namesPermission(method) && !isOfRecord) || (isUnseen(lost) && isUnseen(index));
  };
  const closes = (exposure: Exposure) => {
    const candidates = conditions.logic.variablesOf(exposure.now.reach).filter(mayCheck);
    return closingAtoms(exposure, candidates, conditions).length > 0;
  };
  return exposed.every(closes);
}

/** The same question is asked with another right, a lower rank, or no longer of the chosen record. */
function mayAskLess(
  old: Check,
  index: number,
  passing: boolean[],
  now: Check,
  conditions: Conditions,
): boolean {
  const lost = conditions.atomAt(index);
  const added = without(now.atoms, old.atoms).map((one) => conditions.atomAt(one));
  if (added.some(({ implies }) => implies?.includes(lost.name))) return false;
  const losesSubject = ({ kind, name, subject }: Atom) =>
    kind === 'ability' &&
    name === lost.name &&
    !subject?.parameters.length &&
    Boolean(lost.subject?.parameters.length);
  const rankIn = ({ name }: Atom) => Number(NUMBER.exec(name)?.[0]);
  // Where high values are refused, a lower number is the stricter one.
  const admitsHighValues = passing.includes(!/ < \d+$/.test(lost.name));
  const lowersRank = (atom: Atom) =>
    admitsHighValues &&
    atom.name.replace(NUMBER, '') === lost.name.replace(NUMBER, '') &&
    rankIn(atom) < rankIn(lost);
  return added.some((atom) => losesSubject(atom) || lowersRank(atom)) || asksSameHelper(old, now);
}

/** Two calls that differ in nothing but a string that they are given. */
function asksSameHelper(old: Check, now: Check): boolean {
  const withoutStrings = ({ text }: Check) => text.replace(/'[^']*'/g, "''");
  return old.text.endsWith(')') && withoutStrings(old) === withoutStrings(now);
}
