// What declarations promise: the types of parameters, properties and results, docblocks included.

import { memoize, remember } from '../../collections.js';
import { parseDocblock } from '../../php/docblock.js';
import type { CallableFacts } from '../../php/facts.js';
import { readMethodTag } from '../../php/method-tag.js';
import { foldCase, sameName } from '../../php/names.js';
import type { Codebase, PhpClass } from '../codebase.js';
import { classReturnedBy } from '../deprecations/php.js';
import { ancestorsOf } from '../hierarchy.js';
import { findMethod, findProperty, type PhpMethod, type PhpProperty } from '../members.js';
import { classSite, memberSite, type Site } from '../site.js';
import {
  alternativesOf,
  type DeclaredType,
  parameterTypeOf,
  propertyTypeOf,
  resolveDocType,
  returnTypeOf,
  type Type,
} from '../types.js';
import { argumentFor } from '../attributes.js';
import {
  type Bindings,
  bindingsFor,
  inferBindings,
  substitute,
  templateNames,
} from './generics.js';
import {
  arrayOf,
  isInstanceOf,
  objectsOf,
  objectType,
  type ObjectType,
  unionOf,
  UNKNOWN,
} from './inferred-types.js';
import { memoizePlaced } from '../memo.js';
import type { Traced } from '../../tracing.js';
import { lineageOf } from '../overrides.js';
import { lookUp } from './receivers.js';

export interface TypedArgument {
  name?: string;
  type: Type;
}

/** PHP declares these results only as `array`. */
const REFLECTION_LISTS = new Map([
  ['getmethods', 'ReflectionMethod'],
  ['getparameters', 'ReflectionParameter'],
  ['getproperties', 'ReflectionProperty'],
]);

const declaredResult = memoize((one: PhpMethod) => returnTypeOf(one.facts, memberSite(one)));
const declaredProperty = memoize((one: PhpProperty) => propertyTypeOf(one.facts, memberSite(one)));
/** Its result may depend on its arguments. */
const isGeneric = memoize((method: PhpMethod) =>
  lineageOf(method).some(({ facts }) => templateNames(facts.doc).length > 0),
);

/** The documented type, unless the native one shows it to be vaguer or out of date. */
export function bestType({ native, documented }: DeclaredType, codebase: Codebase): Type {
  if (!native || !documented) return native ?? documented ?? UNKNOWN;
  const allowed = objectsOf(native);
  if (!allowed) {
    return alternativesOf(native).some(({ kind }) => kind === 'static') ? native : documented;
  }
  const isAllowed = (one: Type) => allowed.some(({ name }) => isInstanceOf(one, name, codebase));
  const fits = (type: Type): boolean => {
    if (type.kind === 'intersection') return type.types.some(fits);
    if (type.kind === 'static' || type.kind === 'template') return true;
    return objectsOf(type)?.every(isAllowed) ?? false;
  };
  const losesObjects = allowed.length > 0 && objectsOf(documented)?.length === 0;
  return !losesObjects && alternativesOf(documented).every(fits) ? documented : native;
}

/** The type of a method's parameter, which the docblock of a method that it overrides may give. */
export function methodParameterType(method: PhpMethod, index: number, self: ObjectType): Type {
  return inheritedType(lineageOf(method), self, (one) => {
    const parameter = one.facts.parameters[index];
    return parameter ? parameterTypeOf(parameter, one.facts, memberSite(one)) : {};
  });
}

/** In a call of `parent::`, `static` stays the class of the `caller`. */
export function methodResult(
  receiver: Type,
  name: string,
  given: TypedArgument[],
  codebase: Codebase,
  caller?: ObjectType,
): Type {
  const results = lookUp(receiver, codebase, (phpClass, named) => {
    const object = caller ?? named;
    const method = findMethod(phpClass, name);
    const compute = () => {
      const announced = announcedType(phpClass, object, method?.owner, (holder) =>
        methodTag(holder, name),
      );
      if (announced) return announced;
      if (!method)
        return phpClass.kind === 'enum' && /^(?:try)?from$/i.test(name) ? object : undefined;
      return inheritedType(lineageOf(method), object, declaredResult, (one) =>
        callBindings(one.facts, memberSite(one), given),
      );
    };
    return method && isGeneric(method)
      ? compute()
      : rememberMember(phpClass, object, name, compute);
  });
  return results.length === 0 ? builtinResult(receiver, name) : unionOf(results);
}

function builtinResult(receiver: Type, method: string): Type {
  const [only, ...others] = objectsOf(receiver) ?? [];
  if (!only || others.length > 0) return UNKNOWN;
  const element = only.name.startsWith('Reflection') && REFLECTION_LISTS.get(foldCase(method));
  if (element) return arrayOf(objectType(element));
  const returned = classReturnedBy(only.name, method);
  return returned ? objectType(returned) : UNKNOWN;
}

