import { createHash } from 'node:crypto';
import type { CheckResult, Finding } from '../policy/result.js';

export function findingsIn(result: CheckResult, ...states: Finding['state'][]): Finding[] {
  return result.findings.filter((finding) => states.includes(finding.state));
}

/** What is wrong and what to write, for a format that has one field for both. */
export function explanation(finding: Finding): string {
  const suggestion = suggestionOf(finding);
  return [finding.message, finding.help, suggestion && `\`${suggestion}\``]
    .filter(Boolean)
    .join(' ');
}

/** The line to add. Empty where there is none, or where the help already shows it. */
export function suggestionOf({ help, suggestion = '' }: Finding): string {
  return help.includes(suggestion) ? '' : suggestion;
}

export function signatureLines({ before, after }: NonNullable<Finding['signatures']>): string[] {
  return after === null ? [`- ${before}`] : [`- ${before}`, `+ ${after}`];
}

/** Gives each finding an id that is unique in the list and stays the same when lines shift. */
export function fingerprinted(findings: readonly Finding[]): [Finding, string][] {
  const occurrences = new Map<string, number>();
  return findings.map((finding) => {
    const identity = JSON.stringify([finding.rule, finding.symbol, finding.target]);
    const occurrence = (occurrences.get(identity) ?? 0) + 1;
    occurrences.set(identity, occurrence);
    return [finding, createHash('sha256').update(`${identity}${occurrence}`).digest('hex')];
  });
}
