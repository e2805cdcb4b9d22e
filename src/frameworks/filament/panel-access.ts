// What Filament's `Authenticate` asks of a user who is signed in: `canAccessPanel()`.

import type { AccessContext } from '../../access/analysis.js';
import { Definitions } from '../../access/definitions.js';
import { closureEntry, type Entry } from '../../access/index.js';
import { ability, mapAtoms, type Requirement } from '../../access/requirement.js';
import { userTerm } from '../../access/terms.js';
import { memoize } from '../../collections.js';
import type { PhpClass } from '../../model/codebase.js';
import { isSubtypeOf } from '../../model/hierarchy.js';
import { bodyOf, type PhpMethod } from '../../model/members.js';
import { projectMethod } from '../../model/project-code.js';
import { memberSite } from '../../model/site.js';
import { memberSymbol } from '../../model/symbols.js';
import type { Expression } from '../../php/syntax.js';
import { laravelDefinitions } from '../laravel/guards/policies.js';
import { plainGuard } from '../package-guards.js';
import type { Guard } from '../records.js';

const FILAMENT_USER = 'Filament\\Models\\Contracts\\FilamentUser';
const NAMES_USER = /\bFilamentUser\b/;
const METHOD = 'canAccessPanel';

export const panelGuards = memoize((context: AccessContext): Guard[] =>
  context.codebase
    .filesMatching(NAMES_USER)
    .flatMap((file) => context.codebase.classesIn(file))
    .filter((phpClass) => isSubtypeOf(phpClass, FILAMENT_USER))
    .flatMap((user) => {
      const method = projectMethod(user, METHOD);
      if (!method || alwaysAllows(method)) return [];
      const place = { file: method.declaredIn.file, line: method.facts.line };
      const guard = plainGuard('authorized', `${METHOD}()`, place, METHOD);
      return { ...guard, requirement: definedBy(method, user, context) };
    }),
);

function alwaysAllows(method: PhpMethod): boolean {
  const [first] = bodyOf(method) ?? [];
  return first?.kind === 'return' && first.value?.kind === 'bool' && first.value.value;
}

/** An ability with the method's body as its definition, so that a looser body is found. */
function definedBy(method: PhpMethod, user: PhpClass, context: AccessContext): Requirement {
  const symbol = memberSymbol(method.declaredIn.name, method.name);
  const definitions = new Definitions(context, (name, _subject, ballot) =>
    name === METHOD
      ? ballot.ask(callOnUser(method), [userTerm(user.name)], symbol).grants
      : undefined,
  );
  return mapAtoms(definitions.link(ability(METHOD)), (atom) => {
    if (!atom.definition) return atom;
    // The body may ask a gate or a policy in turn.
    const requirement = laravelDefinitions(context).link(atom.definition.requirement);
    return { ...atom, definition: { ...atom.definition, requirement } };
  });
}

/** `fn ($user, $panel) => $user->canAccessPanel($panel)`, by which `$this` is known to be the caller. */
function callOnUser(method: PhpMethod): Entry {
  const { line } = method.facts;
  const variable = (name: string): Expression => ({ kind: 'variable', name, line });
  const value: Expression = {
    kind: 'methodCall',
    receiver: variable('user'),
    name: METHOD,
    arguments: [{ value: variable('panel') }],
    line,
  };
  const parameters = ['user', 'panel'].map((name) => ({ name, line, attributes: [] }));
  return closureEntry(
    { parameters, line, body: [{ kind: 'return', value, line }] },
    memberSite(method),
  );
}
