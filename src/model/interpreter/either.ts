import { isKind, itemsOf, listValue, type Unknown, type Value } from '../value.js';
import type { Expression } from '../../php/syntax.js';
import { type PartialText, textOf, unknown } from './values.js';

/** What is known of a value that is one of two. Two lists keep the items that they share. */
export function eitherOf(first: Value, second: Value, written: Expression): Value {
  if (first === second) return first;
  if (!isList(first) || !isList(second)) return unknown(written);
  const [left, right] = [itemsOf(first), itemsOf(second)];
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

/** An item of a list that is there on some ways only. */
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
