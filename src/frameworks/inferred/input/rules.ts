// A field's rules as one text, which is the same in whatever order and form they were written.

import { groupBy, sortedBy, unique, without } from '../../../collections.js';
import { optionsOf, type PartialValue } from '../partial-value.js';
import { type InputField, UNKNOWN } from '../records.js';

export interface FieldRules {
  field: string;
  rules: PartialValue;
}

/** What a reader looks for first. */
const LEADING_RULES = [
  /^(?:sometimes|required|nullable|present|filled)$/,
  /^(?:string|int|integer|numeric|float|bool|boolean|array|date|file|image|email|url|uuid)$/,
];

/** Sorted by field. A field that is validated in several places has the rules of either. */
export function inputFields(found: FieldRules[]): InputField[] {
  const byField = groupBy(found, ({ field }) => field);
  return sortedBy(byField, ([field]) => field).map(([field, alike]) => {
    const options = alike.flatMap(({ rules }) => optionsOf(rules));
    return { field, rules: rulesText(rulesIn({ kind: 'choice', options })), description: '' };
  });
}

export function isRequired({ rules }: InputField): boolean {
  return /^required(?:\||$)/.test(rules) && !rules.includes('|sometimes');
}

/** At the bars that are neither between brackets nor in a pattern. */
export function splitRules(rules: string): string[] {
  const parts: string[] = [];
  for (const piece of rules.split('|')) {
    const last = parts.at(-1) ?? '';
    const goesOn = isPattern(last)
      ? !isPattern(piece)
      : last.split('(').length > last.split(')').length;
    parts.push(goesOn ? `${parts.pop()}|${piece}` : piece);
  }
  return parts.filter(Boolean);
}

/** A pattern may hold a bar of its own, so patterns stand last. */
function isPattern(rule: string): boolean {
  return /^(?:not_)?regex:/.test(rule);
}

function rulesText(rules: string[]): string {
  const rank = (rule: string) => {
    if (isPattern(rule)) return Infinity;
    const index = LEADING_RULES.findIndex((pattern) => pattern.test(rule));
    return index < 0 ? LEADING_RULES.length : index;
  };
  return sortedBy(
    unique(rules),
    (rule) => (rule === 'required' ? -1 : rank(rule)),
    (rule) => rule,
  ).join('|');
}

function rulesIn(value: PartialValue): string[] {
  if (typeof value === 'string') {
    const rules = isPattern(value) ? [value] : value.split('|');
    return rules.map((rule) => rule.trim()).filter(Boolean);
  }
  if (value.kind === 'code') return value.text === 'null' ? [] : [value.text];
  if (value.kind === 'array') return value.entries.flatMap((entry) => rulesIn(entry.value));

  const lists = value.options.map(rulesIn);
  const common = (lists[0] ?? []).filter((rule) => lists.every((list) => list.includes(rule)));
  const rest = unique(lists.map((list) => rulesText(without(list, common)))).sort();
  if (rest.length < 2) return common;
  const [first, ...others] = rest;
  return [...common, `(${(first ? rest : [...others, 'none']).join(' or ')})`];
}

export function unknownFields(rules: PartialValue): FieldRules[] {
  return [{ field: UNKNOWN, rules }];
}
