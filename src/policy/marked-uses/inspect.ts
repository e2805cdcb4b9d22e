import { memoize } from '../../collections.js';
import type { Comparison } from '../../diff/comparison.js';
import type { Revision } from '../../frameworks/revision.js';
import { wordFinder } from '../../model/outline.js';
import { regionsInEach } from '../../model/regions.js';
import { type MarkedDeclaration, markedIn, markedNames } from '../../model/usage/marked-names.js';
import type { NameFilter } from '../../model/usage/uses.js';
import { foldCase } from '../../php/names.js';
import type { Inspection, Violation } from '../rule.js';
import { type MarkerRule, type UseViolation, violationsIn } from './marker-rule.js';
import { matchWithBase } from './old-uses.js';

/** A rule's `inspect`. */
export function inspectUses(rule: MarkerRule): (inspection: Inspection<unknown>) => Violation[] {
  const inHead = memoize((comparison: Comparison) => ({
    changed: violationsOf(comparison.head, comparison.changedFiles, rule),
    unchanged: newlyMarkedUses(comparison, rule),
  }));
  return ({ revision, files, comparison }) => {
    if (!comparison) return reported(violationsOf(revision, files, rule));
    const { changed, unchanged } = inHead(comparison);
    const isHead = revision === comparison.head;
    const own = isHead ? changed : matchWithBase(comparison, changed, rule).inBase;
    return reported([...own, ...unchanged]);
  };
}

export function reported(violations: UseViolation[]): Violation[] {
  return violations.flatMap(({ isAllowed, ...violation }) => (isAllowed ? [] : violation));
}

export function violationsOf(
  revision: Revision,
  files: readonly string[],
  rule: MarkerRule,
): UseViolation[] {
  const { codebase } = revision;
  const isWanted = files.length > 0 && markedNames(codebase, rule, files.length);
  if (isWanted) return violationsAmong(revision, files, isWanted, rule);
  if (!rule.builtinWords) return [];
  const hasWord = wordFinder(rule.builtinWords());
  const candidates = files.filter((file) => hasWord(codebase.content(file)));
  return violationsAmong(revision, candidates, () => false, rule);
}

function violationsAmong(
  revision: Revision,
  files: readonly string[],
  isWanted: NameFilter,
  rule: MarkerRule,
): UseViolation[] {
  const found = Array.from(regionsInEach(revision.codebase, files), (region) => [
    ...violationsIn(region, isWanted, rule, revision).values(),
  ]);
  return found.flat();
}

/** The declarations that have the marker in the head, and did not have it or exist in the base. */
export function newlyMarked(
  { base, head, changedFiles, replacedFiles, moves }: Comparison,
  rule: MarkerRule,
): (MarkedDeclaration & { file: string })[] {
  const markedNow = changedFiles.flatMap((file) =>
    markedIn(head.codebase, file, rule).map((marked) => ({ ...marked, file })),
  );
  if (markedNow.length === 0) return [];
  const markedBefore = new Set(
    replacedFiles
      .flatMap((file) => markedIn(base.codebase, file, rule))
      .flatMap(({ symbol }) => moves.successorsOf(symbol).map(foldCase)),
  );
  return markedNow.filter(({ symbol }) => !markedBefore.has(foldCase(symbol)));
}

/** The uses, in files that both revisions have alike, of what this change marks. */
function newlyMarkedUses(comparison: Comparison, rule: MarkerRule): UseViolation[] {
  const { head, changedFiles } = comparison;
  const added = newlyMarked(comparison, rule);
  const targets = new Set(added.map(({ symbol }) => symbol));
  const names = new Set(added.map(({ name }) => foldCase(name)));
  const changed = new Set(changedFiles);
  const files = head.codebase
    .filesMentioning(added.map(({ word }) => word))
    .filter((file) => !changed.has(file));
  return violationsAmong(head, files, (_, name) => names.has(foldCase(name)), rule).filter(
    ({ target }) => targets.has(target),
  );
}
