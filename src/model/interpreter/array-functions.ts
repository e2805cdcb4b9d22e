// PHP's functions on arrays, as far as set-up code uses them.

import { isKind, itemsOf, listValue, type PhpArray, toBoolean, type Value } from '../value.js';
import type { Builtin } from './builtins.js';
import { isDoubtful } from './either.js';
import type { Interpreter } from './interpreter.js';
import { textOf, unknownVariable } from './values.js';

const MAX_RANGE = 1000n;

function isKnownList(value: Value | undefined): value is PhpArray {
  return isKind(value, 'array') && !itemsOf(value).some((item) => isKind(item, 'unknown'));
}

function ofArray(
  compute: (array: PhpArray, second: Value | undefined) => Value | undefined,
): Builtin {
  return ([array, second]) => (isKind(array, 'array') ? compute(array, second) : undefined);
}

function keeping(
  array: PhpArray,
  isKept: (item: Value, key: string | bigint) => boolean,
): PhpArray {
  return {
    kind: 'array',
    entries: new Map([...array.entries].filter(([key, item]) => isKept(item, key))),
  };
}

/** An operand that is not known becomes one unknown item, so that the others stay known. */
const merge: Builtin = (values) => {
  const entries: PhpArray['entries'] = new Map();
  let next = 0n;
  for (const value of values) {
    for (const [key, item] of isKind(value, 'array') ? value.entries : [[0n, value] as const]) {
      entries.set(typeof key === 'string' ? key : next++, item);
    }
  }
  return { kind: 'array', entries };
};

/** An item stays unless it is known to go. */
export function filtered(
  array: Value | undefined,
  callback: Value | undefined,
  interpreter: Interpreter,
  keeps = true,
) {
  if (!isKind(array, 'array')) return undefined;
  if (callback === undefined) return keeping(array, (item) => toBoolean(item) !== !keeps);
  const verdicts = mapped(array, callback, interpreter);
  if (!isKnownList(verdicts)) return undefined;
  return keeping(array, (_, key) => toBoolean(verdicts.entries.get(key) ?? null) === keeps);
}

export function mapped(
  array: Value | undefined,
  callback: Value | undefined,
  interpreter: Interpreter,
): PhpArray | undefined {
  const isCallable =
    typeof callback === 'object' && callback !== null && !isKind(callback, 'unknown');
  if (!isKind(array, 'array') || !isCallable) return undefined;
  const entries: PhpArray['entries'] = new Map();
  for (const [key, item] of array.entries) {
    const result = interpreter.callClosure(callback, [item, key]);
    entries.set(key, result === undefined ? unknownVariable('item') : result);
  }
  return { kind: 'array', entries };
}

const implode: Builtin = ([glue, items]) =>
  typeof glue === 'string' && isKnownList(items)
    ? itemsOf(items).map(textOf).join(glue)
    : undefined;

const range: Builtin = ([first, last, step]) => {
  if (typeof first !== 'bigint' || typeof last !== 'bigint' || step !== undefined) return undefined;
  if (last < first || last - first > MAX_RANGE) return undefined;
  return listValue(Array.from({ length: Number(last - first) + 1 }, (_, at) => first + BigInt(at)));
};

export const ARRAY_FUNCTIONS: Record<string, Builtin> = {
  implode,
  join: implode,
  range,
  array_merge: merge,
  array_filter: ([array, callback], interpreter) => filtered(array, callback, interpreter),
  array_map: ([callback, array], interpreter) => mapped(array, callback, interpreter),
  array_walk: ([array, callback], interpreter) => mapped(array, callback, interpreter) && true,
  array_values: ofArray((array) => listValue(itemsOf(array))),
  array_keys: ofArray(({ entries }) => listValue([...entries.keys()])),
  array_unique: ofArray((array) => {
    const seen = new Set<Value>();
    return keeping(array, (item) => !seen.has(item) && Boolean(seen.add(item)));
  }),
  array_diff: ([array, other, more]) =>
    isKnownList(array) && isKnownList(other) && more === undefined
      ? keeping(array, (item) => !itemsOf(other).includes(item))
      : undefined,
  array_key_exists: ([key, array]) =>
    typeof key === 'string' && isKind(array, 'array') ? array.entries.has(key) : undefined,
  count: ofArray((array) =>
    itemsOf(array).some(isDoubtful) ? undefined : BigInt(array.entries.size),
  ),
  in_array: ([item, array]) =>
    typeof item === 'string' && isKnownList(array) ? itemsOf(array).includes(item) : undefined,
  is_array: ([value]) => (isKind(value, 'unknown') ? undefined : isKind(value, 'array')),
};
