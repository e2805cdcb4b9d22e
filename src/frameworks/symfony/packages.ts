import type { Codebase } from '../../model/codebase.js';
import type { AdapterContext } from '../adapter.js';
import { apiPlatform } from '../api-platform/index.js';
import { withDefaultGuards } from '../declared/route-defaults.js';
import { easyAdmin } from '../easyadmin/index.js';
import { liveComponents } from '../live-components/index.js';
import type { Endpoint } from '../records.js';
import { syliusResources } from '../sylius/index.js';
import { endpointsOf } from './endpoints.js';
import type { PackageRoute, RouteImport, SymfonyPackage } from './package.js';
import type { Route } from './routing/route.js';

export const SYMFONY_PACKAGES: readonly SymfonyPackage[] = [
  apiPlatform,
  easyAdmin,
  liveComponents,
  syliusResources,
];

/** The routes that a package makes for an import; `undefined` if none of them knows it. */
export function packageRoutes(routeImport: RouteImport, codebase: Codebase): Route[] | undefined {
  for (const symfonyPackage of SYMFONY_PACKAGES) {
    const routes = symfonyPackage.load(routeImport, codebase);
    if (routes) return routes;
  }
  return undefined;
}

/** As `endpointsOf`, with what the packages add. The routes' names must be distinct. */
export function endpointsWithPackages(loaded: Route[], context: AdapterContext): Endpoint[] {
  const routes = SYMFONY_PACKAGES.reduce(
    (table, it) => it.expand?.(table, context.codebase) ?? table,
    loaded,
  );
  const byName = new Map<string | null, Route>(routes.map((route) => [route.name, route]));
  return endpointsOf(routes, context).map((endpoint) => {
    const route = byName.get(endpoint.name);
    if (!route) return endpoint;
    return isPackageRoute(route)
      ? route.complete(endpoint, context)
      : withDefaultGuards(endpoint, route.defaults, context);
  });
}

function isPackageRoute(route: Route): route is PackageRoute {
  return 'complete' in route;
}
