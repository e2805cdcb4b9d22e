// Templates: what `T` and `static` stand for in a member that is reached through some object.

import { memoize } from '../../collections.js';
import { isTemplateTag, parseDocblock } from '../../php/docblock.js';
import type { Docblock } from '../../php/facts.js';
import { foldCase } from '../../php/names.js';
import type { Codebase, PhpClass } from '../codebase.js';
import { classSite } from '../site.js';
import { alternativesOf, resolveDocType, type Type } from '../types.js';
import {
  classOf,
  isBuiltin,
  isUnknown,
  NEVER,
  objectsOf,
  objectType,
  type ObjectType,
  unionOf,
  UNKNOWN,
} from './inferred-types.js';

/** Types by the name of a template, and under `static` the receiver. */
export type Bindings = Map<string, Type>;

const SOURCE_TAGS = /^(?:template-)?(?:extends|implements|use)$/;
const ARRAYS = /^(?:non-empty-)?(?:array|list)$|^iterable$/;
/** PHP's own generic classes, which no file declares. Their last argument is the value. */
const ITERABLES = /^(?:traversable|generator|(?:array)?iterator|iteratoraggregate|arrayobject)$/;
const INDEXABLES = /^(?:arrayaccess|arrayobject|arrayiterator|weakmap)$/;

export function templateNames(doc: Docblock | undefined): string[] {
  const names = parseDocblock(doc).tags.filter(isTemplateTag);
  return [...new Set(names.flatMap(({ variable }) => variable ?? []))];
}

/** The type of `$this`: inside a class, its templates stand for themselves. */
export function ownType(phpClass: PhpClass): ObjectType {
  const site = classSite(phpClass);
  const templates = templateNames(phpClass.doc).map(
    (name) => resolveDocType(name, site) ?? UNKNOWN,
  );
  return { ...objectType(phpClass.name, templates), declaration: phpClass };
}

/** A template that is not bound becomes unknown: its bound may hide what a subclass overrides. */
export function substitute(type: Type, bindings: Bindings): Type {
  return replace(
    type,
    ({ kind, name }) => bindings.get(kind === 'static' ? kind : name) ?? UNKNOWN,
  );
}

/** A type that is written in the running code, where a template is known only by its bound. */
export function withReceiver(type: Type, self: ObjectType | undefined): Type {
  return replace(type, (one) => (one.kind === 'static' ? (self ?? UNKNOWN) : one));
}

function replace(
  type: Type,
  meaningOf: (placeholder: Extract<Type, { kind: 'template' | 'static' }>) => Type,
): Type {
  const inner = (one: Type) => replace(one, meaningOf);
  switch (type.kind) {
    case 'template':
      return meaningOf(type);
    case 'static': {
      const receiver = meaningOf(type);
      const hasOwnArguments = receiver.kind === 'class' && type.arguments.length > 0;
      return hasOwnArguments ? { ...receiver, arguments: type.arguments.map(inner) } : receiver;
    }
    case 'union':
      return unionOf(type.types.map(inner));
    case 'intersection':
      return { ...type, types: type.types.map(inner) };
    case 'shape':
      return {
        ...type,
        fields: type.fields.map((field) => ({ ...field, type: inner(field.type) })),
      };
    case 'callable':
      return {
        ...type,
        parameters: type.parameters.map(inner),
        returns: type.returns && inner(type.returns),
      };
    case 'literal':
      return type;
    default:
      return { ...type, arguments: type.arguments.map(inner) };
  }
}

/** What the templates of `holder`, a class that the receiver takes members from, stand for. */
export function bindingsFor(receiver: ObjectType, holder: PhpClass): Bindings {
  const views = holder.doc?.text.includes('template') ? viewsOf(receiver, holder.codebase) : [];
  const view = views.find(({ name }) => foldCase(name) === foldCase(holder.name));
  return bind(holder, view?.arguments ?? [], receiver);
}

/** Learns what templates stand for from a value that is passed where `expected` is declared. */
export function inferBindings(expected: Type, given: Type, names: string[], into: Bindings): void {
  const options = alternativesOf(expected);
  for (const value of alternativesOf(given)) {
    const structured = options.flatMap((option) => matchingParts(option, value));
    const bare = options.find((option) => option.kind === 'template');
    for (const [part, inner] of structured) inferBindings(part, inner, names, into);
    if (isBuiltin(value, 'never')) continue;
    if (structured.length === 0 && bare && names.includes(bare.name)) {
      into.set(bare.name, unionOf([into.get(bare.name) ?? NEVER, value]));
    }
  }
}