export function functionResult(facts: CallableFacts, site: Site, given: TypedArgument[]): Type {
  const declared = bestType(returnTypeOf(facts, site), site.codebase);
  return substitute(declared, callBindings(facts, site, given));
}

export function propertyType(receiver: Type, name: string, codebase: Codebase): Type {
  const types = lookUp(receiver, codebase, (phpClass, object) =>
    rememberMember(phpClass, object, `$${name}`, () => propertyTypeIn(phpClass, object, name)),
  );
  return types.length === 0 ? UNKNOWN : unionOf(types);
}

function propertyTypeIn(phpClass: PhpClass, object: ObjectType, name: string): Type | undefined {
  const property = findProperty(phpClass, name);
  const announced = announcedType(phpClass, object, property?.owner, (holder) =>
    propertyTag(holder, name),
  );
  if (announced || !property) return announced;
  const redeclared = ancestorsOf(property.owner).flatMap((one) => findProperty(one, name) ?? []);
  return inheritedType([property, ...redeclared], object, declaredProperty);
}

const memberTypes = memoizePlaced<PhpClass, Map<string, Traced<Type | undefined>>>(() => new Map());

/** Every plain instance of a class has the same types. One with type arguments has its own. */
function rememberMember(
  phpClass: PhpClass,
  object: ObjectType,
  member: string,
  compute: () => Type | undefined,
): Type | undefined {
  const { name, arguments: typeArguments, declaration } = object;
  const isPlain = name === phpClass.name && typeArguments.length === 0;
  if (!isPlain || (declaration && declaration !== phpClass)) return compute();
  return remember(memberTypes(phpClass), declaration ? `own ${member}` : member, compute);
}

/** The first member's native type, with the nearest docblock that tells more. */
function inheritedType<Member extends PhpMethod | PhpProperty>(
  lineage: Member[],
  receiver: ObjectType,
  typeOf: (member: Member) => DeclaredType,
  ownBindings?: (member: Member) => Bindings,
): Type {
  const [nearest] = lineage;
  if (!nearest) return UNKNOWN;
  const source = lineage.find((member) => typeOf(member).documented) ?? nearest;
  const declared = { native: typeOf(nearest).native, documented: typeOf(source).documented };
  const bindings = new Map([
    ...bindingsFor(receiver, source.declaredIn),
    ...(ownBindings?.(source) ?? []),
  ]);
  const { codebase } = nearest.owner;
  const type = substitute(bestType(declared, codebase), bindings);
  if (source === nearest || !declared.native) return type;
  // An override may narrow natively what the inherited docblock leaves open.
  const native = substitute(declared.native, bindings);
  return bestType({ native, documented: type }, codebase);
}

/** What the templates of a function or method stand for in one call. */
function callBindings(callable: CallableFacts, site: Site, given: TypedArgument[]): Bindings {
  const names = templateNames(callable.doc);
  const bindings: Bindings = new Map();
  if (names.length === 0) return bindings;
  callable.parameters.forEach((parameter, index) => {
    const { documented } = parameterTypeOf(parameter, callable, site);
    const passed = parameter.variadic
      ? given.slice(index)
      : [argumentFor(given, parameter.name, index)];
    for (const argument of passed) {
      if (documented && argument) inferBindings(documented, argument.type, names, bindings);
    }
  });
  return bindings;
}

/** What a `@method` or `@property` tag says, in a class that is nearer than the real member's. */
function announcedType(
  phpClass: PhpClass,
  receiver: ObjectType,
  owner: PhpClass | undefined,
  typeIn: (holder: PhpClass) => string | undefined,
): Type | undefined {
  for (const holder of [phpClass, ...ancestorsOf(phpClass)]) {
    if (holder === owner) return undefined;
    const text = typeIn(holder);
    if (text === undefined) continue;
    const type = resolveDocType(text, classSite(holder)) ?? UNKNOWN;
    return substitute(type, bindingsFor(receiver, holder));
  }
  return undefined;
}

function propertyTag({ doc }: PhpClass, name: string): string | undefined {
  return parseDocblock(doc).tags.find(
    (tag) => /^property(?:-read)?$/.test(tag.name) && tag.variable === name,
  )?.type;
}

function methodTag({ doc }: PhpClass, name: string): string | undefined {
  return parseDocblock(doc)
    .tags.map(readMethodTag)
    .find((method) => method?.returnType && sameName(method.name, name))?.returnType;
}
