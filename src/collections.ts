import { type Traced, traced, valueOf } from './tracing.js';

/** A sorted copy, by each key in turn. Texts go by code unit, so that the locale has no say. */
export function sortedBy<Item>(
  items: Iterable<Item>,
  ...keys: ((item: Item) => string | number)[]
): Item[] {
  const list = [...items];
  if (list.length < 2) return list;
  const keyed = list.map((item) => ({ item, values: keys.map((key) => key(item)) }));
  return keyed
    .sort((first, second) => compareKeys(first.values, second.values))
    .map(({ item }) => item);
}

function compareKeys(first: (string | number)[], second: (string | number)[]): number {
  for (let index = 0; index < first.length; index++) {
    const left = first[index] as string | number;
    const right = second[index] as string | number;
    if (left !== right) return left < right ? -1 : 1;
  }
  return 0;
}

export function groupBy<Item, Key>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key,
): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

export function unique<Item>(items: Iterable<Item>): Item[] {
  return [...new Set(items)];
}

export function without<Item>(items: readonly Item[], unwanted: Iterable<Item>): Item[] {
  const dropped = new Set(unwanted);
  return items.filter((item) => !dropped.has(item));
}

/** The first item for each key. */
export function uniqueBy<Item>(items: Iterable<Item>, keyOf: (item: Item) => string): Item[] {
  return [...groupBy(items, keyOf).values()].flatMap((alike) => alike.slice(0, 1));
}

export function getOrCreate<Key, Value>(
  map: Map<Key, Value>,
  key: Key,
  create: () => Value,
): Value {
  const known = map.get(key);
  if (known !== undefined || map.has(key)) return known as Value;
  const value = create();
  map.set(key, value);
  return value;
}

/** A table of results with what they rest on. See tracing.ts. */
export interface Memo<Key, Value> {
  get(key: Key): Traced<Value> | undefined;
  set(key: Key, value: Traced<Value>): unknown;
}

/** As `getOrCreate`, for a value that is read from a revision. */
export function remember<Key, Value>(
  memo: Memo<Key, Value>,
  key: Key,
  compute: (key: Key) => Value,
): Value {
  return valueOf(memo.get(key) ?? fill(memo, key, compute));
}

function fill<Key, Value>(memo: Memo<Key, Value>, key: Key, compute: (key: Key) => Value) {
  const result = traced(() => compute(key));
  memo.set(key, result);
  return result;
}

/** Remembers a function's result for as long as its argument lives. */
export function memoize<Key extends object, Value>(
  compute: (key: Key) => Value,
): (key: Key) => Value {
  const results = new WeakMap<Key, Traced<Value>>();
  return (key) => remember(results, key, compute);
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** How many of some sorted values come before this one. */
export function countBelow<Value extends string | number>(
  sorted: readonly Value[],
  limit: Value,
): number {
  let low = 0;
  for (let high = sorted.length; low < high;) {
    const middle = (low + high) >> 1;
    if ((sorted[middle] ?? limit) < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Computes a value when it is first asked for. */
export function once<Value>(compute: () => Value): () => Value {
  let result: Traced<Value> | undefined;
  return () => valueOf((result ??= traced(compute)));
}
