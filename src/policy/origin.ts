import { unique } from '../collections.js';
import type { Codebase } from '../model/codebase.js';
import { findMethod } from '../model/members.js';
import { memberSymbol, splitSymbol } from '../model/symbols.js';

/**
 * A symbol with its file, and for an inherited method also the parent's or trait's. A waiver or an
 * exclusion may name either, so that one on a trait need not be repeated for each class.
 */
export function originsOf(
  symbol: string,
  codebase: Codebase,
): { symbols: string[]; files: string[] } {
  const [holder, member] = splitSymbol(symbol);
  const phpClass = codebase.findClass(holder);
  if (!phpClass) return { symbols: [symbol], files: [] };
  const method = member === undefined ? undefined : findMethod(phpClass, member);
  if (!method) return { symbols: [symbol], files: [phpClass.file] };
  return {
    symbols: unique([symbol, memberSymbol(method.declaredIn.name, method.facts.name)]),
    files: unique([phpClass.file, method.declaredIn.file]),
  };
}
