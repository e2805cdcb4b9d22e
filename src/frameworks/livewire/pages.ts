// A component as a page, and what of that page's guards still holds when an action is called.

import { memoize } from '../../collections.js';
import { sourceNamesOf } from '../../model/hierarchy.js';
import { textsOf } from '../../model/interpreter/values.js';
import { projectMethod } from '../../model/project-code.js';
import { shortName } from '../../php/names.js';
import { closureAction, endpointWith, methodAction } from '../laravel/package-guards.js';
import { facadeCalls, type Host } from '../laravel/package.js';
import type { Action, Route } from '../laravel/routing/route.js';
import { type Place, unknownGuard, withGuards } from '../package-guards.js';
import type { Access, Endpoint, Guard } from '../records.js';
import type { Component } from './components.js';

/** A route that shows a component. */
export interface Page {
  endpoint: Endpoint;
  /** The guards that Livewire applies again to each action. */
  persistent: Guard[];
}

export const LIVEWIRE_FACADES = ['Livewire\\Livewire', 'Livewire'];

const PERSISTENT_MIDDLEWARE = [
  'App\\Http\\Middleware\\Authenticate',
  'Filament\\Http\\Middleware\\Authenticate',
  'Illuminate\\Auth\\Middleware\\Authenticate',
  'Illuminate\\Auth\\Middleware\\AuthenticateWithBasicAuth',
  'Illuminate\\Auth\\Middleware\\Authorize',
];
const WEAKEST_FIRST: Access[] = ['open', 'public', 'unknown', 'authenticated', 'authorized'];
const REACH = 'page';

const persistentClasses = memoize(({ app }: Host) => [
  ...PERSISTENT_MIDDLEWARE,
  ...facadeCalls(app)
    .filter(({ name }) => /^(add|set)persistentmiddleware$/.test(name))
    .flatMap((call) => textsOf(call.arguments[0]?.value)),
]);

/** Livewire's own route is in the group `web`, so that group runs again as well. */
export function persistentGuards(route: Route, host: Host, more: string[] = []): Guard[] {
  const classes = [...persistentClasses(host), ...more];
  return host.reader
    .middlewareOf({ ...route, action: { kind: 'builtin' } })
    .filter(
      ({ middleware }) => classes.includes(middleware.class) || middleware.groups[0] === 'web',
    )
    .flatMap(({ guards }) => guards);
}

/** The hooks of these names. Each trait may bring its own, such as `mountHasTeam()`. */
function hooksOf({ phpClass, closures, site }: Component, hooks: string[]): Action[] {
  if (!phpClass) {
    return hooks.flatMap((hook) => closures.get(hook) ?? []).map((it) => closureAction(it, site));
  }
  const endings = ['', ...sourceNamesOf(phpClass).map(shortName)];
  return hooks
    .flatMap((hook) => endings.flatMap((ending) => projectMethod(phpClass, hook + ending) ?? []))
    .map((method) => methodAction(method, phpClass));
}

/** The guards in the hooks that run before every action. */
export function hookGuards(component: Component, route: Route, host: Host): Guard[] {
  return hooksOf(component, ['boot', 'hydrate', 'booted']).flatMap(
    (hook) => endpointWith(hook, route, host).guards,
  );
}

/** A route with the guards of the hooks that run before its component is first shown. */
export function pageEndpoint(component: Component | undefined, route: Route, host: Host): Endpoint {
  const plain = endpointWith({ kind: 'builtin' }, route, host);
  const hooks = component ? hooksOf(component, ['mount', 'boot', 'booted']) : [];
  const read = hooks.map((hook) => endpointWith(hook, route, host));

  const guards = (read.length > 0 ? read : [plain]).flatMap((endpoint) => endpoint.guards);
  return withGuards({ ...(read[0] ?? plain), kind: 'page', handler: plain.handler }, guards);
}

/**
 * An action is called with the signed state of a page that showed its component, so it is no easier
 * to reach than the weakest of those pages.
 */
export function reachGuards(pages: readonly Page[], place: Place): Guard[] {
  const weakest = WEAKEST_FIRST.flatMap((level) =>
    pages.filter(({ endpoint }) => endpoint.access === level),
  )[0];
  if (!weakest) {
    const cause = 'no route leads to its component, so the pages that embed it decide';
    return [unknownGuard(REACH, place, cause)];
  }
  const { endpoint, persistent } = weakest;
  if (endpoint.access === 'public') return endpoint.guards;
  if (endpoint.access === 'open' || persistent.length > 0) return persistent;
  const cause = 'its page has a guard, but not one that runs again for an action';
  return [unknownGuard(REACH, place, cause)];
}
