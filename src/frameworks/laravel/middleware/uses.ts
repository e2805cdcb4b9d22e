import { isKind, itemsOf, toBoolean, type Value } from '../../../model/value.js';
import type { Origin } from '../../../model/interpreter/values.js';

/** One middleware, or one group of them, as it is written somewhere. */
export interface MiddlewareUse extends Origin {
  value: Value;
  /** The construct that gives it, where that is not a plain list of middleware. */
  source?: string;
}

/** Laravel takes one middleware or a list, and drops empty items. */
export function usesOf(
  given: Value | Value[] | undefined,
  { file, line, conditions }: Origin,
): MiddlewareUse[] {
  const flatten = (value: Value): Value[] =>
    isKind(value, 'array') ? itemsOf(value).flatMap(flatten) : [value];
  return (Array.isArray(given) ? given : itemsOf(given))
    .flatMap(flatten)
    .filter((value) => toBoolean(value) !== false)
    .map((value) => ({ value, file, line, conditions }));
}
