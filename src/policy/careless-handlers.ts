// A handler that asks for no ability of its own, in a class whose other handlers do.

import { groupBy, uniqueBy, without } from '../collections.js';
import { abilitiesOf, isInlineHandler, routeLabel } from '../frameworks/endpoints.js';
import type { Endpoint } from '../frameworks/records.js';
import { shortSymbol, splitSymbol } from '../model/symbols.js';
import type { Violation } from './rule.js';

/** Fewer handlers than this make no habit. */
const FEWEST_SIBLINGS = 3;

export function carelessHandlers(endpoints: readonly Endpoint[]): Violation[] {
  const handlers = endpoints.filter(
    ({ handler, access, admitsNoOne, isImplemented, kind, writes }) =>
      !isInlineHandler(handler) &&
      access !== 'public' &&
      !admitsNoOne &&
      isImplemented !== false &&
      (kind !== 'action' || writes),
  );
  return [...groupBy(handlers, ({ handler }) => splitSymbol(handler)[0]).values()].flatMap(
    (routes) => carelessAmong(uniqueBy(routes, ({ handler }) => handler)),
  );
}

function carelessAmong(siblings: Endpoint[]): Violation[] {
  // What all of them ask, such as the right to enter a back office, sets none of them apart.
  const shared = siblings
    .map(abilitiesOf)
    .reduce((common, own) => common.filter((ability) => own.includes(ability)));
  const ownAbilities = (endpoint: Endpoint) => without(abilitiesOf(endpoint), shared);
  const isBehindShared = shared.length > 0 && siblings.every(isAuthorized);
  const careful = siblings.filter(
    (endpoint) => isAuthorized(endpoint) && (!isBehindShared || ownAbilities(endpoint).length > 0),
  );
  const careless = without(siblings, careful).filter(
    (endpoint) =>
      (isBehindShared || endpoint.access === 'authenticated') &&
      !mayAsk(endpoint) &&
      !isLimitedInstead(endpoint, careful),
  );
  const [example] = careful;
  if (!example || careful.length < FEWEST_SIBLINGS || careful.length < careless.length) return [];
  if (isBehindShared && !asksEvenToRead(careful)) return [];
  const admitted = isBehindShared ? `everyone with ${quoted(shared)}` : 'any signed-in user';
  const asked = quoted(ownAbilities(example));
  return careless.map((endpoint) => ({
    symbol: endpoint.handler,
    file: endpoint.file,
    line: endpoint.line,
    variant: 'siblings',
    ceiling: 'warning' as const,
    message: `\`${routeLabel(endpoint)}\` lets in ${admitted}, though ${careful.length} of the ${siblings.length} handlers of its class check ${isBehindShared ? 'more' : 'a role or an ability'}.`,
    help: `If it is not meant for ${isBehindShared ? 'all of them' : 'every user'}, add a check, as \`${shortSymbol(example.handler)}\` does${asked && ` with ${asked}`}.`,
  }));
}

function isAuthorized({ access }: Endpoint): boolean {
  return access === 'authorized';
}

function quoted(abilities: string[]): string {
  return abilities.map((ability) => `\`${ability}\``).join(', ');
}

/** Many classes let all their users read, and ask for more only to change something. */
function asksEvenToRead(careful: Endpoint[]): boolean {
  return careful.some(({ handler }) => /::(index|list|show|view)(Action)?$/.test(handler));
}

function mayAsk({ guards }: Endpoint): boolean {
  return guards.some(
    ({ access, ability, source }) =>
      access === 'unknown' && (ability !== null || source === 'condition'),
  );
}

/** A query that is limited to the user does as well as an ability, unless the siblings have both. */
function isLimitedInstead({ implicit = [], records = [] }: Endpoint, careful: Endpoint[]): boolean {
  const hasBoth = (sibling: Endpoint, name: string) =>
    sibling.guards.every(({ subjects }) => subjects.length === 0) &&
    sibling.records?.some((record) => record.isGuarded && record.class === name);
  return (
    implicit.length > 0 ||
    records.some(
      ({ isGuarded, class: name }) =>
        isGuarded && careful.filter((sibling) => hasBoth(sibling, name)).length < FEWEST_SIBLINGS,
    )
  );
}
