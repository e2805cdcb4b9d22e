import { isKind, itemsOf, toBoolean, type Value } from '../../../model/value.js';
import { knownText, type Origin } from '../../../model/interpreter/values.js';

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
    .filter((value) => toBoolean(value) !== false && knownText(value) !== '')
    .map((value) => ({ value, file, line, conditions }));
}

/** Takes uses out of a list. Under a condition they stay, and apply only where it does not hold. */
export function without(
  uses: MiddlewareUse[],
  isRemoved: (use: MiddlewareUse) => boolean,
  conditions: string[],
): MiddlewareUse[] {
  if (conditions.length === 0) return uses.filter((use) => !isRemoved(use));
  const unless = `unless it is removed ${conditions.join(', ')}`;
  return uses.map((use) =>
    isRemoved(use) ? { ...use, conditions: [...use.conditions, unless] } : use,
  );
}
