import { memoize } from '../collections.js';
import type { Comparison } from '../diff/comparison.js';
import { pairEndpoints } from '../diff/endpoint-pairs.js';
import { enforcedEndpoints } from '../frameworks/endpoints.js';

/** The endpoints that remain, before and after. Served and documented ones are paired apart. */
export const endpointPairs = memoize(({ base, head, moves }: Comparison) => [
  ...pairEndpoints(enforcedEndpoints(base.catalogue), enforcedEndpoints(head.catalogue), moves),
  ...pairEndpoints(base.catalogue.declaredEndpoints, head.catalogue.declaredEndpoints, moves),
]);
