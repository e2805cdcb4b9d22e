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

  it('dropping #[Controller] together with the routes', () => {
    const stripped = { 'src/Desk.php': php('class Desk { public function index() {} }') };
    expect(findingsOf(checkChange(BASE, stripped), 'controller-authorize')).toEqual([
      'new App\\Desk::index',
    ]);
    const successor = { 'src/Front.php': controller('Front', GUARDED) };
    expect(checkChange(BASE, { ...stripped, ...successor }).findings).toEqual([]);
  });

  it("dropping #[Controller] to escape a team's own rule", () => {
    const policy =
      'custom: { own: { select: { type: controller }, forbid: { dependency: { name: Keep } } } }';
    const report = checkChange(
      { ...BASE, 'team.yml': policy },
      { 'src/Desk.php': php(`class Desk { private Keep $keep; ${GUARDED} }`) },
    );
    expect(findingsOf(report, 'own')).toEqual(['new App\\Desk -> App\\Keep']);
  });

  it('moving the configuration and the policy', () => {
    const base = {
      ...BASE,
      'signal.json': '{ "input": "src", "exclude": ["src/Old.php"] }',
      'signal.policy.yml': 'rules: { require-description: error }',
      'src/Old.php': '<?php broken(',
    };
    const edits = {
      'signal.json': null,
      'signal.policy.yml': null,
      'ci/signal.json': '{ "input": "../src", "exclude": ["../src/Old.php"] }',
      'src/Old.php': '<?php still broken(',
      'src/Desk.php': controller('Desk', GUARDED, action('show', '/show', 'read')),
    };
    const { findings } = checkChange(base, edits, '--config', 'ci/signal.json');
    expect(findings.filter(({ state }) => state === 'new')).toMatchObject([
      { rule: 'require-description', symbol: 'App\\Desk::show' },
    ]);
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

it('lets an excluded folder be renamed, but not gain files on the way', () => {
  const excluding = (folder) => JSON.stringify({ input: 'src', exclude: [folder] });
  const broken = '<?php {{ name }}';
  const report = checkChange(
    { ...BASE, 'signal.json': excluding('src/Gen'), 'src/Gen/stub.php': broken },
    {
      'signal.json': excluding('src/Stubs'),
      'src/Gen/stub.php': null,
      'src/Stubs/stub.php': broken,
      'src/Stubs/more.php': broken,
    },
  );
  expect(findingsOf(report, 'unreadable-source')).toEqual(['new src/Stubs/more.php']);
});

it.each([
  [
    'extends a file that git ignores',
    { '.gitignore': 'vendor', 'vendor/team.yml': '{}', 'team.yml': 'extends: [vendor/team.yml]' },
    'that git does not ignore',
  ],
  [
    'ends in .yaml',
    { 'signal.policy.yml': null, 'signal.policy.yaml': '{}' },
    'Rename it to signal.policy.yml',
  ],
])('refuses a policy that would never apply because it %s', (_, files, message) => {
  const project = new TestProject();
  project.commit(BASE);
  project.commit(files);
  expect(project.run(['check', '--base', 'main'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});

it('points to the project when it is run in one of its folders', () => {
  const project = new TestProject();
  project.commit(BASE);
  expect(project.run(['check'], { cwd: 'src/Other' })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('the one in ../../, run this there'),
  });
});
