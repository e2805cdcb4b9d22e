// What PHP itself deprecates, and which of its versions a project allows.

import { memoize, once, unique } from '../../collections.js';
import { foldCase } from '../../php/names.js';
import type { Codebase } from '../codebase.js';
import { splitSymbol } from '../symbols.js';
import { DEPRECATED, RETURNED_CLASSES } from './php-table.js';
import { type VersionRange, versionNumber, versionRange } from './version-range.js';

export interface PhpDeprecation {
  /** As PHP spells it, without `()`. */
  symbol: string;
  since: string;
  removed?: string;
  replacement?: string;
}

/** Constants have one spelling; the names of classes, functions and methods have any letter case. */
function keyOf(symbol: string): string {
  if (symbol.endsWith('()')) return foldCase(symbol);
  const [holder, member] = splitSymbol(symbol);
  return member === undefined ? symbol : `${foldCase(holder)}::${member}`;
}

const deprecations = once(() => {
  const entries = Object.entries(DEPRECATED).map(([written, entry]) => {
    const symbol = written.replace(/\(\)$|::class$/, '');
    return [keyOf(written), { symbol, ...entry }] as const;
  });
  return new Map<string, PhpDeprecation>(entries);
});

const returnedClasses = once(
  () => new Map(Object.entries(RETURNED_CLASSES).map(([method, name]) => [keyOf(method), name])),
);

/** Takes `name()`, `NAME`, `Class::class`, `Class::name()` or `Class::NAME`. */
export function phpDeprecation(symbol: string): PhpDeprecation | undefined {
  return deprecations().get(keyOf(symbol));
}

/** Known only for the methods of PHP that lead to a class with deprecated methods. */
export function classReturnedBy(className: string, method: string): string | undefined {
  return returnedClasses().get(keyOf(`${className}::${method}()`));
}

/** In lower case and without their class: a use of anything that PHP deprecates spells one. */
export const phpDeprecatedWords = once(() =>
  unique([...deprecations().values()].map(({ symbol }) => foldCase(symbol.replace(/.*[:\\]/, '')))),
);

/** What `composer.json` allows. Its `config.platform.php` is the lowest that the project runs on. */
export const allowedPhpVersions = memoize(({ composer, snapshot }: Codebase): VersionRange => {
  const { requires } = composer;
  const range = versionRange(requires.get('php') ?? requires.get('php-64bit') ?? '*');
  const manifest = snapshot.read('composer.json')?.toString() ?? '';
  const platform = /"platform"\s*:\s*\{[^}]*"php"\s*:\s*"([\d.]+)"/.exec(manifest)?.[1];
  const lowest = Math.max(range.lowest, platform ? versionNumber(platform) : 0);
  return { lowest, highest: Math.max(lowest, range.highest) };
});
