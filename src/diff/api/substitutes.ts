// What may still serve the callers of a member that a class no longer declares.

import type { PhpClass } from '../../model/codebase.js';
import { sourceNamesOf } from '../../model/hierarchy.js';
import { findMethod, isMagicMethod, type PhpMethod } from '../../model/members.js';
import { parseDocblock } from '../../php/docblock.js';
import { readMethodTag } from '../../php/method-tag.js';
import { sameName } from '../../php/names.js';
import { isOwnClass } from './lineage.js';
import type { AnyMember } from './surface.js';

/** A `@method` or `@property` tag of the class or of what it inherits from promises the member. */
export function isAnnouncedByTag(phpClass: PhpClass, { name, facts }: AnyMember): boolean {
  const inherited = sourceNamesOf(phpClass).flatMap(
    (one) => phpClass.codebase.findClass(one) ?? [],
  );
  return [phpClass, ...inherited]
    .flatMap(({ doc }) => parseDocblock(doc).tags)
    .some((tag) => {
      if (!('parameters' in facts)) return tag.name === 'property' && tag.variable === name;
      return sameName(readMethodTag(tag)?.name ?? '', name);
    });
}

/** Whether the class has the magic methods that PHP calls in the member's place. */
export function hasMagicFor(phpClass: PhpClass, { name, facts }: AnyMember): boolean {
  const has = (method: string) => findMethod(phpClass, method) !== undefined;
  const isStatic = 'static' in facts;
  if ('parameters' in facts)
    return !isMagicMethod(name) && has(isStatic ? '__callStatic' : '__call');
  return !isStatic && has('__get') && ('readonly' in facts || has('__set'));
}

/** An override cannot narrow a parameter, and no package knows the project's classes. */
export function cannotBeOverride({ name, facts, owner }: PhpMethod): boolean {
  return (
    !isMagicMethod(name) &&
    facts.parameters.some(
      ({ type, initializer }) =>
        !initializer && type?.kind === 'class' && isOwnClass(type.name, owner.codebase),
    )
  );
}
