import { describe, expect, it } from 'vitest';
import { selectAnnotations } from '../../src/report/annotations.js';
import { logSafe } from '../../src/report/escape.js';
import { renderReport, REPORT_FORMATS } from '../../src/report/formats.js';
import { AWKWARD_TEXTS, finding, parseXml, result, resultQuoting, waiver } from './support.js';

const MIXED = result({
  findings: [
    finding({ file: 'src/é #1.php' }),
    finding({ rule: 'own-rule', severity: 'notice', message: '100% <"a"> & b.' }),
    finding({ state: 'existing' }),
    finding({ state: 'fixed' }),
    finding({ state: 'waived', reason: 'Probe' }),
  ],
  waivers: [waiver()],
});
const EXPLANATION = '`POST /loans/{isbn}` has no guard. Add an `#[Authorize]`.';

const json = (format, report = MIXED) => JSON.parse(renderReport(format, report));
const xml = (format, report = MIXED) => parseXml(renderReport(format, report));

it('text lists what is new and ends with the verdict', () => {
  expect(renderReport('text', MIXED)).toBe(`src/é #1.php:41: error (controller-authorize)
  \`POST /loans/{isbn}\` has no guard.
  Add an \`#[Authorize]\`.
  symbol: App\\LoanController::renew

src/LoanController.php:41: notice (own-rule)
  100% <"a"> & b.
  Add an \`#[Authorize]\`.
  symbol: App\\LoanController::renew

New waivers:
  - signal.policy.yml:3: \`controller-authorize\` for \`App\\Health::ping\`: “Load balancer probe”

Not shown: 1 existing finding, 1 waived finding (see \`--format summary\`).
Failed: 1 new error, 1 new notice, 1 new waiver, 1 fixed finding
`);
});

describe('sarif', () => {
  it('tells new, old and waived findings apart, and leaves out the fixed', () => {
    const [{ results, tool }] = json('sarif').runs;
    expect(results).toMatchObject([
      { level: 'error', baselineState: 'new' },
      { level: 'note', baselineState: 'new' },
      { level: 'error', baselineState: 'unchanged' },
      { level: 'note', suppressions: [{ justification: 'Probe' }] },
    ]);
    expect(results[0].message.text).toContain('/loans/{{isbn}}');
    expect(results[0].locations[0].physicalLocation).toEqual({
      artifactLocation: { uri: 'src/%C3%A9%20%231.php' },
      region: { startLine: 41 },
    });
    for (const { ruleId, ruleIndex } of results) {
      const text = { text: expect.stringMatching(/\w/) };
      expect(tool.driver.rules[ruleIndex]).toEqual({
        id: ruleId,
        shortDescription: text,
        fullDescription: text,
        help: text,
      });
    }
  });

  it('stops at the number of results that GitHub takes, and says so', () => {
    const [run] = json('sarif', result({ findings: Array(25_001).fill(finding()) })).runs;
    expect(run.results).toHaveLength(25_000);
    expect(run.invocations[0].toolExecutionNotifications[0].message.text).toContain('25001');
  });
});

describe('junit', () => {
  it.each([
    ['error', ['failure', 'system-out']],
    ['notice', ['failure', 'failure']],
    ['never', ['system-out', 'system-out']],
  ])('fails the cases that fail the check at %s', (failOn, outcomes) => {
    const [suite] = xml('junit', { ...MIXED, failOn }).children;
    expect(suite.children.map(({ children }) => children[0].name)).toEqual(outcomes);
    expect(suite.attributes).toMatchObject({
      tests: '2',
      failures: String(outcomes.filter((name) => name === 'failure').length),
    });
  });

  it('has one passing case when nothing is new', () => {
    expect(xml('junit', result()).children).toMatchObject([
      { attributes: { tests: '1', failures: '0' }, children: [{ children: [] }] },
    ]);
  });
});

it('checkstyle lists the new findings by file', () => {
  const source = 'signal-gate.controller-authorize';
  expect(xml('checkstyle').children).toMatchObject([
    {
      attributes: { name: 'src/é #1.php' },
      children: [{ attributes: { line: '41', severity: 'error', message: EXPLANATION, source } }],
    },
    { children: [{ attributes: { severity: 'info', message: expect.stringMatching(/<"a"> &/) } }] },
  ]);
});

describe('gitlab', () => {
  it('has the fields that GitLab requires, and a fingerprint of its own for each finding', () => {
    const issues = json('gitlab');
    expect(issues.map(({ severity }) => severity)).toEqual(['major', 'info', 'info']);
    expect(issues[0]).toMatchObject({
      check_name: 'controller-authorize',
      description: EXPLANATION,
      location: { path: 'src/é #1.php', lines: { begin: 41 } },
    });
    expect(new Set(issues.map(({ fingerprint }) => fingerprint)).size).toBe(3);
  });

  it('keeps the fingerprint of a finding that has grown old and moved', () => {
    const fingerprint = (it) => json('gitlab', result({ findings: [it] }))[0].fingerprint;
    expect(fingerprint(finding({ state: 'existing', file: 'b.php', line: 1 }))).toBe(
      fingerprint(finding()),
    );
  });
});

describe('annotations', () => {
  it('are workflow commands in the github format', () => {
    const findings = [finding({ file: 'a,b:c%\n.php', message: '100%.', help: 'Mend it.' })];
    expect(renderReport('github', result({ findings }))).toBe(
      '::error file=a%2Cb%3Ac%25%0A.php,line=41,title=controller-authorize::100%25. Mend it.\n' +
        'Failed: 1 new error\n',
    );
  });

  it("stay within the runner's limits, with room for the Action's own", () => {
    const findings = ['error', 'warning', 'notice'].flatMap((severity) =>
      Array(20).fill(finding({ severity, message: '😀'.repeat(5000) })),
    );
    const annotations = selectAnnotations(result({ findings }));
    expect(annotations.map(({ level }) => level[0]).join('')).toBe('eeeeeeeeewwwwwwwwnnnnnnnn');
    expect(annotations[0].message).toBe(`${'😀'.repeat(2047)}…`);
  });
});

describe('text from the project', () => {
  // The runner's comparisons can overlook invisible characters.
  const commandsIn = (output) => output.replace(/\p{Cf}/gu, '').match(/^\s*::|##\[/gm) ?? [];
  const CONTROL = /(?!\n)[\p{Cc}\u202e]/u;

  it.each(REPORT_FORMATS)('issues no command and holds no control character in %s', (format) => {
    const ownCommands = format === 'github' ? 3 : 0;
    for (const text of AWKWARD_TEXTS) {
      const output = renderReport(format, resultQuoting(text));
      expect(commandsIn(output), text).toHaveLength(ownCommands);
      expect(output, text).not.toMatch(CONTROL);
    }
  });

  it('is as harmless in a log line', () => {
    const output = logSafe(AWKWARD_TEXTS.join('\n'));
    expect(commandsIn(output)).toEqual([]);
    expect(output).not.toMatch(CONTROL);
    expect(logSafe('App\\Loans::renew\r\n  #[Route]')).toBe('App\\Loans::renew\n  #[Route]');
  });

  it('comes through JSON exactly, and leaves XML well formed', () => {
    for (const text of [...AWKWARD_TEXTS, ']]> \uffff \ud800']) {
      const report = resultQuoting(text);
      expect(json('json', report)).toEqual(report);
      expect(json('sarif', report).runs[0].results).toHaveLength(5);
      expect(xml('junit', report).children[0].children).toHaveLength(3);
      expect(xml('checkstyle', report).children[0].children).toHaveLength(3);
    }
  });
});
