// lorisleiva/laravel-actions: a class with `AsAction` can be a route's controller.

import type { PhpClass } from '../../model/codebase.js';
import { descendantsOf, isInstantiable, sourceNamesOf } from '../../model/hierarchy.js';
import { callMethod } from '../../model/interpreter/calls.js';
import { projectObject } from '../../model/interpreter/objects.js';
import type { Value } from '../../model/value.js';
import { projectMethod } from '../../model/project-code.js';
import { usesOf } from '../laravel/middleware/uses.js';
import { predicateGuards } from '../laravel/package-guards.js';
import { facadeCalls, type Host, type LaravelPackage } from '../laravel/package.js';
import type { ServedRoute } from '../laravel/routing/replacement.js';
import { withGuards } from '../package-guards.js';
import { installs } from '../package-use.js';
import type { Endpoint } from '../records.js';

const NAME = 'laravel-actions';
const FACADES = ['Lorisleiva\\Actions\\Facades\\Actions', 'Actions'];
const SOURCES = ['Action', 'Concerns\\AsAction', 'Concerns\\AsController'].map(
  (name) => `Lorisleiva\\Actions\\${name}`,
);
const WITH_ATTRIBUTES = 'Lorisleiva\\Actions\\Concerns\\WithAttributes';
/** The first that the class has takes the place of `__invoke`. Only these are authorized. */
const DEFAULT_METHODS = ['asController', 'handle', '__invoke'];

export const laravelActions: LaravelPackage = {
  name: NAME,
  isUsed: (codebase) => installs(codebase, 'lorisleiva/laravel-actions'),
  attributes: [],
  facades: FACADES,
  handle: endpointOf,
  entryPoints: (host) =>
    ownRoutes(host).map((served) => endpointOf(served, host) ?? host.reader.endpoint(served)),
  guardAdvice: () => ({
    help: "Give the action an `authorize()` method that checks the user, or add `->middleware('auth')` to its route.",
  }),
};

function endpointOf({ route, replaces }: ServedRoute, host: Host): Endpoint | undefined {
  const { action } = route;
  const phpClass = host.reader.controllerOf(route);
  const sources = phpClass ? sourceNamesOf(phpClass) : [];
  if (!phpClass || action.kind !== 'method' || !sources.some((name) => SOURCES.includes(name))) {
    return undefined;
  }
  const fallback = DEFAULT_METHODS.find((name) => projectMethod(phpClass, name));
  const method = action.method === '__invoke' ? (fallback ?? action.method) : action.method;
  const listing = projectMethod(phpClass, 'getControllerMiddleware');
  const own = listing
    ? usesOf(run(phpClass, listing.name, [], host), {
        file: listing.declaredIn.file,
        line: listing.facts.line,
        conditions: route.conditions,
      })
    : [];
  const middleware = [...route.middleware, ...own];
  const endpoint = host.reader.endpoint({
    route: { ...route, action: { ...action, method }, middleware },
    replaces,
  });
  const isAuthorized = DEFAULT_METHODS.includes(method) && !sources.includes(WITH_ATTRIBUTES);
  const authorize = isAuthorized && projectMethod(phpClass, 'authorize');
  const guards = authorize ? predicateGuards(authorize, phpClass, host) : [];
  return withGuards({ ...endpoint, framework: NAME }, [...endpoint.guards, ...guards]);
}

/** `Actions::registerRoutes()` calls the static `routes()` of each action. */
function ownRoutes(host: Host): ServedRoute[] {
  const { app } = host;
  const { router, codebase } = app;
  const call = facadeCalls(app).find(({ name }) => name === 'registerroutes');
  if (!call) return [];
  const known = router.routes().length;
  router.within(call.group, () => {
    for (const phpClass of descendantsOf(codebase, SOURCES).filter(isInstantiable)) {
      run(phpClass, 'routes', [router.stub], host);
    }
  });
  return router
    .routes()
    .slice(known)
    .map((route) => ({ route, replaces: [] }));
}

function run(phpClass: PhpClass, name: string, values: Value[], { app }: Host): Value | undefined {
  const { file, line } = phpClass;
  const given = values.map((value) => ({ value }));
  const call = { name, arguments: given, file, line, conditions: [] };
  return callMethod(app.interpreter, projectObject(phpClass), call);
}
