// Who can reach an endpoint, and how that changed.

import { unique } from '../../collections.js';
import type { EndpointSummary } from '../../diff/change.js';
import type { Access } from '../../frameworks/records.js';
import type { EndpointDetails } from '../../policy/result.js';
import { onSubjects } from './guards.js';
import { codeList, difference, joinWords, type Style } from './style.js';

type Summary = EndpointSummary & EndpointDetails;

/** Higher is harder to reach. An unknown guard may be anything, so it counts for little. */
export const STRENGTH: Record<Access, number> = {
  open: 0,
  public: 0,
  unknown: 1,
  authenticated: 2,
  authorized: 3,
};

const AUDIENCE: Record<Access, string> = {
  open: 'has no guard',
  public: 'is public',
  unknown: 'has a guard that the source does not explain',
  authenticated: 'admits any signed-in user',
  authorized: 'checks a role or ability',
};

/** Follows the endpoint's name: "requires `update` on `$loan`". */
export function requirementOf(endpoint: Summary, style: Style): string {
  const { access, abilities, isImplemented } = endpoint;
  if (isImplemented === false) return 'is not implemented';
  if (access === 'authorized' && abilities.length > 0) {
    return `requires ${abilityList(abilities, endpoint, style)}`;
  }
  return access === 'open' ? style.strong(AUDIENCE.open) : AUDIENCE[access];
}

/** As `requirementOf`, with the guards that only a comparison of two sides makes worth naming. */
export function fullRequirementOf(endpoint: Summary, style: Style): string {
  const others = difference(requiredAbilities(endpoint), endpoint.abilities);
  const rest = others.length > 0 ? `, behind ${codeList(others, style)}` : '';
  return `${requirementOf(endpoint, style)}${rest}`;
}

export function isLoosened(before: Summary, after: Summary): boolean {
  const lost = difference(requiredAbilities(before), requiredAbilities(after));
  return lost.length > 0 || STRENGTH[after.access] < STRENGTH[before.access];
}

/** Empty where nothing changed. */
export function accessClause(before: Summary, after: Summary, style: Style): string {
  if (before.isImplemented !== after.isImplemented) {
    return after.isImplemented === false
      ? 'is no longer implemented'
      : `is now implemented, and ${requirementOf(after, style)}`;
  }
  const [had, has] = [requiredAbilities(before), requiredAbilities(after)];
  const abilities = lostAndGained(
    abilityList(difference(had, has), before, style),
    abilityList(difference(has, had), after, style),
    had.length > 0,
  );
  if (before.access === after.access) return abilities;

  const rose = STRENGTH[after.access] > STRENGTH[before.access];
  if (rose && after.access === 'authorized' && abilities) return abilities;
  if (rose && after.access === 'authenticated') return 'now requires signing in';

  const audience = after.access === 'public' ? 'is now public' : `now ${AUDIENCE[after.access]}`;
  const fell = STRENGTH[after.access] < STRENGTH[before.access];
  const level = fell ? style.strong(audience) : audience;
  if (abilities) return `${abilities} and ${level}`;
  const lostSignIn =
    STRENGTH[after.access] === STRENGTH.open && STRENGTH[before.access] >= STRENGTH.authenticated;
  return lostSignIn ? `no longer requires signing in and ${level}` : level;
}

/** Empty where the two lists hold the same. */
export function abilityClause(before: string[], after: string[], style: Style): string {
  const lost = codeList(difference(before, after), style);
  return lostAndGained(lost, codeList(difference(after, before), style), before.length > 0);
}

function lostAndGained(lost: string, gained: string, hadAny: boolean): string {
  if (lost && gained) return `now requires ${gained} instead of ${lost}`;
  if (lost) return `no longer requires ${lost}`;
  if (gained) return `now ${hadAny ? 'also ' : ''}requires ${gained}`;
  return '';
}

/** An open door requires nothing, even if a name such as `PUBLIC_ACCESS` opened it. */
function requiredAbilities({ access, abilities, restrictions = [] }: Summary): string[] {
  return STRENGTH[access] === STRENGTH.open ? [] : [...abilities, ...restrictions];
}

function abilityList(abilities: readonly string[], { askedAbout = [] }: Summary, style: Style) {
  const code = (text: string) => style.code(text);
  const subjectsOf = (ability: string) =>
    unique(askedAbout.flatMap((it) => (it.ability === ability ? it.subjects : [])));
  return joinWords(abilities.map((it) => code(it) + onSubjects(subjectsOf(it), code)));
}
