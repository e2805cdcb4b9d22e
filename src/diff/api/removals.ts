import type { PhpClass, Placed } from '../../model/codebase.js';
import { wordFinder } from '../../model/outline.js';
import type { Declaration } from '../../php/facts.js';
import { shortName } from '../../php/names.js';
import { isWithin } from '../../source/tree.js';
import type { Comparison } from '../comparison.js';
import { type ApiChange, breaking, DEPRECATE_FIRST } from './change.js';
import { isDeprecated } from './surface.js';

type NamedSymbol = Declaration & Placed;

/** It may be in a file of the head that cannot be read, which is no removal. */
export function isLostFromSight({ name, file }: NamedSymbol, comparison: Comparison): boolean {
  const { codebase } = comparison.head;
  const isMentionedIn = wordFinder([shortName(name)]);
  return comparison.changedFiles.some(
    (changed) =>
      codebase.declarations(changed).error &&
      (changed === file || isMentionedIn(codebase.content(changed))),
  );
}

/** Tells whether a class has moved to where its users cannot load it, such as `tests/`. */
export function hasLeftAutoload(before: PhpClass, after: PhpClass): boolean {
  const isLoaded = ({ codebase: { composer, vendor }, file }: PhpClass) =>
    composer.autoloadPaths.length === 0 ||
    [vendor.folder, ...composer.autoloadPaths].some((path) => path === '.' || isWithin(file, path));
  const wasListed = before.codebase.composer.autoloadPaths.length > 0 && isLoaded(before);
  return before.file !== after.file && wasListed && !isLoaded(after);
}

/** Placed where it stood, as far as the file still reaches. */
export function removedSymbol<Removed extends NamedSymbol>(
  symbol: Removed,
  print: (symbol: Removed, style: { shortNames: boolean }) => string,
  { head, moves }: Comparison,
): ApiChange {
  const file = moves.fileInHead(symbol.file);
  const text = head.codebase.isInput(file) ? head.codebase.content(file).text : undefined;
  return {
    ...breaking('was removed', DEPRECATE_FIRST),
    removesDeprecated: isDeprecated([symbol, symbol]),
    symbol: symbol.name,
    file,
    line: Math.min(symbol.line, text?.trimEnd().split('\n').length ?? Infinity),
    signatures: { before: print(symbol, { shortNames: true }), after: null },
  };
}
