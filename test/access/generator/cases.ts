// Generated endpoints. A case is a list of checks that stand in a handler, or in the policy or
// voter that the handler asks.

import fc from 'fast-check';
import { LEAKY_FORMS, TIGHT_FORMS } from './forms.js';
import { allows, CALLERS, choice, rule } from './rules.js';

/** Set these to try other cases than the suite's own, or more of them. */
const SEED = Number(process.env.ACCESS_SEED ?? 4096);
const SCALE = Number(process.env.ACCESS_SCALE ?? 1);

export function sample(arbitrary, count) {
  return fc.sample(fc.noBias(arbitrary), { seed: SEED, numRuns: count * SCALE });
}

function checkIn(forms) {
  return fc.record({ rule, form: fc.constantFrom(...Object.keys(forms)), spelling: choice });
}

export const tightCheck = checkIn(TIGHT_FORMS);

const anyCheck = fc.oneof(
  { weight: 5, arbitrary: tightCheck },
  { weight: 1, arbitrary: checkIn(LEAKY_FORMS) },
);

/** Where the first check's condition, that check as a whole, or the whole body is moved to. */
export const extraction = fc.record({
  part: fc.constantFrom('condition', 'check', 'body'),
  place: fc.constantFrom('method', 'trait', 'parent', 'service', 'inner service', 'function'),
});

const common = { extraction: fc.option(extraction, { freq: 2, nil: undefined }), spelling: choice };

const handlerCase = fc.record({
  ...common,
  checks: fc.array(anyCheck, { minLength: 1, maxLength: 2 }),
  opening: fc.constantFrom('nothing', 'nothing', 'nothing', 'read', 'validation', 'write'),
  ending: fc.constantFrom('answer', 'write and answer', 'write and redirect'),
});

const deciderCase = fc.record({
  ...common,
  checks: fc.array(tightCheck, { minLength: 1, maxLength: 2 }),
  hasDecider: fc.constant(true),
});

export const endpointCase = fc
  .oneof({ weight: 2, arbitrary: handlerCase }, { weight: 1, arbitrary: deciderCase })
  .filter((one) => callersOf(one).length > 0);

/** The callers who satisfy all of a case's rules. */
export function callersOf({ checks }) {
  return CALLERS.filter((caller) => checks.every(({ rule }) => allows(rule, caller)));
}

/** Nobody else gets an answer or changes anything. */
export function isTight({ checks, opening }) {
  return opening !== 'write' && checks.every(({ form }) => form in TIGHT_FORMS);
}

/** A case, and the same with one more conjunct: a check of its own, or a part of a condition. */
export const tightening = fc
  .tuple(endpointCase, tightCheck, fc.constantFrom('first', 'last', 'joined'))
  .map(([loose, added, position]) => {
    const [first, ...others] = loose.checks;
    const isJoined = position === 'joined' && first.form in TIGHT_FORMS;
    const separate = position === 'first' ? [added, ...loose.checks] : [...loose.checks, added];
    const joined = [{ ...first, rule: { all: [first.rule, added.rule] } }, ...others];
    return { loose, strict: { ...loose, checks: isJoined ? joined : separate } };
  })
  .filter(({ strict }) => callersOf(strict).length > 0);
