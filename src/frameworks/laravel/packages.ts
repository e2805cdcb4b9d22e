import { type Call, type Stub, stub } from '../../model/interpreter/values.js';
import { filament } from '../filament/index.js';
import { folio } from '../folio/index.js';
import { laravelActions } from '../laravel-actions/index.js';
import { livewire } from '../livewire/index.js';
import type { Endpoint } from '../records.js';
import type { Application } from './boot/application.js';
import { facadeCalls, type Host, type LaravelPackage } from './package.js';
import type { ServedRoute } from './routing/replacement.js';

/** Livewire comes last: it lists the actions of the components that the others have not. */
export const LARAVEL_PACKAGES: readonly LaravelPackage[] = [
  laravelActions,
  filament,
  folio,
  livewire,
];

/** A provider with one of these words may set up a package. */
export const PACKAGE_WORDS = /\b(?:Folio|Volt|Livewire|Actions)::/;

/** Records a static call that is meant for a package. `undefined` if it is not. */
export function callPackage(app: Application, facade: string, call: Call): Stub | undefined {
  if (!LARAVEL_PACKAGES.some(({ facades }) => facades?.includes(facade))) return undefined;
  const chained: Call[] = [];
  facadeCalls(app).push({ ...call, facade, chained, group: app.router.group });
  const result: Stub = stub(facade, (next) => {
    chained.push(next);
    return result;
  });
  return result;
}

/** Every entry point, and the routes that no package handles. */
export function readWithPackages(served: ServedRoute[], booted: Omit<Host, 'served'>) {
  const host = { ...booted, served };
  const packages = LARAVEL_PACKAGES.filter(({ name }) => host.context.adapters.includes(name));
  const plain: ServedRoute[] = [];
  const endpointOf = (route: ServedRoute): Endpoint => {
    for (const laravelPackage of packages) {
      const endpoint = laravelPackage.handle?.(route, host);
      if (endpoint) return endpoint;
    }
    plain.push(route);
    return host.reader.endpoint(route);
  };
  const endpoints = packages.reduce(
    (known, laravelPackage) => known.concat(laravelPackage.entryPoints?.(host, known) ?? []),
    served.map(endpointOf),
  );
  return { endpoints, plain };
}
