import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { TOKENS } from '../support/github-api.js';
import { BAD, CLEAN, FIXED, HostedRepository, newFindings } from '../support/github.js';
import { TestProject, temporaryFolder } from '../support/project.js';

function under(folder, files) {
  return Object.fromEntries(
    Object.entries(files).map(([file, text]) => [`${folder}/${file}`, text]),
  );
}

describe('inputs', () => {
  test('`comment` and `status` choose what is posted', async () => {
    const hosted = await HostedRepository.withPullRequest({ 'README.md': 'Hello' });
    await hosted.run({ inputs: { comment: 'never', status: 'False' } });
    expect(hosted.server.requests('api')).toEqual([]);

    await hosted.run({ inputs: { comment: 'always', status: 'false' } });
    expect(hosted.api.comments).toHaveLength(1);
    expect(hosted.api.statuses).toEqual([]);
  });

  test('an empty `token` means the workflow’s own', async () => {
    const hosted = await HostedRepository.withPullRequest(BAD, { persist: false });
    await hosted.run({ inputs: { token: '' } });
    expect(hosted.server.requests('createComment')).toMatchObject([{ token: TOKENS.workflow }]);
  });

  test('`config` and `policy` are found from `working-directory`', async () => {
    const settings = {
      'ci/docs.json': JSON.stringify({ input: 'src/' }),
      'ci/gate.yml': 'rules: { controller-authorize: warning }',
    };
    const hosted = await HostedRepository.withPullRequest(under('api/ci', BAD), {
      files: { ...under('api', settings), ...under('api/ci', CLEAN) },
    });
    const inputs = { 'working-directory': 'api', config: 'ci\\docs.json', policy: './ci/gate.yml' };
    const run = await hosted.run({ inputs });
    expect(run.outputs, run.log).toMatchObject({ verdict: 'passed', warnings: '1' });

    const strict = await hosted.run({ inputs: { ...inputs, 'fail-on': 'warning' } });
    expect(strict.outputs.verdict).toBe('failed');
  });

  test('a bad value fails the step and says what to write', async () => {
    const hosted = await HostedRepository.withPullRequest(FIXED);
    const cases = [
      [{ comment: 'yes' }, 'The input `comment` is `yes`. Use one of: auto, always, never.'],
      [{ status: 'on' }, 'Use one of: true, false.'],
      [{ 'fail-on': 'errors' }, 'Use one of: notice, warning, error, never.'],
      [{ 'working-directory': '../other' }, 'must name a folder in the workspace'],
      [{ 'working-directory': 'missing' }, '`missing`, which is no folder'],
      [{ config: 'absent.json' }, 'absent.json'],
      [{ base: 'mian' }, '`mian`, which names no branch, tag or commit'],
      [{ base: '--all' }, '`--all`, which names no branch, tag or commit'],
    ];
    for (const [inputs, message] of cases) {
      const run = await hosted.run({ inputs });
      expect(run.messages('error')).toEqual([expect.stringContaining(message)]);
      expect([run.status, run.outputs.verdict]).toEqual([1, 'error']);
    }
  });

  test('an event that is unreadable or names no change is never a pass', async () => {
    const hosted = await HostedRepository.withPullRequest(FIXED);
    const events = new TestProject({ cut: '{"pull_request":', empty: '{}' });
    for (const [name, message] of [
      ['cut', 'cannot be read'],
      ['empty', 'no valid `pull_request.number`'],
    ]) {
      const run = await hosted.run({ env: { GITHUB_EVENT_PATH: events.path(name) } });
      expect([run.status, run.messages('error')]).toEqual([1, [expect.stringContaining(message)]]);
    }
  });
});

