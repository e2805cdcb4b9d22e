import { groupBy, memoize } from '../collections.js';
import type { Comparison } from '../diff/comparison.js';
import { enforcedEndpoints } from '../frameworks/endpoints.js';
import { ADAPTERS } from '../frameworks/index.js';
import type { Revision } from '../frameworks/revision.js';
import { carries } from '../frameworks/signal/attribute-reader.js';
import { signal } from '../frameworks/signal/index.js';
import { isMagicMethod, methodsOf, type PhpMethod } from '../model/members.js';
import { memberSymbol } from '../model/symbols.js';
import { foldCase } from '../php/names.js';
import { formerControllers } from './former-controllers.js';

/** A public method of a controller that has no `#[Route]` of Signal's. */
export interface ControllerAction {
  symbol: string;
  method: PhpMethod;
  /** Its class is a controller by Signal's attribute, rather than by a framework's routes. */
  isDeclared: boolean;
  hasSignalGuard: boolean;
  /** A framework routes to it. */
  isRouted: boolean;
}

/** The folded handlers of the endpoints that a framework really serves. */
const routedHandlers = memoize(
  ({ catalogue }: Revision) =>
    new Set(enforcedEndpoints(catalogue).map(({ handler }) => foldCase(handler))),
);

export function controllerActions(
  revision: Revision,
  comparison?: Comparison,
  { onlyDeclared = false } = {},
): ControllerAction[] {
  const { codebase, catalogue } = revision;
  const former = comparison?.head === revision ? formerControllers(comparison) : [];
  const controllers = [
    ...catalogue.controllers.filter(({ isFullyRouted }) => !isFullyRouted),
    ...former.map((name) => ({ framework: signal.name, name })),
  ];
  const wanted = controllers.filter(({ framework }) => !onlyDeclared || framework === signal.name);
  const byClass = groupBy(wanted, ({ name }) => codebase.findClass(name));
  return [...byClass].flatMap(([phpClass, records]) => {
    if (!phpClass || !codebase.isInput(phpClass.file)) return [];
    const isDeclared = records.some(({ framework }) => framework === signal.name);
    // In a framework, what a controller inherits are its base class's helpers.
    return methodsOf(phpClass)
      .filter(({ declaredIn }) => isDeclared || declaredIn.name === phpClass.name)
      .filter((method) => isAction(method) && !carries(method.facts, 'Route'))
      .map((method) => {
        const symbol = memberSymbol(phpClass.name, method.name);
        return {
          symbol,
          method,
          isDeclared,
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
