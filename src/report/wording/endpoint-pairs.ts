import { groupBy } from '../../collections.js';
import type { Change, EndpointSummary } from '../../diff/change.js';
import { pathShape, routeLabel } from '../../frameworks/endpoints.js';

export interface HandledEndpoint extends EndpointSummary {
  change: Change;
}

export interface EndpointPairs {
  added: HandledEndpoint[];
  removed: HandledEndpoint[];
  altered: { before: HandledEndpoint; after: HandledEndpoint }[];
}

type Key = (endpoint: HandledEndpoint) => unknown[];

const SAME: Key = (it) => [
  it.change.symbol,
  routeLabel(it),
  it.access,
  it.abilities,
  it.restrictions,
];

/** From the surest sign that two endpoints are one, to the weakest. */
const ALIKE: Key[] = [
  (it) => [it.change.symbol, routeLabel(it)],
  (it) => [it.methods, pathShape(it.path)],
  (it) => [it.change.symbol, it.path],
  (it) => [it.change.symbol, it.methods],
];

/**
 * Changes come by symbol, but a reviewer thinks of URLs: a route that passes from one handler to
 * another is one endpoint, and may have lost a guard on the way.
 */
export function pairEndpoints(changes: readonly Change[]): EndpointPairs {
  let removed = endpointsOf(changes, 'before');
  let added = endpointsOf(changes, 'after');
  const altered: EndpointPairs['altered'] = [];

  for (const key of [SAME, ...ALIKE]) {
    const candidates = groupBy(removed, (endpoint) => JSON.stringify(key(endpoint)));
    const paired = new Set<HandledEndpoint>();
    for (const after of added) {
      const before = candidates.get(JSON.stringify(key(after)))?.shift();
      if (!before) continue;
      paired.add(before).add(after);
      if (key !== SAME) altered.push({ before, after });
    }
    removed = removed.filter((endpoint) => !paired.has(endpoint));
    added = added.filter((endpoint) => !paired.has(endpoint));
  }
  return { added, removed, altered };
}

function endpointsOf(changes: readonly Change[], side: 'before' | 'after'): HandledEndpoint[] {
  return changes.flatMap((change) =>
    (change[side]?.endpoints ?? []).map((endpoint) => ({ ...endpoint, change })),
  );
}
