import type { Codebase, PhpClass } from '../codebase.js';
import { missingSourcesOf } from '../hierarchy.js';
import { findMethod } from '../members.js';
import type { Type } from '../types.js';
import { classOf, isInstanceOf, objectsOf, type ObjectType } from './inferred-types.js';

/**
 * What `find` gives for each class that a receiver may be. It is empty unless all of them are
 * known. A class that cannot have the member is left out, since the code cannot mean it.
 */
export function lookUp<Found>(
  receiver: Type,
  codebase: Codebase,
  find: (phpClass: PhpClass, object: ObjectType) => Found | undefined,
): Found[] {
  const objects = objectsOf(receiver) ?? [];
  const found: Found[] = [];
  for (const object of objects) {
    const phpClass = classOf(object, codebase);
    if (!phpClass) return [];
    const member = find(phpClass, object);
    if (member) {
      found.push(member);
    } else if (objects.length > 1) {
      const isSupertype = objects.some(
        (other) => other !== object && isInstanceOf(other, object.name, codebase),
      );
      if (isSupertype || mayHaveOtherMembers(phpClass)) return [];
    }
  }
  return found;
}

function mayHaveOtherMembers(phpClass: PhpClass): boolean {
  return (
    missingSourcesOf(phpClass).some((name) => name.includes('\\')) ||
    ['__call', '__get'].some((name) => findMethod(phpClass, name))
  );
}
