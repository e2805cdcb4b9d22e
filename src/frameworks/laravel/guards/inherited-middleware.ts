// What the framework's middleware asks for, also where a class of the project extends it.

import { ability, ALWAYS, allOf, anyOf, type Requirement } from '../../../access/requirement.js';
import { textOf } from '../../../access/terms.js';
import type { Call, Meaning } from '../../../access/vocabulary.js';
import type { PhpClass } from '../../../model/codebase.js';
import { supertypeNamesOf } from '../../../model/hierarchy.js';
import { shortName } from '../../../php/names.js';
import { AUTHORIZE, knownEffect, signInOf } from '../middleware/known.js';

/** `ALWAYS` for middleware that declares a route public, or that does not depend on who asks. */
export function requirementOfKnown(className: string, parameters: string[]): Requirement {
  const effect = knownEffect(className);
  if (effect === 'authenticated') {
    const name = signInOf(className, parameters) ?? '';
    return { kind: 'sign-in', name, isNarrow: name !== '' };
  }
  if (effect !== 'authorized') return ALWAYS;
  const [first = '', ...rest] = parameters;
  if (className === AUTHORIZE) return ability(first, subjectNamed(rest));
  if (/Check(Abilities|Scopes)$/.test(className))
    return allOf(parameters.map((name) => ability(name)));
  const choices = className.includes('ForAny') ? parameters : first.split('|');
  return anyOf(choices.map((name) => ability(name)));
}

/** The arguments of `can` are classes, or placeholders of the route. */
function subjectNamed(names: string[]) {
  const [first] = names;
  if (first === undefined) return undefined;
  const parameters = names.filter((name) => !name.includes('\\'));
  if (!first.includes('\\')) return { id: `$${first}`, parameters };
  const className = first.replace(/^\\/, '');
  return { id: `${className}::class`, class: className, parameters };
}

export function knownParentOf(phpClass: PhpClass): string | undefined {
  return supertypeNamesOf(phpClass).find(
    (name) => !name.includes('\\Contracts\\') && knownEffect(name),
  );
}

/** `parent::handle()`, `$this->authenticate()` and `$this->unauthenticated()`. */
export function inheritedMiddlewareMeaning(call: Call): Meaning | undefined {
  const { name, site, isOwn } = call;
  if (!isOwn || !site.self || !/^(handle|(un)?authenticated?)$/.test(name)) return undefined;
  const parent = knownParentOf(site.self);
  if (parent === undefined) return undefined;
  if (name === 'unauthenticated') return { kind: 'stops', refusal: 'denial' };
  const given = call.arguments.slice(name === 'handle' ? 2 : 1);
  const parameters = given
    .flatMap(({ value }) => value.items?.map((item) => item.value) ?? value)
    .flatMap((value) => textOf(value) ?? []);
  const requirement = requirementOfKnown(parent, parameters);
  return { kind: 'enforces', source: shortName(parent), requirement };
}
