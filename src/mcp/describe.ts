// What the server says of a declaration. A field that does not apply is left out.

import { builtinClass } from '../model/builtin-classes.js';
import type { PhpClass } from '../model/codebase.js';
import { missingSourcesOf, sourceNamesOf } from '../model/hierarchy.js';
import { deprecationOf, internalOf } from '../model/markers.js';
import { classSite, memberSite, type Site } from '../model/site.js';
import { memberSymbol } from '../model/symbols.js';
import { deprecatedOrigin, lineageOf } from '../model/overrides.js';
import { parseDocblock } from '../php/docblock.js';
import type { AttributeFacts, Declaration, Docblock } from '../php/facts.js';
import { sameName } from '../php/names.js';
import { printExpression } from '../php/print.js';
import { type Declared, isClass } from './declarations.js';
import type { View } from './view.js';

const ONLY_INHERITS = /^\{?@inheritdoc\}?$/i;

/** Its traits, parents and interfaces that are neither found nor part of PHP. */
function unknownSourcesOf(phpClass: PhpClass): string[] {
  return missingSourcesOf(phpClass).filter((name) => !builtinClass(name));
}

/** For a list. */
export function outline(declared: Declared) {
  const { symbol, kind, signature, member, phpClass } = declared;
  return {
    symbol,
    kind,
    signature,
    summary: parseDocblock(docblockOf(declared)).summary || undefined,
    declaredIn: member && member.declaredIn !== phpClass ? member.declaredIn.name : undefined,
    ...markersOf(declared),
  };
}

export function details(declared: Declared, view: View) {
  const { facts, site, phpClass, member, symbol } = declared;
  const { description, tags } = parseDocblock(docblockOf(declared));
  const { components, endpoints, capabilities } = view.revision.catalogue;
  const component = components.find(({ name }) => name === phpClass?.name);
  const documented = isClass(declared)
    ? component
    : component?.methods.find(({ name }) => name === member?.name);
  const isHandled = ({ handler }: { handler: string }) =>
    sameName(handler, symbol) || handler.startsWith(memberSymbol(symbol, ''));
  const ownClass = isClass(declared) ? phpClass : undefined;
  return {
    ...outline(declared),
    ...view.placeOf({ file: site.file, line: facts.line }),
    description: description || undefined,
    tags: orNothing(tags.map(({ line, tool, ...tag }) => tag)),
    attributes: orNothing(facts.attributes.map(attributeText)),
    notes: documented?.notes,
    inherits: ownClass && orNothing(sourceNamesOf(ownClass)),
    unknownSources: ownClass && orNothing(unknownSourcesOf(ownClass)),
    endpoints: orNothing(
      endpoints.filter(isHandled).map(({ methods, path, access }) => ({ methods, path, access })),
    ),
    capabilities: orNothing(capabilities.filter(isHandled).map(({ file, line, ...rest }) => rest)),
  };
}

/** A member shares the markers of its class, and `from` then says so. */
function markersOf({ facts, site, method, phpClass }: Declared) {
  const origin = method && deprecatedOrigin(method);
  const sources: { facts: Declaration; site: Site; from?: string }[] = [{ facts, site }];
  if (phpClass && facts !== phpClass) {
    sources.push({ facts: phpClass, site: classSite(phpClass), from: phpClass.name });
  }
  const contract = origin && {
    facts: origin.facts,
    site: memberSite(origin),
    from: origin === method ? undefined : memberSymbol(origin.owner.name, origin.name),
  };
  const first = <Marker extends object>(
    candidates: typeof sources,
    read: (facts: Declaration, site: Site) => Marker | undefined,
  ) =>
    candidates.flatMap((source) => {
      const marker = read(source.facts, source.site);
      return marker ? [{ ...marker, from: source.from }] : [];
    })[0];
  return {
    deprecated: first(contract ? [contract] : sources, deprecationOf),
    internal: first(sources, internalOf),
  };
}

/** A method without words of its own has those of the method that it overrides. */
function docblockOf({ facts, method }: Declared): Docblock | undefined {
  const hasWords = (doc: Docblock | undefined) => {
    const { description } = parseDocblock(doc);
    return description !== '' && !ONLY_INHERITS.test(description);
  };
  const hasOwnTags = parseDocblock(facts.doc).tags.some(({ name }) => name !== 'inheritdoc');
  if (!method || hasWords(facts.doc) || hasOwnTags) return facts.doc;
  const inherited = lineageOf(method).map((overridden) => overridden.facts.doc);
  return inherited.find(hasWords) ?? facts.doc;
}

function attributeText({ name, arguments: given }: AttributeFacts): string {
  const list = given.map(
    (argument) => (argument.name ? `${argument.name}: ` : '') + printExpression(argument.value),
  );
  return `#[${name}${list.length > 0 ? `(${list.join(', ')})` : ''}]`;
}

function orNothing<Item>(items: Item[]): Item[] | undefined {
  return items.length > 0 ? items : undefined;
}
