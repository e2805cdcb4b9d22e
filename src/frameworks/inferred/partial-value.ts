// Values of which only a part is known. None holds the name of a variable, or depends on formatting.

import { getOrCreate, memoize, uniqueBy } from '../../collections.js';
import { UNKNOWN } from './records.js';

export type PartialValue = string | Code | PartialArray | Choice;

/** What was not evaluated, as it reads: `Rule::in(…)`. */
export interface Code {
  kind: 'code';
  text: string;
}

export interface Entry {
  /** Absent in a list. */
  key?: string;
  value: PartialValue;
}

export interface PartialArray {
  kind: 'array';
  entries: Entry[];
}

/** One of these, depending on a condition. */
export interface Choice {
  kind: 'choice';
  options: PartialValue[];
}

/** An array or a text that is joined to itself doubles each time. */
const MAX_SIZE = 5000;
const MAX_TEXT_LENGTH = 2000;

export function code(text = UNKNOWN): Code {
  return { kind: 'code', text: text.length > MAX_TEXT_LENGTH ? UNKNOWN : text };
}

export function joinedText(parts: string[], glue = ''): PartialValue {
  const text = parts.join(glue);
  return text.length > MAX_TEXT_LENGTH ? code() : text;
}

export function isArray(value: PartialValue | undefined): value is PartialArray {
  return typeof value === 'object' && value.kind === 'array';
}

/** Of two entries with one key, the later stays. */
export function arrayOf(entries: Entry[]): PartialValue {
  const last = new Map(entries.map((entry) => [entry.key, entry]));
  const kept = entries.filter((entry) => entry.key === undefined || last.get(entry.key) === entry);
  return unlessHuge({ kind: 'array', entries: kept });
}

function unlessHuge(value: PartialArray | Choice): PartialValue {
  return sizeOf(value) > MAX_SIZE ? code() : value;
}

const sizeOf = memoize((value: PartialArray | Choice): number => {
  const parts = value.kind === 'array' ? value.entries.map((entry) => entry.value) : value.options;
  const sizes = parts.map((part) =>
    typeof part === 'string' || part.kind === 'code' ? 1 : sizeOf(part),
  );
  return sizes.reduce((sum, size) => sum + size, 1);
});

/** What is no array stands as one entry of a list. */
export function entriesOf(value: PartialValue): Entry[] {
  return isArray(value) ? value.entries : [{ value }];
}

export function entryAt(value: PartialValue, key: string): PartialValue | undefined {
  return entriesOf(value).find((entry) => entry.key === key)?.value;
}

export function optionsOf(value: PartialValue): PartialValue[] {
  return typeof value === 'object' && value.kind === 'choice' ? value.options : [value];
}

/** Arrays with keys become one array, with a choice for each key on which they differ. */
export function eitherOf(values: PartialValue[]): PartialValue {
  const options = uniqueBy(values.flatMap(optionsOf), printValue);
  if (options.length < 2) return options[0] ?? code();
  const entries = options.flatMap(entriesOf);
  if (entries.every(({ key }) => key === undefined)) return unlessHuge({ kind: 'choice', options });

  const byKey = new Map<string | undefined, PartialValue[]>();
  for (const { key, value } of entries) getOrCreate(byKey, key, () => []).push(value);
  return arrayOf([...byKey].map(([key, alike]) => ({ key, value: eitherOf(alike) })));
}

/** As an argument would be written. */
export function printValue(value: PartialValue): string {
  if (typeof value === 'string') return /^-?\d+(?:\.\d+)?$/.test(value) ? value : `'${value}'`;
  if (value.kind === 'code') return value.text;
  if (value.kind === 'choice') return value.options.map(printValue).sort().join(' or ');
  const entries = value.entries.map(
    (entry) => (entry.key === undefined ? '' : `${entry.key}: `) + printValue(entry.value),
  );
  return `[${entries.sort().join(', ')}]`;
}

/** As it reads inside a string. */
export function textOf(value: PartialValue): string {
  if (typeof value === 'string') return value;
  const text = printValue(value);
  return text === UNKNOWN ? text : `{${text}}`;
}
