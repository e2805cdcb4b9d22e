// A class's ancestry as users meet it: with PHP's own classes, implicit interfaces and aliases.

import { memoize, unique } from '../../collections.js';
import { builtinClass } from '../../model/builtin-classes.js';
import type { Codebase, PhpClass } from '../../model/codebase.js';
import { evaluate } from '../../model/evaluate.js';
import { missingSourcesOf, sourceNamesOf, supertypeNamesOf } from '../../model/hierarchy.js';
import { findMethod } from '../../model/members.js';
import { foldCase, sameName, withoutLeadingBackslash } from '../../php/names.js';
import { walkStatements } from '../../php/walk.js';

const ALIAS_CALL = /class_alias/i;

/** Real names by the folded alias, from the calls of `class_alias()` outside functions. */
const aliasesIn = memoize((codebase: Codebase) => {
  const aliases = new Map<string, string>();
  for (const file of codebase.filesThatMayMatter(ALIAS_CALL)) {
    const { statements = [], scopes } = codebase.bodies(file);
    walkStatements(statements, (call) => {
      if (call.kind !== 'call' || !sameName(call.fallback ?? call.name, 'class_alias')) return;
      const names = scopes.findLast(({ line }) => line <= call.line);
      const [real, alias] = call.arguments.map(
        ({ value }) => names && evaluate(value, { codebase, file, names }),
      );
      if (typeof real !== 'string' || typeof alias !== 'string') return;
      aliases.set(foldCase(withoutLeadingBackslash(alias)), withoutLeadingBackslash(real));
    });
  }
  return aliases;
});

export function realName(name: string, codebase: Codebase): string {
  return aliasesIn(codebase).get(foldCase(name)) ?? name;
}

/** The class that users get under a name. One outside the inputs and packages is not shipped. */
export function shippedClass(name: string, codebase: Codebase): PhpClass | undefined {
  const found = codebase.findClass(realName(name, codebase));
  const isShipped = found && (codebase.isInput(found.file) || codebase.vendor.contains(found.file));
  return isShipped ? found : undefined;
}

/** Every type that its instances have, but for its own name. */
export const instanceTypesOf = memoize((phpClass: PhpClass): string[] => {
  const { kind, backingType, codebase } = phpClass;
  const names = [
    ...supertypeNamesOf(phpClass).map((name) => realName(name, codebase)),
    ...(kind === 'enum' ? [backingType ? 'BackedEnum' : 'UnitEnum'] : []),
    ...(kind !== 'trait' && findMethod(phpClass, '__toString') ? ['Stringable'] : []),
  ];
  return unique(names.flatMap((name) => [name, ...(builtinClass(name)?.supertypes ?? [])]));
});

/** Its missing parents and traits, which alone can give it properties and methods with a body. */
export function missingImplementationsOf(phpClass: PhpClass): string[] {
  const { codebase } = phpClass;
  return [phpClass, ...sourceNamesOf(phpClass).flatMap((name) => codebase.findClass(name) ?? [])]
    .flatMap(({ parent, traits }) => (parent ? [parent, ...traits] : traits))
    .map(({ name }) => name)
    .filter((name) => !codebase.findClass(name));
}

/** Tells whether one of PHP's own classes among these has the member. A property has its `$`. */
export function hasBuiltinMember(sources: string[], member: string): boolean {
  return sources.some((name) => builtinClass(name)?.members?.some((one) => sameName(one, member)));
}

/** The first of these missing classes whose members are not known. */
export function firstOpaque(sources: string[]): string | undefined {
  return sources.find((name) => !builtinClass(name)?.members);
}

/** The missing supertype through which a class might be an instance of a type after all. */
export function possibleLink(phpClass: PhpClass, type: string): string | undefined {
  const target = phpClass.codebase.findClass(type);
  const isClass = target ? target.kind === 'class' : builtinClass(type)?.isInterface === false;
  const supertypes = supertypeNamesOf(phpClass);
  return (isClass ? missingImplementationsOf(phpClass) : missingSourcesOf(phpClass)).find(
    (name) => !builtinClass(name) && supertypes.some((supertype) => sameName(supertype, name)),
  );
}

/** No package builds on a class of the project, so a missing class cannot lead to one. */
export function isOwnClass(name: string, codebase: Codebase): boolean {
  const found = codebase.findClass(name);
  return found !== undefined && codebase.isInput(found.file);
}
