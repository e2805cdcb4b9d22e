import { memoize } from '../collections.js';
import type { Comparison } from '../diff/comparison.js';
import { pairEndpoints } from '../diff/endpoint-pairs.js';
import type { Revision } from '../frameworks/revision.js';
import { signal } from '../frameworks/signal/index.js';
import { findMethod } from '../model/members.js';
import { splitSymbol } from '../model/symbols.js';

/**
 * The classes that a change takes `#[Controller]` from while they still do a controller's work.
 * Dropping the attribute does not take those out of the gate.
 */
export const formerControllers = memoize((comparison: Comparison): string[] => {
  const { base, head, moves } = comparison;
  const current = new Set(declaredIn(head));
  const former = declaredIn(base)
    .map((name) => moves.withMovedClass(name))
    .filter((name) => !current.has(name));
  if (former.length === 0) return [];
  const handlers = [
    ...head.catalogue.declaredEndpoints.map(({ handler }) => handler),
    ...strippedHandlers(comparison),
  ];
  const atWork = new Set(handlers.map((handler) => splitSymbol(handler)[0]));
  return former.filter((name) => atWork.has(name));
});

function declaredIn({ catalogue }: Revision): string[] {
  return catalogue.controllers
    .filter(({ framework }) => framework === signal.name)
    .map(({ name }) => name);
}

/** The methods that are still public, but have lost a `#[Route]` that nothing else has taken over. */
function strippedHandlers(comparison: Comparison): string[] {
  const { base, head, moves } = comparison;
  const before = base.catalogue.declaredEndpoints;
  const kept = new Set(
    pairEndpoints(before, head.catalogue.endpoints, comparison).map(([old]) => old),
  );
  return before
    .filter((endpoint) => !kept.has(endpoint))
    .map(({ handler }) => moves.withMovedClass(handler))
    .filter((handler) => {
      const [className, name = ''] = splitSymbol(handler);
      const phpClass = head.codebase.findClass(className);
      return phpClass && findMethod(phpClass, name)?.visibility === 'public';
    });
}
