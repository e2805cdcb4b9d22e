// What an exception extends, through PHP's own exceptions too.

import { foldCase } from '../../php/names.js';
import type { Codebase } from '../codebase.js';
import { supertypeNamesOf } from '../hierarchy.js';

const BUILTIN_CHILDREN = {
  Throwable: 'Exception Error',
  Exception: 'LogicException RuntimeException ErrorException JsonException ReflectionException',
  LogicException:
    'BadFunctionCallException DomainException InvalidArgumentException LengthException OutOfRangeException',
  BadFunctionCallException: 'BadMethodCallException',
  RuntimeException:
    'OutOfBoundsException OverflowException RangeException UnderflowException UnexpectedValueException PDOException',
  Error: 'ArithmeticError AssertionError TypeError ValueError UnhandledMatchError',
  ArithmeticError: 'DivisionByZeroError',
  TypeError: 'ArgumentCountError',
};

export interface Lineage {
  /** The class and all that it extends or implements, in lower case. */
  names: Set<string>;
  isComplete: boolean;
}

export function exceptionLineage(name: string, codebase: Codebase): Lineage {
  const phpClass = codebase.findClass(name);
  const declared = [name, ...(phpClass ? supertypeNamesOf(phpClass) : [])];
  const names = new Set([...declared.map(foldCase), 'throwable']);
  for (const known of names) names.add(builtinParentOf(known) ?? known);
  return { names, isComplete: declared.every((one) => isBuiltin(one) || codebase.findClass(one)) };
}

/** Where a parent cannot be found, it may extend one of PHP's exceptions or have any interface. */
export function mayExtend({ names, isComplete }: Lineage, name: string): boolean {
  return names.has(foldCase(name)) || (!isComplete && (isBuiltin(name) || /Interface$/.test(name)));
}

function isBuiltin(name: string): boolean {
  return /^(?:Throwable|Stringable)$/i.test(name) || builtinParentOf(foldCase(name)) !== undefined;
}

function builtinParentOf(folded: string): string | undefined {
  const entry = Object.entries(BUILTIN_CHILDREN).find(([, children]) =>
    foldCase(children).split(' ').includes(folded),
  );
  return entry && foldCase(entry[0]);
}
