import { groupBy, memoize } from '../collections.js';
import type { Comparison } from '../diff/comparison.js';
import { enforcedEndpoints } from '../frameworks/endpoints.js';
import { ADAPTERS } from '../frameworks/index.js';
import type { Controller } from '../frameworks/records.js';
import type { Revision } from '../frameworks/revision.js';
import { carries } from '../frameworks/signal/attribute-reader.js';
import { signal } from '../frameworks/signal/index.js';
import { isMagicMethod, methodsOf, type PhpMethod } from '../model/members.js';
import { memberSymbol, splitSymbol } from '../model/symbols.js';
import { foldCase } from '../php/names.js';

/** A public method of a controller. */
export interface ControllerAction {
  symbol: string;
  method: PhpMethod;
  /** Its class is a controller by Signal's attribute, rather than by a framework's routes. */
  isDeclared: boolean;
  hasSignalRoute: boolean;
  hasSignalGuard: boolean;
  /** A framework routes to it. */
  isRouted: boolean;
}

/** The folded handlers of the endpoints that a framework really serves. */
const routedHandlers = memoize(
  ({ catalogue }: Revision) =>
    new Set(enforcedEndpoints(catalogue).map(({ handler }) => foldCase(handler))),
);

export function controllerActions(revision: Revision, comparison?: Comparison): ControllerAction[] {
  const { codebase, catalogue } = revision;
  const former = comparison?.head === revision ? formerControllers(comparison) : [];
  const byClass = groupBy([...catalogue.controllers, ...former], ({ name }) =>
    codebase.findClass(name),
  );
  return [...byClass].flatMap(([phpClass, controllers]) => {
    if (!phpClass || !codebase.isInput(phpClass.file)) return [];
    const isDeclared = controllers.some(({ framework }) => framework === signal.name);
    return methodsOf(phpClass)
      .filter(isAction)
      .map((method) => {
        const symbol = memberSymbol(phpClass.name, method.name);
        return {
          symbol,
          method,
          isDeclared,
          hasSignalRoute: carries(method.facts, 'Route'),
          hasSignalGuard: carries(method.facts, 'Authorize'),
          isRouted: routedHandlers(revision).has(foldCase(symbol)),
        };
      });
  });
}

/** What comes from an installed package is not the project's to annotate. */
function isAction({ name, visibility, facts, declaredIn }: PhpMethod): boolean {
  if (visibility !== 'public' || facts.static || facts.abstract || isMagicMethod(name))
    return false;
  if (ADAPTERS.some((adapter) => adapter.isCalledByContainer?.(facts))) return false;
  return !declaredIn.codebase.vendor.contains(declaredIn.file);
}

/** Dropping `#[Controller]` from a class that still has routes does not take it out of the gate. */
function formerControllers({ base, head, moves }: Comparison): Controller[] {
  const withRoutes = new Set(
    head.catalogue.declaredEndpoints.map(({ handler }) => splitSymbol(handler)[0]),
  );
  return base.catalogue.controllers
    .filter(({ framework }) => framework === signal.name)
    .map((controller) => ({ ...controller, name: moves.withMovedClass(controller.name) }))
    .filter(({ name }) => withRoutes.has(name));
}
