import type { Change, EndpointSummary } from '../../diff/change.js';
import { routeLabel } from '../../frameworks/endpoints.js';
import type { Access } from '../../frameworks/records.js';
import { shortSymbol } from '../../model/symbols.js';
import { type HandledEndpoint, pairEndpoints } from './endpoint-pairs.js';
import { codeList, difference, placeOf, type Style } from './style.js';

/** Higher is harder to reach. An unknown guard may be anything, so it counts for little. */
const STRENGTH: Record<Access, number> = {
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

/** Sentences on who can reach what, the loosened first, and on endpoints that came, went or moved. */
export function describeEndpoints(
  changes: readonly Change[],
  style: Style,
): { access: string[]; endpoints: string[] } {
  const { added, removed, altered } = pairEndpoints(changes);
  const name = (endpoint: HandledEndpoint) =>
    style.reference(routeLabel(endpoint), placeOf(endpoint.change));

  const loosened: string[] = [];
  const tightened: string[] = [];
  const moved: string[] = [];
  for (const { before, after } of altered) {
    const clause = accessClause(before, after, style);
    if (clause) (isLoosened(before, after) ? loosened : tightened).push(`${name(after)} ${clause}`);
    if (routeLabel(before) !== routeLabel(after)) {
      moved.push(`${style.code(routeLabel(before))} is now ${name(after)}`);
    } else if (before.change !== after.change) {
      moved.push(
        `${name(after)} is now handled by ${style.code(shortSymbol(after.change.symbol))}`,
      );
    }
  }

  const leastGuardedFirst = added.toSorted((a, b) => STRENGTH[a.access] - STRENGTH[b.access]);
  return {
    access: [...loosened, ...tightened],
    endpoints: [
      ...leastGuardedFirst.map((it) => `Added ${name(it)}, which ${requirement(it, style)}`),
      ...removed.map((endpoint) => `Removed ${name(endpoint)}`),
      ...moved,
    ],
  };
}

/** An open door requires nothing, even if a name such as `PUBLIC_ACCESS` opened it. */
function requiredAbilities({ access, abilities, restrictions = [] }: EndpointSummary): string[] {
  return STRENGTH[access] === STRENGTH.open ? [] : [...abilities, ...restrictions];
}

function isLoosened(before: EndpointSummary, after: EndpointSummary): boolean {
  const lost = difference(requiredAbilities(before), requiredAbilities(after));
  return lost.length > 0 || STRENGTH[after.access] < STRENGTH[before.access];
}

function requirement({ access, abilities }: EndpointSummary, style: Style): string {
  if (access === 'authorized' && abilities.length > 0) {
    return `requires ${codeList(abilities, style)}`;
  }
  return access === 'open' ? style.strong(AUDIENCE.open) : AUDIENCE[access];
}

function accessClause(before: EndpointSummary, after: EndpointSummary, style: Style): string {
  const abilities = abilityClause(requiredAbilities(before), requiredAbilities(after), style);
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
  const gained = codeList(difference(after, before), style);
  if (lost && gained) return `now requires ${gained} instead of ${lost}`;
  if (lost) return `no longer requires ${lost}`;
  if (gained) return `now ${before.length > 0 ? 'also ' : ''}requires ${gained}`;
  return '';
}
