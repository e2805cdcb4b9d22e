import { groupBy } from '../collections.js';
import { abilitiesOf, routeLabel } from '../frameworks/endpoints.js';
import type { Component, Endpoint } from '../frameworks/records.js';
import type { Revision } from '../frameworks/revision.js';
import type { Codebase, PhpClass } from '../model/codebase.js';
import { memberSymbol, shortSymbol } from '../model/symbols.js';
import { onOneLine, parseDocblock } from '../php/docblock.js';
import type { Declaration, Visibility } from '../php/facts.js';
import type { Searchable, SymbolKind } from './search-index.js';

/** What a `SearchIndex` is made of. */
export interface SymbolEntry extends Searchable {
  file: string;
  line: number;
  /** Of an endpoint. */
  handler?: string;
}

/** The endpoints, and everything but the private members that the inputs declare. */
export function projectEntries({ codebase, catalogue }: Revision): SymbolEntry[] {
  const components = groupBy(catalogue.components, ({ file }) => file);
  return [
    ...codebase.files.flatMap((file) => fileEntries(codebase, file, components.get(file))),
    ...catalogue.endpoints.map(endpointEntry),
  ];
}

/** The file may be an installed one. `components` add what Signal's attributes say. */
export function fileEntries(
  codebase: Codebase,
  file: string,
  components: readonly Component[] = [],
): SymbolEntry[] {
  const componentOf = ({ name }: PhpClass) => components.find((found) => found.name === name);
  return [
    ...codebase.classesIn(file).flatMap((found) => classEntries(found, componentOf(found))),
    ...codebase.functionsIn(file).map((found) => entry('function', found.name, found, file)),
    ...codebase.constantsIn(file).map((found) => entry('constant', found.name, found, file)),
  ];
}

function classEntries(phpClass: PhpClass, component?: Component): SymbolEntry[] {
  const { kind, name, file, constants, properties, methods } = phpClass;
  const isShown = ({ visibility }: { visibility: Visibility }) => visibility !== 'private';
  const member = (memberKind: SymbolKind, facts: Declaration, ...notes: (string | undefined)[]) => {
    const prefix = memberKind === 'property' ? '$' : '';
    return entry(memberKind, memberSymbol(name, prefix + facts.name), facts, file, notes);
  };
  const routeOf = (method: Declaration) =>
    component?.methods.find((documented) => documented.name === method.name)?.notes.route;
  return [
    entry(kind, name, phpClass, file, [
      component?.notes.description,
      ...(component?.notes.tags ?? []),
    ]),
    ...constants
      .filter(isShown)
      .map((facts) => member(facts.enumCase ? 'case' : 'constant', facts)),
    ...properties.filter(isShown).map((facts) => member('property', facts)),
    ...methods.filter(isShown).map((facts) => member('method', facts, routeOf(facts)?.description)),
  ];
}

/** The first of the notes is a description, and the summary where the docblock gives none. */
function entry(
  kind: SymbolKind,
  symbol: string,
  { doc, line }: Declaration,
  file: string,
  notes: (string | undefined)[] = [],
): SymbolEntry {
  const { summary, description } = parseDocblock(doc);
  const keywords = [description, ...notes].join(' ');
  return { kind, symbol, summary: summary || onOneLine(notes[0] ?? ''), keywords, file, line };
}

function endpointEntry(endpoint: Endpoint): SymbolEntry {
  const { handler, access, name, file, line } = endpoint;
  return {
    kind: 'endpoint',
    symbol: routeLabel(endpoint),
    summary: `${access} · ${shortSymbol(handler)}`,
    keywords: [name, ...abilitiesOf(endpoint)].join(' '),
    handler,
    file,
    line,
  };
}