function matchingParts(expected: Type, given: Type): [Type, Type][] {
  if (expected.kind === 'callable' && expected.returns) {
    const isCallable = given.kind === 'callable' || isUnknown(given);
    const returned = given.kind === 'callable' ? given.returns : undefined;
    return isCallable ? [[expected.returns, returned ?? UNKNOWN]] : [];
  }
  const inner = expected.kind === 'builtin' ? expected.arguments.at(-1) : undefined;
  if (!inner || expected.kind !== 'builtin') return [];
  if (isUnknown(given)) return [[inner, UNKNOWN]];
  const isAlike =
    given.kind === 'builtin' &&
    (given.name === expected.name || (ARRAYS.test(given.name) && ARRAYS.test(expected.name)));
  return isAlike ? [[inner, given.arguments.at(-1) ?? UNKNOWN]] : [];
}

/** What `foreach` gets from a value. */
export function elementOf(type: Type, codebase: Codebase): Type {
  return contentOf(type, ITERABLES, codebase);
}

/** What `[…]` gets from a value. */
export function offsetOf(type: Type, key: string | undefined, codebase: Codebase): Type {
  return contentOf(type, INDEXABLES, codebase, key);
}

function contentOf(type: Type, containers: RegExp, codebase: Codebase, key?: string): Type {
  const alternatives = alternativesOf(type);
  // `Collection|Loan[]` is the old way to write `Collection<Loan>`.
  const hasArray = alternatives.some((one) => one.kind === 'builtin' && one.arguments.length > 0);
  const contents = alternatives.map((one): Type => {
    if (one.kind === 'shape') {
      const field = one.fields.find((it, at) => (it.key ?? `${at}`).replace(/['"]/g, '') === key);
      return field?.type ?? (key ? UNKNOWN : unionOf(one.fields.map((it) => it.type)));
    }
    if (one.kind === 'builtin' && ARRAYS.test(one.name)) return one.arguments.at(-1) ?? UNKNOWN;
    if (['null', 'false', 'never'].some((name) => isBuiltin(one, name))) return NEVER;
    if (hasArray && one.kind === 'class' && one.arguments.length === 0) return NEVER;
    const view = (objectsOf(one) ?? [])
      .flatMap((object) => viewsOf(object, codebase))
      .find(({ name, arguments: list }) => list.length > 0 && containers.test(foldCase(name)));
    return view?.arguments[1] ?? view?.arguments[0] ?? UNKNOWN;
  });
  return unionOf(contents);
}

/** The object as each class that it takes members from, with the arguments that it gives to it. */
function viewsOf(object: ObjectType, codebase: Codebase): ObjectType[] {
  const views = new Map([[foldCase(object.name), object]]);
  for (const view of views.values()) {
    const phpClass = classOf(view, codebase);
    if (!phpClass) continue;
    const bindings = bind(phpClass, view.arguments, object);
    for (const source of sourcesOf(phpClass)) {
      const list = source.arguments.map((argument) => substitute(argument, bindings));
      const key = foldCase(source.name);
      if (!views.has(key)) views.set(key, objectType(source.name, list));
    }
  }
  return [...views.values()];
}

const sourcesOf = memoize((phpClass: PhpClass): ObjectType[] => {
  const documented = parseDocblock(phpClass.doc)
    .tags.filter(({ name }) => SOURCE_TAGS.test(name))
    .map(({ type = '' }) => resolveDocType(type, classSite(phpClass)))
    .filter((type) => type?.kind === 'class');
  const { parent, interfaces, traits } = phpClass;
  const written = [...traits, ...(parent ? [parent] : []), ...interfaces];
  return [...documented, ...written.map(({ name }) => objectType(name))];
});

function bind(phpClass: PhpClass, list: Type[], receiver: ObjectType): Bindings {
  const names = templateNames(phpClass.doc);
  // With too few arguments, as in `Collection<Loan>`, it is not certain which one is meant.
  const given = list.length === names.length ? list : [];
  const bindings: Bindings = new Map(names.map((name, index) => [name, given[index] ?? UNKNOWN]));
  return bindings.set('static', receiver);
}
