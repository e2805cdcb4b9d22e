import type { CheckResult } from '../policy/result.js';
import { plural } from '../spelling.js';

export const BLINDNESS = 'saw no entry point in this web application';

/** The verdict and the counts, in plain ASCII and with no text from the project. */
export function headline(result: CheckResult): string {
  const counts = [findingCounts(result), ...otherCounts(result)].join(', ');
  return `${verdictOf(result)}: ${counts}`;
}

/** A pass says what would otherwise make it mislead. */
function verdictOf({ passed, counts, coverage }: CheckResult): string {
  if (!passed) return coverage?.isBlind ? `Failed, and ${BLINDNESS}` : 'Failed';
  const verdict = counts.errors > 0 ? 'Passed only because fail-on is never' : 'Passed';
  return coverage?.isBlind ? `${verdict}, but ${BLINDNESS}` : verdict;
}

export function findingCounts({ counts }: CheckResult): string {
  const parts = nonZero([
    [counts.errors, 'new error'],
    [counts.warnings, 'new warning'],
    [counts.notices, 'new notice'],
  ]);
  return parts.join(', ') || 'no new findings';
}

/** What else the change brings, where there is any. */
export function otherCounts({ counts, waivers, policyChanges }: CheckResult): string[] {
  return nonZero([
    [waivers.filter((waiver) => waiver.isNew).length, 'new waiver'],
    [policyChanges.length, 'policy change'],
    [counts.changes, 'documentation change'],
    [counts.fixed, 'fixed finding'],
  ]);
}

function nonZero(counts: [number, string][]): string[] {
  return counts.filter(([total]) => total > 0).map(([total, noun]) => plural(total, noun));
}
