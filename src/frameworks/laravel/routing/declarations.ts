// Tells from its syntax alone that code declares routes.

import { shortName } from '../../../php/names.js';
import type { Expression, Statement } from '../../../php/syntax.js';
import { walkStatements } from '../../../php/walk.js';

const ROUTE_METHOD =
  /^(get|post|put|patch|delete|any|match|view|inertia|livewire|route|\w*resources?)$/i;

/** A file that declares routes has this in its text. */
export const ROUTE_CALL = /(?:\bRoute::|\bVolt::route|\$router->)\w*\s*\(/;

/** With `orGroups`, a group counts too, although its routes may stand elsewhere. */
export function firstRouteIn(
  statements: readonly Statement[],
  orGroups = false,
): Expression | undefined {
  let found: Expression | undefined;
  walkStatements(statements, (part) => {
    if (part.kind !== 'staticCall' && part.kind !== 'methodCall') return;
    const name = typeof part.name === 'string' ? part.name : '';
    const isRoute = ROUTE_METHOD.test(name) && part.arguments.length > (name.endsWith('s') ? 0 : 1);
    if ((isRoute || (orGroups && name === 'group')) && startsAtRouter(part)) found ??= part;
  });
  return found;
}

export function declaresRoutes(statements: readonly Statement[]): boolean {
  return firstRouteIn(statements, true) !== undefined;
}

function startsAtRouter(call: Expression): boolean {
  let root = call;
  while (root.kind === 'methodCall') root = root.receiver;
  if (root.kind === 'variable') return root.name === 'router';
  if (root.kind !== 'staticCall' || root.class.kind !== 'class') return false;
  // `Route::current()->parameter(…)` and its like ask about a request.
  const isQuestion = typeof root.name === 'string' && /^(current|get[A-Z])/.test(root.name);
  return !isQuestion && /^(Route|Volt)$/.test(shortName(root.class.name));
}
