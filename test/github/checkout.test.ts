import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { refusal, REPOSITORY, TOKENS } from '../support/github-api.js';
import { GitHubServer } from '../support/github-server.js';
import { BAD, CLEAN, HostedRepository, newFindings, unguarded } from '../support/github.js';
import { TestProject } from '../support/project.js';

const RENEW = ['App\\Loans::renew'];

function contentsOf(folder) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => readFileSync(join(entry.parentPath, entry.name), 'latin1'));
}

describe('the checkout', () => {
  test('stays full if it was full, and needs no server for what it has', async () => {
    const hosted = await HostedRepository.withPullRequest(BAD, { depth: 0 });
    expect(newFindings(await hosted.run())).toEqual(RENEW);
    expect(hosted.server.requests('git')).toEqual([]);

    hosted.commit('feature', { 'README.md': 'Pushed after the checkout' });
    hosted.currentEvent = hosted.pullRequestTarget();
    const run = await hosted.run();
    expect(run.outputs.head).toBe(hosted.tip('feature'));
    expect(hosted.workspace.git('rev-parse', '--is-shallow-repository')).toBe('false');
  });

  test('may belong to another user', async () => {
    const hosted = await HostedRepository.withPullRequest();
    const run = await hosted.run({ env: { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' } });
    expect(run.outputs, run.log).toMatchObject({ verdict: 'failed', errors: '1' });
  });

  test.each([
    ['sparse', { sparse: ['docs'] }],
    ['treeless', { sparse: ['docs'], filter: 'tree:0', depth: 0 }],
  ])('may be %s: what is missing comes in batches', async (_, options) => {
    const legacy = Array.from({ length: 20 }, (_, index) => unguarded(`Old${index}`));
    const files = Object.assign({ 'assets/logo.png': 'Picture' }, CLEAN, ...legacy);
    const moved = { 'src/Old0.php': null, 'src/Moved/Old0.php': `${files['src/Old0.php']}\n` };
    const hosted = await HostedRepository.withPullRequest(
      { ...BAD, ...moved },
      {
        files,
        persist: false,
        ...options,
      },
    );

    const run = await hosted.run();

    expect(run.outputs, run.log).toMatchObject({ errors: '1', existing: '20' });
    // Each fetch opens with a GET: one for the base, one for the head and one for the files.
    const fetches = hosted.server.requests('git').filter(({ method }) => method === 'GET');
    expect(fetches.length).toBeLessThanOrEqual(3);
    const missing = hosted.workspace.git('rev-list', '--objects', '--missing=print', 'HEAD');
    expect(missing).toContain(`?${hosted.tip('main:assets/logo.png')}`);
  });

  test('of a submodule is not mistaken for the repository’s', async () => {
    const hosted = await HostedRepository.withPullRequest();
    hosted.workspace.write({ 'module/.git': 'gitdir: ../.git/modules/module' });
    const run = await hosted.run({ inputs: { 'working-directory': 'module' } });
    expect(run.messages('error')).toEqual([expect.stringContaining('leads into a submodule')]);
  });

  test('is asked for by name when there is none', async () => {
    const hosted = await HostedRepository.withPullRequest();
    hosted.workspace = new TestProject();
    const run = await hosted.run();
    expect([run.status, run.outputs.verdict]).toEqual([1, 'error']);
    expect(run.messages('error')).toEqual([expect.stringContaining('- uses: actions/checkout@v7')]);
  });
});

describe('the token', () => {
  test('fetches without persisted credentials, and is in no log, argument or file', async () => {
    const hosted = await HostedRepository.withPullRequest(BAD, { persist: false });
    hosted.server.fail('createStatus', refusal(400, `Cannot parse ${TOKENS.workflow}`));
    const run = await hosted.run({ env: { RUNNER_DEBUG: '1' } });

    expect(newFindings(run)).toEqual(RENEW);
    expect(run.messages('warning')).toEqual([expect.stringContaining('Cannot parse ***')]);
    expect(run.gitTrace).toContain('git fetch');
    const written = [run.log, ...contentsOf(run.temporary), ...contentsOf(hosted.workspace.folder)];
    for (const secret of [TOKENS.workflow, btoa(`x-access-token:${TOKENS.workflow}`)]) {
      expect(written.filter((text) => text.includes(secret))).toEqual([]);
    }
  });

  test('fetches over HTTP for a checkout that was made over SSH', async () => {
    const hosted = await HostedRepository.withPullRequest(BAD, { persist: false });
    hosted.workspace.git('remote', 'set-url', 'origin', `git@127.0.0.1:${REPOSITORY}.git`);
    expect(newFindings(await hosted.run())).toEqual(RENEW);
  });

  test('replaces the header that the checkout persisted', async () => {
    const hosted = await HostedRepository.withPullRequest();
    await hosted.run();
    const seen = hosted.server
      .requests('git')
      .map(({ token, reply }) => `${token} ${reply.status}`);
    expect(new Set(seen)).toEqual(new Set([`${TOKENS.workflow} 200`]));
  });

  test('gives way to the workflow’s, then the checkout’s, if it may not fetch', async () => {
    const hosted = await HostedRepository.withPullRequest();
    const run = await hosted.run({ token: 'expired', inputs: { token: TOKENS.app } });

    expect(newFindings(run)).toEqual(RENEW);
    const tried = new Set(hosted.server.requests('git').map(({ token }) => token));
    expect([...tried]).toEqual([TOKENS.app, 'expired', TOKENS.readOnly]);
  });

  test('is told which permission it lacks when nothing may fetch', async () => {
    const hosted = await HostedRepository.withPullRequest(BAD, { persist: false });
    const run = await hosted.run({ token: TOKENS.app });
    expect(run.outputs.verdict).toBe('error');
    expect(run.messages('error')).toEqual([expect.stringContaining('`contents: read`')]);
  });

  test('goes to no other server by a redirect, a next page or the remote', async () => {
    const hosted = await HostedRepository.withPullRequest(BAD, { persist: false, depth: 2 });
    const other = await GitHubServer.start(hosted.origin.path('.git'));
    const link = `<${other.apiUrl}/repos/${REPOSITORY}/issues/7/comments>; rel="next"`;
    hosted.server.fail('listComments', { status: 200, headers: { link }, body: [] }, 1);
    hosted.server.fail('createStatus', { status: 307, headers: { location: other.apiUrl } }, 1);
    expect((await hosted.run()).outputs.verdict).toBe('failed');

    const location = `${other.url}/${REPOSITORY}/info/refs?service=git-upload-pack`;
    hosted.server.fail('git', { status: 302, headers: { location } });
    await hosted.checkout(hosted.currentEvent, { persist: false }).run();
    hosted.workspace.git('remote', 'set-url', 'origin', `${other.url}/${REPOSITORY}`);
    await hosted.run();

    expect(other.requests('git')).not.toEqual([]);
    expect(other.exchanges.filter(({ token }) => token !== undefined)).toEqual([]);
  });
});

describe('a git server that fails', () => {
  test('is tried again', async () => {
    const hosted = await HostedRepository.withPullRequest();
    hosted.server.fail('git', { status: 503 }, 1);
    hosted.server.fail('git', 'drop', 1);
    expect(newFindings(await hosted.run())).toEqual(RENEW);
  });

  test.each([
    ['errors', { status: 500 }, /500/],
    ['never answers', 'hang', /silent for 30 seconds/],
  ])('is never a pass if it %s and the base is missing', async (_, reply, cause) => {
    const hosted = await HostedRepository.withPullRequest({ 'README.md': 'Harmless' });
    hosted.server.fail('git', reply);
    const env = { TEST_SERVER_HANGS: String(reply === 'hang') };
    const run = await hosted.run({ env, inputs: { comment: 'never', status: 'false' } });

    expect([run.status, run.outputs.verdict]).toEqual([1, 'error']);
    expect(run.messages('error')[0]).toMatch(cause);
    expect(hosted.server.requests('git').length).toBeLessThanOrEqual(3);
  });

  test('does not alter the verdict of a full clone', async () => {
    const hosted = await HostedRepository.create();
    hosted.commit('feature', BAD);
    hosted.checkout(hosted.pullRequestTarget(), { depth: 0 });
    hosted.server.fail('git', { status: 500 });
    expect(newFindings(await hosted.run())).toEqual(RENEW);
  });
});
