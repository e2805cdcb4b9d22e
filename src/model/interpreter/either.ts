// Values that depend on a branch which the source does not decide.

import { unique } from '../../collections.js';
import { isKind, itemsOf, listValue, type Unknown, type Value } from '../value.js';
import type { Expression } from '../../php/syntax.js';
import { type PartialText, textOf, unknown } from './values.js';

const MAX_ALTERNATIVES = 8;

/** What a value is where these conditions hold. */
export interface Alternative {
  value: Value;
  conditions: string[];
}

interface Union extends Unknown {
  alternatives: Alternative[];
}

/** An unknown value that is one of these. A call on it is made on each. */
export function oneOf(given: Alternative[], written: Expression): Unknown {
  const alternatives = given.flatMap(({ value, conditions }) =>
    (alternativesOf(value) ?? [{ value, conditions: [] }]).map((inner) => ({
      value: inner.value,
      conditions: unique([...conditions, ...inner.conditions]),
    })),
  );
  const union: Union = { ...unknown(written), alternatives };
  return alternatives.length > MAX_ALTERNATIVES ? unknown(written) : union;
}

export function alternativesOf(value: Value | undefined): Alternative[] | undefined {
  return isUnion(value) ? value.alternatives : undefined;
}

function isUnion(value: Value | undefined): value is Union {
  return isKind(value, 'unknown') && 'alternatives' in value;
}

/** What is known of a value that is one of two. Two lists keep the items that they share. */
export function eitherOf(first: Alternative, second: Alternative, written: Expression): Value {
  if (first.value === second.value) return first.value;
  if (!isList(first.value) || !isList(second.value)) return oneOf([first, second], written);
  const [left, right] = [itemsOf(first.value), itemsOf(second.value)];
  return listValue([
    ...left.map((item) => (right.includes(item) ? item : doubtful(item, written))),
    ...right.filter((item) => !left.includes(item)).map((item) => doubtful(item, written)),
  ]);
}

function isList(value: Value): boolean {
  return (
    isKind(value, 'array') && [...value.entries.keys()].every((key) => typeof key !== 'string')
  );
}

/** An item of a list that is there in some branches only. */
function doubtful(item: Value, written: Expression): Unknown {
  const marked: PartialText & { isDoubtful: true } = {
    ...unknown(written),
    text: textOf(item),
    isDoubtful: true,
  };
  return marked;
}

export function isDoubtful(item: Value): boolean {
  return isKind(item, 'unknown') && 'isDoubtful' in item;
}
