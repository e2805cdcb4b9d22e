import { isAtLeast } from '../config/severity.js';
import type { CheckResult, Finding } from '../policy/result.js';
import { explanation, findingsIn } from './findings.js';
import { coverageLines } from './wording/coverage.js';
import { element, xmlDocument } from './xml.js';

const SUITE = 'signal-gate';

/** A test case for each new finding. Only those that fail the check are failures. */
export function renderJunit(result: CheckResult): string {
  const findings = findingsIn(result, 'new');
  const fails = (finding: Finding) => isAtLeast(finding.severity, result.failOn);
  // Some readers take a report with no test for a broken build.
  const cases =
    findings.length === 0
      ? [element('testcase', { name: 'No new findings', classname: SUITE })]
      : findings.map((finding) => testCase(finding, fails(finding)));
  const totals = {
    name: SUITE,
    tests: cases.length,
    failures: findings.filter(fails).length,
    errors: 0,
  };
  const seen = coverageLines(result.coverage).map((line) => element('system-out', {}, line));
  const suite = element('testsuite', totals, [...cases, ...seen].flat());
  return xmlDocument(element('testsuites', totals, suite));
}

function testCase(finding: Finding, fails: boolean): string[] {
  const place = `${finding.file}:${finding.line}`;
  const details = `${place}: ${explanation(finding)}`;
  const subject = finding.target === null ? finding.symbol : `${finding.symbol}: ${finding.target}`;
  return element(
    'testcase',
    { name: `${subject} (${place})`, classname: `${SUITE}.${finding.rule}` },
    fails
      ? element('failure', { type: finding.severity, message: finding.message }, details)
      : element('system-out', {}, `${finding.severity}: ${details}`),
  );
}
