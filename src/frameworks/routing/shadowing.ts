// A router gives a request to the first route that matches it.

import { groupBy } from '../../collections.js';
import { ANY_VERB, pathShape, sharedVerbs } from '../endpoints.js';
import type { Endpoint } from '../records.js';
import type { Revision } from '../revision.js';
import { urlKeyOf, urlPatternOf } from './url-pattern.js';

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

/** By their positions: a route, the earlier one, and the verbs that this takes. */
type Shadowing = [position: number, by: number, verbs: string[]];

export function shadowedRoutes({ catalogue, codebase }: Revision): Shadowed[] {
  const routes = catalogue.routingOrder.filter(
    ({ framework, kind, path }) => ORDERED.has(framework) && !kind && isUrl(path),
  );
  return [...groupBy(routes, ({ framework }) => framework)].flatMap(([key, table]) => {
    const given = table.map((one) => [urlKeyOf(one), one.methods, one.handler, one.access]);
    return codebase
      .results('shadowing')
      .reuse(codebase, { key, given, compute: () => shadowingsIn(table) })
      .map(([position, by, verbs]) => ({
        endpoint: table[position] as Endpoint,
        by: table[by] as Endpoint,
        verbs,
      }));
  });
}

function shadowingsIn(table: Endpoint[]): Shadowing[] {
  const earlier: { endpoint: Endpoint; position: number; start: string }[] = [];
  return table.flatMap((endpoint, position): Shadowing[] => {
    const by = earlier.find(
      (one) => endpoint.path.startsWith(one.start) && takesEveryUrl(one.endpoint, endpoint),
    );
    const placeholder = endpoint.path.search(/[/.]?\{/);
    if (placeholder >= 0) {
      earlier.push({ endpoint, position, start: endpoint.path.slice(0, placeholder) });
    }
    return by ? [[position, by.position, sharedVerbs(by.endpoint, endpoint)]] : [];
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

  const [wide, narrow] = [urlPatternOf(first), urlPatternOf(second)];
  const hostOf = (conditions: string[]) => conditions.find((one) => one.startsWith('host '));
  const samples = narrow.samples.filter((url) => narrow.expression?.test(url));
  return (
    hostOf(wide.conditions) === hostOf(narrow.conditions) &&
    wide.conditions.every((condition) => narrow.conditions.includes(condition)) &&
    samples.length > 0 &&
    samples.every((url) => wide.expression?.test(url)) &&
    takesAnyValue(first, second) &&
    !isDuplicate(first, second)
  );
}

/** That is for `duplicate-route` to say. */
function isDuplicate(first: Endpoint, second: Endpoint): boolean {
  return (
    pathShape(first.path) === pathShape(second.path) &&
    first.constraints.join() === second.constraints.join()
  );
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
