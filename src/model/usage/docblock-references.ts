// The classes that a region's docblocks use as types.

import { uniqueBy } from '../../collections.js';
import { typeLength } from '../../php/docblock-type.js';
import { type DocTag, parseDocblock } from '../../php/docblock.js';
import type { Declaration, Docblock } from '../../php/facts.js';
import { readMethodTag } from '../../php/method-tag.js';
import { foldCase, isRelativeClassName, resolveClassName, sameName } from '../../php/names.js';
import { expressionsOf, memoizeForRegion, type Region, statementsOf } from '../regions.js';
import type { Site } from '../site.js';
import { resolveDocType, type Type } from '../types.js';

export interface DocblockName {
  kind: 'docblock';
  name: string;
  /** The line of the code that the docblock describes, which is where a waiver can stand. */
  line: number;
}

/** The tags of PHPStan and Psalm that only matter here, with the text from their type on. */
const ANALYSERS_TAG =
  /^(?:assert(?:-if-\w+)?|require-(?:extends|implements)|(?:self|this)-out|import-type \w+\s+from)\s+!?=?(.+)/s;

/** A docblock gives the same nodes each time, so that they can serve as keys. */
const namesByDocblock = new WeakMap<Docblock, DocblockName[]>();

/** Each class once for each docblock. Prose, `@see` and the region's own class are left out. */
export const docblockNamesIn = memoizeForRegion((region: Region): DocblockName[] => {
  const closures = expressionsOf(region).flatMap((expression) =>
    expression.kind === 'closure' ? expression.declaration : [],
  );
  const own = region.kind === 'file' ? undefined : region.facts;
  const declarations = [...(own ? [own] : []), ...closures].flatMap(withParameters);
  return [...declarations, ...statementsOf(region)].flatMap(({ doc, line }) => {
    if (!doc) return [];
    const known = namesByDocblock.get(doc);
    if (known) return known;
    const names = namesIn(doc, region.site, own?.doc).map((name): DocblockName => ({
      kind: 'docblock',
      name,
      line,
    }));
    namesByDocblock.set(doc, names);
    return names;
  });
});

function withParameters(declaration: Declaration & { parameters?: Declaration[] }): Declaration[] {
  return [declaration, ...(declaration.parameters ?? [])];
}

/** `around` is the docblock of the function, whose templates hold in its body too. */
function namesIn(doc: Docblock, site: Site, around: Docblock | undefined): string[] {
  const { tags } = parseDocblock(doc);
  const declared = [around, doc, site.declaredIn?.doc]
    .flatMap((block) => parseDocblock(block).tags)
    .filter(({ name }) => name.startsWith('template'))
    .map(({ variable = '' }) => resolveClassName(variable, site.names));
  const names = tags
    .flatMap(typeTextsOf)
    .flatMap((text) => resolveDocType(text, site, doc) ?? [])
    .flatMap((type) => classesIn(type, site))
    .filter((name) => !declared.includes(name) && !sameName(name, site.self?.name ?? ''));
  return uniqueBy(names, foldCase);
}

function typeTextsOf(tag: DocTag): string[] {
  const { name, type, description, tool } = tag;
  if (type !== undefined) return [type];
  const method = readMethodTag(tag);
  if (method) {
    return [method.returnType, `callable(${method.parameters.replace(/\s*=\s*[^,]*/g, '')})`];
  }
  const text = tool && ANALYSERS_TAG.exec(`${name} ${description}`)?.[1];
  return text ? [text.slice(0, typeLength(text))] : [];
}

function classesIn(type: Type, site: Site): string[] {
  const within = (types: (Type | undefined)[]) =>
    types.flatMap((inner) => (inner ? classesIn(inner, site) : []));
  switch (type.kind) {
    case 'class':
      return [type.name, ...within(type.arguments)];
    case 'builtin':
    case 'static':
      return within(type.arguments);
    case 'template':
      return within([type.bound]);
    case 'shape':
      return within(type.fields.map((field) => field.type));
    case 'callable':
      return within([...type.parameters, type.returns]);
    case 'literal': {
      const holder = /^([\w\\]+)::/.exec(type.text)?.[1];
      return holder && !isRelativeClassName(holder) ? [resolveClassName(holder, site.names)] : [];
    }
    default:
      return within(type.types);
  }
}
