// Code that a change extracts into another method, trait or class, or inlines from one, has only moved.

import { groupBy, memoize, without } from '../../collections.js';
import type { Comparison } from '../../diff/comparison.js';
import { type Region, regionsIn } from '../../model/regions.js';
import { foldCase, sameName, shortName } from '../../php/names.js';
import { walkStatements } from '../../php/walk.js';

const calledNames = memoize(({ body }: Region) => {
  const names = new Set<string>();
  walkStatements(body, (node) => {
    const isCall = node.kind === 'call' || node.kind === 'methodCall' || node.kind === 'staticCall';
    if (isCall && typeof node.name === 'string') names.add(foldCase(shortName(node.name)));
  });
  return names;
});

function isCallable({ kind }: Region): boolean {
  return kind === 'method' || kind === 'function';
}

/** The properties and constants that a region declares. A constructor's parameters stand for them. */
function fieldsOf(region: Region): string[] {
  if (region.kind === 'property' || region.kind === 'constant') return [region.facts.name];
  const isConstructor = region.kind === 'method' && sameName(region.facts.name, '__construct');
  return isConstructor ? region.facts.parameters.map(({ name }) => name) : [];
}

function calls(caller: Region, callee: Region): boolean {
  return calledNames(caller).has(foldCase(shortName(callee.site.function ?? '')));
}

/** For a region of the base, the other symbols of the head that may hold some of its code. */
export function splicedCode(comparison: Comparison): (region: Region) => string[] {
  const { base, head, replacedFiles, changedFiles, moves } = comparison;
  const before = replacedFiles.flatMap((file) => regionsIn(base.codebase, file));
  const after = changedFiles.flatMap((file) => regionsIn(head.codebase, file));
  const bySymbol = groupBy(after, ({ symbol }) => foldCase(symbol));
  const heirsOf = ({ symbol }: Region) =>
    moves.successorsOf(symbol).flatMap((successor) => bySymbol.get(foldCase(successor)) ?? []);
  const remaining = new Set(before.flatMap(heirsOf));
  const added = after.filter((region) => isCallable(region) && !remaining.has(region));

  const splicedWith = (region: Region) => {
    const heirs = heirsOf(region);
    return heirs.length > 0
      ? added.filter((extracted) => heirs.some((heir) => calls(heir, extracted)))
      : before.filter((caller) => calls(caller, region)).flatMap(heirsOf);
  };
  const byField = groupBy(
    after.flatMap((holder) => fieldsOf(holder).map((field) => ({ field, holder }))),
    ({ field }) => field,
  );
  const takersOfFields = (region: Region) =>
    without(fieldsOf(region), heirsOf(region).flatMap(fieldsOf))
      .flatMap((field) => byField.get(field) ?? [])
      .map(({ holder }) => holder);

  return (region) =>
    [...(isCallable(region) ? splicedWith(region) : []), ...takersOfFields(region)].map(
      ({ symbol }) => symbol,
    );
}
