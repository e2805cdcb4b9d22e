import { getOrCreate, without } from '../collections.js';
import { abilitiesOf, isInlineHandler } from '../frameworks/endpoints.js';
import { signInsOf, unclearGuardsOf } from '../frameworks/restrictions.js';
import type { Catalogue } from '../frameworks/catalogue.js';
import type { Revision } from '../frameworks/revision.js';
import { memberSymbol, splitSymbol } from '../model/symbols.js';
import { foldCase } from '../php/names.js';
import type { Change, SymbolRecord } from './change.js';

export interface Entry extends Pick<Change, 'subject' | 'symbol' | 'file' | 'line'> {
  record: SymbolRecord;
}

/** The classes for which two revisions share the very same records, and so cannot differ. */
export function sharedClasses(before: Catalogue, after: Catalogue): Set<string> {
  const names = new Set(after.components.map(({ name }) => name));
  for (const [own, other] of [
    [before, after],
    [after, before],
  ] as const) {
    for (const { name } of without(own.components, other.components)) names.delete(name);
    for (const { handler } of [...without(own.endpoints, other.endpoints), ...own.capabilities]) {
      names.delete(splitSymbol(handler)[0]);
    }
  }
  return names;
}

/** What a revision's documentation holds, by folded symbol. */
export function symbolRecords(
  { catalogue, codebase }: Revision,
  skipped: Set<string>,
): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  const recordOf = (symbol: string, { file, line }: { file: string; line: number }) =>
    getOrCreate(entries, foldCase(symbol), (): Entry => {
      const subject = subjectOf(symbol);
      return { subject, symbol, file, line, record: {} };
    }).record;
  // A class that only holds handlers gets an empty record, so that moving it is one change.
  const handlerRecord = (handler: string, place: { file: string; line: number }) => {
    const [holder] = splitSymbol(handler);
    const phpClass = !entries.has(foldCase(holder)) && codebase.findClass(holder);
    if (phpClass) recordOf(phpClass.name, phpClass);
    return recordOf(handler, place);
  };

  for (const component of catalogue.components) {
    if (skipped.has(component.name)) continue;
    Object.assign(recordOf(component.name, component), component.notes);
    for (const method of component.methods) {
      Object.assign(recordOf(memberSymbol(component.name, method.name), method), method.notes);
    }
  }
  for (const endpoint of catalogue.endpoints) {
    const { methods, path, access, handler } = endpoint;
    if (skipped.has(splitSymbol(handler)[0])) continue;
    const restrictions = [...signInsOf(endpoint), ...unclearGuardsOf(endpoint)];
    const summary = {
      methods,
      path,
      access,
      abilities: abilitiesOf(endpoint),
      ...(restrictions.length > 0 && { restrictions }),
    };
    (handlerRecord(handler, endpoint).endpoints ??= []).push(summary);
  }
  for (const { handler, file, line, ...capability } of catalogue.capabilities) {
    (handlerRecord(handler, { file, line }).capabilities ??= []).push(capability);
  }
  return entries;
}

function subjectOf(symbol: string): Change['subject'] {
  if (isInlineHandler(symbol)) return 'endpoint';
  return symbol.includes('::') ? 'method' : 'class';
}
