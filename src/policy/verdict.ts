import { sortedBy } from '../collections.js';
import { type FailOn, isAtLeast, SEVERITIES, type Severity } from '../config/severity.js';
import type { Counts, Finding } from './result.js';

const STATES: Finding['state'][] = ['new', 'waived', 'existing', 'fixed'];

export function sortFindings(findings: Finding[]): Finding[] {
  return sortedBy(
    findings,
    ({ state }) => STATES.indexOf(state),
    ({ severity }) => -SEVERITIES.indexOf(severity),
    ({ file }) => file,
    ({ line }) => line,
    ({ rule }) => rule,
    ({ symbol }) => symbol,
    ({ target }) => target ?? '',
  );
}

export function passes(findings: Finding[], failOn: FailOn): boolean {
  return !findings.some(({ state, severity }) => state === 'new' && isAtLeast(severity, failOn));
}

export function countFindings(findings: Finding[]): Omit<Counts, 'changes'> {
  const inState = (state: Finding['state']) =>
    findings.filter((finding) => finding.state === state);
  const countNew = (severity: Severity) =>
    inState('new').filter((finding) => finding.severity === severity).length;
  return {
    errors: countNew('error'),
    warnings: countNew('warning'),
    notices: countNew('notice'),
    existing: inState('existing').length,
    fixed: inState('fixed').length,
    waived: inState('waived').length,
  };
}
