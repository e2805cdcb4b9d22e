import { diffArrays } from 'diff';
import { type Profile, shapeOf } from '../../access/profile.js';
import type { Expression } from '../../php/syntax.js';

/** For each item of the base that the head still has, in the same order, the head's item. */
export function survivors<Item extends { name: string }>(
  before: Item[],
  after: Item[],
): Map<Item, Item> {
  const kept = new Map<Item, Item>();
  let [from, to] = [0, 0];
  const names = (items: Item[]) => items.map(({ name }) => name);
  for (const { added, removed, count } of diffArrays(names(before), names(after))) {
    for (let step = 0; step < count && !added && !removed; step++) {
      kept.set(before[from + step] as Item, after[to + step] as Item);
    }
    if (!added) from += count;
    if (!removed) to += count;
  }
  return kept;
}

/** How often a call is made as it is written, without being a check. */
export function timesWritten(call: Expression, { operations }: Profile): number {
  const code = shapeOf(call);
  return operations.filter((one) => one.call && shapeOf(one.call) === code).length;
}

/** The items for which the other list has none with the same text. Each excuses one. */
export function unmatched<Item extends { text: string }>(
  own: Item[],
  other: { text: string }[],
): Item[] {
  const texts = other.map(({ text }) => text);
  return own.filter(({ text }) => {
    const index = texts.indexOf(text);
    if (index >= 0) texts.splice(index, 1);
    return index < 0;
  });
}
