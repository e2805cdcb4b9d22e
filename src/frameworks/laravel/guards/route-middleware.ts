// The middleware that a request to a route passes, once exclusions are taken out.

import type { Codebase } from '../../../model/codebase.js';
import { isSubtypeOf } from '../../../model/hierarchy.js';
import type { Middleware, MiddlewareRegistry } from '../middleware/registry.js';
import type { Route } from '../routing/route.js';
import { projectClass } from '../script/objects.js';
import { isAtLeast, type Release } from '../version.js';
import { GLOBAL_GROUP } from './middleware.js';

/** Up to here `withoutMiddleware('auth')` leaves `auth:sanctum` in place. */
const EXCLUDES_ANY_PARAMETERS: Release = [13, 27];

export function middlewareOf(
  route: Pick<Route, 'middleware' | 'excluded' | 'conditions'>,
  registry: MiddlewareRegistry,
  codebase: Codebase,
): Middleware[] {
  const doubtOf = ({ doubt, conditions }: Middleware) => {
    const condition = conditions.find((one) => !route.conditions.includes(one));
    return doubt ?? (condition && `applies only ${condition}`);
  };
  const exclusions = registry.resolve(route.excluded);
  const kept = registry.resolve(route.middleware).flatMap((middleware) => {
    const matching = exclusions.filter((exclusion) => excludes(exclusion, middleware, codebase));
    if (matching.some((exclusion) => !doubtOf(exclusion))) return [];
    const mayBeExcluded = matching.length > 0 || exclusions.some(({ name }) => name.includes('<'));
    return { ...middleware, doubt: mayBeExcluded ? 'may be excluded' : doubtOf(middleware) };
  });
  const global = registry.resolve(registry.global, [GLOBAL_GROUP]);
  return [...global.map((middleware) => ({ ...middleware, doubt: doubtOf(middleware) })), ...kept];
}

function excludes(exclusion: Middleware, middleware: Middleware, codebase: Codebase): boolean {
  if (middleware.closure) return false;
  const isSameClass = exclusion.class === middleware.class;
  if (isSameClass && exclusion.parameters.join() === middleware.parameters.join()) return true;
  if (exclusion.parameters.length > 0 || !middleware.class.includes('\\')) return false;
  if (middleware.parameters.length > 0 && !isAtLeast(codebase, EXCLUDES_ANY_PARAMETERS))
    return false;
  const phpClass = projectClass(codebase, middleware.class);
  return isSameClass || (phpClass !== undefined && isSubtypeOf(phpClass, exclusion.class));
}
