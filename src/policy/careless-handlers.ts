// A handler that asks for no ability, in a class whose other handlers do.

import { groupBy, uniqueBy } from '../collections.js';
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
    (routes) => {
      const siblings = uniqueBy(routes, ({ handler }) => handler);
      const careful = siblings.filter(({ access }) => access === 'authorized');
      const careless = siblings.filter(asksNothing);
      const [example] = careful;
      if (!example || careful.length < FEWEST_SIBLINGS || careful.length < careless.length)
        return [];
      const asked = abilitiesOf(example)
        .map((ability) => `\`${ability}\``)
        .join(', ');
      return careless.map((endpoint) => ({
        symbol: endpoint.handler,
        file: endpoint.file,
        line: endpoint.line,
        variant: 'siblings',
        ceiling: 'warning' as const,
        message: `\`${routeLabel(endpoint)}\` lets in any signed-in user, though ${careful.length} of the ${siblings.length} handlers of its class check a role or an ability.`,
        help: `If it is not meant for every user, add a check, as \`${shortSymbol(example.handler)}\` does${asked && ` with ${asked}`}.`,
      }));
    },
  );
}

/** A query that is limited to the user does as well as an ability. */
function asksNothing({ access, guards, implicit = [], records = [] }: Endpoint): boolean {
  const mayAsk = guards.some(
    (guard) =>
      guard.access === 'unknown' && (guard.ability !== null || guard.source === 'condition'),
  );
  return (
    access === 'authenticated' &&
    !mayAsk &&
    implicit.length === 0 &&
    !records.some(({ isGuarded }) => isGuarded)
  );
}
