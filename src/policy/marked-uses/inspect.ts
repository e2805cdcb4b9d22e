import { getOrCreate, memoize, unique } from '../../collections.js';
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

/** The names that a rule asks about, and the files in which it can find a use. */
interface Search {
  rule: MarkerRule;
  files: readonly string[];
  isWanted: NameFilter;
}

type ByRule<Value> = Map<MarkerRule, Value>;

const foundInAllFiles = memoize<Revision, ByRule<UseViolation[]>>(() => new Map());
const foundInHead = memoize<Comparison, ByRule<Record<'changed' | 'unchanged', UseViolation[]>>>(
  () => new Map(),
);

/** A rule's `inspect`. */
export function inspectUses(rule: MarkerRule, inspection: Inspection<unknown>): Violation[] {
  const { revision, comparison, markerRules } = inspection;
  if (!comparison) return reported(searchAllFiles(revision, markerRules).get(rule) ?? []);
  const { changed, unchanged } = getOrCreate(foundInHead(comparison), rule, () => ({
    changed: violationsOf(comparison.head, comparison.changedFiles, rule),
    unchanged: newlyMarkedUses(comparison, rule),
  }));
  const isHead = revision === comparison.head;
  const own = isHead ? changed : matchWithBase(comparison, changed, rule).inBase;
  return reported([...own, ...unchanged]);
}

/** For all of the rules at once, so that each file is parsed and its types are inferred only once. */
export function searchAllFiles(
  revision: Revision,
  rules: readonly MarkerRule[],
): ByRule<UseViolation[]> {
  const found = foundInAllFiles(revision);
  const searches = rules
    .filter((rule) => !found.has(rule))
    .map((rule) => searchFor(rule, revision, revision.codebase.files));
  for (const [rule, violations] of runSearches(revision, searches)) found.set(rule, violations);
  return found;
}

export function reported(violations: UseViolation[]): Violation[] {
  return violations.flatMap(({ isAllowed, ...violation }) => (isAllowed ? [] : violation));
}

export function violationsOf(
  revision: Revision,
  files: readonly string[],
  rule: MarkerRule,
): UseViolation[] {
  return runSearches(revision, [searchFor(rule, revision, files)]).get(rule) ?? [];
}

function searchFor(rule: MarkerRule, { codebase }: Revision, files: readonly string[]): Search {
  const isWanted = files.length > 0 && markedNames(codebase, rule, files.length);
  if (isWanted) return { rule, files, isWanted };
  const hasWord = wordFinder(rule.builtinWords?.() ?? []);
  const candidates = files.filter((file) => hasWord(codebase.content(file)));
  return { rule, files: candidates, isWanted: () => false };
}

function runSearches(revision: Revision, searches: Search[]): ByRule<UseViolation[]> {
  const running = searches.map((search) => ({
    ...search,
    files: new Set(search.files),
    found: [] as UseViolation[],
  }));
  for (const region of regionsInEach(
    revision.codebase,
    unique(searches.flatMap(({ files }) => files)),
  )) {
    for (const { rule, files, isWanted, found } of running) {
      if (!files.has(region.site.file)) continue;
      for (const one of violationsIn(region, isWanted, rule, revision).values()) found.push(one);
    }
  }
  return new Map(running.map(({ rule, found }) => [rule, found]));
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
  const isWanted: NameFilter = (_, name) => names.has(foldCase(name));
  const found = runSearches(head, [{ rule, files, isWanted }]).get(rule) ?? [];
  return found.filter(({ target }) => targets.has(target));
}
