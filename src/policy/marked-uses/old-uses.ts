// A use that the base already had is old, whatever made it objectionable since: a new marker, a
// new type, a changed return type or parent, or an exemption that ended.

import { groupBy } from '../../collections.js';
import type { Comparison } from '../../diff/comparison.js';
import type { PhpClass } from '../../model/codebase.js';
import { markedNames } from '../../model/usage/marked-names.js';
import { lineageOf } from '../../model/overrides.js';
import { expressionsOf, type Region, regionsIn } from '../../model/regions.js';
import { methodTarget, type Target } from '../../model/usage/targets.js';
import type { Use } from '../../model/usage/uses.js';
import { foldCase } from '../../php/names.js';
import type { Violation } from '../rule.js';
import { codeAt } from '../source-lines.js';
import { type MarkerRule, type UseViolation, variantOf, violationsIn } from './marker-rule.js';
import { splicedCode } from './spliced-code.js';

export interface MatchedUses {
  /** The base's own violations, and a counterpart of each of the head's whose use it had. */
  inBase: UseViolation[];
  /** The head's violations whose use the base did not have. */
  added: UseViolation[];
}

export function matchWithBase(
  comparison: Comparison,
  inHead: UseViolation[],
  rule: MarkerRule,
): MatchedUses {
  const { base, replacedFiles, moves } = comparison;
  const isWanted =
    replacedFiles.length > 0 && markedNames(base.codebase, rule, replacedFiles.length);
  if (!isWanted && !rule.builtinWords && inHead.length === 0) return { inBase: [], added: [] };
  const unmatched = groupBy(inHead, ({ symbol }) => foldCase(symbol));

  const regions = replacedFiles.flatMap((file) => regionsIn(base.codebase, file));
  const found = new Map(
    regions.map((region) => [region, violationsIn(region, isWanted || (() => false), rule, base)]),
  );
  const claimed = new Set<Use['node']>();
  const claimFrom = (symbolsFor: (region: Region) => string[]) => {
    for (const [region, violations] of found) {
      const heirs = symbolsFor(region).map((symbol) => unmatched.get(foldCase(symbol)) ?? []);
      if (heirs.every((list) => list.length === 0)) continue;
      for (const [node, isThisUse] of useTests(region, comparison, rule)) {
        if (claimed.has(node)) continue;
        const fits = (one: UseViolation) => one.variant === variantOf(node) && isThisUse(one);
        // An old fallback is paired with the fallback, and leaves a plain use beside it new.
        const { isAllowed, ceiling } = violations.get(node) ?? {};
        const match =
          take(
            heirs,
            (one) => fits(one) && one.isAllowed === isAllowed && one.ceiling === ceiling,
          ) ?? take(heirs, fits);
        if (!match) continue;
        claimed.add(node);
        violations.set(node, { ...match, file: region.site.file, line: node.line });
      }
    }
  };
  claimFrom(({ symbol }) => moves.successorsOf(symbol));
  if ([...unmatched.values()].some((list) => list.length > 0)) claimFrom(splicedCode(comparison));
  return {
    inBase: [...found.values()].flatMap((violations) => [...violations.values()]),
    added: [...unmatched.values()].flat(),
  };
}

function take<Item>(lists: Item[][], fits: (one: Item) => boolean): Item | undefined {
  const list = lists.find((candidate) => candidate.some(fits));
  return list?.splice(list.findIndex(fits), 1)[0];
}

/** For each use in a region of the base, a test of whether a violation in the head is that use. */
function useTests(region: Region, comparison: Comparison, rule: MarkerRule) {
  const tests = new Map<Use['node'], (violation: Violation) => boolean>();
  for (const [node, meanings] of meaningsInHead(region, comparison, rule)) {
    tests.set(node, ({ target = '' }) => meanings.has(foldCase(target)));
  }
  // Where the base did not tell the receiver's class, only the unchanged line can show it.
  for (const node of expressionsOf(region)) {
    if (tests.has(node) || !('receiver' in node) || typeof node.name !== 'string') continue;
    const member = foldCase(node.kind === 'property' ? `::$${node.name}` : `::${node.name}`);
    tests.set(
      node,
      ({ target = '', file, line }) =>
        foldCase(target).endsWith(member) &&
        codeAt(comparison.head.codebase, file, line) ===
          codeAt(comparison.base.codebase, region.site.file, node.line),
    );
  }
  return tests;
}

/** For each use in the base: what became of its target, and what its code would reach in the head. */
function meaningsInHead(region: Region, comparison: Comparison, rule: MarkerRule) {
  const meanings = new Map<Use['node'], Set<string>>();
  const learn = (from: Region, namesInHead: (symbol: string) => string[]) => {
    for (const { node, targets } of rule.usesIn(from, () => true)) {
      const symbols = targets.flatMap(symbolsOf).flatMap(namesInHead).map(foldCase);
      meanings.set(node, new Set([...(meanings.get(node) ?? []), ...symbols]));
    }
  };
  learn(region, (symbol) => comparison.moves.successorsOf(symbol));
  learn(transplant(region, comparison), (symbol) => [symbol]);
  return meanings;
}

function symbolsOf({ symbol, method }: Target): string[] {
  return method ? lineageOf(method).map((one) => methodTarget(one).symbol) : [symbol];
}

/** The base's code among the head's declarations. */
function transplant(region: Region, { head: { codebase }, moves }: Comparison): Region {
  const inHead = (phpClass: PhpClass) =>
    (phpClass.name !== '' && codebase.findClass(moves.withMovedClass(phpClass.name))) || {
      ...phpClass,
      codebase,
    };
  const self = region.site.self && inHead(region.site.self);
  return { ...region, site: { ...region.site, codebase, self }, memos: undefined };
}
