// A router gives a request to the first route that matches it.

import { groupBy } from '../../collections.js';
import { ANY_VERB, pathShape, sharedVerbs } from '../endpoints.js';
import type { Catalogue } from '../catalogue.js';
import type { Endpoint } from '../records.js';
import { urlPatternOf } from './url-pattern.js';

export interface Shadowed {
  endpoint: Endpoint;
  /** The earlier route that answers in its place. */
  by: Endpoint;
  verbs: string[];
}

/** The routers that are known to try their routes in order. */
const ORDERED = new Set(['symfony', 'laravel']);
/** Laravel tries its fallback last, wherever it is declared. */
const FALLBACK = '{fallbackPlaceholder}';

export function shadowedRoutes({ routingOrder }: Catalogue): Shadowed[] {
  const routes = routingOrder.filter(
    ({ framework, kind, path }) => ORDERED.has(framework) && !kind && isUrl(path),
  );
  return [...groupBy(routes, ({ framework }) => framework).values()].flatMap((table) => {
    const earlier: { endpoint: Endpoint; start: string }[] = [];
    return table.flatMap((endpoint) => {
      const by = earlier.find(
        (one) => endpoint.path.startsWith(one.start) && takesEveryUrl(one.endpoint, endpoint),
      )?.endpoint;
      const placeholder = endpoint.path.search(/[/.]?\{/);
      if (placeholder >= 0) earlier.push({ endpoint, start: endpoint.path.slice(0, placeholder) });
      return by ? { endpoint, by, verbs: sharedVerbs(by, endpoint) } : [];
    });
  });
}

/** What a package adds to a path after `#` or `?` is not for the router. */
function isUrl(path: string): boolean {
  return !path.includes(FALLBACK) && !/#|\?(?!\})/.test(path);
}

function takesEveryUrl(first: Endpoint, second: Endpoint): boolean {
  const verbs = sharedVerbs(first, second);
  // A route for any verb behind one for a single verb is there for the others, unless that is GET.
  const isForOtherVerbs = second.methods.includes(ANY_VERB) && !verbs.includes(ANY_VERB);
  if (verbs.length === 0 || (isForOtherVerbs && !verbs.includes('GET'))) return false;
  if (first.handler === second.handler && first.access === second.access) return false;
  if (isDuplicate(first, second)) return false;

  const [wide, narrow] = [urlPatternOf(first), urlPatternOf(second)];
  const hostOf = (conditions: string[]) => conditions.find((one) => one.startsWith('host '));
  const samples = narrow.samples.filter((url) => narrow.expression?.test(url));
  return (
    hostOf(wide.conditions) === hostOf(narrow.conditions) &&
    wide.conditions.every((condition) => narrow.conditions.includes(condition)) &&
    samples.length > 0 &&
    samples.every((url) => wide.expression?.test(url)) &&
    takesAnyValue(first, second)
  );
}

/** That is for `duplicate-route` to say. */
function isDuplicate(first: Endpoint, second: Endpoint): boolean {
  const addressOf = ({ path, constraints }: Endpoint) => [pathShape(path), ...constraints].join();
  return addressOf(first) === addressOf(second);
}

/** Samples cannot show that one requirement includes another, so only equal ones count. */
function takesAnyValue(first: Endpoint, second: Endpoint): boolean {
  const [wide = [], narrow = []] = [first, second].map((endpoint) => {
    const { path, requirements } = urlPatternOf(endpoint).route;
    return path
      .split('/')
      .map((part) =>
        part.replace(
          /\{!?(\w+)\}/g,
          (_, name: string) => `{${(requirements[name] as string | undefined) ?? ''}}`,
        ),
      );
  });
  return narrow.every((part, index) => {
    const taker = wide[Math.min(index, wide.length - 1)] ?? '';
    return !part.includes('{') || part === taker || /^\{(?:\.[*+]|\(\.[*+]\))?\}$/.test(taker);
  });
}
