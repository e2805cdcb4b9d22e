import { uniqueBy } from '../../collections.js';
import type { SymbolEntry } from '../../docs/search/entries.js';
import { builtinClass } from '../../model/builtin-classes.js';
import { missingSourcesOf } from '../../model/hierarchy.js';
import { memberSymbol, splitSymbol } from '../../model/symbols.js';
import { Vendor } from '../../model/vendor.js';
import { foldCase, sameName, shortName, withoutLeadingBackslash } from '../../php/names.js';
import { likelyMeant } from '../../spelling.js';
import { type Answer, pageOf, type PageRequest } from '../bounds.js';
import { type Declared, findDeclared, isClass, membersOf } from '../declarations.js';
import { details, outline } from '../describe.js';
import { endpointAnswer, endpointsNamed } from '../endpoints.js';
import { findSymbols } from '../find.js';
import { defineTool, paging, REF, text } from '../tool.js';
import { View } from '../view.js';

const MAX_SUGGESTIONS = 10;

interface Miss {
  reason: string;
  suggestions: string[];
}

export const lookup = defineTool({
  name: 'lookup',
  description:
    'Gives the signature, docblock, attributes and members of one symbol of the project or of an ' +
    'installed Composer package, and whether it is deprecated or internal. Ask before using a ' +
    'symbol that you know only from memory.',
  input: {
    symbol: text(
      'A class, `Class::method`, `Class::$property`, `Class::CONSTANT`, a function, a ' +
        'constant, or an endpoint such as `GET /loans`. The namespace may be left off where that is not ambiguous.',
    ),
    ...REF,
    ...paging(100),
  },
  answer({ symbol, ref, ...page }, workspace) {
    const view = new View(workspace, ref);
    const endpoints = endpointsNamed(symbol, view);
    if (endpoints.length > 0) return endpointAnswer(symbol, endpoints, view, page);
    const wanted = withoutLeadingBackslash(symbol.replace(/\\+/g, '\\'))
      .replace(/\(\)$/, '')
      .replace('->', '::');
    const outcome = resolveAsListed(wanted, view);
    if ('facts' in outcome) return answerFor(outcome, view, page);
    return { fields: { found: false, symbol: wanted, ...outcome, ...view.provenance() } };
  },
});

function answerFor(declared: Declared, view: View, request: PageRequest): Answer {
  const members = isClass(declared) ? membersOf(declared.phpClass) : undefined;
  const shown = members?.filter((candidate) => candidate.member?.visibility !== 'private');
  const page = shown && pageOf('members', shown, request, memberOutline);
  return { fields: { found: true, ...details(declared, view), ...view.provenance() }, page };
}

/** Under its class, a member need not repeat the class's name and markers. */
function memberOutline(declared: Declared) {
  const { symbol, deprecated, internal, ...rest } = outline(declared);
  const [className, name] = splitSymbol(symbol);
  return {
    name,
    ...rest,
    deprecated: deprecated?.from === className ? undefined : deprecated,
    internal: internal?.from === className ? undefined : internal,
  };
}

/** A class may be declared twice, and `search` lists the members of both. */
function resolveAsListed(symbol: string, view: View): Declared | Miss {
  const outcome = resolve(symbol, view);
  if ('facts' in outcome) return outcome;
  const listed = findSymbols(view, symbol).hits.find(({ entry }) => entry.symbol === symbol);
  return (listed && findDeclared(view.codebase, symbol, listed.entry.file)) ?? outcome;
}

function resolve(symbol: string, view: View): Declared | Miss {
  const [name, member] = splitSymbol(symbol);
  const holder = resolveHolder(name, view);
  if (!('facts' in holder) || member === undefined) return holder;
  const full = memberSymbol(holder.symbol, member);
  const found = findDeclared(view.codebase, full, holder.site.file);
  if (found) return found;
  const others = holder.phpClass ? membersOf(holder.phpClass).map((other) => other.symbol) : [];
  const names = others.map((other) => splitSymbol(other)[1] ?? '');
  const meant = likelyMeant(member, names);
  const unread = holder.phpClass ? missingSourcesOf(holder.phpClass) : [];
  const doubt = unread.length > 0 ? ` It may inherit one from: ${unread.join(', ')}.` : '';
  return {
    reason: `\`${holder.symbol}\` has no member \`${member}\` that its source declares.${doubt}`,
    suggestions: meant ? [memberSymbol(holder.symbol, meant)] : [],
  };
}

function resolveHolder(name: string, view: View): Declared | Miss {
  const exact = findDeclared(view.codebase, name);
  // `Request` is more likely a class without its namespace than the function `request()`.
  const isDoubtful = exact?.kind === 'function' && exact.symbol !== name && !name.includes('\\');
  if (exact && !isDoubtful) return exact;
  const reason = obstacleTo(name, view);
  return reason === undefined ? findByName(name, view) : { reason, suggestions: [] };
}

/** Why a class that may well exist cannot be described. */
function obstacleTo(name: string, { codebase, packages }: View): string | undefined {
  const [file] = new Vendor(packages.snapshot, codebase.vendor.folder).filesForClass(name);
  if (file === undefined) return undefined;
  const problem = packages.holding(file)?.problem;
  if (problem) return problem;
  const { error } = codebase.declarations(file);
  return error && `${file}:${error.line} cannot be read: ${error.message}`;
}

/** For a short name, and for a class to which Composer's maps do not lead. */
function findByName(name: string, view: View): Declared | Miss {
  const { codebase } = view;
  const entries = findSymbols(view, shortName(name)).hits.map(({ entry }) => entry);
  const symbols = uniqueBy(
    entries.filter(({ kind }) => kind !== 'endpoint'),
    ({ symbol }) => foldCase(symbol),
  );
  const isNamed = ({ symbol }: SymbolEntry) =>
    sameName(name.includes('\\') ? symbol : shortName(symbol), name);
  const named = symbols.filter(isNamed);
  const own = named.filter(({ file }) => codebase.isInput(file));
  if (own.length === 0 && builtinClass(name)) {
    const suggestions = named.slice(0, MAX_SUGGESTIONS).map(({ symbol }) => symbol);
    return { reason: `\`${name}\` is part of PHP itself.`, suggestions };
  }
  const [only, second] = own.length > 0 ? own : named;
  const found = only && !second ? findDeclared(codebase, only.symbol, only.file) : undefined;
  return (
    found ?? {
      reason: second ? `Several symbols are called \`${name}\`.` : `\`${name}\` was not found.`,
      suggestions: (second ? named : symbols).slice(0, MAX_SUGGESTIONS).map(({ symbol }) => symbol),
    }
  );
}
