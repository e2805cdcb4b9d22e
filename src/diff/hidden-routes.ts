import { groupBy } from '../collections.js';
import { enforcedEndpoints } from '../frameworks/endpoints.js';
import type { Endpoint, Gap } from '../frameworks/records.js';
import type { Codebase } from '../model/codebase.js';
import { handlerOf } from './api/routes.js';
import type { Comparison } from './comparison.js';

export interface HiddenRoutes {
  /** What the head does not read, and the base did. */
  gap: Gap;
  /** As the base has them. */
  endpoints: Endpoint[];
}

/**
 * The endpoints of the base that the head seems to have still, but does not show. `remaining` are
 * those that have a successor in the head.
 */
export function hiddenRoutes(
  comparison: Comparison,
  remaining: ReadonlySet<Endpoint>,
): HiddenRoutes[] {
  const { base, head, moves } = comparison;
  const keyOf = ({ kind, message }: Gap, file: string) => [kind, file, message].join('\n');
  const old = groupBy(base.catalogue.gaps, (gap) => keyOf(gap, moves.fileInHead(gap.file)));
  const gaps = head.catalogue.gaps
    // A package brings routes of its own, and hides none of the project's.
    .filter(({ kind }) => kind !== 'package')
    .filter((gap) => !old.get(keyOf(gap, gap.file))?.pop());
  const [first] = gaps;
  if (!first) return [];

  const hidden = enforcedEndpoints(base.catalogue).filter(
    (endpoint) => !remaining.has(endpoint) && isStillThere(endpoint, comparison),
  );
  const causeOf = ({ file }: Endpoint) =>
    gaps.find((gap) => `${moves.fileInHead(file)}/`.startsWith(`${gap.file}/`)) ?? first;
  return [...groupBy(hidden, causeOf)].map(([gap, endpoints]) => ({ gap, endpoints }));
}

/** Its handler is left, or the line that declared it. */
function isStillThere(endpoint: Endpoint, { base, head, moves }: Comparison): boolean {
  const handlers = moves.successorsOf(endpoint.handler);
  if (handlers.some((handler) => handlerOf({ ...endpoint, handler }, head.codebase))) return true;
  const line = linesOf(base.codebase, endpoint.file)[endpoint.line - 1];
  return linesOf(head.codebase, moves.fileInHead(endpoint.file)).includes(line ?? '\n');
}

function linesOf({ snapshot }: Codebase, file: string): string[] {
  const text = snapshot.read(file)?.toString();
  return text?.split('\n').map((line) => line.trim()) ?? [];
}
