import { describe, expect, test } from 'vitest';
import { BOT, refusal, TOKENS } from '../support/github-api.js';
import { BAD, FIXED, HostedRepository } from '../support/github.js';

const SECONDARY = 'You have exceeded a secondary rate limit. Please wait a few minutes.';

/** The base is there already, so that only the API is in play. */
function pullRequest(edits = BAD) {
  return HostedRepository.withPullRequest(edits, { depth: 2 });
}

function primaryLimit(seconds) {
  return refusal(403, 'API rate limit exceeded for installation', {
    'x-ratelimit-remaining': '0',
    'x-ratelimit-reset': String(Math.ceil(Date.now() / 1000) + seconds),
  });
}

describe('a token that may not write', () => {
  test.each([
    ['fails', BAD, 1],
    ['passes', FIXED, 0],
  ])('keeps the verdict of a pull request that %s', async (_, edits, errors) => {
    const run = await (await pullRequest(edits)).run({ token: TOKENS.readOnly });

    expect([run.status, run.annotations.length]).toEqual([errors, errors]);
    expect(run.summary).toContain(errors ? 'Signal Gate failed' : 'Signal Gate passed');
    expect(run.messages('warning')).toEqual([]);
    expect(run.messages('notice')).toEqual([
      expect.stringContaining('lacks `pull-requests: write` and `statuses: write`'),
    ]);
  });

  test('is told only of the permission that it lacks', async () => {
    const hosted = await pullRequest();
    const run = await hosted.run({ token: TOKENS.commentsOnly });
    expect(run.messages('notice')).toEqual([expect.stringContaining('lacks `statuses: write`.')]);
    expect(hosted.api.comments).toHaveLength(1);
  });

  test('may be missing altogether', async () => {
    const hosted = await pullRequest(FIXED);
    const run = await hosted.run({ token: '' });
    expect([run.status, hosted.server.exchanges]).toEqual([0, []]);
    expect(run.messages('notice')).toEqual([expect.stringContaining('`token` is empty')]);
  });
});

describe('a rate limit', () => {
  test.each([
    ['403 with retry-after', () => refusal(403, SECONDARY, { 'retry-after': '20' }), 20],
    ['403 without retry-after', () => refusal(403, SECONDARY), 60],
    ['403 in other words', () => refusal(403, 'Slow down', { 'retry-after': '20' }), 20],
    ['429 with retry-after', () => refusal(429, 'Too many requests', { 'retry-after': '20' }), 20],
    ['429 without retry-after', () => refusal(429, 'Too many requests'), 60],
    ['403 with a reset time', () => primaryLimit(30), 30],
  ])('is waited out: %s', async (_, reply, seconds) => {
    const hosted = await pullRequest(FIXED);
    hosted.server.fail('createComment', reply, 1);
    const run = await hosted.run();

    expect([run.status, run.commands, hosted.api.comments.length]).toEqual([0, [], 1]);
    expect(Math.abs(run.secondsWaited - seconds)).toBeLessThan(9);
  });

  test.each([
    ['lasts an hour', () => primaryLimit(3600), 1],
    ['keeps coming back', () => refusal(403, SECONDARY), 2],
  ])('that %s is given up, and not called a missing permission', async (_, reply, tries) => {
    const hosted = await pullRequest(FIXED);
    hosted.server.fail('listComments', reply);
    const run = await hosted.run();

    expect([run.status, run.messages('notice')]).toEqual([0, []]);
    expect(run.messages('warning')).toEqual([expect.stringMatching(/comment: .*rate limit/)]);
    expect(hosted.server.requests('listComments')).toHaveLength(tries);
  });
});

describe('an outage', () => {
  test('that passes is retried', async () => {
    const hosted = await pullRequest(FIXED);
    hosted.server.fail('listComments', 'drop', 1);
    hosted.server.fail('createComment', { status: 503 }, 1);
    hosted.server.fail('createStatus', { status: 500 }, 2);
    const run = await hosted.run();

    expect(run.commands).toEqual([]);
    expect([hosted.api.comments.length, hosted.api.statuses.length]).toEqual([1, 1]);
  });

  test('that cuts the list short does not read as "no comments"', async () => {
    const hosted = await pullRequest();
    hosted.api.addComment(BOT, '<!-- signal-gate -->\nAn old report');
    hosted.server.fail('listComments', 'cut', 1);
    await hosted.run();
    expect(hosted.api.comments).toMatchObject([{ body: expect.stringContaining('failed') }]);
  });

  test.each([
    ['errors', { status: 503, body: '<html>\n::error::Down' }, FIXED, 0],
    ['drops connections', 'drop', BAD, 1],
    ['never answers', 'hang', FIXED, 0],
  ])('that %s leaves the verdict standing', async (_, reply, edits, status) => {
    const hosted = await pullRequest(edits);
    hosted.server.fail('api', reply);
    const run = await hosted.run({ env: { TEST_SERVER_HANGS: String(reply === 'hang') } });

    expect([run.status, run.messages('error').length]).toEqual([status, status]);
    expect(run.summary).toContain('Signal Gate');
    expect(run.messages('warning')).toEqual([
      expect.stringMatching(/^Could not post the comment: .+ Could not post the commit status: /),
    ]);
    expect(hosted.server.exchanges.length).toBeLessThanOrEqual(6);
    expect(run.secondsWaited).toBeLessThan(75);
  });

  test('that follows a rate limit shares its budget', async () => {
    const hosted = await pullRequest(FIXED);
    hosted.api.addComment(BOT, '<!-- signal-gate -->\nAn old report');
    hosted.server.fail('listComments', refusal(403, SECONDARY), 1);
    hosted.server.fail('listComments', (list) => list());
    hosted.server.fail('api', { status: 500 });
    const run = await hosted.run();
    expect([run.status, run.messages('warning').length]).toEqual([0, 1]);
    expect(run.secondsWaited).toBeLessThanOrEqual(80);
    expect(hosted.server.requests('updateComment')).toEqual([]);
  });
});

describe('the server’s address', () => {
  test('may be that of an Enterprise Server', async () => {
    const hosted = await HostedRepository.withPullRequest(BAD, { server: { enterprise: true } });
    hosted.api.addComment('house-app[bot]', '<!-- signal-gate -->\nAn old report');
    await hosted.run({ inputs: { token: TOKENS.app } });

    expect(hosted.server.requests('unknown')).toEqual([]);
    expect(hosted.api.comments).toMatchObject([{ body: expect.stringContaining(hosted.url) }]);
    expect(hosted.api.statuses).toHaveLength(1);
  });

  test('may be unusable without altering the verdict', async () => {
    const hosted = await pullRequest(FIXED);
    const run = await hosted.run({ env: { GITHUB_API_URL: `${hosted.server.apiUrl}x` } });
    expect([run.status, run.messages('warning').length]).toEqual([0, 1]);
  });

  test('may lie behind a proxy, for the API and for git', async () => {
    // The toolkit never uses a proxy for 127.0.0.1. This is the same address, as IPv6 writes it.
    const server = { enterprise: true, host: '[::FFFF:7F00:1]' };
    const hosted = await HostedRepository.withPullRequest(BAD, { server, persist: false });
    const run = await hosted.run({ env: { no_proxy: '' } });

    expect([run.outputs.verdict, hosted.api.comments.length], run.log).toEqual(['failed', 1]);
    expect(hosted.proxy.tunnelled).toBeGreaterThan(0);
    expect(hosted.proxy.forwarded).toBe(hosted.server.requests('git').length);
  });
});
