// The abilities that keep their name while the policy, gate or voter behind them admits more.

import {
  type Atom,
  atomsOf,
  DEFINED_SUBJECT,
  type Definition,
  expand,
  fingerprintOf,
  implies,
  isAboutCaller,
  keyOf,
  type Requirement,
} from '../access/requirement.js';
import { getOrCreate, groupBy, memoize, unique, uniqueBy } from '../collections.js';
import type { Endpoint } from '../frameworks/records.js';
import type { Comparison } from './comparison.js';
import { endpointPairs } from './endpoint-pairs.js';
import { covers, totalRequirement } from './lost-guards.js';

interface Loosening {
  /** All who passed still do, and so do some callers who did not. */
  isShown: boolean;
  before: Requirement;
  after: Requirement;
  decider: Definition['deciders'][number];
}

export interface LoosenedAbility extends Loosening {
  abilities: string[];
  endpoints: Endpoint[];
}

/** One for each function that changed, with all the endpoints that it decides over. */
export const loosenedAbilities = memoize((comparison: Comparison): LoosenedAbility[] => {
  const verdicts = new Map<string, Loosening | undefined>();
  const rename = (name: string) => comparison.moves.withMovedClass(name);
  const found = endpointPairs(comparison).flatMap(([old, now]) => {
    if (old === now || now.admitsNoOne) return [];
    const former = definedAtoms(old);
    return definedAtoms(now).flatMap(({ name, subject, definition }) => {
      const before = former.find(
        (atom) =>
          atom.name === name && rename(atom.subject?.class ?? '') === (subject?.class ?? ''),
      );
      if (!before?.definition || !definition) return [];
      const key = `${name}\n${subject?.class ?? ''}`;
      const loosening = getOrCreate(verdicts, key, () =>
        compare(before.definition as Definition, definition),
      );
      return loosening ? { loosening, name, endpoint: now } : [];
    });
  });
  return [
    ...groupBy(
      found,
      ({ loosening }) => `${loosening.decider.file}:${loosening.decider.line}`,
    ).values(),
  ].map((alike) => ({
    ...((alike.find(({ loosening }) => loosening.isShown) ?? alike[0]) as (typeof found)[number])
      .loosening,
    abilities: unique(alike.map(({ name }) => name)).sort(),
    endpoints: unique(alike.map(({ endpoint }) => endpoint)),
  }));
});

function definedAtoms(endpoint: Endpoint): Atom[] {
  const partial = endpoint.guards.flatMap(
    ({ access, requirement }) => (access === 'unknown' && requirement) || [],
  );
  const withNested = (tree: Requirement): Atom[] =>
    atomsOf(tree).flatMap((atom) =>
      atom.definition ? [atom, ...withNested(atom.definition.requirement)] : [],
    );
  return [totalRequirement(endpoint), ...partial].flatMap(withNested);
}

function compare(old: Definition, now: Definition): Loosening | undefined {
  const [before, after] = [old.requirement, now.requirement];
  if (fingerprintOf(before) === fingerprintOf(after) || covers(after, before)) return undefined;
  // A feature switch or a test of a class's name guards nothing.
  const counts = (atom: Atom) => isAboutCaller(atom) || atom.name.includes(`${DEFINED_SUBJECT}->`);
  const isWider = covers(before, after);
  const [gone, added] = [onlyIn(before, after), onlyIn(after, before)];
  if (![...gone, ...added].some(counts) && gone.length + added.length > 0) {
    if (implies(expand(after), expand(before), counts)) return undefined;
  }
  const onlyDropsState = gone.length > 0 && !gone.some(isAboutCaller) && added.length === 0;
  const known = old.deciders.map(({ logic }) => logic);
  const decider = now.deciders.find(({ logic }) => !known.includes(logic)) ?? now.deciders.at(-1);
  return decider && { isShown: isWider && !onlyDropsState, before, after, decider };
}

export function onlyIn(own: Requirement, other: Requirement): Atom[] {
  const known = new Set(atomsOf(other).map(keyOf));
  return uniqueBy(atomsOf(own), keyOf).filter((atom) => !known.has(keyOf(atom)));
}
