import type { Severity } from '../config/severity.js';
import type { CheckResult } from '../policy/result.js';
import { jsonDocument } from './escape.js';
import { explanation, findingsIn, fingerprinted } from './findings.js';

const SEVERITY: Record<Severity, string> = { error: 'major', warning: 'minor', notice: 'info' };

/** GitLab compares this with the target branch's report, and would call a missing finding fixed. */
export function renderGitlab(result: CheckResult): string {
  const issues = fingerprinted(findingsIn(result, 'new', 'existing')).map(
    ([finding, fingerprint]) => ({
      type: 'issue',
      check_name: finding.rule,
      description: explanation(finding),
      categories: ['Bug Risk'],
      severity: finding.state === 'new' ? SEVERITY[finding.severity] : 'info',
      fingerprint,
      location: { path: finding.file, lines: { begin: finding.line, end: finding.line } },
    }),
  );
  return jsonDocument(issues);
}
