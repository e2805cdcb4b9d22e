import { groupBy } from '../collections.js';
import type { CheckResult, Finding } from '../policy/result.js';
import { explanation, findingsIn } from './findings.js';
import { element, xmlDocument } from './xml.js';

export function renderCheckstyle(result: CheckResult): string {
  const byFile = groupBy(findingsIn(result, 'new'), (finding) => finding.file);
  const files = [...byFile].flatMap(([name, findings]) =>
    element('file', { name }, findings.flatMap(errorElement)),
  );
  return xmlDocument(element('checkstyle', { version: '4.3' }, files));
}

function errorElement(finding: Finding): string[] {
  return element('error', {
    line: finding.line,
    severity: finding.severity === 'notice' ? 'info' : finding.severity,
    message: explanation(finding),
    source: `signal-gate.${finding.rule}`,
  });
}
