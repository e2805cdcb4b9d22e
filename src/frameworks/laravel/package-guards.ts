// The calls by which Laravel's packages ask what a piece of the project's code requires.

import { isProven } from '../../access/guard.js';
import { closureEntry, methodCallee, readPredicate } from '../../access/index.js';
import type { PhpClass } from '../../model/codebase.js';
import type { BoundClosure, Origin } from '../../model/interpreter/values.js';
import { bodyOf, type PhpMethod } from '../../model/members.js';
import { memberSite, type Site, siteWith } from '../../model/site.js';
import { shortName } from '../../php/names.js';
import type { ExpressionOf } from '../../php/syntax.js';
import { linkGuards, type Place, withGuards } from '../package-guards.js';
import type { Endpoint, Guard } from '../records.js';
import { predicateGuards as guardsOfPredicate } from './guards/form-requests.js';
import { laravelDefinitions } from './guards/policies.js';
import { laravelAccess } from './guards/vocabulary.js';
import type { MiddlewareUse } from './middleware/uses.js';
import type { Host } from './package.js';
import { type Action, makeRoute, type Route } from './routing/route.js';

const AUTHENTICATE = 'Illuminate\\Auth\\Middleware\\Authenticate';
const AUTHORIZE = 'Illuminate\\Auth\\Middleware\\Authorize';
const PASSED = 'earlier guards';

export function originOf({ file, line }: Place): Origin {
  return { file, line, conditions: [] };
}

/** A `GET` route that a package registers. */
export function packageRoute(uri: string, middleware: MiddlewareUse[], place: Place): Route {
  return makeRoute(
    { verbs: ['GET'], uri, action: { kind: 'builtin' } },
    {},
    { middleware },
    originOf(place),
  );
}

/** The endpoint that a route would be with this action. */
export function endpointWith(action: Action, route: Route, { reader }: Host): Endpoint {
  return reader.endpoint({ route: { ...route, action }, replaces: [] });
}

/** As `endpointWith`, for a request that has passed other guards before. */
export function endpointBehind(
  passed: Guard[],
  action: Action,
  route: Route,
  host: Host,
): Endpoint {
  // Some checks count only once guests are kept out, so the reader must know that they are.
  const signIn = { value: AUTHENTICATE, source: PASSED, ...originOf(route) };
  const middleware = passed.some(isProven) ? [signIn, ...route.middleware] : route.middleware;
  const read = endpointWith(action, { ...route, middleware }, host);
  return withGuards(read, [...passed, ...read.guards.filter(({ source }) => source !== PASSED)]);
}

export function closureAction(expression: ExpressionOf<'closure'>, site: Site): Action {
  const frame = { site, variables: new Map() };
  const closure: BoundClosure = { kind: 'closure', expression, frame };
  return { kind: 'closure', closure };
}

/** An anonymous class cannot be found by its name, so its method is handed over as a closure. */
export function methodAction(method: PhpMethod, phpClass: PhpClass): Action {
  if (phpClass.name !== '') return { kind: 'method', class: phpClass.name, method: method.name };
  const declaration = { ...method.facts, body: bodyOf(method) };
  const site = siteWith(memberSite(method), { static: phpClass });
  return closureAction({ kind: 'closure', declaration, uses: [], line: declaration.line }, site);
}

/** What `can:ability,arguments` is to the router, for a package that asks the gate by itself. */
export function gateMiddleware(words: string[], source: string, place: Place): MiddlewareUse {
  return { value: `${AUTHORIZE}:${words.join(',')}`, source, ...originOf(place) };
}

/** The guards of a method that lets a request in by returning true, such as `canAccess()`. */
export function predicateGuards(method: PhpMethod, phpClass: PhpClass, host: Host): Guard[] {
  const source = `${shortName(phpClass.name)}::${method.name}()`;
  const entry = methodCallee(method, phpClass);
  return linked(guardsOfPredicate(entry, source, laravelAccess(host.context)), host);
}

export function guardsWhenTrue(
  callable: Parameters<typeof closureEntry>[0],
  site: Site,
  host: Host,
): Guard[] {
  const { guards } = readPredicate(closureEntry(callable, site), laravelAccess(host.context));
  return linked(guards, host);
}

function linked(guards: Guard[], { context }: Host): Guard[] {
  const access = laravelAccess(context);
  return linkGuards(guards, access, laravelDefinitions(access));
}
