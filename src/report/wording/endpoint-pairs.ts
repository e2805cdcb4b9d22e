import { groupBy, without } from '../../collections.js';
import type { Change, EndpointSummary } from '../../diff/change.js';
import { routeLabel } from '../../frameworks/endpoints.js';
import type { EndpointDetails } from '../../policy/result.js';

export interface HandledEndpoint extends EndpointSummary, EndpointDetails {
  change: Change;
}

export interface EndpointPairs {
  added: HandledEndpoint[];
  removed: HandledEndpoint[];
  altered: { before: HandledEndpoint; after: HandledEndpoint }[];
}

/** Changes come by symbol, but a reviewer thinks of URLs. The pairs are those that diff/ found. */
export function endpointsByFate(changes: readonly Change[]): EndpointPairs {
  const [old, current] = [endpointsOf(changes, 'before'), endpointsOf(changes, 'after')];
  const byOrigin = groupBy(old, (endpoint) => {
    const { from, symbol } = endpoint.change;
    return `${from?.symbol ?? symbol} ${routeLabel(endpoint)}`;
  });
  const pairs = current.flatMap((after) => {
    const origins = [
      { symbol: after.change.symbol, route: routeLabel(after) },
      ...(after.was ?? []),
    ];
    return origins.flatMap(({ symbol, route }) => {
      const alike = byOrigin.get(`${symbol} ${route}`) ?? [];
      const before = alike.length > 1 ? alike.shift() : alike[0];
      return before ? { before, after } : [];
    });
  });
  return {
    added: without(
      current,
      pairs.map(({ after }) => after),
    ),
    removed: without(
      old,
      pairs.map(({ before }) => before),
    ),
    altered: pairs.filter(
      ({ before, after }) =>
        before.change !== after.change || summaryOf(before) !== summaryOf(after),
    ),
  };
}

function summaryOf(endpoint: HandledEndpoint): string {
  const { access, abilities, restrictions, isImplemented } = endpoint;
  return JSON.stringify([routeLabel(endpoint), access, abilities, restrictions, isImplemented]);
}

function endpointsOf(changes: readonly Change[], side: 'before' | 'after'): HandledEndpoint[] {
  return changes.flatMap((change) =>
    (change[side]?.endpoints ?? []).map((endpoint) => ({ ...endpoint, change })),
  );
}
