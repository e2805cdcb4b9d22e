import { describe, expect, test } from 'vitest';
import { BOT, refusal, TOKENS } from '../support/github-api.js';
import { CLEAN, controller, HostedRepository, route, unguarded } from '../support/github.js';

const ON = { inputs: { suggestions: 'true' } };
const GUARD = "    #[S\\Authorize(ability: 'show')]";
const loans = (...methods) => ({ 'src/Loans.php': controller('Loans', ...methods) });
const OPENED = loans(route('show', { guarded: false }));
const IN_REPORT = `\`\`\`diff\n+${GUARD}\n\`\`\``;

describe('suggestions', () => {
  test('are off by default', async () => {
    const hosted = await HostedRepository.withPullRequest(OPENED);
    const run = await hosted.run();
    expect(hosted.server.requests('api').filter(({ name }) => /Review|Files/.test(name))).toEqual(
      [],
    );
    expect(run.summary).not.toContain('Suggested fixes');
  });

  test('are posted once, follow their line, and go when they have been applied', async () => {
    const hosted = await HostedRepository.withPullRequest(OPENED);
    const { reviews } = hosted.api;
    const objects = hosted.workspace.git('rev-list', '--all', '--objects');
    expect((await hosted.run(ON)).status).toBe(1);
    expect(hosted.workspace.git('rev-list', '--all', '--objects')).toBe(objects);
    expect(reviews.comments).toHaveLength(1);
    expect(reviews.applied(reviews.comments[0])).toEqual(CLEAN);
    expect(hosted.api.comments[0].body).not.toContain('Suggested fixes');

    await hosted.run(ON);
    await hosted.update(loans(route('list'), route('show', { guarded: false })), ON);
    expect([reviews.count, reviews.comments.length]).toEqual([1, 1]);

    const run = await hosted.update(reviews.applied(reviews.comments[0]), ON);
    expect([run.status, reviews.comments]).toEqual([0, []]);
  });

  test('leave alone a thread with a reply, a copy by someone else, and another key', async () => {
    const hosted = await HostedRepository.withPullRequest(OPENED);
    const { reviews } = hosted.api;
    await hosted.run(ON);
    await hosted.run({ inputs: { suggestions: 'true', key: 'other' } });
    reviews.reply('reviewer', reviews.comments[0]);
    reviews.addComment('reviewer', reviews.comments[0]);
    await hosted.update(CLEAN, ON);
    expect(reviews.comments.map(({ author }) => author)).toEqual([
      BOT,
      BOT,
      'reviewer',
      'reviewer',
    ]);
  });

  test('find their own on a later page, and delete a double', async () => {
    const hosted = await HostedRepository.withPullRequest(OPENED);
    const { reviews } = hosted.api;
    await hosted.run(ON);
    const [ours] = reviews.comments.splice(0);
    const other = { ...ours, body: 'Hm', path: 'gone.php' };
    for (let count = 0; count < 100; count++) reviews.addComment('reviewer', other);
    reviews.addComment(BOT, ours);
    reviews.addComment(BOT, ours);
    await hosted.run(ON);
    expect([reviews.count, reviews.comments.length]).toEqual([1, 101]);
  });

  test('use the line numbers of the head where the base has edited the file too', async () => {
    const files = loans(route('first'), route('middle'), route('show'));
    const hosted = await HostedRepository.create(files);
    hosted.commit(
      'feature',
      loans(route('first'), route('middle'), route('show', { guarded: false })),
    );
    hosted.commit('main', loans(route('added'), route('first'), route('middle'), route('show')));
    await hosted.checkout(hosted.pullRequest()).run(ON);
    expect(hosted.api.reviews.applied(hosted.api.reviews.comments[0])).toEqual(files);
  });

  test('serve a project in a folder of a sparse checkout', async () => {
    const inFolder = (files) => ({ 'my api/src/Loans.php': files['src/Loans.php'] });
    const hosted = await HostedRepository.withPullRequest(inFolder(OPENED), {
      files: { ...inFolder(CLEAN), 'assets/logo.png': 'Picture' },
      sparse: ['docs'],
    });
    await hosted.run({ inputs: { suggestions: 'true', 'working-directory': 'my api' } });
    expect(hosted.api.reviews.applied(hosted.api.reviews.comments[0])).toEqual(inFolder(CLEAN));
  });

  test('are neither posted nor deleted by a run for an older head, or one that broke', async () => {
    const hosted = await HostedRepository.withPullRequest(OPENED);
    await hosted.run(ON);
    const broken = await hosted.run({ inputs: { suggestions: 'true', policy: 'missing.yml' } });
    expect(broken.outputs.verdict).toBe('error');

    hosted.commit('feature', { ...CLEAN, ...unguarded('Page') });
    hosted.checkout(hosted.pullRequest());
    hosted.commit('feature', { 'README.md': 'Newer' });
    hosted.pullRequest();
    await hosted.run(ON);
    expect(hosted.api.reviews.comments).toMatchObject([{ path: 'src/Loans.php' }]);
  });
});

describe('a fix that cannot be a suggestion', () => {
  test('is in the comment if its line is outside the diff, and the others are posted', async () => {
    const page = (attribute) => ({
      'src/Report.php': `<?php\nnamespace App;\n\nclass Report\n{${'\n'.repeat(9)}${attribute}    public function run(): void {}\n}\n`,
    });
    const hosted = await HostedRepository.withPullRequest(
      { ...OPENED, ...page("    #[Emits('report.ran')]\n") },
      { files: { ...CLEAN, ...page('') } },
    );
    await hosted.run(ON);
    expect(hosted.api.reviews.comments).toMatchObject([{ path: 'src/Loans.php' }]);
    const [{ body }] = hosted.api.comments;
    expect(body).toContain('+use JustSteveKing\\Signal\\Attributes\\Emits;');
    expect(body).not.toContain(IN_REPORT);
  });

  test('is in the job summary if the token may only read', async () => {
    const hosted = await HostedRepository.withPullRequest(OPENED);
    const run = await hosted.run({ ...ON, token: TOKENS.readOnly });
    expect([run.status, run.outputs.verdict]).toEqual([1, 'failed']);
    expect(run.summary).toContain(IN_REPORT);
    expect(run.messages('notice')).toEqual([
      expect.stringContaining('the suggestions or the comment'),
    ]);
  });

  test.each([
    ['createReview', refusal(403, 'Resource not accessible by integration')],
    ['createReview', refusal(422, 'Line could not be resolved')],
    ['listFiles', { status: 500 }],
    ['listReviewComments', 'cut'],
  ])('is in the comment if %s fails, and the verdict stands', async (operation, reply) => {
    const hosted = await HostedRepository.withPullRequest(OPENED);
    hosted.server.fail(operation, reply);
    const run = await hosted.run({ inputs: { suggestions: 'true', 'fail-on': 'never' } });
    expect([run.status, run.outputs.verdict]).toEqual([0, 'passed']);
    expect(hosted.api.comments[0].body).toContain(IN_REPORT);
    expect(run.log).toContain('Could not post the suggestions');
  });
});

test('a review that is made but answers 502 is not made again', async () => {
  const hosted = await HostedRepository.withPullRequest(OPENED);
  hosted.server.fail('createReview', (real) => real() && { status: 502 }, 1);
  const run = await hosted.run(ON);
  expect([hosted.api.reviews.count, run.messages('warning')]).toEqual([1, []]);
});
