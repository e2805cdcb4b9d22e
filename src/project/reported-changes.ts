import { groupBy, memoize } from '../collections.js';
import type { Change, SymbolRecord } from '../diff/change.js';
import { documentationChanges } from '../diff/changes.js';
import type { Comparison } from '../diff/comparison.js';
import { type EndpointPair, endpointPairs } from '../diff/endpoint-pairs.js';
import { routeLabel } from '../frameworks/endpoints.js';
import type { Catalogue } from '../frameworks/catalogue.js';
import type { Endpoint } from '../frameworks/records.js';
import type { Revision } from '../frameworks/revision.js';
import type { EndpointDetails } from '../policy/result.js';
import type { Project } from './project.js';

/** The documentation changes, with their files as reports give them. */
export function reportedChanges(project: Project, comparison: Comparison): Change[] {
  const pathIn = ({ codebase }: Revision, file: string) =>
    project.reportedPath(file, codebase.snapshot);
  const { base, head } = comparison;
  const origins = groupBy(endpointPairs(comparison), ([, now]) => now);
  return documentationChanges(comparison).map((change) => ({
    ...change,
    file: pathIn(change.kind === 'removed' ? base : head, change.file),
    from: change.from && { ...change.from, file: pathIn(base, change.from.file) },
    before: withDetails(change.before, change.from?.symbol ?? change.symbol, base),
    after: withDetails(change.after, change.symbol, head, origins),
  }));
}

/** Added after the comparison, since a parameter's new name is no change to an endpoint. */
function withDetails(
  record: SymbolRecord | null,
  symbol: string,
  { catalogue }: Revision,
  origins?: Map<Endpoint, EndpointPair[]>,
) {
  if (!record?.endpoints) return record;
  const endpoints = record.endpoints.map((summary) => {
    const served = endpointsByLabel(catalogue).get(routeLabel(summary)) ?? [];
    const endpoint = served.find(({ handler }) => handler === symbol) ?? served[0];
    const was = ((endpoint && origins?.get(endpoint)) ?? [])
      .map(([old]) => ({ symbol: old.handler, route: routeLabel(old) }))
      .filter((old) => old.symbol !== symbol || old.route !== routeLabel(summary));
    return { ...summary, ...(endpoint && detailsOf(endpoint)), ...(was.length > 0 && { was }) };
  });
  return { ...record, endpoints };
}

const endpointsByLabel = memoize(({ endpoints }: Catalogue) => groupBy(endpoints, routeLabel));

function detailsOf({ guards, kind, isImplemented }: Endpoint): EndpointDetails {
  const asked = guards.flatMap(({ ability, subjects }) =>
    ability !== null && subjects.length > 0 ? [{ ability, subjects }] : [],
  );
  return {
    ...(asked.length > 0 && { askedAbout: asked }),
    ...(kind && { kind }),
    ...(isImplemented === false && { isImplemented }),
  };
}
