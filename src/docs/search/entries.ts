import { groupBy } from '../../collections.js';
import { abilitiesOf, routeLabel } from '../../frameworks/endpoints.js';
import type { Component, Endpoint } from '../../frameworks/records.js';
import type { Revision } from '../../frameworks/revision.js';
import type { Codebase, PhpClass } from '../../model/codebase.js';
import { memberSymbol, shortSymbol } from '../../model/symbols.js';
import { onOneLine, parseDocblock } from '../../php/docblock.js';
import type { Declaration, MethodFacts, Visibility } from '../../php/facts.js';
import type { Searchable, SymbolKind } from './searchable.js';

/** What a `SearchIndex` is made of. */
export interface SymbolEntry extends Searchable {
  file: string;
  line: number;
  /** Of an endpoint. */
  handler?: string;
}

/** The methods by which the frameworks run a command, a job or a listener. */
const ENTRY_METHODS = ['handle', 'execute', '__invoke'];
const SCALARS = ['int', 'float', 'bool'];

/** The endpoints, and everything but the private members that the inputs declare. */
export function projectEntries({ codebase, catalogue }: Revision): SymbolEntry[] {
  const components = groupBy(catalogue.components, ({ file }) => file);
  const endpoints = groupBy(catalogue.endpoints, ({ handler }) => handler);
  const capabilities = groupBy(catalogue.capabilities, ({ handler }) => handler);
  const withRoutes = (found: SymbolEntry): SymbolEntry => {
    const routes = [
      ...(endpoints.get(found.symbol) ?? []).map(({ path, name }) => `${path} ${name ?? ''}`),
      ...(capabilities.get(found.symbol) ?? []).map((one) => `${one.name} ${one.description}`),
    ];
    return routes.length > 0 ? { ...found, isEntryPoint: true, routes: routes.join(' ') } : found;
  };
  return [
    ...codebase.files
      .flatMap((file) => fileEntries(codebase, file, components.get(file)))
      .map(withRoutes),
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
  const method = (facts: MethodFacts): SymbolEntry => {
    const route = component?.methods.find((noted) => noted.name === facts.name)?.notes.route;
    // `ban(User $user, int $days)` is about users, and hardly about days.
    const objects = facts.parameters
      .filter(({ type }) => type?.kind !== 'builtin' || !SCALARS.includes(type.name))
      .map((parameter) => parameter.name);
    return {
      ...member('method', facts, route?.description, ...objects),
      ...(kind === 'class' && ENTRY_METHODS.includes(facts.name) && { isEntryPoint: true }),
    };
  };
  return [
    entry(kind, name, phpClass, file, [
      component?.notes.description || statedPurpose(phpClass),
      ...(component?.notes.tags ?? []),
      // A private method has no entry, so its name leads to its class.
      ...methods.filter((facts) => !isShown(facts)).map((facts) => facts.name),
    ]),
    ...constants
      .filter(isShown)
      .map((facts) => member(facts.enumCase ? 'case' : 'constant', facts)),
    ...properties.filter(isShown).map((facts) => member('property', facts)),
    ...methods.filter(isShown).map(method),
  ];
}

/** A console command says what it does in an attribute's or a property's `description`. */
function statedPurpose({ attributes, properties }: PhpClass): string | undefined {
  const isDescription = ({ name }: { name?: string }) => name === 'description';
  const stated =
    attributes.flatMap((attribute) => attribute.arguments).find(isDescription) ??
    properties.find(isDescription)?.initializer;
  return stated?.value.kind === 'string' ? stated.value.value : undefined;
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
    routes: 'route endpoint',
    keywords: [name, ...abilitiesOf(endpoint)].join(' '),
    handler,
    file,
    line,
  };
}
