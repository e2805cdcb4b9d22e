import { abilitiesOf, alternativesOf, routeLabel } from '../../frameworks/endpoints.js';
import { signInsOf, unclearGuardsOf } from '../../frameworks/guards/restrictions.js';
import type { Access, Endpoint, Guard } from '../../frameworks/records.js';
import { endpointPairs } from '../endpoint-pairs.js';
import { waiverComment } from '../inline-waivers.js';
import { distinct, type Rule, type Violation } from '../rule.js';

const STRENGTH: Record<Access, number> = {
  open: 0,
  public: 0,
  unknown: 0,
  authenticated: 1,
  authorized: 2,
};

export const noWeakenedAuthorization: Rule<'no-weakened-authorization'> = {
  id: 'no-weakened-authorization',
  summary: 'An endpoint that remains keeps its abilities and its access level.',
  compare(comparison) {
    const rename = (name: string) => comparison.moves.withMovedClass(name);
    return distinct(endpointPairs(comparison).flatMap(([old, now]) => losses(old, now, rename)));
  },
};

function losses(old: Endpoint, now: Endpoint, rename: (symbol: string) => string): Violation[] {
  const [had, has] = [abilitiesOf(old), abilitiesOf(now)];
  const lost = had.filter(
    (ability) => !now.guards.some((guard) => isAsStrict(guard, ability, rename)),
  );
  if (lost.length === 0 && STRENGTH[now.access] >= STRENGTH[old.access]) {
    return has.length > had.length ? [] : lesserLosses(old, now);
  }

  const route = `\`${routeLabel(now)}\``;
  const gained = has.filter((ability) => !had.includes(ability));
  const instead = gained.length > 0 ? ` It now requires \`${gained.join('`, `')}\`.` : '';
  const comment = waiverComment('no-weakened-authorization', now.file);
  const waiver = `If this is meant, write \`${comment}\` above the route.`;
  const common = {
    symbol: now.handler,
    file: now.file,
    line: now.line,
    // A new guard that is not understood may well do the same job.
    ceiling: unknownGuards(now) > unknownGuards(old) ? ('warning' as const) : undefined,
  };
  if (lost.length === 0) {
    const message = `${route} has dropped from \`${old.access}\` to \`${now.access}\`.`;
    return [{ ...common, message, help: `Put its guard back. ${waiver}` }];
  }
  return lost.map((ability) => ({
    ...common,
    target: ability,
    message: `${route} no longer requires \`${ability}\`.${instead}`,
    help: `Put that guard back. ${waiver}`,
  }));
}

/** The source does not tell whether these let more people in, so they only warn. */
function lesserLosses(old: Endpoint, now: Endpoint): Violation[] {
  const kept = [...signInsOf(now), ...unclearGuardsOf(now)];
  const unclear = unknownGuards(now) < unknownGuards(old) ? unclearGuardsOf(old) : [];
  return [...signInsOf(old), ...unclear]
    .filter((name) => !kept.includes(name))
    .map((name) => ({
      symbol: now.handler,
      target: name,
      file: now.file,
      line: now.line,
      ceiling: 'warning',
      message: `\`${routeLabel(now)}\` no longer requires \`${name}\`.`,
      help: 'Put that guard back, unless the endpoint is meant for those whom it turned away.',
    }));
}

/** Tells whether all who pass a guard would also have passed the check of an earlier ability. */
function isAsStrict(guard: Guard, ability: string, rename: (symbol: string) => string): boolean {
  if (guard.access !== 'authorized' || guard.ability === null) return false;
  const sufficient = alternativesOf(ability).flatMap((name) => [name, rename(name)]);
  const suffices = (name: string) => sufficient.includes(name);
  return alternativesOf(guard.ability).every(suffices) || (guard.implies ?? []).some(suffices);
}

function unknownGuards({ guards }: Endpoint): number {
  return guards.filter(({ access }) => access === 'unknown').length;
}
