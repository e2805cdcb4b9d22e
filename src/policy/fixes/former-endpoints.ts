import type { Comparison } from '../../diff/comparison.js';
import { isSameRoute } from '../../frameworks/endpoints.js';
import type { Endpoint } from '../../frameworks/records.js';
import type { Finding } from '../result.js';

/** The endpoints of the base that had the handler of a finding, or one of its routes. */
export function formerEndpoints(
  { symbol }: Finding,
  { base, head, moves }: Comparison,
): Endpoint[] {
  const current = head.catalogue.endpoints.filter(({ handler }) => handler === symbol);
  return base.catalogue.endpoints.filter(
    (old) =>
      moves.successorsOf(old.handler).includes(symbol) ||
      current.some((now) => isSameRoute(old, now)),
  );
}
