import type { Codebase } from '../../model/codebase.js';
import type { AdapterContext } from '../adapter.js';
import type { Endpoint } from '../records.js';
import { endpointsOf } from './endpoints.js';
import type { PackageRoute, RouteImport, SymfonyPackage } from './package.js';
import type { Route } from './routing/route.js';

export const SYMFONY_PACKAGES: readonly SymfonyPackage[] = [];

/** The routes that a package makes for an import; `undefined` if none of them knows it. */
export function packageRoutes(routeImport: RouteImport, codebase: Codebase): Route[] | undefined {
  for (const symfonyPackage of SYMFONY_PACKAGES) {
    const routes = symfonyPackage.load(routeImport, codebase);
    if (routes) return routes;
  }
  return undefined;
}

/** As `endpointsOf`, with what the packages add. The routes' names must be distinct. */
export function endpointsWithPackages(routes: Route[], context: AdapterContext): Endpoint[] {
  const byName = new Map<string | null, Route>(routes.map((route) => [route.name, route]));
  return endpointsOf(routes, context).map((endpoint) => {
    const route = byName.get(endpoint.name);
    return route && isPackageRoute(route) ? route.complete(endpoint, context) : endpoint;
  });
}

function isPackageRoute(route: Route): route is PackageRoute {
  return 'complete' in route;
}
