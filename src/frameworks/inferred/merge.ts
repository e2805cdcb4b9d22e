// Signal's attributes win, note by note. Inference fills in what they leave blank.

import { sortedBy } from '../../collections.js';
import {
  type DocumentedComponent,
  type DocumentedMethod,
  isBlank,
  type Provenance,
} from './records.js';

export function mergeComponents(
  declared: readonly DocumentedComponent[],
  inferred: readonly DocumentedComponent[],
): DocumentedComponent[] {
  const merged = mergeRecords(declared, inferred, (own, found) => {
    const isRetyped = own.notes.type !== 'unknown' && own.notes.type !== found.notes.type;
    const type = own.notes.type === 'unknown' ? '' : own.notes.type;
    const notes = isRetyped
      ? own.notes
      : mergeNotes({ ...own.notes, type } as typeof own.notes, found.notes);
    return { ...own, notes, methods: mergeRecords(own.methods, found.methods, mergeMethods) };
  });
  return sortedBy(
    merged,
    ({ name }) => name,
    ({ file }) => file,
  );
}

function mergeMethods(own: DocumentedMethod, found: DocumentedMethod): DocumentedMethod {
  const isDescribed = Boolean(own.notes.route?.description);
  const offered = isDescribed ? { ...found.notes, description: undefined } : found.notes;
  return { ...own, notes: mergeNotes(own.notes, offered) };
}

function mergeRecords<Item extends { name: string; file: string }>(
  declared: readonly Item[],
  inferred: readonly Item[],
  merge: (own: Item, found: Item) => Item,
): Item[] {
  const keyOf = ({ name, file }: Item) => `${name} ${file}`;
  const unmatched = new Map(inferred.map((found) => [keyOf(found), found]));
  const merged = declared.map((own) => {
    const found = unmatched.get(keyOf(own));
    unmatched.delete(keyOf(own));
    return found ? merge(own, found) : own;
  });
  return [...merged, ...unmatched.values()];
}

function mergeNotes<Notes extends Provenance>(own: Notes, found: Notes): Notes {
  const added = Object.entries(found).filter(
    ([key, note]) => key !== 'inferred' && !isBlank(note) && isBlank(own[key as keyof Notes]),
  );
  if (added.length === 0) return own;
  return { ...own, ...Object.fromEntries(added), inferred_notes: added.map(([key]) => key) };
}
