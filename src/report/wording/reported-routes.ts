// Ties findings to the routes that they speak of, so that a report can say each thing once.

import { groupBy } from '../../collections.js';
import type { Change } from '../../diff/change.js';
import { routeLabel } from '../../frameworks/endpoints.js';
import type { Finding } from '../../policy/result.js';
import { accessClause } from './access-changes.js';
import { type EndpointPairs, endpointsByFate } from './endpoint-pairs.js';
import { PLAIN } from './style.js';

export type EndpointPair = EndpointPairs['altered'][number];

/** `GET|POST /loans` between backticks. The path may have backticks of its own. */
export const ROUTE_SPAN =
  /`((?:GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS|ANY)[A-Z|]* .+?)`(?=[.,:;)]*(?:\s|$))/;

export const WEAKENING_RULE = 'no-weakened-authorization';

/** The first route that a finding's message names. */
export function routeOf({ message }: Finding): string | undefined {
  return ROUTE_SPAN.exec(message)?.[1];
}

/**
 * For each finding on a weakened route: that route before and after, and then the other routes of
 * its handler that changed in the same way.
 */
export function weakenedRoutes(
  findings: readonly Finding[],
  altered: readonly EndpointPair[],
): Map<Finding, EndpointPair[]> {
  const byHandler = groupBy(altered, ({ after }) => after.change.symbol);
  const clauseOf = ({ before, after }: EndpointPair) => accessClause(before, after, PLAIN);
  const weakened = new Map<Finding, EndpointPair[]>();
  for (const finding of findings.filter(({ rule }) => rule === WEAKENING_RULE)) {
    const pairs = byHandler.get(finding.symbol) ?? [];
    const named = pairs.find(({ after }) => routeLabel(after) === routeOf(finding));
    if (!named || clauseOf(named) === '') continue;
    const alike = pairs.filter((pair) => pair !== named && clauseOf(pair) === clauseOf(named));
    weakened.set(finding, [named, ...alike]);
  }
  return weakened;
}

export function alteredEndpoints(changes: readonly Change[]): EndpointPair[] {
  return endpointsByFate(changes).altered;
}
