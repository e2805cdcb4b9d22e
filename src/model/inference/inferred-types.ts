// The types that inference works with. They are exact about objects and what holds them, and
// loose about the rest. `mixed` stands for whatever is not known.

import { memoize } from '../../collections.js';
import { foldCase } from '../../php/names.js';
import type { Codebase, PhpClass } from '../codebase.js';
import { isSubtypeOf } from '../hierarchy.js';
import { alternativesOf, builtinType, type Type } from '../types.js';

/** The type of `$this` or of an anonymous class brings its class, which a name may not find. */
export type ObjectType = Extract<Type, { kind: 'class' }> & { declaration?: PhpClass };

export const UNKNOWN = builtinType('mixed');
export const NEVER = builtinType('never');
export const NULL = builtinType('null');
/** Any value that is neither an object nor an array. */
export const SCALAR = builtinType('scalar');

const MAY_BE_ANY_OBJECT = /^(?:mixed|object|iterable|(?:pure-)?callable|callable-object)$/;
/** Code such as `$a = [$a, $b]` doubles a type with each line. */
const LONGEST_KEY = 2000;

export function objectType(name: string, list: Type[] = []): ObjectType {
  return { kind: 'class', name, arguments: list };
}

export function arrayOf(element: Type): Type {
  return { kind: 'builtin', name: 'array', arguments: [element] };
}

export function classStringOf(object: Type): Type {
  return { kind: 'builtin', name: 'class-string', arguments: [object] };
}

export function isBuiltin(type: Type, name: string): boolean {
  return type.kind === 'builtin' && type.name === name;
}

export function isUnknown(type: Type): boolean {
  return isBuiltin(type, 'mixed');
}

/** Equal for equal types. */
export function keyOf(type: Type): string {
  // Most types are a bare name, whose key costs less than remembering it.
  const isBare = (type.kind === 'class' || type.kind === 'builtin') && !type.arguments?.length;
  return isBare ? spellKey(type) : rememberedKey(type);
}

const rememberedKey = memoize(spellKey);

function spellKey(type: Type): string {
  const list = (types: (Type | undefined)[]) => types.map((one) => (one ? keyOf(one) : ''));
  switch (type.kind) {
    case 'union':
    case 'intersection':
      return `${type.kind}(${list(type.types).sort().join()})`;
    case 'shape':
      return `{${type.fields.map((field) => `${field.key}:${keyOf(field.type)}`).join()}}`;
    case 'callable':
      return `fn(${list([...type.parameters, type.returns]).join()})`;
    case 'template':
      return `@${type.name}`;
    case 'literal':
      return type.text;
    default: {
      const name = foldCase(type.name) || `anonymous ${(type as ObjectType).declaration?.line}`;
      return `${name}<${list(type.arguments).join()}>`;
    }
  }
}

/** A class stays beside its subclass: either may be the one that declares a member. */
export function unionOf(types: Type[]): Type {
  const [only] = types;
  if (only && types.length === 1 && only.kind !== 'union') {
    if (isBuiltin(only, 'never')) return NEVER;
    return isUnknown(only) || keyOf(only).length > LONGEST_KEY ? UNKNOWN : only;
  }
  const possible = types.flatMap(alternativesOf).filter((type) => !isBuiltin(type, 'never'));
  if (possible.some(isUnknown)) return UNKNOWN;
  const distinct = [...new Map(possible.map((type) => [keyOf(type), type])).values()];
  const union: Type =
    distinct.length > 1 ? { kind: 'union', types: distinct } : (distinct[0] ?? NEVER);
  return keyOf(union).length > LONGEST_KEY ? UNKNOWN : union;
}

/** The objects that a value may be. `undefined` if it may be one of which nothing is known. */
export function objectsOf(type: Type): ObjectType[] | undefined {
  switch (type.kind) {
    case 'class':
      return [type];
    case 'template':
      return type.bound && objectsOf(type.bound);
    case 'union':
    case 'intersection': {
      const parts = type.types.map(objectsOf);
      const known = parts.filter((part) => part !== undefined);
      const isKnown = type.kind === 'union' ? known.length === parts.length : known.length > 0;
      return isKnown ? known.flat() : undefined;
    }
    case 'builtin':
      return MAY_BE_ANY_OBJECT.test(type.name) ? undefined : [];
    case 'shape':
      return type.name === 'object' ? undefined : [];
    case 'literal':
      return /^['"\d-]/.test(type.text) ? [] : undefined;
    default:
      return undefined;
  }
}

/** What `new $value` makes, and whose members `$value::` reaches. */
export function instanceNamedBy(value: Type): Type {
  return unionOf(
    alternativesOf(value).map((type) => {
      if (type.kind !== 'builtin' || type.name === 'null') return type;
      return (type.name === 'class-string' && type.arguments[0]) || UNKNOWN;
    }),
  );
}

export function classOf(type: ObjectType, codebase: Codebase): PhpClass | undefined {
  return type.declaration ?? (type.name === '' ? undefined : codebase.findClass(type.name));
}

export function isInstanceOf(type: Type, name: string, codebase: Codebase): boolean {
  if (type.kind === 'intersection') {
    return type.types.some((part) => isInstanceOf(part, name, codebase));
  }
  if (type.kind !== 'class') return false;
  const phpClass = classOf(type, codebase);
  return phpClass ? isSubtypeOf(phpClass, name) : foldCase(type.name) === foldCase(name);
}

/** What is left of a type where `instanceof` holds. */
export function narrowedTo(type: Type, wanted: ObjectType, codebase: Codebase): Type {
  const alternatives = alternativesOf(type);
  const instances = alternatives.filter((one) => isInstanceOf(one, wanted.name, codebase));
  const [only] = alternatives.filter((one) => objectsOf(one)?.length !== 0);
  const isCovered = (one: Type) => one.kind === 'class' && isInstanceOf(wanted, one.name, codebase);
  if (alternatives.some((one) => !instances.includes(one) && isCovered(one))) {
    return unionOf([...instances, wanted]);
  }
  if (instances.length > 0) return unionOf(instances);
  // The one class that it was stays true beside an interface that it turns out to have.
  const isSingle = only && objectsOf(only)?.length === objectsOf(type)?.length && !isUnknown(only);
  return isSingle ? { kind: 'intersection', types: [only, wanted] } : wanted;
}

/** What is left of a type where `instanceof` does not hold. */
export function without(type: Type, name: string, codebase: Codebase): Type {
  const rest = alternativesOf(type).filter((one) => !isInstanceOf(one, name, codebase));
  // Code that tests for what a type rules out knows better than the type.
  return rest.length === 0 ? UNKNOWN : unionOf(rest);
}
