// The middleware that a request to a route passes, once exclusions are taken out.

import type { RequestedRoute } from '../../../access/requested-route.js';
import { memoize } from '../../../collections.js';
import { isSubtypeOf } from '../../../model/hierarchy.js';
import type { AdapterContext } from '../../adapter.js';
import type { Guard } from '../../records.js';
import type { Middleware, MiddlewareRegistry } from '../middleware/registry.js';
import type { MiddlewareUse } from '../middleware/uses.js';
import type { Route } from '../routing/route.js';
import { projectClass } from '../../../model/project-code.js';
import { isAtLeast, type Release } from '../version.js';
import { GLOBAL_GROUP, MiddlewareGuards } from './middleware.js';

/** Before this, `withoutMiddleware('auth')` leaves `auth:sanctum` in place. */
const EXCLUDES_ANY_PARAMETERS: Release = [13, 39];

export interface GuardingMiddleware {
  middleware: Middleware;
  guards: Guard[];
}

export class RouteMiddleware {
  private readonly judge: MiddlewareGuards;
  private readonly global: GuardingMiddleware[];
  /** The routes of a group share its uses. */
  private readonly guarding = memoize((use: MiddlewareUse) => this.resolve([use]));

  constructor(
    private readonly registry: MiddlewareRegistry,
    private readonly context: AdapterContext,
  ) {
    this.judge = new MiddlewareGuards(context);
    this.global = this.resolve(registry.global, [GLOBAL_GROUP]);
  }

  /** Leaves out the middleware that has no bearing on access. */
  of(
    route: Pick<Route, 'middleware' | 'excluded' | 'conditions'>,
    requested?: RequestedRoute,
  ): GuardingMiddleware[] {
    const forRoute = (found: GuardingMiddleware) =>
      requested && this.judge.differsByRoute(found.middleware)
        ? { ...found, guards: this.judge.of(found.middleware, requested) }
        : found;
    const doubtOf = ({ doubt, conditions }: Middleware) => {
      const condition = conditions.find((one) => !route.conditions.includes(one));
      return doubt ?? (condition && `applies only ${condition}`);
    };
    const exclusions = this.registry.resolve(route.excluded);
    const isAnyUnknown = exclusions.some(({ name }) => name.includes('<'));
    const kept = route.middleware
      .flatMap(this.guarding)
      .map(forRoute)
      .flatMap((found) => {
        const matching = exclusions.filter((exclusion) =>
          this.excludes(exclusion, found.middleware),
        );
        if (matching.some((exclusion) => !doubtOf(exclusion))) return [];
        const mayBeExcluded = matching.length > 0 || isAnyUnknown;
        return withDoubt(found, mayBeExcluded ? 'may be excluded' : doubtOf(found.middleware));
      });
    return [
      ...this.global.map(forRoute).map((found) => withDoubt(found, doubtOf(found.middleware))),
      ...kept,
    ];
  }

  private resolve(uses: MiddlewareUse[], groups?: string[]): GuardingMiddleware[] {
    return this.registry
      .resolve(uses, groups)
      .map((middleware) => ({ middleware, guards: this.judge.of(middleware) }))
      .filter(
        ({ middleware, guards }) => guards.length > 0 || this.judge.differsByRoute(middleware),
      );
  }

  private excludes(exclusion: Middleware, middleware: Middleware): boolean {
    const { codebase } = this.context;
    if (middleware.closure) return false;
    const isSameClass = exclusion.class === middleware.class;
    if (isSameClass && exclusion.parameters.join() === middleware.parameters.join()) return true;
    if (exclusion.parameters.length > 0 || !middleware.class.includes('\\')) return false;
    if (middleware.parameters.length > 0 && !isAtLeast(codebase, EXCLUDES_ANY_PARAMETERS)) {
      return false;
    }
    const phpClass = projectClass(codebase, middleware.class);
    return isSameClass || (phpClass !== undefined && isSubtypeOf(phpClass, exclusion.class));
  }
}

function withDoubt(found: GuardingMiddleware, doubt: string | undefined): GuardingMiddleware {
  if (!doubt) return found;
  const weaken = (guard: Guard): Guard =>
    guard.access === 'public'
      ? guard
      : { ...guard, access: 'unknown', cause: `\`${guard.source}\` ${doubt}` };
  return { middleware: { ...found.middleware, doubt }, guards: found.guards.map(weaken) };
}
