// The calls by which Laravel's packages ask what a piece of the project's code requires.

import { closureEntry, methodCallee, readPredicate } from '../../access/index.js';
import { predicateGuards as guardsOfPredicate } from './guards/form-requests.js';
import { laravelAccess } from './guards/vocabulary.js';
import type { PhpClass } from '../../model/codebase.js';
import type { BoundClosure } from '../../model/interpreter/values.js';
import { bodyOf, type PhpMethod } from '../../model/members.js';
import { memberSite, type Site, siteWith } from '../../model/site.js';
import { shortName } from '../../php/names.js';
import type { Expression, ExpressionOf } from '../../php/syntax.js';
import { type Place, unknownGuard } from '../package-guards.js';
import type { Endpoint, Guard } from '../records.js';
import type { MiddlewareUse } from './middleware/uses.js';
import type { Host } from './package.js';
import { type Action, makeRoute, type Route } from './routing/route.js';

/** A `GET` route that a package registers. */
export function packageRoute(uri: string, middleware: MiddlewareUse[], place: Place): Route {
  const origin = { file: place.file, line: place.line, conditions: [] };
  return makeRoute(
    { verbs: ['GET'], uri, action: { kind: 'builtin' } },
    {},
    { middleware },
    origin,
  );
}

/** The endpoint that a route would be with this action. */
export function endpointWith(action: Action, route: Route, { reader }: Host): Endpoint {
  return reader.endpoint({ route: { ...route, action }, replaces: [] });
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
  const value = `Illuminate\\Auth\\Middleware\\Authorize:${words.join(',')}`;
  return { value, source, file: place.file, line: place.line, conditions: [] };
}

/** The guards of a method that lets a request in by returning true, such as `canAccess()`. */
export function predicateGuards(method: PhpMethod, phpClass: PhpClass, host: Host): Guard[] {
  const source = `${shortName(phpClass.name)}::${method.name}()`;
  return guardsOfPredicate(methodCallee(method, phpClass), source, laravelAccess(host.context));
}

export function alwaysAllows(method: PhpMethod): boolean {
  const [first] = bodyOf(method) ?? [];
  const answer: Expression | undefined = first?.kind === 'return' ? first.value : undefined;
  if (answer?.kind === 'staticCall') return answer.name === 'allow';
  return answer?.kind === 'bool' && answer.value;
}

export function guardsWhenTrue(
  callable: Parameters<typeof closureEntry>[0],
  site: Site,
  { context }: Host,
): Guard[] {
  return readPredicate(closureEntry(callable, site), laravelAccess(context)).guards;
}
