import { describe, expect, test } from 'vitest';
import { BOT, refusal, TOKENS } from '../support/github-api.js';
import { BAD, FIXED, HostedRepository } from '../support/github.js';

const OLD_REPORT = '<!-- signal-gate -->\nAn old report';
const FAILED = expect.stringContaining('Signal Gate failed');

function bodies({ api }) {
  return api.comments.map(({ body }) => body);
}

describe('our comment', () => {
  test('is found on the third page', async () => {
    const hosted = await HostedRepository.withPullRequest();
    for (let count = 0; count < 230; count++) hosted.api.addComment('reviewer', 'Looks good');
    const ours = hosted.api.addComment(BOT, OLD_REPORT);
    await hosted.run();
    expect([hosted.api.comments.length, ours.body]).toEqual([231, FAILED]);
  });

  test('is told from another action’s, a quotation, a copy and a deleted user’s', async () => {
    const hosted = await HostedRepository.withPullRequest();
    const others = [
      [BOT, 'Coverage is 91%'],
      [BOT, `Log of another step:\n${OLD_REPORT}`],
      ['reviewer', `> ${OLD_REPORT}`],
      ['contributor', OLD_REPORT],
      ['other-app[bot]', OLD_REPORT],
      [null, OLD_REPORT],
    ];
    for (const [author, body] of others) hosted.api.addComment(author, body);
    await hosted.run();
    await hosted.run();
    expect(bodies(hosted)).toEqual([...others.map(([, body]) => body), FAILED]);
  });

  test.each([
    ['the workflow’s token, which `/user` refuses', TOKENS.workflow, BOT, false],
    ['an app’s token', TOKENS.app, 'house-app[bot]', true],
    ['a personal token', TOKENS.personal, 'release-account', true],
    ['a personal token and no GraphQL', TOKENS.personal, 'release-account', false],
  ])('is found with %s', async (_, token, author, hasGraphql) => {
    const hosted = await HostedRepository.withPullRequest(BAD, { depth: 2 });
    if (!hasGraphql) hosted.server.fail('graphql', refusal(404, 'Not Found'));
    hosted.api.addComment(author, OLD_REPORT);
    await hosted.run({ token });
    expect(bodies(hosted)).toEqual([FAILED]);
  });

  test.each([
    ['502', { status: 502, body: '<html>Bad gateway</html>' }],
    ['nothing', 'drop'],
  ])('is not posted twice when the create succeeds but answers %s', async (_, reply) => {
    const hosted = await HostedRepository.withPullRequest(BAD, { depth: 2 });
    hosted.server.fail('createComment', (create) => create() && reply);
    const run = await hosted.run();

    expect(bodies(hosted)).toEqual([FAILED]);
    expect(hosted.server.requests('createComment')).toHaveLength(1);
    expect(run.messages('warning')).toEqual([]);
  });

  test('is created again when it is deleted during the run', async () => {
    const hosted = await HostedRepository.withPullRequest(BAD, { depth: 2 });
    hosted.api.addComment(BOT, OLD_REPORT);
    hosted.server.fail('updateComment', (update) => hosted.api.comments.pop() && update());
    await hosted.run();
    expect(bodies(hosted)).toEqual([FAILED]);
  });

  test('is one again after two runs that started together', async () => {
    const hosted = await HostedRepository.withPullRequest(BAD, { depth: 2 });
    const { id } = hosted.api.addComment(BOT, OLD_REPORT);
    hosted.api.addComment(BOT, OLD_REPORT);
    await hosted.run();
    expect(hosted.api.comments).toMatchObject([{ id, body: FAILED }]);
  });
});

describe('a superseded run', () => {
  test('keeps its own verdict, but leaves the newer report alone', async () => {
    const hosted = await HostedRepository.withPullRequest();
    const [slowEvent, oldHead] = [hosted.currentEvent, hosted.tip('feature')];
    await hosted.update(FIXED, { runId: 2 });
    const newer = bodies(hosted);

    const slow = await hosted.checkout(slowEvent).run({ runId: 1 });
    expect([slow.status, bodies(hosted)]).toEqual([1, newer]);
    expect(hosted.api.statuses.at(-1)).toMatchObject({ sha: oldHead, state: 'failure' });

    hosted.server.fail('getPullRequest', { status: 500 });
    await hosted.run({ runId: 1 });
    expect(bodies(hosted)).toEqual(newer);
  });

  test('does not create a comment either', async () => {
    const hosted = await HostedRepository.withPullRequest();
    hosted.commit('feature', FIXED);
    hosted.pullRequest();
    await hosted.run();
    expect(bodies(hosted)).toEqual([]);
  });

  test('gives way to a later run on the same head', async () => {
    const hosted = await HostedRepository.withPullRequest();
    await hosted.run({ runId: 2 });
    await hosted.run({ runId: 1, inputs: { 'fail-on': 'never' } });
    expect(bodies(hosted)).toEqual([FAILED]);
  });
});
