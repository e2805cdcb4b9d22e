import { describe, expect, it } from 'vitest';
import { checkChange, findingsOf, php, TestProject } from '../support/project.js';
import { action, controller } from '../support/signal.js';

const GUARDED = action('index', '/loans', 'read');
const BASE = {
  'signal.json': '{ "input": "src" }',
  'signal.policy.yml':
    "extends: [./team.yml]\nrules: { controller-authorize: { exclude: ['src/Hooks'] } }",
  'team.yml': 'extends: [recommended]',
  'src/Desk.php': controller('Desk', GUARDED),
  'src/Other/Keep.php': php('class Keep {}'),
};
const OPENED = controller('Desk', GUARDED, action('purge', '/purge'));
const OFF = 'rules: { controller-authorize: off }';

describe('a change cannot loosen its own gate by', () => {
  it.each(
    Object.entries({
      'editing the policy': { 'signal.policy.yml': OFF },
      'editing a file that the policy extends': { 'team.yml': OFF },
      'switching to another preset': { 'signal.policy.yml': 'extends: [docs-only]' },
      'excluding the file': { 'signal.json': '{ "input": "src", "exclude": ["src/Desk.php"] }' },
      'narrowing the input': { 'signal.json': '{ "input": "src/Other" }' },
      'ignoring the file in git': { '.gitignore': 'src/Desk.php' },
      'moving the code out of the input': { 'src/Desk.php': null, 'lib/Moved.php': OPENED },
      "moving the code to where the rule doesn't apply": {
        'src/Desk.php': null,
        'src/Hooks/Desk.php': OPENED,
      },
      'calling a folder its vendor folder': {
        'composer.json': '{ "config": { "vendor-dir": "src" } }',
      },
      'dropping #[Controller]': {
        'src/Desk.php': controller('Desk', GUARDED, 'function purge() {}').replace(
          /#\[S.Controller.*/,
          '',
        ),
      },
      'a waiver with a pattern': {
        'signal.policy.yml': "waivers: [{ rule: controller-authorize, symbol: '*', reason: x }]",
      },
      'a waiver without a reason': {
        'src/Desk.php': OPENED.replace(
          'public function purge',
          '// signal-gate-ignore controller-authorize\n$&',
        ),
      },
      'a waiver in a string': {
        'src/Desk.php': OPENED.replace(
          "view('/purge')",
          "'// signal-gate-ignore controller-authorize: x'",
        ),
      },
    }),
  )('%s', (_, edits) => {
    const report = checkChange(BASE, { 'src/Desk.php': OPENED, ...edits });
    expect(findingsOf(report, 'controller-authorize')).toEqual(['new App\\Desk::purge']);
    expect(report.passed).toBe(false);
  });

  it('adding a first policy', () => {
    const { 'src/Desk.php': desk } = BASE;
    expect(
      checkChange({ 'src/Desk.php': desk }, { 'src/Desk.php': OPENED, 'signal.policy.yml': OFF })
        .passed,
    ).toBe(false);
  });

  it('trading an old open endpoint for a new one that looks like it', () => {
    const open = (name) =>
      `#[S\\Route('get', '/${name}')] function ${name}() { return $this->all(); }`;
    const report = checkChange(
      { 'src/Desk.php': controller('Desk', open('a')) },
      { 'src/Desk.php': controller('Desk', open('b')) },
    );
    expect(findingsOf(report, 'controller-authorize')).toEqual([
      'new App\\Desk::b',
      'fixed App\\Desk::a',
    ]);
  });
});

it('shows what a change does to the policy and the scope', () => {
  const report = checkChange(BASE, {
    'team.yml': 'rules: { controller-route: notice }',
    'signal.json': '{ "input": "src", "exclude": ["src/Other"] }',
  });
  expect(report.policyChanges).toEqual([
    {
      file: 'signal.policy.yml',
      setting: 'rules.controller-route.severity',
      before: 'error',
      after: 'notice',
    },
    { file: 'signal.json', setting: 'exclude', before: [], after: ['src/Other'] },
  ]);
  expect(report.passed).toBe(true);
});

it('says so when code leaves the inputs', () => {
  const report = checkChange(BASE, { 'src/Desk.php': null, 'lib/Desk.php': BASE['src/Desk.php'] });
  expect(report.warnings).toEqual([expect.stringContaining('lib/Desk.php has moved out')]);
});

it('validates a changed policy, and lets a change mend a broken one', () => {
  const project = new TestProject();
  project.commit(BASE);
  project.write({ 'team.yml': 'rulez: {}' });
  expect(project.run(['check', '--base', 'main']).status).toBe(2);
  project.commit();
  const report = project
    .write({ 'team.yml': OFF, 'src/Desk.php': OPENED })
    .json('check', '--base', 'main');
  expect(report.warnings).toEqual([expect.stringContaining('team.yml:1')]);
  expect(report.passed).toBe(false);
});
