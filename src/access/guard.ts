import { unique, uniqueBy } from '../collections.js';
import {
  ability as abilityAtom,
  ALWAYS,
  allOf,
  anyOf,
  type Atom,
  atomsOf,
  isPrivilege,
  labelOfAtom,
  printRequirement,
  type Requirement,
} from './requirement.js';

export type Access = 'open' | 'public' | 'authenticated' | 'authorized' | 'unknown';

export interface Guard {
  /** What this guard alone establishes. */
  access: Exclude<Access, 'open'>;
  /** Where it comes from, in a few words: `#[IsGranted]`, `access_control`, `middleware auth`. */
  source: string;
  /** The requirement as users read it, whatever the formatting: `A`, `A or (B and C)`. */
  ability: string | null;
  /** It may be left out where `ability` is all that is asked. Read it with `requirementOf`. */
  requirement?: Requirement;
  /** The handler's parameters that it is asked about, without `$`. */
  subjects: string[];
  /** For an `unknown` guard: what the source does not tell. */
  cause?: string;
  /** Requests that fail it are shown to get the same answer as those that pass. */
  isBypassed?: boolean;
  /** It counts only if another guard keeps guests out, or only if none does. */
  appliesTo?: 'members' | 'guests';
  /** The fingerprints of the conditions beside it that are not understood, and not shown. */
  hides?: string[];
  file: string;
  line: number;
}

/** The fields that reports and generated files show. Their order is part of those files' bytes. */
export function publicFields({ requirement, isBypassed, appliesTo, hides, ...shown }: Guard) {
  return shown;
}

/** What a check asks for, wherever it is written. */
export type Demand = Pick<Guard, 'access' | 'ability' | 'requirement' | 'cause'>;

const WEAKEST_FIRST = ['public', 'unknown', 'authenticated', 'authorized'] as const;

/** All guards must pass, so the strongest that is known decides. */
export function accessOf(guards: readonly Pick<Guard, 'access'>[]): Access {
  return WEAKEST_FIRST.findLast((level) => guards.some(({ access }) => access === level)) ?? 'open';
}

export function isProven({ access }: { access: Access }): boolean {
  return access === 'authenticated' || access === 'authorized';
}

export function requirementOf(demand: Demand & { source?: string }): Requirement {
  const { requirement, access, ability, source = '' } = demand;
  if (requirement) return requirement;
  if (access === 'public') return ALWAYS;
  if (access === 'authenticated') return { kind: 'sign-in', name: ability ?? '' };
  const name = ability ?? source;
  return access === 'authorized' ? abilityAtom(name) : { kind: 'condition', name };
}

export function levelOf(requirement: Requirement): Guard['access'] {
  if (requirement.kind === 'not') return 'unknown';
  if (!('parts' in requirement)) {
    if (isPrivilege(requirement)) return 'authorized';
    return requirement.kind === 'condition' ? 'unknown' : 'authenticated';
  }
  const levels = requirement.parts.map(levelOf);
  const present = WEAKEST_FIRST.filter((level) => levels.includes(level));
  return requirement.kind === 'all' ? (present.at(-1) ?? 'public') : (present[0] ?? 'unknown');
}

export function demandOf(requirement: Requirement): Demand {
  const access = levelOf(requirement);
  const labelOf = (atom: Atom) => (atom.name && levelOf(atom) === access ? labelOfAtom(atom) : '');
  const ability = printRequirement(partsAt(requirement, access), labelOf) || null;
  return { access, ability, requirement };
}

/** The parts that decide its level: `A and signed in` reads as `A`. */
function partsAt(requirement: Requirement, level: Guard['access']): Requirement {
  if (!('parts' in requirement)) return requirement;
  const parts = requirement.parts.filter((part) => levelOf(part) === level);
  return (requirement.kind === 'all' ? allOf : anyOf)(parts.map((part) => partsAt(part, level)));
}

export function subjectsOf(requirement: Requirement): string[] {
  return unique(atomsOf(requirement).flatMap(({ subject }) => subject?.parameters ?? []));
}

/** Decides the guards that depend on whether another one keeps guests out, and drops repeats. */
export function settleGuards(guards: readonly Guard[]): Guard[] {
  const audience = guards.some((guard) => !guard.appliesTo && isProven(guard))
    ? 'members'
    : 'guests';
  const applying = guards.filter(({ appliesTo = audience }) => appliesTo === audience);
  return uniqueBy(applying, (guard) => {
    const records = atomsOf(requirementOf(guard)).map(({ subject }) => subject?.id);
    return [guard.access, guard.source, guard.ability, guard.subjects, records].join('\n');
  });
}
