import { memoize } from '../../collections.js';
import type { Comparison } from '../../diff/comparison.js';
import type { Revision } from '../../frameworks/revision.js';
import { markedIn, markedNames } from '../../model/usage/marked-names.js';
import { regionsInEach } from '../../model/regions.js';
import type { NameFilter } from '../../model/usage/uses.js';
import { foldCase } from '../../php/names.js';
import type { Inspection, Violation } from '../rule.js';
import { type MarkerRule, violationsIn } from './marker-rule.js';
import { baseViolations } from './old-uses.js';

/** A rule's `inspect`. */
export function inspectUses(rule: MarkerRule): (inspection: Inspection<unknown>) => Violation[] {
  const inHead = memoize((comparison: Comparison) => ({
    changed: violationsOf(comparison.head, comparison.changedFiles, rule),
    unchanged: newlyMarkedUses(comparison, rule),
  }));
  return ({ revision, files, comparison }) => {
    if (!comparison) return violationsOf(revision, files, rule);
    const { changed, unchanged } = inHead(comparison);
    const isHead = revision === comparison.head;
    return [...(isHead ? changed : baseViolations(comparison, changed, rule)), ...unchanged];
  };
}

function violationsOf(revision: Revision, files: readonly string[], rule: MarkerRule): Violation[] {
  const isWanted = files.length > 0 && markedNames(revision.codebase, rule);
  return isWanted ? violationsAmong(revision, files, isWanted, rule) : [];
}

function violationsAmong(
  revision: Revision,
  files: readonly string[],
  isWanted: NameFilter,
  rule: MarkerRule,
): Violation[] {
  const found = Array.from(regionsInEach(revision.codebase, files), (region) => [
    ...violationsIn(region, isWanted, rule, revision).values(),
  ]);
  return found.flat();
}

/** The uses, in files that both revisions have alike, of what this change marks. */
function newlyMarkedUses(comparison: Comparison, rule: MarkerRule): Violation[] {
  const { base, head, changedFiles, replacedFiles, moves } = comparison;
  const markedNow = changedFiles.flatMap((file) => markedIn(head.codebase, file, rule));
  if (markedNow.length === 0) return [];
  const markedBefore = new Set(
    replacedFiles
      .flatMap((file) => markedIn(base.codebase, file, rule))
      .flatMap(({ symbol }) => moves.successorsOf(symbol).map(foldCase)),
  );
  const added = markedNow.filter(({ symbol }) => !markedBefore.has(foldCase(symbol)));
  const targets = new Set(added.map(({ symbol }) => symbol));
  const names = new Set(added.map(({ name }) => foldCase(name)));
  const changed = new Set(changedFiles);
  const files = head.codebase
    .filesMentioning(added.map(({ word }) => word))
    .filter((file) => !changed.has(file));
  return violationsAmong(head, files, (_, name) => names.has(foldCase(name)), rule).filter(
    ({ target = '' }) => targets.has(target),
  );
}
