// Code that a change extracts into a new method, or inlines from one that it removes, has only moved.

import { groupBy, memoize } from '../../collections.js';
import type { Comparison } from '../../diff/comparison.js';
import type { Codebase } from '../../model/codebase.js';
import { type Region, regionsIn } from '../../model/usage/regions.js';
import { foldCase, shortName } from '../../php/names.js';
import { walkStatements } from '../../php/walk.js';

const calledNames = memoize(({ body }: Region) => {
  const names = new Set<string>();
  walkStatements(body, (node) => {
    const isCall = node.kind === 'call' || node.kind === 'methodCall' || node.kind === 'staticCall';
    if (isCall && typeof node.name === 'string') names.add(foldCase(shortName(node.name)));
  });
  return names;
});

function callablesIn(codebase: Codebase, files: string[]): Region[] {
  return files
    .flatMap((file) => regionsIn(codebase, file))
    .filter(({ kind }) => kind === 'method' || kind === 'function');
}

function calls(caller: Region, callee: Region): boolean {
  return calledNames(caller).has(foldCase(shortName(callee.site.function ?? '')));
}

/** For a region of the base, the other symbols of the head that may hold some of its code. */
export function splicedCode(comparison: Comparison): (region: Region) => string[] {
  const { base, head, replacedFiles, changedFiles, moves } = comparison;
  const before = callablesIn(base.codebase, replacedFiles);
  const after = callablesIn(head.codebase, changedFiles);
  const bySymbol = groupBy(after, ({ symbol }) => foldCase(symbol));
  const heirsOf = ({ symbol }: Region) =>
    moves.successorsOf(symbol).flatMap((successor) => bySymbol.get(foldCase(successor)) ?? []);
  const remaining = new Set(before.flatMap(heirsOf));
  const added = after.filter((region) => !remaining.has(region));

  return (region) => {
    const heirs = heirsOf(region);
    const holders =
      heirs.length > 0
        ? added.filter((extracted) => heirs.some((heir) => calls(heir, extracted)))
        : before.filter((caller) => calls(caller, region)).flatMap(heirsOf);
    return holders.map(({ symbol }) => symbol);
  };
}
