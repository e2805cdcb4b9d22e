import { supertypeNamesOf } from '../../model/hierarchy.js';
import { findMethod } from '../../model/members.js';
import { projectClass } from '../../model/project-code.js';
import { shortSymbol } from '../../model/symbols.js';
import { type ControllerAction, controllerActions } from '../controller-actions.js';
import type { Rule, Violation } from '../rule.js';
import { spellAttribute } from '../signal-syntax.js';

export const controllerRoute: Rule<'controller-route'> = {
  id: 'controller-route',
  summary: 'Every public method of a controller has a route.',
  readsBaseAlone: true,
  inspect: ({ revision, comparison }) =>
    controllerActions(revision, comparison)
      .filter((action) => !action.isRouted && (action.isDeclared || !isRequired(action)))
      .map(violation),
};

/** A parent or an interface declares it, so it cannot be made private. */
function isRequired({ method: { name, owner } }: ControllerAction): boolean {
  return supertypeNamesOf(owner).some((supertype) => {
    const found = projectClass(owner.codebase, supertype);
    return found && findMethod(found, name)?.visibility === 'public';
  });
}

function violation({ symbol, method, isDeclared }: ControllerAction): Violation {
  const { file, names } = method.declaredIn;
  const message = `\`${shortSymbol(symbol)}()\` is a public method of a controller, but has no route.`;
  const found = { symbol, file, line: method.facts.line, message };
  if (!isDeclared) {
    return { ...found, help: 'Route to it, or make it `private`.', ceiling: 'warning' };
  }
  const suggestion = spellAttribute('Route', "method: 'get', path: '/…'", names);
  return { ...found, help: `Add \`${suggestion}\` above it, or make it \`private\`.`, suggestion };
}