describe('`sarif-file`', () => {
  test('is written even when the gate fails, in place of a link', async () => {
    const hosted = await HostedRepository.withPullRequest(BAD);
    const outside = new TestProject({ notes: 'mine' });
    symlinkSync(outside.path('notes'), hosted.workspace.path('gate.sarif'));
    const run = await hosted.run({ inputs: { 'sarif-file': 'gate.sarif' } });

    expect(run.outputs['sarif-file']).toBe(hosted.workspace.path('gate.sarif'));
    const sarif = JSON.parse(readFileSync(run.outputs['sarif-file'], 'utf8'));
    expect(sarif.runs[0].results).toMatchObject([{ ruleId: 'controller-authorize' }]);
    expect(outside.read('notes')).toBe('mine');
  });

  test('stays inside the workspace and out of .git', async () => {
    const hosted = await HostedRepository.withPullRequest(FIXED);
    const outside = temporaryFolder();
    symlinkSync(outside, hosted.workspace.path('reports'));
    for (const file of ['reports/new/gate.sarif', join(outside, 'gate.sarif'), '.git/gate.sarif']) {
      const run = await hosted.run({ inputs: { 'sarif-file': file } });
      expect(run.messages('error')).toEqual([
        expect.stringContaining('leads out of the workspace'),
      ]);
    }
    expect(readdirSync(outside)).toEqual([]);
    expect(existsSync(hosted.workspace.path('.git/gate.sarif'))).toBe(false);
  });
});

describe('a monorepo', () => {
  test('gives each leg its own comment and status, with paths from the root', async () => {
    const hosted = await HostedRepository.withPullRequest(
      { ...under('apps/api', BAD), ...under('apps/api-v2', FIXED) },
      { files: { ...under('apps/api', CLEAN), ...under('apps/api-v2', CLEAN) } },
    );
    const legs = [
      { 'working-directory': 'apps/api-v2' },
      { 'working-directory': './apps/api/' },
      { 'working-directory': 'apps/api', key: 'PHP 8.4 --> 🐘' },
    ];
    const runs = [];
    for (const inputs of [...legs, ...legs]) runs.push(await hosted.run({ inputs }));

    expect(runs.map(({ status }) => status)).toEqual([0, 1, 1, 0, 1, 1]);
    expect(runs[1].annotations).toMatchObject([{ file: 'apps/api/src/Loans.php' }]);
    expect(hosted.api.comments.map(({ body }) => body)).toEqual([
      expect.stringMatching(/^<!-- signal-gate key=apps\/api-v2 -->[^]*passed/),
      expect.stringMatching(/^<!-- signal-gate key=apps\/api -->[^]*\/apps\/api\/src\/Loans.php#L/),
      expect.stringMatching(/^<!-- signal-gate key=#\w+ -->\n[^]*failed/),
    ]);
    expect(hosted.api.statuses.slice(0, 3).map(({ context }) => context)).toEqual([
      'signal-gate/pull-request (apps/api-v2)',
      'signal-gate/pull-request (apps/api)',
      'signal-gate/pull-request (PHP 8.4 --> %F0%9F%90%98)',
    ]);
  });

  test('can check a project that only the pull request has', async () => {
    const hosted = await HostedRepository.create();
    hosted.commit('feature', under('apps/new', BAD));
    hosted.checkout(hosted.pullRequestTarget());
    const run = await hosted.run({ inputs: { 'working-directory': 'apps/new' } });
    expect(run.annotations, run.log).toMatchObject([{ file: 'apps/new/src/Loans.php' }]);
  });

  test('can be checked out into a folder', async () => {
    const hosted = await HostedRepository.withPullRequest(BAD, { path: 'code' });
    const run = await hosted.run({ inputs: { 'working-directory': 'code' } });
    expect(newFindings(run)).toEqual(['App\\Loans::renew']);
    expect(run.annotations).toMatchObject([{ file: 'src/Loans.php' }]);
  });

  test('does not pass a project that was swapped for a link to a clean one', async () => {
    const hosted = await HostedRepository.create({
      ...under('api', CLEAN),
      ...under('old', CLEAN),
    });
    hosted.commit('feature');
    hosted.origin.git('rm', '-r', '--quiet', 'api');
    symlinkSync('old', hosted.origin.path('api'));
    hosted.origin.commit();
    const run = await hosted.checkout(hosted.pullRequest()).run({
      inputs: { 'working-directory': 'api' },
    });
    expect(run.outputs.verdict).toBe('error');
  });
});
