import { domainOf, pathOf, type Route } from './route.js';

export interface ServedRoute {
  route: Route;
  replaces: Route[];
}

/** Laravel keeps only the last route with the same verbs, domain and path, whatever its `where`. */
export function servedRoutes(routes: Route[]): ServedRoute[] {
  const served = new Map<string, ServedRoute[]>();
  for (const route of routes) {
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
