// The checks that keep some requests out, but of which the source does not show that they guard.

import type { Admission } from './admission.js';
import type { Conditions } from './analysis.js';
import { demandOf, type Guard, subjectsOf } from './guard.js';
import { FALSE, type Formula, type Literal, TRUE } from './logic.js';
import { isPlainSignIn, neededFor } from './proven-guards.js';
import { type Atom, isPrivilege } from './requirement.js';
import { READS } from './terms.js';
import { namesForgeryToken } from './words.js';

type Passed = Pick<Admission, 'admitted' | 'denied'>;

const SOME_REQUESTS = 'runs for only some requests';
const MAY_TELL_CALLERS_APART = READS.request | READS.unseen;

export function doubtfulGuards(admission: Admission, conditions: Conditions): Guard[] {
  const { logic } = conditions;
  const proven = logic.variablesOf(neededFor(admission.admitted, conditions));
  const candidates = logic
    .variablesOf(admission.admitted)
    .filter((index) => !proven.includes(index));
  const isCondition = (index: number) => conditions.atomAt(index).kind === 'condition';
  const partial = candidates
    .filter((index) => !isCondition(index))
    .flatMap((index) => partialCheck(index, admission, conditions) ?? []);
  const passed = {
    admitted: withChecksPassed(admission.admitted, conditions),
    denied: withChecksPassed(admission.denied, conditions),
  };
  const opaque = candidates
    .filter(isCondition)
    .flatMap((index) => opaqueCheck(index, admission, passed, conditions) ?? []);
  const asked = partial.filter(({ ability }) => ability !== null);
  return [
    ...(asked.length > 0 ? asked : partial),
    ...decidingChecks(admission, conditions),
    ...opaque,
  ];
}

function doubted(index: number, doubt: string, conditions: Conditions): Guard {
  const requirement = conditions.atomAt(index);
  const { source, file, line } = conditions.originAt(index);
  const { ability } = demandOf(requirement);
  const subjects = subjectsOf(requirement);
  const cause = `\`${source}\` ${doubt}`;
  return { access: 'unknown', source, ability, requirement, subjects, cause, file, line };
}

/** A check that some admitted requests never meet, or fail. */
function partialCheck(index: number, { admitted, answers }: Admission, conditions: Conditions) {
  const { logic } = conditions;
  const decided = logic.decidedBy(admitted, [index, true]);
  if (decided === FALSE) return undefined;
  const failing = logic.assumeOne(admitted, [index, false]);
  const wayRound = logic
    .variablesOf(decided)
    .findLast(
      (other) =>
        conditions.originAt(other).doubt !== undefined &&
        [true, false].some((value) => isWayRound([other, value], decided, failing, conditions)),
    );
  const doubt = wayRound === undefined ? undefined : conditions.originAt(wayRound).doubt;
  const guard = doubted(index, doubt ?? SOME_REQUESTS, conditions);
  // An early answer that needs no right, such as an empty list, leaves the rest guarded.
  const isOpenToOthers = (answer: Formula) =>
    !logic.variablesOf(neededFor(answer, conditions)).includes(index);
  return { ...guard, isBypassed: !doubt && answers.every(isOpenToOthers) };
}

/** Tells whether a condition lets requests in, with the check failing, for which it would else decide. */
function isWayRound(
  [variable, value]: Literal,
  decided: Formula,
  failing: Formula,
  { logic }: Conditions,
) {
  const needsCheck = logic.assumeOne(decided, [variable, !value]);
  return logic.overlap(logic.assumeOne(failing, [variable, value]), needsCheck);
}

/** A privilege that refuses nobody, but decides which answer is given or whether work is done. */
function decidingChecks({ admitted, answers, worked }: Admission, conditions: Conditions): Guard[] {
  const { logic } = conditions;
  const known = logic.variablesOf(admitted);
  const decides = (index: number, reach: Formula) =>
    [true, false].some((value) => logic.assumeOne(reach, [index, value]) === FALSE);
  const parts = answers.length > 1 ? answers : [worked ?? TRUE];
  return conditions
    .aboutCaller(parts[0] ?? TRUE)
    .filter((index) => isPrivilege(conditions.atomAt(index)) && !known.includes(index))
    .filter((index) => parts.every((reach) => decides(index, reach)))
    .map((index) => doubted(index, SOME_REQUESTS, conditions));
}

/** A condition that is no known check: on the caller, or one that leads to a 401 or 403. */
function opaqueCheck(
  index: number,
  admission: Admission,
  passed: Passed,
  conditions: Conditions,
): Guard | undefined {
  const atom = conditions.atomAt(index);
  const { reads = 0, file, line, isTelling, source } = conditions.originAt(index);
  const isSuspect = atom.isAboutCaller || (reads & MAY_TELL_CALLERS_APART) !== 0;
  if (!isSuspect || namesForgeryToken(atom.name)) return undefined;
  const isDenial = leadsToDenial(index, passed, conditions);
  const refuses = () =>
    conditions.logic.variablesOf((isTelling ? admission : passed).admitted).includes(index);
  if (!isDenial && !(atom.isAboutCaller && refuses())) return undefined;
  const code = source === 'condition' ? `\`${atom.name}\`` : source;
  return {
    access: 'unknown',
    source: 'condition',
    ability: null,
    requirement: atom,
    subjects: subjectsOf(atom),
    cause: `access is denied on a condition that is no known check (${code})`,
    // Where users are known to be signed in, a redirect on their profile is not worth a word.
    appliesTo: isDenial || isTelling ? undefined : 'guests',
    file,
    line,
  };
}

/** With every known check passed, so that a condition that only selects one is not taken for it. */
function withChecksPassed(formula: Formula, conditions: Conditions): Formula {
  const isKnown = ({ kind }: Atom) => kind !== 'condition';
  return conditions.logic.assume(
    formula,
    (index) => isKnown(conditions.atomAt(index)) || undefined,
  );
}

function leadsToDenial(index: number, { admitted, denied }: Passed, { logic }: Conditions) {
  if (!logic.variablesOf(denied).includes(index)) return false;
  const ifTrue = logic.assumeOne(admitted, [index, true]);
  const ifFalse = logic.assumeOne(admitted, [index, false]);
  const deniedIf = (value: boolean) => logic.assumeOne(denied, [index, value]);
  const turnsAway = (value: boolean, admittedThen: Formula, admittedElse: Formula) => {
    const lost = logic.without(admittedElse, admittedThen);
    return lost !== FALSE && logic.overlap(lost, deniedIf(value));
  };
  return turnsAway(false, ifFalse, ifTrue) || turnsAway(true, ifTrue, ifFalse);
}

/** The admission as it is for signed-in users, or for guests. */
export function admissionFor(
  isSignedIn: boolean,
  admission: Admission,
  conditions: Conditions,
): Admission {
  const assume = (formula: Formula) =>
    conditions.logic.assume(formula, (index) =>
      isPlainSignIn(conditions.atomAt(index)) ? isSignedIn : undefined,
    );
  const { admitted, denied, answers, worked } = admission;
  return {
    admitted: assume(admitted),
    denied: assume(denied),
    answers: answers.map(assume).filter((reach) => reach !== FALSE),
    worked: worked === undefined ? undefined : assume(worked),
  };
}
