import { parseDocType, type DocType } from '../php/docblock-type.js';
import { isTemplateTag, parseDocblock, tagsNamed, type DocTag } from '../php/docblock.js';
import type {
  CallableFacts,
  Docblock,
  NativeType,
  ParameterFacts,
  PropertyFacts,
} from '../php/facts.js';
import { foldCase, resolveClassName } from '../php/names.js';
import { classNameAt, classSite, type Site } from './site.js';

/** A native or documented type with its names resolved. `self` and `parent` are real names. */
export type Type =
  | { kind: 'class'; name: string; arguments: Type[] }
  /** In lower case: `int`, `array`, `list`, `class-string`, … `T[]` is `array<T>`. */
  | { kind: 'builtin'; name: string; arguments: Type[] }
  /** The class of the receiver. */
  | { kind: 'static'; name: 'static' | '$this'; arguments: Type[] }
  | { kind: 'template'; name: string; bound?: Type }
  | { kind: 'shape'; name: string; fields: { key?: string; optional?: true; type: Type }[] }
  | { kind: 'callable'; name: 'callable' | 'Closure'; parameters: Type[]; returns?: Type }
  /** A number, a quoted string, a class constant or an alias that is not expanded, as written. */
  | { kind: 'literal'; text: string }
  /** Never directly inside one of its own kind. */
  | { kind: 'union' | 'intersection'; types: Type[] };

export interface DeclaredType {
  native?: Type;
  documented?: Type;
  /** The native type, unless there is none or the docblock tells more, as with `Loan[]`. */
  type?: Type;
}

const BUILTINS = new Set(
  (
    'array bool callable false float int iterable mixed never null object string true void ' +
    'list resource scalar numeric min max empty'
  ).split(' '),
);
const SYNONYMS = new Map([
  ['integer', 'int'],
  ['boolean', 'bool'],
  ['double', 'float'],
  ['noreturn', 'never'],
]);
/** These are legal class names too, and mean a class unless they are in lower case. */
const UNRESERVED = /^(?:resource|scalar|numeric|min|max|integer|boolean|double)$/;

export function builtinType(name: string): Type {
  return { kind: 'builtin', name, arguments: [] };
}

function resolveNativeType(type: NativeType, site: Site): Type {
  if (type.kind === 'builtin' || type.kind === 'class') {
    const isBuiltin = type.kind === 'builtin' && BUILTINS.has(type.name);
    return isBuiltin ? builtinType(type.name) : classType(type.name, [], site);
  }
  return { kind: type.kind, types: type.types.map((member) => resolveNativeType(member, site)) };
}

/**
 * `undefined` for a text that is not a type. Templates and aliases are those of the site's class,
 * and of `doc`, the docblock of the function around the type.
 */
export function resolveDocType(text: string, site: Site, doc?: Docblock): Type | undefined {
  const declared = [doc, site.declaredIn?.doc].flatMap((block) => parseDocblock(block).tags);
  return resolveText(text, site, declared);
}

export function returnTypeOf(callable: CallableFacts, site: Site): DeclaredType {
  const { returnType, doc } = callable;
  return declaredType(returnType, returnTagOf(callable), site, doc);
}

/** Of a variadic parameter, the type of one argument. A default of `null` allows `null`. */
export function parameterTypeOf(
  parameter: ParameterFacts,
  callable: CallableFacts,
  site: Site,
): DeclaredType {
  const tag = parameterTagOf(parameter, callable);
  return declaredType(nativeParameterType(parameter), tag, site, callable.doc);
}

export function propertyTypeOf(property: PropertyFacts, site: Site): DeclaredType {
  return declaredType(property.type, propertyTagOf(property, site), site);
}

export function returnTagOf({ doc }: CallableFacts): DocTag | undefined {
  return tagsNamed(doc, 'return').find(({ type }) => type);
}

export function parameterTagOf(parameter: ParameterFacts, { doc }: CallableFacts) {
  return variableTag(doc, 'param', parameter.name) ?? varTag(parameter);
}

export function propertyTagOf(property: PropertyFacts, { declaredIn }: Site): DocTag | undefined {
  const constructor = declaredIn?.methods.find(({ name }) => foldCase(name) === '__construct');
  const promoted = property.promoted && variableTag(constructor?.doc, 'param', property.name);
  return varTag(property) ?? promoted;
}

/** A default does not count where a required parameter follows. */
export function requiredCount({ parameters }: CallableFacts): number {
  return parameters.findLastIndex(({ initializer, variadic }) => !initializer && !variadic) + 1;
}

/** The members of a union; any other type as a list of one. */
export function alternativesOf(type: Type): Type[] {
  return type.kind === 'union' ? type.types : [type];
}

function variableTag(doc: Docblock | undefined, name: string, wanted: string) {
  return tagsNamed(doc, name).find(({ type, variable }) => type && variable === wanted);
}

function varTag({ doc, name }: ParameterFacts | PropertyFacts): DocTag | undefined {
  return tagsNamed(doc, 'var').find(({ type, variable = name }) => type && variable === name);
}

