import { remember } from '../collections.js';
import type { Traced } from '../tracing.js';
import type { Placed } from './codebase.js';

let slotCount = 0;

/**
 * Gives each codebase a table of its own. A `WeakMap` would do, but V8 keeps an entry whose value
 * refers to its key until the next full collection, and with it the syntax tree of the whole file.
 */
export function codebaseTable<Key extends Placed, Value>(): (key: Key) => Map<Key, Value> {
  const slot = slotCount++;
  return ({ codebase }) => (codebase.tables[slot] ??= new Map()) as Map<Key, Value>;
}

/** Remembers a function's result for as long as the codebase of its argument lives. */
export function memoizePlaced<Key extends Placed, Value extends object>(
  compute: (key: Key) => Value,
): (key: Key) => Value {
  const resultsFor = codebaseTable<Key, Traced<Value>>();
  return (key) => remember(resultsFor(key), key, compute);
}
