// The functions of PHP that set-up code uses.

import { posix } from 'node:path';
import { unique } from '../../collections.js';
import { pathMatcher } from '../../source/patterns.js';
import { isKind, itemsOf, listValue, type Value } from '../value.js';
import { ARRAY_FUNCTIONS } from './array-functions.js';
import type { Interpreter } from './interpreter.js';
import { type Call, defaultText, isDefaultText, knownText, textOf } from './values.js';

export type Builtin = (values: Value[], interpreter: Interpreter) => Value | undefined;

/** A function of strings, which is known only where all of them are. A default stays one. */
export function ofTexts(
  compute: (texts: string[], interpreter: Interpreter) => Value | undefined,
): Builtin {
  return (values, interpreter) => {
    const texts = values.flatMap((value) => knownText(value) ?? []);
    const result = texts.length === values.length ? compute(texts, interpreter) : undefined;
    const setting = values.find(isDefaultText);
    if (!setting || result === undefined) return result;
    const asDefault = (item: Value) => defaultText(textOf(item), setting.expression);
    if (isKind(result, 'array')) return listValue(itemsOf(result).map(asDefault));
    return typeof result === 'string' ? asDefault(result) : undefined;
  };
}

function trimmer(start: boolean, end: boolean): Builtin {
  return ofTexts(([text = '', characters = ' \t\n\r']) => {
    let [from, to] = [0, text.length];
    while (start && from < to && characters.includes(text.charAt(from))) from++;
    while (end && from < to && characters.includes(text.charAt(to - 1))) to--;
    return text.slice(from, to);
  });
}

/** A path from the project's folder, spelt as the code spells absolute paths. */
function absolute(file: string, { framework: { root } }: Interpreter): string {
  return root === undefined ? file : `${root}/${file}`;
}

/** What the repository lacks may still be there once the application is installed. */
function exists(wanted: 'file' | 'folder' | 'either'): Builtin {
  return ofTexts(([path = ''], interpreter) => {
    const { snapshot } = interpreter.codebase;
    const file = interpreter.fileAt(path);
    if (snapshot.isFile(file)) return wanted !== 'folder';
    return snapshot.list(file).length > 0 ? wanted !== 'file' : undefined;
  });
}

/** The files and folders that match a pattern. */
export function glob(pattern: string, interpreter: Interpreter): string[] {
  const plain = interpreter.fileAt(pattern);
  const folder = posix.dirname(plain.replace(/[*?[{].*/, '_'));
  const depth = plain.split('/').length;
  const matches = interpreter.codebase.snapshot.list(folder).filter(pathMatcher([plain]));
  const cut = matches.map((path) => path.split('/').slice(0, depth).join('/'));
  return unique(cut).map((path) => absolute(path, interpreter));
}

const PATH_PARTS = new Map<string, (path: string) => string>([
  ['PATHINFO_BASENAME', (path) => posix.basename(path)],
  ['PATHINFO_EXTENSION', (path) => posix.extname(path).slice(1)],
  ['PATHINFO_FILENAME', (path) => posix.parse(path).name],
]);

const FUNCTIONS = new Map<string, Builtin>(
  Object.entries<Builtin>({
    ...ARRAY_FUNCTIONS,
    dirname: ofTexts(([path = '', levels = '1'], interpreter) => {
      const up = '../'.repeat(Math.min(Math.abs(Number(levels)) || 1, 100));
      return absolute(posix.join(interpreter.fileAt(path), up, '.'), interpreter);
    }),
    basename: ofTexts(([path = '', suffix]) => posix.basename(path, suffix)),
    realpath: ofTexts(([path = ''], interpreter) =>
      absolute(interpreter.fileAt(path), interpreter),
    ),
    pathinfo: ([path, part]) => {
      const text = knownText(path);
      return text === undefined ? undefined : PATH_PARTS.get(textOf(part).slice(1, -1))?.(text);
    },
    define: ([name, value = null], { constants }) => Boolean(constants.set(textOf(name), value)),
    defined: ([name], { constants }) => constants.has(textOf(name)) || undefined,
    file_exists: exists('either'),
    is_readable: exists('either'),
    is_file: exists('file'),
    is_dir: exists('folder'),
    glob: ([pattern], interpreter) => {
      const text = knownText(pattern);
      return text === undefined ? undefined : listValue(glob(text, interpreter));
    },
    scandir: ofTexts(([folder = ''], interpreter) =>
      listValue(['.', '..', ...glob(`${folder}/*`, interpreter).map((it) => posix.basename(it))]),
    ),
    strtolower: ofTexts(([text = '']) => text.toLowerCase()),
    strtoupper: ofTexts(([text = '']) => text.toUpperCase()),
    ucfirst: ofTexts(([text = '']) => text.charAt(0).toUpperCase() + text.slice(1)),
    trim: trimmer(true, true),
    ltrim: trimmer(true, false),
    rtrim: trimmer(false, true),
    sprintf: ofTexts(([format = '', ...rest]) =>
      /%[^sd]/.test(format) ? undefined : format.replace(/%[sd]/g, () => rest.shift() ?? ''),
    ),
    str_replace: ofTexts(([search = '', replacement = '', text = '']) =>
      search === '' ? text : text.split(search).join(replacement),
    ),
    explode: ofTexts(([separator = '', text = '', limit]) =>
      separator === '' || limit !== undefined ? undefined : listValue(text.split(separator)),
    ),
    str_starts_with: ofTexts(([text = '', start = '']) => text.startsWith(start)),
    str_ends_with: ofTexts(([text = '', end = '']) => text.endsWith(end)),
    str_contains: ofTexts(([text = '', part = '']) => text.includes(part)),
    is_string: ([value]) => (isKind(value, 'unknown') ? undefined : typeof value === 'string'),
    is_null: ([value]) => (isKind(value, 'unknown') ? undefined : value === null),
    call_user_func: ([callback, ...rest], interpreter) => interpreter.callClosure(callback, rest),
  }),
);

export function callBuiltin(
  { name, arguments: given }: Pick<Call, 'name' | 'arguments'>,
  interpreter: Interpreter,
) {
  const values = given.map(({ value }) => value);
  return FUNCTIONS.get(name.replace(/^safe\\/, ''))?.(values, interpreter);
}
