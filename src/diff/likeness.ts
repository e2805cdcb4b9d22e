import { groupBy, sortedBy } from '../collections.js';
import { foldCase, shortName } from '../php/names.js';

/** How often each name, literal and operator occurs in a piece of code. */
export type Fingerprint = Map<string, number>;

/** Texts that formatting, comments or import aliases can change, or that all code has. */
const IGNORED_TEXTS = new Set(['text', 'source', 'kind', 'fallback']);

/** Beyond this many candidate pairs, only those with the same hint are compared. */
const MAX_COMPARISONS = 250_000;

/** Names count without their namespace, and the code's own name not at all: a move changes those. */
export function fingerprint(facts: unknown, ownName: string): Fingerprint {
  const counts: Fingerprint = new Map();
  const ownToken = foldCase(shortName(ownName));
  const pending = [facts];
  while (pending.length > 0) {
    const node = pending.pop();
    if (typeof node === 'string') {
      const token = foldCase(shortName(node));
      if (token !== ownToken) counts.set(token, (counts.get(token) ?? 0) + 1);
    } else if (typeof node === 'object' && node !== null) {
      for (const [key, child] of Object.entries(node)) {
        if (typeof child !== 'string' || !IGNORED_TEXTS.has(key)) pending.push(child);
      }
    }
  }
  return counts;
}

export function sizeOf(counts: Fingerprint): number {
  return [...counts.values()].reduce((sum, count) => sum + count, 0);
}

/** From 0 for nothing in common to 1 for the same. */
export function likeness(first: Fingerprint, second: Fingerprint): number {
  let shared = 0;
  for (const [token, count] of first) shared += Math.min(count, second.get(token) ?? 0);
  const total = sizeOf(first) + sizeOf(second);
  return total === 0 ? 1 : (2 * shared) / total;
}

/** Pairs what is gone with what is new, best first. A score of 0 rules a pair out. */
export function pairUp<Item>(
  gone: Item[],
  added: Item[],
  score: (before: Item, after: Item) => number,
  hint: (item: Item) => string,
): Map<Item, Item> {
  const isSmall = gone.length * added.length <= MAX_COMPARISONS;
  const byHint = groupBy(added, hint);
  const candidates = gone.flatMap((before) =>
    (isSmall ? added : (byHint.get(hint(before)) ?? []))
      .map((after) => ({ before, after, score: score(before, after) }))
      .filter((candidate) => candidate.score > 0),
  );
  const pairs = new Map<Item, Item>();
  const taken = new Set<Item>();
  for (const { before, after } of sortedBy(candidates, (candidate) => -candidate.score)) {
    if (pairs.has(before) || taken.has(after)) continue;
    pairs.set(before, after);
    taken.add(after);
  }
  return pairs;
}
