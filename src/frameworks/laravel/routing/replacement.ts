import { groupBy, without } from '../../../collections.js';
import { type Origin, textOf } from '../../../model/interpreter/values.js';
import type { MiddlewareUse } from '../middleware/uses.js';
import { domainOf, pathOf, type Route } from './route.js';

const UNKNOWN_PREFIX = /^<.*?(?<![-=])>(?:\/|$)/;

export interface ServedRoute {
  route: Route;
  replaces: Route[];
}

/** Laravel keeps only the last route with the same verbs, domain and path, whatever its `where`. */
export function servedRoutes(routes: Route[]): ServedRoute[] {
  const served = new Map<string, ServedRoute[]>();
  for (const route of withoutInstallationPrefixes(routes)) {
    const key = [route.verbs.toSorted().join(), domainOf(route), pathOf(route)].join(' ');
    const rivals = served.get(key) ?? [];
    const replaced = rivals.filter((earlier) =>
      route.conditions.every((condition) => earlier.route.conditions.includes(condition)),
    );
    const replaces = replaced
      .flatMap((earlier) => [...earlier.replaces, earlier.route])
      .filter(({ file, line }) => file !== route.file || line !== route.line);
    served.set(key, [...rivals.filter((rival) => !replaced.includes(rival)), { route, replaces }]);
  }
  return [...served.values()].flat();
}

/**
 * An application may mount its routes under a prefix if the installation has one, and else
 * without. That is one route, and it is shown without the prefix.
 */
function withoutInstallationPrefixes(routes: Route[]): Route[] {
  const namesOf = (uses: MiddlewareUse[]) => uses.map(({ value }) => textOf(value)).join();
  const keyOf = ({ file, line, verbs, uri, domain, name, middleware, excluded }: Route) =>
    [
      file,
      line,
      verbs,
      uri.replace(UNKNOWN_PREFIX, ''),
      domain,
      name,
      namesOf(middleware),
      namesOf(excluded),
    ].join(' ');
  const isPrefixed = ({ uri, conditions }: Route) =>
    conditions.length > 0 && UNKNOWN_PREFIX.test(uri);
  const prefixed = groupBy(routes.filter(isPrefixed), keyOf);
  if (prefixed.size === 0) return routes;
  const plain = new Set(routes.filter((route) => !isPrefixed(route)).map(keyOf));
  return routes.flatMap((route) => {
    if (isPrefixed(route)) return plain.has(keyOf(route)) ? [] : route;
    const [twin] = prefixed.get(keyOf(route)) ?? [];
    if (!twin) return route;
    const lifted = without(route.conditions, twin.conditions);
    const lift = <Item extends Origin>(item: Item) => ({
      ...item,
      conditions: without(item.conditions, lifted),
    });
    return {
      ...lift(route),
      middleware: route.middleware.map(lift),
      excluded: route.excluded.map(lift),
    };
  });
}
