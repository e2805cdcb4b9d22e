import { memoize } from '../../collections.js';
import { sameName, shortName } from '../../php/names.js';
import { builtinClass } from '../builtin-classes.js';
import type { Codebase, PhpClass } from '../codebase.js';
import { missingSourcesOf } from '../hierarchy.js';
import { findMethod } from '../members.js';
import type { Type } from '../types.js';
import { ownType } from './generics.js';
import { classOf, isInstanceOf, objectsOf, type ObjectType } from './inferred-types.js';

type Finder<Found> = (phpClass: PhpClass, object: ObjectType) => Found | undefined;

/**
 * What `find` gives for each class that a receiver may be. It is empty unless all of them are
 * known. A class that cannot have the member is left out, since the code cannot mean it.
 */
export function lookUp<Found>(receiver: Type, codebase: Codebase, find: Finder<Found>): Found[] {
  const objects = objectsOf(receiver) ?? [];
  const found: Found[] = [];
  for (const object of objects) {
    const phpClass = classOf(object, codebase);
    if (!phpClass) return [];
    const member = find(phpClass, object);
    if (member) {
      found.push(member);
    } else if (objects.length === 1) {
      return phpClass.kind === 'trait' ? lookUpInUsers(phpClass, find) : [];
    } else {
      const isSupertype = objects.some(
        (other) => other !== object && isInstanceOf(other, object.name, codebase),
      );
      if (isSupertype || mayHaveOtherMembers(phpClass)) return [];
    }
  }
  return found;
}

/** What a trait does not declare, each class that uses it must have. */
function lookUpInUsers<Found>(trait: PhpClass, find: Finder<Found>): Found[] {
  const found: Found[] = [];
  for (const user of usersOf(trait)) {
    const member = find(user, ownType(user));
    if (!member) return [];
    found.push(member);
  }
  return found;
}

const usersOf = memoize(({ codebase, name }: PhpClass) =>
  codebase
    .filesMentioning([shortName(name)])
    .flatMap((file) => codebase.classesIn(file))
    .filter(({ traits }) => traits.some((trait) => sameName(trait.name, name))),
);

function mayHaveOtherMembers(phpClass: PhpClass): boolean {
  return (
    missingSourcesOf(phpClass).some((name) => !builtinClass(name)?.members) ||
    ['__call', '__get'].some((name) => findMethod(phpClass, name))
  );
}
