import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { RULE_OPTIONS } from '../../src/config/rule-options.js';
import { checkChange, checkFiles, findingsOf, ROOT, TestProject } from '../support/project.js';

const PAGES = join(ROOT, 'docs/rules');
const RULE_IDS = Object.keys(RULE_OPTIONS);
const FENCE = /^```\w+(?: title="(base: )?([^"]+)")?\n(.*?)^```$/gms;

/** Checks the project that the fenced blocks of a page's section make up. */
function reportFor(id, heading) {
  const page = readFileSync(join(PAGES, `${id}.md`), 'utf8');
  const section = page.split(/^## /m).find((part) => part.startsWith(`${heading}\n`));
  const [base, head] = [{}, {}];
  for (const [, isBase, file = 'src/Example.php', code] of section.matchAll(FENCE)) {
    (isBase ? base : head)[file] = code;
  }
  expect(head).not.toEqual({});

  const policy = { 'signal.policy.yml': `rules: { ${id}: error }` };
  const removed = Object.fromEntries(Object.keys(base).map((file) => [file, null]));
  return Object.keys(base).length > 0
    ? checkChange({ ...policy, ...base }, { ...removed, ...head })
    : checkFiles({ ...policy, ...head });
}

/** The rules that fail a report, each once. */
function failedRules({ findings }) {
  const errors = findings.filter(({ state, severity }) => state === 'new' && severity === 'error');
  return [...new Set(errors.map(({ rule }) => rule))];
}

describe.each(RULE_IDS)('the page of %s', (id) => {
  const newFindings = (report) => findingsOf(report, id).filter((one) => one.startsWith('new'));

  it('shows code that fails', () => {
    const report = reportFor(id, 'Fails');
    expect(newFindings(report)).not.toEqual([]);
    if (id !== 'unreadable-source') expect(findingsOf(report, 'unreadable-source')).toEqual([]);
  });

  it('shows code that passes, with the recommended rules too', () => {
    const report = reportFor(id, 'Passes');
    expect(newFindings(report)).toEqual([]);
    expect(failedRules(report)).toEqual([]);
  });
});

it('has one page and one listed rule for each id', () => {
  const project = new TestProject({
    'signal.policy.yml':
      'rules: { duplicate-route: notice }\ncustom: { mine: { select: {}, forbid: { attribute: Job } } }',
  });
  const { rules } = project.json('rules');
  expect(rules.map(({ id }) => id)).toEqual([...RULE_IDS, 'mine']);
  expect(rules.find(({ id }) => id === 'duplicate-route').severity).toBe('notice');
  expect(readdirSync(PAGES).sort()).toEqual(RULE_IDS.map((id) => `${id}.md`).sort());

  expect(project.run(['explain', 'events-match']).stdout).toBe(
    readFileSync(join(PAGES, 'events-match.md'), 'utf8'),
  );
  expect(project.run(['explain', 'mine']).stdout).toContain('"attribute": "Job"');
  expect(project.run(['explain', 'event-match'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('`events-match`'),
  });
});
