import type { Codebase } from '../../model/codebase.js';
import type { Adapter, AdapterContext } from '../adapter.js';
import type { Place } from '../package-guards.js';
import type { Endpoint } from '../records.js';
import type { Route } from './routing/route.js';

/** An import in a route file, such as `{ resource: '.', type: api_platform }`. */
export interface RouteImport extends Place {
  resource: string;
  type: string | undefined;
}

/** A route that a package's loader made. An import may put a prefix before it, as with any other. */
export interface PackageRoute extends Route {
  /** Adds what the package enforces to what Symfony does. */
  complete: (endpoint: Endpoint, context: AdapterContext) => Endpoint;
}

/** A bundle with a route loader of its own. To add one, list it in packages.ts. */
export interface SymfonyPackage extends Adapter {
  /** `undefined` if the import is not for this package. */
  load(routeImport: RouteImport, codebase: Codebase): Route[] | undefined;
  /** The route table, with a route for each entry point that hides behind one of its routes. */
  expand?(routes: Route[], codebase: Codebase): Route[];
}
