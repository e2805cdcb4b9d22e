// Laravel's helpers that set-up code finds its files and spells its names with.

import { posix } from 'node:path';
import { filtered, mapped } from '../../../model/interpreter/array-functions.js';
import { callBuiltin, glob } from '../../../model/interpreter/builtins.js';
import type { Interpreter } from '../../../model/interpreter/interpreter.js';
import {
  type Call,
  knownText,
  type Stub,
  stub,
  textOf,
} from '../../../model/interpreter/values.js';
import { isKind, itemsOf, listValue, type PhpArray, type Value } from '../../../model/value.js';
import { shortName } from '../../../php/names.js';
import { singular, snakeCase } from '../conventions.js';

/** The folder of each `…_path()` helper. The application has a method for each as well. */
const FOLDERS = new Map([
  ['base_path', '.'],
  ['app_path', 'app'],
  ['config_path', 'config'],
  ['resource_path', 'resources'],
  ['basepath', '.'],
  ['path', 'app'],
  ['configpath', 'config'],
  ['resourcepath', 'resources'],
]);

/** `Authorize::using('update', 'post')` and its like spell a middleware with parameters. */
const MIDDLEWARE_BUILDERS = new Set(['using', 'with', 'relative', 'absolute', 'redirectto']);

/** The methods that do what a function of PHP does. */
const COLLECTION_FUNCTIONS = new Map([
  ['merge', 'array_merge'],
  ['values', 'array_values'],
  ['keys', 'array_keys'],
  ['unique', 'array_unique'],
]);
const FILE_FUNCTIONS = new Map([
  ['exists', 'file_exists'],
  ['isfile', 'is_file'],
  ['isdirectory', 'is_dir'],
  ['glob', 'glob'],
  ['basename', 'basename'],
]);

const studly = (text: string) =>
  text.replace(/(?:^|[-_ ]+)(.)/g, (_, first: string) => first.toUpperCase());

const STRING_METHODS = new Map<string, (text: string) => string>([
  ['lower', (text) => text.toLowerCase()],
  ['snake', snakeCase],
  [
    'kebab',
    (text) =>
      text
        .split('_')
        .map((part) => snakeCase(part).replaceAll('_', '-'))
        .join('_'),
  ],
  ['studly', studly],
  ['singular', singular],
]);

export function pathIn({ name, arguments: [first] }: Call): string | undefined {
  const folder = FOLDERS.get(name);
  const rest = knownText(first?.value ?? '');
  return folder && rest !== undefined ? posix.join(folder, rest) : undefined;
}

export function middlewareFrom(className: string, call: Call): string | undefined {
  const isMiddleware = /\\Middlewares?\\/.test(className) && MIDDLEWARE_BUILDERS.has(call.name);
  if (!isMiddleware) return undefined;
  const separator = /^(Role|Permission)/.test(shortName(className)) ? '|' : ',';
  const parameters = call.arguments.map(({ value }) => itemsOf(value).map(textOf).join(separator));
  return parameters.length > 0 ? `${className}:${parameters.join(',')}` : className;
}

/** A collection is played by its array. */
export function callCollection(
  items: PhpArray,
  call: Call,
  interpreter: Interpreter,
): Value | undefined {
  const callback = call.arguments[0]?.value;
  switch (call.name) {
    case 'each':
      return mapped(items, callback, interpreter) && items;
    case 'map':
      return mapped(items, callback, interpreter);
    case 'filter':
    case 'reject':
      return filtered(items, callback, interpreter, call.name === 'filter');
    case 'all':
    case 'toarray':
      return items;
    default: {
      const name = COLLECTION_FUNCTIONS.get(call.name);
      return (
        name && callBuiltin({ name, arguments: [{ value: items }, ...call.arguments] }, interpreter)
      );
    }
  }
}

export function callStr({ name, arguments: [first, second] }: Call): string | undefined {
  return typeof first?.value === 'string' && !second
    ? STRING_METHODS.get(name)?.(first.value)
    : undefined;
}

/** The `File` facade. */
export function callFilesystem(call: Call, interpreter: Interpreter): Value | undefined {
  const name = FILE_FUNCTIONS.get(call.name);
  if (name) return callBuiltin({ ...call, name }, interpreter);
  const first = call.arguments[0]?.value;
  const path = isKind(first, 'array') ? undefined : knownText(first);
  if (path === undefined) return undefined;
  const { snapshot } = interpreter.codebase;
  switch (call.name) {
    case 'directories':
      return listValue(glob(`${path}/*`, interpreter).filter((it) => !snapshot.isFile(it)));
    case 'files':
      return listValue(
        glob(`${path}/*`, interpreter)
          .filter((it) => snapshot.isFile(it))
          .map(fileInfo),
      );
    case 'allfiles':
      return listValue(snapshot.list(interpreter.fileAt(path)).map(fileInfo));
    default:
      return undefined;
  }
}

function fileInfo(path: string): Stub {
  const { base, dir, ext, name } = posix.parse(path);
  const answers = new Map([
    ['getpathname', path],
    ['getrealpath', path],
    ['getpath', dir],
    ['getfilename', base],
    ['getextension', ext.slice(1)],
    ['getfilenamewithoutextension', name],
  ]);
  const receive = (call: Call) =>
    call.name === 'getbasename'
      ? posix.basename(path, textOf(call.arguments[0]?.value))
      : answers.get(call.name);
  return { ...stub('SplFileInfo', receive), text: path };
}
