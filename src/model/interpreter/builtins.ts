// The few functions of PHP, and methods of collections, that route files use.

import { posix } from 'node:path';
import { isKind, itemsOf, listValue, type PhpArray, toBoolean } from '../value.js';
import type { Value } from '../value.js';
import { pathMatcher } from '../../source/patterns.js';
import type { Interpreter } from './interpreter.js';
import { type Call, textOf } from './values.js';

type Builtin = (values: Value[], interpreter: Interpreter) => Value | undefined;

/** A function of strings, which is known only where all of them are. */
function ofTexts(
  compute: (texts: string[], interpreter: Interpreter) => Value | undefined,
): Builtin {
  return (values, interpreter) =>
    values.every((value) => typeof value === 'string' || typeof value === 'bigint')
      ? compute(values.map(String), interpreter)
      : undefined;
}

function trimmer(start: boolean, end: boolean): Builtin {
  return ofTexts(([text = '', characters = ' \t\n\r']) => {
    let [from, to] = [0, text.length];
    while (start && from < to && characters.includes(text.charAt(from))) from++;
    while (end && from < to && characters.includes(text.charAt(to - 1))) to--;
    return text.slice(from, to);
  });
}

const isFile = ofTexts(([path = ''], { codebase }) => codebase.snapshot.isFile(path) || undefined);

const implode: Builtin = ([glue, items]) =>
  typeof glue === 'string' && isKnownList(items)
    ? itemsOf(items).map(textOf).join(glue)
    : undefined;

function isKnownList(value: Value | undefined): value is PhpArray {
  return isKind(value, 'array') && !itemsOf(value).some((item) => isKind(item, 'unknown'));
}

/** An operand that is not known becomes one unknown item, so that the others stay known. */
const merge: Builtin = (values) => {
  const entries: PhpArray['entries'] = new Map();
  let next = 0n;
  for (const value of values) {
    for (const [key, item] of isKind(value, 'array') ? value.entries : [[0n, value] as const]) {
      entries.set(typeof key === 'string' ? key : next++, item);
    }
  }
  return { kind: 'array', entries };
};

const filter: Builtin = ([array, callback]) => {
  if (!isKind(array, 'array') || callback !== undefined) return undefined;
  const kept = [...array.entries].filter(([, item]) => toBoolean(item) !== false);
  return { kind: 'array', entries: new Map(kept) };
};

function mapped(array: Value | undefined, callback: Value | undefined, interpreter: Interpreter) {
  if (!isKind(array, 'array') || !isKind(callback, 'closure')) return undefined;
  const entries: PhpArray['entries'] = new Map();
  for (const [key, item] of array.entries) {
    const result = interpreter.callClosure(callback, [item, key]);
    entries.set(key, result === undefined ? { ...callback, kind: 'unknown' } : result);
  }
  return { kind: 'array', entries } as const;
}

const values: Builtin = ([array]) =>
  isKind(array, 'array') ? listValue(itemsOf(array)) : undefined;

const FUNCTIONS = new Map<string, Builtin>(
  Object.entries<Builtin>({
    dirname: ofTexts(([path = '', levels = '1']) =>
      posix.join(path, '../'.repeat(Math.min(Math.abs(Number(levels)) || 1, 100)), '.'),
    ),
    basename: ofTexts(([path = '', suffix]) => posix.basename(path, suffix)),
    realpath: ofTexts(([path = '']) => posix.normalize(path)),
    define: ([name, value = null], { constants }) => Boolean(constants.set(textOf(name), value)),
    defined: ([name], { constants }) => constants.has(textOf(name)) || undefined,
    file_exists: isFile,
    is_file: isFile,
    glob: ofTexts(([pattern = ''], { codebase }) => {
      const glob = posix.normalize(pattern);
      const folder = posix.dirname(glob.replace(/[*?[{].*/, '_'));
      const depth = glob.split('/').length;
      const matches = codebase.snapshot.list(folder).filter(pathMatcher([glob]));
      const cut = matches.map((path) => path.split('/').slice(0, depth).join('/'));
      return listValue([...new Set(cut)]);
    }),
    strtolower: ofTexts(([text = '']) => text.toLowerCase()),
    strtoupper: ofTexts(([text = '']) => text.toUpperCase()),
    ucfirst: ofTexts(([text = '']) => text.charAt(0).toUpperCase() + text.slice(1)),
    trim: trimmer(true, true),
    ltrim: trimmer(true, false),
    rtrim: trimmer(false, true),
    sprintf: ofTexts(([format = '', ...rest]) =>
      /%[^sd]/.test(format) ? undefined : format.replace(/%[sd]/g, () => rest.shift() ?? ''),
    ),
    implode,
    join: implode,
    array_merge: merge,
    array_filter: filter,
    array_values: values,
    array_keys: ([array]) =>
      isKind(array, 'array') ? listValue([...array.entries.keys()]) : undefined,
    array_map: ([callback, array], interpreter) => mapped(array, callback, interpreter),
    in_array: ([item, array]) =>
      typeof item === 'string' && isKnownList(array) ? itemsOf(array).includes(item) : undefined,
    // A collection is played by its array.
    collect: ([array]) => (isKind(array, 'array') ? array : undefined),
  }),
);

const COLLECTION_METHODS = new Map<string, Builtin>(
  Object.entries<Builtin>({
    each: ([array, callback], interpreter) => mapped(array, callback, interpreter) && array,
    map: ([array, callback], interpreter) => mapped(array, callback, interpreter),
    all: ([array]) => array,
    toarray: ([array]) => array,
    merge,
    filter,
    values,
  }),
);

export function callBuiltin(call: Call, interpreter: Interpreter, collection?: PhpArray) {
  const given = call.arguments.map(({ value }) => value);
  return collection
    ? COLLECTION_METHODS.get(call.name)?.([collection, ...given], interpreter)
    : FUNCTIONS.get(call.name.replace(/^safe\\/, ''))?.(given, interpreter);
}
