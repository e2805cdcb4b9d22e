// What an exception extends, through PHP's own exceptions too.

import { foldCase } from '../../php/names.js';
import { builtinClass } from '../builtin-classes.js';
import type { Codebase } from '../codebase.js';
import { supertypeNamesOf } from '../hierarchy.js';

export interface Lineage {
  /** The class and all that it extends or implements, in lower case. */
  names: Set<string>;
  isComplete: boolean;
}

export function exceptionLineage(name: string, codebase: Codebase): Lineage {
  const phpClass = codebase.findClass(name);
  const declared = [name, ...(phpClass ? supertypeNamesOf(phpClass) : [])];
  const builtin = declared.flatMap((one) => builtinClass(one)?.supertypes ?? []);
  return {
    names: new Set([...declared, ...builtin, 'Throwable'].map(foldCase)),
    isComplete: declared.every((one) => builtinClass(one) ?? codebase.findClass(one)),
  };
}

/** Where a parent cannot be found, it may extend one of PHP's exceptions or have any interface. */
export function mayExtend({ names, isComplete }: Lineage, name: string): boolean {
  if (names.has(foldCase(name))) return true;
  return !isComplete && (builtinClass(name) !== undefined || name.endsWith('Interface'));
}
