// The calls that follow a route: `Route::get(…)->name(…)->middleware(…)`.

import { toBoolean } from '../../../model/value.js';
import { usesOf } from '../middleware/uses.js';
import { type Call, type Stub, stub, textsOf } from '../../../model/interpreter/values.js';
import { actionOf } from './actions.js';
import { attributesFor, joinPaths } from './group.js';
import type { Route } from './route.js';
import type { Router } from './router.js';

/** What spatie/laravel-permission adds to a route, and the middleware of each. */
const PERMISSION_MACROS = new Map([
  ['role', 'role'],
  ['permission', 'permission'],
  ['roleorpermission', 'role_or_permission'],
]);

export function routeStub(route: Route, router: Router): Stub {
  const self: Stub = stub('Illuminate\\Routing\\Route', (call) => {
    const { interpreter, macros, group } = router;
    const values = call.arguments.map(({ value }) => value);
    const [first] = values;
    const alias = PERMISSION_MACROS.get(call.name);
    if (macros.has(call.name)) {
      interpreter.callClosure(macros.get(call.name), values, self);
    } else if (call.name === 'uses') {
      route.action = actionOf(first, { namespace: group.namespace }, interpreter.codebase);
    } else if (call.name === 'when' || call.name === 'unless') {
      callIf(call, self, router);
    } else if (alias) {
      route.middleware.push(...usesOf(`${alias}:${textsOf(first).join('|')}`, call));
    } else {
      extend(route, call);
    }
    return self;
  });
  return self;
}

/** Unlike those on a group, these calls add to what earlier ones have set. */
function extend(route: Route, call: Call): void {
  const { middleware = [], can = [], excluded = [], ...given } = attributesFor(call, {}) ?? {};
  route.middleware.push(...middleware, ...can);
  route.excluded.push(...excluded);
  route.where = new Map([...route.where, ...(given.where ?? [])]);
  route.uri = joinPaths(given.prefix, route.uri);
  route.domain = given.domain ?? route.domain;
  route.scopesBindings = given.scopesBindings ?? route.scopesBindings;
  if (given.name !== undefined) route.name = (route.name ?? '') + given.name;
}

function callIf(call: Call, self: Stub, { interpreter }: Router): void {
  const [condition = null, ...callbacks] = call.arguments.map(({ value }) => value);
  const truth = typeof condition === 'object' && condition ? undefined : toBoolean(condition);
  const taken =
    truth === undefined ? callbacks : [callbacks[truth === (call.name === 'when') ? 0 : 1]];
  interpreter.under(truth === undefined ? [`as \`${call.name}()\` decides`] : [], () => {
    for (const callback of taken) interpreter.callClosure(callback, [self, condition]);
  });
}
