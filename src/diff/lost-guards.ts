// The guards that an endpoint has lost, and how far the source shows that more people get in.

import { isDeepStrictEqual } from 'node:util';
import { type Access, type Guard, isProven, requirementOf } from '../access/guard.js';
import {
  allOf,
  type Atom,
  atomsOf,
  expand,
  fingerprintOf,
  implies,
  isPrivilege,
  keyOf,
  mapAtoms,
  type Requirement,
  type Subject,
} from '../access/requirement.js';
import { memoize, uniqueBy } from '../collections.js';
import type { Endpoint } from '../frameworks/records.js';
import { isUnclear } from '../frameworks/restrictions.js';
import type { Comparison } from './comparison.js';
import { endpointPairs } from './endpoint-pairs.js';

export interface LostGuards {
  old: Endpoint;
  now: Endpoint;
  /** The proven guards of the base that nothing in the head makes up for. */
  lost: Guard[];
  /** The proven guards of the head that the base did not imply. */
  gained: Guard[];
  /** The head has something new that is not understood, and that may do the same job. */
  hasNewDoubt: boolean;
  /** The guards that were not understood, and are gone with nothing in their place. */
  lostUnclear: Guard[];
}

const STRENGTH: Record<Access, number> = {
  open: 0,
  public: 0,
  unknown: 0,
  authenticated: 1,
  authorized: 2,
};

export function isLower(now: Endpoint, old: Endpoint): boolean {
  return STRENGTH[now.access] < STRENGTH[old.access];
}

export const lostGuards = memoize((comparison: Comparison): LostGuards[] =>
  endpointPairs(comparison)
    .filter(([old, now]) => old !== now && !now.admitsNoOne && now.isImplemented !== false)
    .filter(
      ([old, now]) => !isDeepStrictEqual([old.guards, old.implicit], [now.guards, now.implicit]),
    )
    .map(([old, now]) => compareGuards(old, now, (name) => comparison.moves.withMovedClass(name)))
    .filter(({ lost, lostUnclear }) => lost.length + lostUnclear.length > 0),
);

export function totalRequirement({ guards, implicit = [] }: Endpoint): Requirement {
  return allOf([...guards.filter(isProven).map(requirementOf), ...implicit]);
}

/** By the abilities' names where that settles it, and else by what they are defined as. */
export function covers(premise: Requirement, conclusion: Requirement): boolean {
  return implies(premise, conclusion) || implies(expand(premise), expand(conclusion));
}

function compareGuards(
  old: Endpoint,
  now: Endpoint,
  rename: (symbol: string) => string,
): LostGuards {
  const has = totalRequirement(now);
  const align = aligner(totalRequirement(old), has, rename);
  const had = align(totalRequirement(old));
  const lost = old.guards.filter(
    (guard) => isProven(guard) && !covers(has, align(requirementOf(guard))),
  );
  const gained = now.guards.filter(
    (guard) => isProven(guard) && !covers(had, requirementOf(guard)),
  );
  const gainsScope = (now.implicit ?? []).some((part) => !covers(had, part));

  const hasNewDoubt = gainsScope || gainsDoubt(old, now);
  const isReplaced = gained.length > 0 || gainsScope;
  const lostUnclear = old.admitsNoOne ? [] : lostUnclearGuards(old, now, isReplaced, align);
  return { old, now, lost, gained, hasNewDoubt, lostUnclear };
}

function labelOf({ ability, source }: Guard): string {
  return ability ?? source;
}

function gainsDoubt(old: Endpoint, now: Endpoint): boolean {
  // A condition that a guard has hidden is not new just because that guard is gone.
  const hidden = old.guards.flatMap(({ hides = [] }) => hides);
  const wasHidden = (guard: Guard) =>
    [fingerprintOf(requirementOf(guard)), ...(guard.hides ?? [])].every((one) =>
      hidden.includes(one),
    );
  const doubtsIn = (guards: Guard[]) =>
    guards.filter(({ access, isBypassed }) => access === 'unknown' && !isBypassed);
  const doubts = doubtsIn(now.guards).filter((guard) => !wasHidden(guard));
  const known = old.guards.filter(isUnclear).map(labelOf);
  const isNew = (guard: Guard) => isUnclear(guard) && !known.includes(labelOf(guard));
  return doubts.length > doubtsIn(old.guards).length || doubts.some(isNew);
}

function lostUnclearGuards(
  old: Endpoint,
  now: Endpoint,
  isReplaced: boolean,
  align: (requirement: Requirement) => Requirement,
): Guard[] {
  const [before, after] = [old.guards.filter(isUnclear), now.guards.filter(isUnclear)];
  const has = totalRequirement(now);
  const kept = after.map(labelOf);
  const isGone = (guard: Guard) =>
    !kept.includes(labelOf(guard)) && !covers(has, align(requirementOf(guard)));
  // `A or` something unknown keeps its label when `A` gives way to less.
  const mayHave = allOf([has, ...after.map(requirementOf)]);
  const isWidened = (guard: Guard) => {
    const requirement = requirementOf(guard);
    const hasChoice = requirement.kind === 'any' && atomsOf(requirement).some(isPrivilege);
    return hasChoice && !covers(mayHave, align(requirement));
  };
  const hasFewer = !isReplaced && after.length < before.length;
  return uniqueBy(
    before.filter((guard) => isWidened(guard) || (hasFewer && isGone(guard))),
    labelOf,
  );
}

/** Gives the base's atoms the names that classes and records have in the head. */
function aligner(had: Requirement, has: Requirement, rename: (symbol: string) => string) {
  const [before, after] = [had, has].map((tree) => uniqueBy(atomsOf(tree), keyOf)) as [
    Atom[],
    Atom[],
  ];
  const [oldKeys, newKeys] = [before, after].map((atoms) => new Set(atoms.map(keyOf))) as [
    Set<string>,
    Set<string>,
  ];
  const free = after.filter((atom) => !oldKeys.has(keyOf(atom)));
  const fits = (old: Subject | undefined, now: Subject | undefined) => {
    if (!old || !now) return !old;
    const losesRecord = now.id.endsWith('::class') && !old.id.endsWith('::class');
    return !losesRecord && (!old.class || !now.class || rename(old.class) === now.class);
  };
  const subjects = new Map<string, Subject | undefined>();
  const match = (isCandidate: (atom: Atom, other: Atom) => boolean) => {
    for (const atom of before.filter(
      (one) => !newKeys.has(keyOf(one)) && !subjects.has(keyOf(one)),
    )) {
      const index = free.findIndex(
        (other) => isCandidate(atom, other) && fits(atom.subject, other.subject),
      );
      if (index >= 0) subjects.set(keyOf(atom), free.splice(index, 1)[0]?.subject);
    }
  };
  match((atom, other) => atom.kind === other.kind && rename(atom.name) === other.name);
  match((atom, other) => atom.subject !== undefined && other.subject !== undefined);
  return (requirement: Requirement) =>
    mapAtoms(requirement, (atom) => ({
      ...atom,
      name: rename(atom.name),
      subject: subjects.has(keyOf(atom)) ? subjects.get(keyOf(atom)) : atom.subject,
    }));
}
