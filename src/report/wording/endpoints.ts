import { groupBy, unique } from '../../collections.js';
import type { Change } from '../../diff/change.js';
import { routeLabel } from '../../frameworks/endpoints.js';
import { shortSymbol } from '../../model/symbols.js';
import type { Finding } from '../../policy/result.js';
import { accessClause, isLoosened, requirementOf, STRENGTH } from './access-changes.js';
import { type HandledEndpoint, endpointsByFate } from './endpoint-pairs.js';
import { type EndpointPair, routeOf, weakenedRoutes } from './reported-routes.js';
import { joinWords, placeOf, type Style } from './style.js';

export { abilityClause } from './access-changes.js';

/** More routes than this are a list, not part of a sentence. */
const MAX_INLINE_ROUTES = 2;

/**
 * Sentences on who can reach what, the loosened first, and on endpoints that came, went or moved.
 * Routes that changed alike share a sentence. What the `findings` say is not repeated.
 */
export function describeEndpoints(
  changes: readonly Change[],
  style: Style,
  findings: readonly Finding[] = [],
): { access: string[]; endpoints: string[] } {
  const { added, removed, altered } = endpointsByFate(changes);
  const told = new Set([...weakenedRoutes(findings, altered).values()].flat());
  const findingsByRoute = groupBy(findings, routeOf);
  const findingsOn = (endpoint: HandledEndpoint) => findingsByRoute.get(routeLabel(endpoint)) ?? [];

  const cameOrWent = (verb: string, endpoints: HandledEndpoint[], clause = '') => {
    const names = namesOf(endpoints, style);
    const which = clause && `, ${names.length > 1 ? 'each of which' : 'which'} ${clause}`;
    if (names.length <= MAX_INLINE_ROUTES) return `${verb} ${joinWords(names)}${which}`;
    return endpoints.every((endpoint) => findingsOn(endpoint).length > 0)
      ? `${verb} ${names.length} routes, which the findings name`
      : `${verb} ${names.length} routes${which}:${style.list(names)}`;
  };
  const isAccessTold = (endpoint: HandledEndpoint) =>
    findingsOn(endpoint).some(
      // A finding on a Signal attribute does not say what the framework enforces.
      ({ rule, message }) => rule === 'controller-authorize' && !message.includes('#[Authorize]'),
    );
  const additions = groupBy(
    added.toSorted((a, b) => STRENGTH[a.access] - STRENGTH[b.access]),
    (endpoint) => (isAccessTold(endpoint) ? '' : requirementOf(endpoint, style)),
  );

  return {
    access: accessSentences(
      altered.filter((pair) => !told.has(pair)),
      isAccessTold,
      style,
    ),
    endpoints: [
      ...[...additions].map(([clause, endpoints]) => cameOrWent('Added', endpoints, clause)),
      ...(removed.length > 0 ? [cameOrWent('Removed', removed)] : []),
      ...moveSentences(altered, style),
    ],
  };
}

function accessSentences(
  pairs: readonly EndpointPair[],
  isNamed: (endpoint: HandledEndpoint) => boolean,
  style: Style,
): string[] {
  const loosenedFirst = [true, false].flatMap((wanted) =>
    pairs.filter(({ before, after }) => isLoosened(before, after) === wanted),
  );
  const byClause = groupBy(loosenedFirst, ({ before, after }) =>
    accessClause(before, after, style),
  );
  byClause.delete('');
  return [...byClause].map(([clause, alike]) => {
    const routes = alike.map(({ after }) => after);
    const { length } = namesOf(routes, style);
    return length > MAX_INLINE_ROUTES && routes.every(isNamed)
      ? `Each of ${length} routes that the findings name ${clause}`
      : sentenceOn(alike, clause, style);
  });
}

function moveSentences(pairs: readonly EndpointPair[], style: Style): string[] {
  const hasMoved = ({ before, after }: EndpointPair) => routeLabel(before) !== routeLabel(after);
  const moves = [...groupBy(pairs.filter(hasMoved), prefixChange)].flatMap(([prefixes, alike]) => {
    if (prefixes === undefined || alike.length <= MAX_INLINE_ROUTES) {
      return alike.map(
        ({ before, after }) => `${style.code(routeLabel(before))} is now ${nameOf(after, style)}`,
      );
    }
    const [from, to] = prefixes.split('\n').map((prefix) => style.code(`${prefix}/`));
    return [sentenceOn(alike, `moved from ${from} to ${to}`, style)];
  });
  const handedOver = groupBy(
    pairs.filter((pair) => !hasMoved(pair) && pair.before.change !== pair.after.change),
    ({ after }) => `is now handled by ${style.code(shortSymbol(after.change.symbol))}`,
  );
  return [...moves, ...[...handedOver].map(([clause, alike]) => sentenceOn(alike, clause, style))];
}

/** The two beginnings of a path whose end stayed, with a line break between them. */
function prefixChange({ before, after }: EndpointPair): string | undefined {
  if (before.methods.join() !== after.methods.join()) return undefined;
  const [old, now] = [before.path.split('/'), after.path.split('/')];
  while (old.length > 1 && now.length > 1 && old.at(-1) === now.at(-1)) {
    old.pop();
    now.pop();
  }
  return `${old.join('/')}\n${now.join('/')}`;
}

function sentenceOn(pairs: readonly EndpointPair[], clause: string, style: Style): string {
  const names = namesOf(
    pairs.map(({ after }) => after),
    style,
  );
  if (names.length > MAX_INLINE_ROUTES) {
    return `Each of these ${names.length} routes ${clause}:${style.list(names)}`;
  }
  return `${names.length > 1 ? 'Each of ' : ''}${joinWords(names)} ${clause}`;
}

function namesOf(endpoints: readonly HandledEndpoint[], style: Style): string[] {
  return unique(endpoints.map((endpoint) => nameOf(endpoint, style)));
}

function nameOf(endpoint: HandledEndpoint, style: Style): string {
  return style.reference(routeLabel(endpoint), placeOf(endpoint.change));
}
