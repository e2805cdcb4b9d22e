import { isDeepStrictEqual } from 'node:util';
import type * as JsonDiff from 'json-diff';
import { isRecord, sortedBy } from '../collections.js';
import { onDemand } from '../package.js';
import type { FieldChange } from './change.js';

const jsonDiff = onDemand<typeof JsonDiff>('json-diff');

const CLASS_NAME_FIELDS = new Set(['class', 'event', 'exception']);

/** What differs, leaving aside order and the names of the classes that were renamed. */
export function changedFields(
  before: object,
  after: object,
  rename: (className: string) => string = (name) => name,
): FieldChange[] {
  if (JSON.stringify(before) === JSON.stringify(after)) return [];
  const delta: unknown = jsonDiff().diff(
    canonical(before, rename),
    canonical(after, (name) => name),
  );
  return fieldsIn(delta, before, after, []);
}

function canonical(value: unknown, rename: (className: string) => string, key = ''): unknown {
  if (typeof value === 'string') return CLASS_NAME_FIELDS.has(key) ? rename(value) : value;
  if (Array.isArray(value)) {
    const items = value.map((item) => canonical(item, rename));
    // A list is compared whole, so one text serves for it.
    return JSON.stringify(sortedBy(items, (item) => JSON.stringify(item)));
  }
  if (!isRecord(value)) return value;
  const keys = Object.keys(value).sort();
  return Object.fromEntries(keys.map((name) => [name, canonical(value[name], rename, name)]));
}

/** json-diff marks a replaced value with `__old`, and a key that came or went with a suffix. */
function fieldsIn(delta: unknown, before: unknown, after: unknown, path: string[]): FieldChange[] {
  if (!isRecord(delta)) return [];
  return Object.entries(delta).flatMap(([markedKey, inner]) => {
    const key = markedKey.replace(/__(added|deleted)$/, '');
    const [old, now] = [before, after].map((side) => (isRecord(side) ? (side[key] ?? null) : null));
    if (isRecord(old) && isRecord(now)) return fieldsIn(inner, old, now, [...path, key]);
    const isStillEmpty = [old, now].every(
      (value) => value === null || isDeepStrictEqual(value, []),
    );
    return isStillEmpty ? [] : [{ field: [...path, key].join('.'), before: old, after: now }];
  });
}
