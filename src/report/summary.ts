import type { CheckResult } from '../policy/result.js';
import { plural } from '../spelling.js';

/** The verdict and the counts, in plain ASCII and with no text from the project. */
export function headline(result: CheckResult): string {
  return `${result.passed ? 'Passed' : 'Failed'}: ${[findingCounts(result), ...otherCounts(result)].join(', ')}`;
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
