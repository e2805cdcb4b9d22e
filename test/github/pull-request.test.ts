import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { BOT } from '../support/github-api.js';
import { BAD, CLEAN, controller, FIXED, HostedRepository, route } from '../support/github.js';
import { php } from '../support/project.js';

describe('a pull request', () => {
  test('fails with its comment, and the fix turns that same comment green', async () => {
    const hosted = await HostedRepository.withPullRequest(BAD);
    const badHead = hosted.tip('feature');
    const bad = await hosted.run({ realTime: true });

    expect(bad.status, bad.log).toBe(1);
    expect(hosted.api.comments).toMatchObject([{ author: BOT }]);
    const { id, body } = hosted.api.comments[0];
    expect(body).toMatch(/^<!-- signal-gate -->\n/);
    expect(body).toContain('Signal Gate failed');
    expect(body).toContain(`${hosted.url}/blob/${badHead}/src/Loans.php#L`);
    expect(bad.summary).toContain('Signal Gate failed');
    expect(bad.annotations).toMatchObject([
      { name: 'error', file: 'src/Loans.php', title: 'controller-authorize' },
    ]);
    expect(bad.outputs).toMatchObject({
      verdict: 'failed',
      passed: 'false',
      errors: '1',
      warnings: '0',
      changes: '1',
      base: hosted.first,
      head: hosted.currentEvent.sha,
      'version-bump': '',
      'comment-url': `${hosted.url}/pull/7#issuecomment-${id}`,
    });
    const read = (output) => readFileSync(bad.outputs[output], 'utf8');
    expect(JSON.parse(read('report-json'))).toMatchObject({ passed: false, base: hosted.first });
    expect(read('report-markdown')).toBe(bad.summary);
    expect(read('signal-md')).toContain('/renew');
    expect(JSON.stringify(JSON.parse(read('signal-json')))).toContain('/renew');
    expect(hosted.workspace.git('status', '--porcelain', '--ignored')).toBe('');

    const fixed = await hosted.update(FIXED, { realTime: true });

    expect(fixed.status, fixed.log).toBe(0);
    expect(hosted.api.comments).toMatchObject([{ id }]);
    expect(hosted.api.comments[0].body).toContain('Signal Gate passed');
    expect(fixed.commands).toEqual([]);
    expect(fixed.outputs).toMatchObject({ verdict: 'passed', passed: 'true', errors: '0' });
    const context = 'signal-gate/pull-request';
    expect(hosted.api.statuses).toMatchObject([
      { sha: badHead, context, state: 'failure', target_url: `${hosted.url}/actions/runs/101` },
      { sha: hosted.tip('feature'), context, state: 'success' },
    ]);
  });

  test('has all of its report in the log before the step fails', async () => {
    const { log, commands } = await (await HostedRepository.withPullRequest()).run();

    expect(commands.map(({ name, file }) => [name, file])).toEqual([
      ['error', 'src/Loans.php'],
      ['error', undefined],
    ]);
    expect(log.slice(0, log.indexOf('::error'))).toContain('renew');
    expect(log.trimEnd().split('\n').at(-1)).toMatch(/^::error::Failed: 1 new error/);
  });

  test('gets a comment only when there is something to say, or to take back', async () => {
    const hosted = await HostedRepository.withPullRequest({ 'README.md': 'Hello' });
    expect((await hosted.run()).outputs).toMatchObject({ verdict: 'passed', 'comment-url': '' });
    expect(hosted.api.comments).toEqual([]);

    await hosted.update(BAD);
    expect((await hosted.update(CLEAN)).outputs).toMatchObject({ changes: '0', errors: '0' });
    expect(hosted.api.comments).toHaveLength(1);
    expect(hosted.api.comments[0].body).toContain('Signal Gate passed');
  });

  test('that cannot be checked takes back its green comment', async () => {
    const hosted = await HostedRepository.withPullRequest(FIXED);
    await hosted.run();
    const broken = await hosted.update({ 'signal.policy.yml': 'rules: { no-such-rule: error }' });

    expect(broken.status).toBe(1);
    expect(broken.outputs).toMatchObject({ verdict: 'error', passed: 'false' });
    expect(broken.log).not.toMatch(/^\s+at /m);
    expect(hosted.api.comments).toHaveLength(1);
    for (const report of [broken.log, broken.summary, hosted.api.comments[0].body]) {
      expect(report).toMatch(/could not run[^]*no-such-rule/);
    }
    expect(hosted.api.statuses.map(({ state }) => state)).toEqual(['success', 'error']);
  });

  test('is annotated at its own lines when the base has edited the same file', async () => {
    const methods = ['one', 'two', 'three'].map((name) => route(name));
    const loans = (...all) => ({ 'src/Loans.php': controller('Loans', ...all) });
    const renew = route('renew', { guarded: false });
    const hosted = await HostedRepository.withPullRequest(loans(...methods, renew), {
      files: loans(...methods),
    });
    const [{ line }] = (await hosted.run()).annotations;

    hosted.commit('main', loans(route('zero'), ...methods));
    const run = await hosted.checkout(hosted.pullRequest()).run();

    expect(run.annotations).toMatchObject([{ line }]);
    expect(run.summary).toContain(`/blob/${hosted.tip('feature')}/src/Loans.php#L${line})`);
    const report = JSON.parse(readFileSync(run.outputs['report-json'], 'utf8'));
    expect(report.findings).toMatchObject([{ line: Number(line) + 4 }]);
  });

  test('of more than 300 files is read from git, not from the API', async () => {
    const names = Array.from({ length: 350 }, (_, index) => `Plain${index}`);
    const files = names.map((name) => [`src/A/${name}.php`, php(`class ${name} {}`)]);
    const hosted = await HostedRepository.withPullRequest({ ...Object.fromEntries(files), ...BAD });

    expect((await hosted.run()).outputs).toMatchObject({ verdict: 'failed', errors: '1' });
    expect(new Set(hosted.server.requests('api').map(({ name }) => name))).toEqual(
      new Set(['listComments', 'getPullRequest', 'createComment', 'createStatus']),
    );
  });

  test('outputs the version bump that it calls for', async () => {
    const shelf = (body) => ({ 'src/Shelf.php': php(`class Shelf { ${body} }`) });
    const hosted = await HostedRepository.withPullRequest(shelf(''), {
      files: { ...shelf('public function size() {}'), 'signal.policy.yml': 'extends: [library]' },
    });
    expect((await hosted.run()).outputs).toMatchObject({ 'version-bump': 'major' });
  });
});
