import { sortedBy } from '../collections.js';
import { foldCase } from '../php/names.js';
import type { Change } from './change.js';
import type { Comparison } from './comparison.js';
import { changedFields } from './fields.js';
import { addEntries, inferredEntries } from './inferred-records.js';
import type { Moves } from './moves.js';
import { type Entry, sharedClasses, symbolRecords } from './symbol-records.js';

/** Where a note comes from is no change to it. */
const PROVENANCE = ['inferred', 'inferred_notes'];

/** What differs between the documentation of two revisions, symbol by symbol. */
export function documentationChanges(comparison: Comparison): Change[] {
  const { base, head, moves } = comparison;
  const [inferredBefore, inferredAfter] = inferredEntries(comparison);
  const shared = sharedClasses(base.catalogue, head.catalogue);
  const unmatched = addEntries(symbolRecords(head, shared), inferredAfter);
  const take = (symbol: string) => {
    const entry = unmatched.get(foldCase(symbol));
    unmatched.delete(foldCase(symbol));
    return entry;
  };

  const changes: Change[] = [];
  const displaced: Entry[] = [];
  for (const before of addEntries(symbolRecords(base, shared), inferredBefore).values()) {
    const after = take(before.symbol);
    if (after) changes.push(...edit(before, after, moves));
    else displaced.push(before);
  }
  for (const before of displaced) {
    const successor = moves
      .successorsOf(before.symbol)
      .find((symbol) => unmatched.has(foldCase(symbol)));
    const after = successor === undefined ? undefined : take(successor);
    if (after) changes.push(...edit(before, after, moves));
    // What a broken file declared is not known to be gone.
    else if (!head.codebase.unreadable.has(before.file))
      changes.push(...oneSided('removed', before));
  }
  for (const after of unmatched.values()) changes.push(...oneSided('added', after));
  return sortedBy(changes, ({ symbol }) => symbol);
}

function oneSided(kind: 'added' | 'removed', { record, ...place }: Entry): Change[] {
  if (Object.keys(record).length === 0) return [];
  const [before, after] = kind === 'added' ? [null, record] : [record, null];
  return [{ kind, ...place, from: null, before, after, fields: [] }];
}

function edit(before: Entry, after: Entry, moves: Moves): Change[] {
  const fields = changedFields(before.record, after.record, (name) =>
    moves.withMovedClass(name),
  ).filter(({ field }) => !PROVENANCE.includes(field));
  const hasMoved =
    after.subject === 'class'
      ? before.symbol !== after.symbol || before.file !== after.file
      : moves.withMovedClass(before.symbol) !== after.symbol;
  if (!hasMoved && fields.length === 0) return [];
  const { record, ...place } = after;
  const from = hasMoved ? { symbol: before.symbol, file: before.file } : null;
  const kind = hasMoved ? 'moved' : 'changed';
  return [{ kind, ...place, from, before: before.record, after: record, fields }];
}
