import {
  handlerOf,
  isDeprecatedRoute,
  type RemovedRoute,
  removedRoutes,
} from '../../diff/api/routes.js';
import type { Comparison } from '../../diff/comparison.js';
import { ANY_VERB, isInlineHandler, routeLabel } from '../../frameworks/endpoints.js';
import type { Endpoint } from '../../frameworks/records.js';
import { splitSymbol } from '../../model/symbols.js';
import type { Rule, Violation } from '../rule.js';

export const noRemovedRoute: Rule<'no-removed-route'> = {
  id: 'no-removed-route',
  summary: 'An endpoint is deprecated before it is removed.',
  readsOnlyChanges: true,
  compare: (comparison) =>
    removedRoutes(comparison)
      // Only the component's own template calls an action.
      .filter(({ endpoint }) => endpoint.kind !== 'action')
      .filter(({ endpoint }) => !isDeprecatedRoute(endpoint, comparison.base.codebase))
      .map((route) => violation(route, comparison)),
};

function violation({ endpoint, methods, wider }: RemovedRoute, comparison: Comparison): Violation {
  const { handler, path } = endpoint;
  const target = routeLabel({ methods, path });
  if (wider) {
    const { file, line } = wider;
    const message = `\`${target}\` was removed, unless \`${routeLabel(wider)}\` answers it as before.`;
    const help = 'Make sure that it does, or keep the old route.';
    return { symbol: handler, target, file, line, message, help, ceiling: 'warning' };
  }
  const successors = comparison.moves.successorsOf(handler);
  const heir = comparison.head.catalogue.endpoints.find((now) => successors.includes(now.handler));
  const fate = heir?.path === path ? fateOnPath(methods, heir) : 'was removed';
  const remains = heir ? ` Its handler now answers \`${routeLabel(heir)}\`.` : '';
  const { file, line } = heir ?? placeOf(endpoint, comparison);
  return {
    symbol: handler,
    target,
    file,
    line,
    message: `\`${target}\` ${fate}, and was not deprecated first.${remains}`,
    help: isInlineHandler(handler)
      ? 'Keep the route, and move it to a method that is marked `@deprecated`. Remove it later.'
      : 'Keep the route, and mark its handler `@deprecated`. Remove it in a later change.',
  };
}

/** Of verbs that are lost although the handler's path reads the same. */
function fateOnPath(lost: string[], { methods }: Endpoint): string {
  if (lost.every((verb) => methods.includes(verb))) return 'lost the default of a placeholder';
  return lost.includes(ANY_VERB) ? 'no longer takes every verb' : 'was removed';
}

/** What is left of the handler, or else where the route was declared. */
function placeOf(endpoint: Endpoint, { head, moves }: Comparison): { file: string; line: number } {
  const { codebase } = head;
  const file = moves.fileInHead(endpoint.file);
  const method = handlerOf(endpoint, codebase);
  if (method?.declaredIn.file === file) return { file, line: method.facts.line };
  const phpClass = codebase.findClass(splitSymbol(endpoint.handler)[0]);
  if (phpClass?.file === file) return phpClass;
  const lines = codebase.snapshot.read(file)?.toString().trimEnd().split('\n');
  return { file, line: Math.min(endpoint.line, lines?.length ?? Infinity) };
}