export function nativeParameterType({ type, initializer }: ParameterFacts): NativeType | undefined {
  if (!type || initializer?.value.kind !== 'null') return type;
  const members = type.kind === 'union' ? type.types : [type];
  const allowsNull = members.some(
    (member) => member.kind === 'builtin' && ['null', 'mixed'].includes(member.name),
  );
  return allowsNull
    ? type
    : { kind: 'union', types: [...members, { kind: 'builtin', name: 'null' }] };
}

function declaredType(
  written: NativeType | undefined,
  tag: DocTag | undefined,
  site: Site,
  doc?: Docblock,
): DeclaredType {
  const native = written && resolveNativeType(written, site);
  const documented = tag?.type === undefined ? undefined : resolveDocType(tag.type, site, doc);
  const isRefined = !native || isVague(native) || (documented && isDetailed(documented));
  return { native, documented, type: isRefined ? (documented ?? native) : native };
}

function isVague(type: Type): boolean {
  const vague = ['array', 'iterable', 'mixed', 'object', 'callable'];
  return alternativesOf(type).some((one) => one.kind === 'builtin' && vague.includes(one.name));
}

/** Whether it says what no native type can. */
function isDetailed(type: Type): boolean {
  if ('types' in type) return type.kind === 'intersection' || type.types.some(isDetailed);
  if (type.kind === 'builtin') return type.arguments.length > 0 || type.name.includes('-');
  return type.kind !== 'class' || type.arguments.length > 0;
}

function classType(name: string, list: Type[], site: Site): Type {
  return name === 'static'
    ? { kind: 'static', name, arguments: list }
    : { kind: 'class', name: classNameAt(name, site) ?? name, arguments: list };
}

function resolveText(text: string, site: Site, declared: DocTag[]): Type | undefined {
  const type = parseDocType(text);
  return type && resolveTree(type, site, declared);
}

function resolveTree(type: DocType, site: Site, declared: DocTag[]): Type {
  const resolve = (inner: DocType) => resolveTree(inner, site, declared);
  switch (type.kind) {
    case 'literal':
      return type;
    case 'name':
      return (
        resolveDeclaredName(type.name, site, declared) ??
        resolveName(type.name, type.arguments.map(resolve), site)
      );
    case 'shape':
      return {
        ...type,
        fields: type.fields.map((field) => ({ ...field, type: resolve(field.type) })),
      };
    case 'callable':
      return {
        kind: 'callable',
        name: /closure$/i.test(type.name) ? 'Closure' : 'callable',
        parameters: type.parameters.map(resolve),
        returns: type.returns && resolve(type.returns),
      };
    default: {
      const { kind } = type;
      const members = type.types.map(resolve);
      return { kind, types: members.flatMap((one) => (one.kind === kind ? one.types : one)) };
    }
  }
}

function resolveDeclaredName(name: string, site: Site, declared: DocTag[]): Type | undefined {
  const tag = declared.find((candidate) => declaredName(candidate) === name);
  if (!tag) return undefined;
  if (isTemplateTag(tag)) {
    // Inside a bound, templates have no bounds, so that `T of Comparable<T>` ends.
    const unbounded = declared.map((other) => ({ ...other, type: undefined }));
    const bound = tag.type === undefined ? undefined : resolveText(tag.type, site, unbounded);
    return { kind: 'template', name, bound };
  }
  // Likewise an alias is expanded one level deep: those inside it stay names.
  const shallow = declared.map((other) =>
    isTemplateTag(other)
      ? other
      : { ...other, type: undefined, name: 'type', variable: declaredName(other) },
  );
  const type =
    tag.name === 'type' ? resolveText(tag.type ?? '', site, shallow) : importedType(tag, site);
  return type ?? { kind: 'literal', text: name };
}

/** Of `@phpstan-import-type Row from Table as Line`. */
function importParts({ description }: DocTag) {
  const [name, , source = '', keyword, alias] = description.split(/\s+/);
  return { name, source, alias: keyword === 'as' ? alias : name };
}

function importedType(tag: DocTag, site: Site): Type | undefined {
  const { name, source } = importParts(tag);
  const holder = site.codebase.findClass(resolveClassName(source, site.names));
  const declared = parseDocblock(holder?.doc).tags;
  const isOwn = declared.find((other) => declaredName(other) === name)?.name === 'type';
  return holder && name && isOwn
    ? resolveDeclaredName(name, classSite(holder), declared)
    : undefined;
}

function declaredName(tag: DocTag): string | undefined {
  if (isTemplateTag(tag) || tag.name === 'type') return tag.variable;
  return tag.name === 'import-type' ? importParts(tag).alias : undefined;
}

function resolveName(written: string, list: Type[], site: Site): Type {
  if (written === '$this') return { kind: 'static', name: written, arguments: list };
  const folded = foldCase(written);
  const name = SYNONYMS.get(folded) ?? folded;
  const isKeyword = BUILTINS.has(name) && (written === folded || !UNRESERVED.test(folded));
  return isKeyword || name.includes('-')
    ? { kind: 'builtin', name, arguments: list }
    : classType(resolveClassName(written, site.names), list, site);
}
