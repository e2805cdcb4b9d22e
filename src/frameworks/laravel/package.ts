import { memoize } from '../../collections.js';
import type { Call } from '../../model/interpreter/values.js';
import type { Adapter, AdapterContext } from '../adapter.js';
import type { Endpoint } from '../records.js';
import type { Application } from './boot/application.js';
import type { EndpointReader } from './endpoints.js';
import type { Attributes } from './routing/group.js';
import type { ServedRoute } from './routing/replacement.js';

/** The application once it has booted. */
export interface Host {
  app: Application;
  reader: EndpointReader;
  context: AdapterContext;
  /** The routes that its router has. */
  served: ServedRoute[];
}

/** A package that adds entry points to Laravel. To add one, list it in packages.ts. */
export interface LaravelPackage extends Adapter {
  /** The classes whose static calls in set-up code it wants to see, through `facadeCalls()`. */
  facades?: readonly string[];
  /** The endpoint of one of the router's routes, if the package is what handles it. */
  handle?(served: ServedRoute, host: Host): Endpoint | undefined;
  /** The entry points that it adds. `known` are the routes, and those of the packages before it. */
  entryPoints?(host: Host, known: readonly Endpoint[]): Endpoint[];
}

/** `Folio::path(…)->middleware(…)`: a static call, and the calls on its result. */
export interface FacadeCall extends Call {
  facade: string;
  chained: Call[];
  /** The route group around it. */
  group: Attributes;
}

export const facadeCalls = memoize<Application, FacadeCall[]>(() => []);
