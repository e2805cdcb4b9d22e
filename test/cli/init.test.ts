import { existsSync, readdirSync, symlinkSync } from 'node:fs';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { policyTemplate } from '../../src/cli/init/policy.js';
import { workflowProblems } from '../support/github-workflow.js';
import { php, temporaryFolder, TestProject } from '../support/project.js';

const WORKFLOW = '.github/workflows/signal-gate.yml';
const POLICY = 'signal.policy.yml';
const CODE = { 'src/Book.php': php('class Book {}') };

/** The policy's sentences start with a capital, and its examples do not. */
const uncomment = (policy) => policy.replace(/^# (?![A-Z])/gm, '');

it('writes a valid workflow with the least permissions, which also runs in a merge queue', () => {
  const project = new TestProject(CODE);
  const { status, stderr } = project.run(['init']);
  expect(status).toBe(0);
  expect(stderr).toContain('Replace OWNER');

  expect(workflowProblems(project.read(WORKFLOW))).toEqual([]);
  const { on, permissions, jobs } = parse(project.read(WORKFLOW));
  expect(Object.keys(on)).toEqual(['pull_request', 'merge_group']);
  expect(permissions).toEqual({ contents: 'read', 'pull-requests': 'write', statuses: 'write' });
  expect(jobs['signal-gate'].steps.at(-1)).toEqual({
    uses: 'OWNER/signal-gate@main',
    with: { suggestions: true },
  });
});

it('writes a policy that changes nothing, and whose examples all work', () => {
  const project = new TestProject();
  project.commit(CODE);
  project.run(['init']);
  const changedSettings = () =>
    project.json('check', '--base', 'main').policyChanges.map(({ setting }) => setting);
  expect(changedSettings()).toEqual([]);

  project.write({ [POLICY]: uncomment(project.read(POLICY)) });
  expect(new Set(changedSettings().map((setting) => setting.split('.')[0]))).toEqual(
    new Set(['rules', 'guards', 'custom', 'allow-new-waivers']),
  );
});

it("suggests the project's own guard, which counts once it is uncommented", () => {
  const project = new TestProject({
    'composer.json': '{ "require": { "laravel/framework": "^12.0" } }',
    'app/Book.php': php('class Book {}'),
    'routes/web.php': "<?php Route::get('/desk', fn () => 1)->middleware('staff-only');",
  });
  const access = () => project.json('routes').routes[0].access;
  expect(project.run(['init']).stderr).toContain('Under `guards`');
  expect(project.read(POLICY)).toContain("#     'staff-only': authenticated");
  expect(access()).toBe('unknown');

  project.write({ [POLICY]: uncomment(project.read(POLICY)) });
  expect(access()).toBe('authenticated');
});

it('keeps any name of a guard inside its comment', () => {
  const policy = policyTemplate({
    attributes: ['A\\B'],
    middleware: ["it's: #x\nrules:"],
    calls: [],
  });
  expect(parse(policy)).toEqual({ extends: ['recommended'] });
  expect(parse(uncomment(policy)).guards).toEqual({
    attributes: { 'A\\B': 'authenticated' },
    middleware: { "it's: #x rules:": 'authenticated' },
  });
});

it('overwrites nothing, and writes what is missing', () => {
  const project = new TestProject({ ...CODE, [POLICY]: 'broken: [' });
  expect(project.run(['init']).stderr).toContain(`Kept ${POLICY}`);
  expect(project.read(WORKFLOW)).toContain('merge_group');

  project.write({ [WORKFLOW]: 'mine' });
  expect(project.run(['init']).status).toBe(0);
  expect([project.read(WORKFLOW), project.read(POLICY)]).toEqual(['mine', 'broken: [']);
});

it("gives a project of a monorepo its own workflow, at the repository's root", () => {
  const project = new TestProject();
  project.commit({
    'apps/My API/src/Book.php': CODE['src/Book.php'],
    'apps/My API/docs.json': '{ "input": "src" }',
  });
  const args = ['init', '--config', 'docs.json', '--action', 'acme/signal-gate@v1.2'];
  expect(project.run(args, { cwd: 'apps/My API' }).stderr).not.toContain('OWNER');

  const workflow = project.read('.github/workflows/signal-gate-apps-my-api.yml');
  expect(workflowProblems(workflow)).toEqual([]);
  expect(parse(workflow).jobs['signal-gate-apps-my-api'].steps.at(-1)).toEqual({
    uses: 'acme/signal-gate@v1.2',
    with: { 'working-directory': 'apps/My API', config: 'docs.json', suggestions: true },
  });
  expect(project.read(`apps/My API/${POLICY}`)).toContain('extends');
});

it('warns where there is no PHP yet, and still writes both files', () => {
  const project = new TestProject();
  expect(project.run(['init'])).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('warning: No PHP file'),
  });
  expect([WORKFLOW, POLICY].every((file) => existsSync(project.path(file)))).toBe(true);
});

it('writes through no link', () => {
  const outside = temporaryFolder();
  const linkedFolder = new TestProject(CODE);
  symlinkSync(outside, linkedFolder.path('.github'));
  expect(linkedFolder.run(['init'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('leads out of the project'),
  });

  const linkedFile = new TestProject(CODE);
  symlinkSync(`${outside}/policy.yml`, linkedFile.path(POLICY));
  expect(linkedFile.run(['init']).stderr).toContain(`Kept ${POLICY}`);
  expect(readdirSync(outside)).toEqual([]);
});

it.each([
  [['--action', 'signal-gate'], {}, '--action must look like'],
  [[], { '.github': 'a file' }, 'cannot be written'],
])('stops with the cause for %j and %j', (flags, files, cause) => {
  const project = new TestProject({ ...CODE, ...files });
  expect(project.run(['init', ...flags])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(cause),
  });
  expect(existsSync(project.path(POLICY))).toBe(false);
});
