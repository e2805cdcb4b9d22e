import type { PhpClass } from '../../model/codebase.js';
import { evaluate } from '../../model/evaluate.js';
import { classSite } from '../../model/site.js';
import { isKind, isScalar, type PhpArray, toText, type Value } from '../../model/value.js';
import type { ConstantFacts } from '../../php/facts.js';

export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

/** A key of `undefined` takes the next index, as in a PHP array. */
type Entry = [key: string | undefined, value: Json];

const COMPACT_LENGTH = 5;
const UNKNOWN = '<expr>';

/** Names with their values. The cases of a pure enum have none, and make a list of names. */
export function describeConstants(
  constants: ConstantFacts[],
  phpClass: PhpClass,
  isCompact: boolean,
): Json | undefined {
  const ordered = [true, undefined].flatMap((isCase) =>
    constants.filter(({ enumCase }) => enumCase === isCase),
  );
  const entries = ordered.map(({ name, initializer }): Entry => {
    if (!initializer) return [undefined, name];
    return [name, describeValue(evaluate(initializer.value, classSite(phpClass)), isCompact)];
  });
  return entries.length > 0 ? collect(entries, isCompact) : undefined;
}

function describeValue(value: Value, isCompact: boolean): Json {
  if (typeof value === 'bigint' || typeof value === 'number') {
    const number = Number(value);
    const fitsJson = (typeof value === 'bigint' ? Number.isSafeInteger : Number.isFinite)(number);
    return fitsJson ? number : (toText(value) ?? UNKNOWN);
  }
  if (isScalar(value)) return value;
  if (value.kind === 'enum') return `${value.class}::${value.name}`;
  if (value.kind !== 'array') return UNKNOWN;
  const entries = [...value.entries];
  if (entries.some(([, item]) => isKind(item, 'array'))) return outline(value);
  const isList = entries.every(([key], index) => key === BigInt(index));
  return collect(
    entries.map(([key, item]) => [isList ? undefined : String(key), describeValue(item, false)]),
    isCompact,
  );
}

/** A table is given by its size and the keys of its first row. */
function outline({ entries }: PhpArray): string {
  const [[key, row] = []] = entries;
  const columns = isKind(row, 'array') ? `, {${[...row.entries.keys()].join(', ')}}` : '';
  const keyType = typeof key === 'string' ? 'string' : 'int';
  return `array<${keyType}${columns}> (${entries.size} entries)`;
}

function collect(entries: Entry[], isCompact: boolean): Json {
  const shown: Entry[] =
    isCompact && entries.length > COMPACT_LENGTH
      ? [...entries.slice(0, COMPACT_LENGTH), ['...', `(${entries.length} total)`]]
      : entries;
  return shown.every(([key]) => key === undefined)
    ? shown.map(([, value]) => value)
    : Object.fromEntries(shown.map(([key, value], index) => [key ?? index, value]));
}
