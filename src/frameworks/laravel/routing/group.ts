// The attributes that groups and routes share, and how nested ones combine.

import { isKind, itemsOf, toBoolean, type Value } from '../../../model/value.js';
import { type MiddlewareUse, usesOf } from '../middleware/uses.js';
import {
  argumentOf,
  type Call,
  entryOf,
  listedArguments,
  optionalText,
  type Origin,
  textMapOf,
  textOf,
  textsOf,
} from '../../../model/interpreter/values.js';

export interface Attributes {
  prefix?: string;
  name?: string;
  namespace?: string;
  controller?: string;
  domain?: string;
  where?: Map<string, string>;
  middleware?: MiddlewareUse[];
  /** Kept apart because a later `middleware()` does not replace it. */
  can?: MiddlewareUse[];
  excluded?: MiddlewareUse[];
  scopesBindings?: boolean;
}

function trimSlashes(path: string): string {
  return path.replace(/^\/+|(?<!\/)\/+$/g, '');
}

export function joinPaths(first = '', second = ''): string {
  return trimSlashes(`${trimSlashes(first)}/${trimSlashes(second)}`);
}

export function nest(outer: Attributes, inner: Attributes): Attributes {
  const both = (key: 'middleware' | 'can' | 'excluded') => [
    ...(outer[key] ?? []),
    ...(inner[key] ?? []),
  ];
  return {
    prefix: joinPaths(outer.prefix, inner.prefix),
    name: outer.name === undefined ? inner.name : outer.name + (inner.name ?? ''),
    namespace: nestNamespace(outer.namespace, inner.namespace),
    controller: inner.controller ?? outer.controller,
    domain: inner.domain ?? outer.domain,
    where: new Map([...(outer.where ?? []), ...(inner.where ?? [])]),
    middleware: both('middleware'),
    can: both('can'),
    excluded: both('excluded'),
    scopesBindings: inner.scopesBindings ?? outer.scopesBindings,
  };
}

function nestNamespace(outer: string | undefined, inner: string | undefined): string | undefined {
  if (inner === undefined) return outer;
  const own = inner.replace(/^\\|\\$/g, '');
  return outer && !inner.startsWith('\\') ? `${outer}\\${own}` : own;
}

/** The array form: `['prefix' => 'admin', 'middleware' => 'auth']`. Absent keys stay absent. */
export function attributesOf(array: Value | undefined, origin: Origin): Attributes {
  // Nothing is known of its middleware, so that must not pass for none.
  if (isKind(array, 'unknown')) return { middleware: usesOf(array, origin) };
  const read = <Result>(key: string, convert: (value: Value) => Result) => {
    const value = entryOf(array, key);
    return value === undefined || value === null ? undefined : convert(value);
  };
  const uses = (value: Value) => usesOf(value, origin);
  const attributes: Attributes = {
    prefix: read('prefix', textOf),
    name: read('as', textOf),
    namespace: read('namespace', textOf),
    controller: read('controller', textOf),
    domain: read('domain', textOf),
    where: read('where', textMapOf),
    middleware: read('middleware', uses),
    excluded: read('excluded_middleware', uses),
    scopesBindings: read('scope_bindings', toBoolean),
  };
  return Object.fromEntries(Object.entries(attributes).filter(([, value]) => value !== undefined));
}

/** The fluent form. Most calls replace what an earlier one of the same name has set. */
export function attributesFor(call: Call, earlier: Attributes): Attributes | undefined {
  const text = optionalText(call.arguments[0]?.value);
  switch (call.name) {
    case 'prefix':
    case 'namespace':
    case 'controller':
    case 'domain':
      return { [call.name]: text };
    case 'as':
    case 'name':
      return { name: text };
    case 'middleware':
      return { middleware: usesOf(listedArguments(call), call) };
    case 'can':
      return { can: [canUse(argumentOf(call, 0, 'ability'), argumentOf(call, 1, 'models'), call)] };
    case 'withoutmiddleware':
      return { excluded: [...(earlier.excluded ?? []), ...usesOf(call.arguments[0]?.value, call)] };
    case 'scopebindings':
    case 'withoutscopedbindings':
      return { scopesBindings: call.name === 'scopebindings' };
    case 'missing':
    case 'metadata':
      return {};
    default: {
      const where = whereFor(call);
      return where && { where };
    }
  }
}

export function canUse(
  ability: Value | undefined,
  models: Value | undefined,
  { file, line, conditions }: Origin,
): MiddlewareUse {
  const value = `can:${[textOf(ability), ...textsOf(models)].join(',')}`;
  return { value, file, line, conditions };
}

const WHERE_PATTERNS = new Map([
  ['wherealpha', '[a-zA-Z]+'],
  ['wherealphanumeric', '[a-zA-Z0-9]+'],
  ['wherenumber', '[0-9]+'],
  ['whereulid', '[0-7][0-9a-hjkmnp-tv-zA-HJKMNP-TV-Z]{25}'],
  ['whereuuid', String.raw`[\da-fA-F]{8}-[\da-fA-F]{4}-[\da-fA-F]{4}-[\da-fA-F]{4}-[\da-fA-F]{12}`],
]);

/** The patterns that `where()` or one of its short forms sets. */
export function whereFor(call: Pick<Call, 'name' | 'arguments'>): Map<string, string> | undefined {
  const [names, second] = call.arguments.map(({ value }) => value);
  if (call.name === 'where' && isKind(names, 'array')) return textMapOf(names);
  const isListed = call.name === 'where' || call.name === 'wherein';
  const pattern = isListed ? textsOf(second).join('|') : WHERE_PATTERNS.get(call.name);
  if (pattern === undefined) return undefined;
  return new Map(itemsOf(names).map((name) => [textOf(name), pattern]));
}
