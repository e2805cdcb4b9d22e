import { describe, expect, test } from 'vitest';
import {
  BAD,
  CLEAN,
  FIXED,
  HostedRepository,
  newFindings,
  NO_COMMIT,
  unguarded,
} from '../support/github.js';
import { TestProject } from '../support/project.js';

const RENEW = ['App\\Loans::renew'];
const UNKNOWN_COMMIT = 'abc1'.repeat(10);

async function expectBase(hosted, base, findings = RENEW, options = {}) {
  const run = await hosted.run(options);
  expect(run.outputs.base, run.log).toBe(base);
  expect(newFindings(run)).toEqual(findings);
  expect(run.status).toBe(findings.length > 0 ? 1 : 0);
  return run;
}

/** A bad branch, and a fault on main since, which is not the branch's. */
async function diverged() {
  const hosted = await HostedRepository.create();
  hosted.commit('feature', BAD);
  hosted.commit('main', unguarded('Legacy'));
  return hosted;
}

function lengthen(hosted, branch, commits) {
  hosted.commit(branch);
  for (let made = 1; made < commits; made++) {
    hosted.origin.git('commit', '--quiet', '--allow-empty', `--message=${branch} ${made}`);
  }
}

describe('the base of a pull request', () => {
  test('is the merge commit’s first parent, though the event names an older one', async () => {
    const hosted = await diverged();
    hosted.checkout(hosted.pullRequest({ baseSha: hosted.first }));
    await expectBase(hosted, hosted.tip('main'));
  });

  test('is the layer below in a stack, whichever commit is checked out', async () => {
    const hosted = await HostedRepository.create();
    const layer = hosted.commit('layer', unguarded('Below'));
    const head = hosted.commit('feature', BAD, 'layer');
    const event = hosted.pullRequest({ base: 'main', onto: 'layer' });
    event.payload.pull_request.stack = { base: { ref: 'main' } };
    await expectBase(hosted.checkout(event), layer);
    await expectBase(hosted.checkout(event, { ref: head }), layer);
  });

  test('is the merge base for a checkout of the head, however far back', async () => {
    const hosted = await diverged();
    lengthen(hosted, 'feature', 40);
    hosted.checkout(hosted.pullRequest(), { ref: hosted.tip('feature') });
    const run = await expectBase(hosted, hosted.first);
    expect(run.outputs.head).toBe(hosted.tip('feature'));
  });

  test('is not the first parent of a head that has merged main', async () => {
    const hosted = await diverged();
    const head = hosted.merge('feature', 'main');
    const event = hosted.pullRequest({ baseSha: hosted.first });
    await expectBase(hosted.checkout(event, { ref: head }), hosted.tip('main'));
    // Gitea runs on the head, with no trial merge.
    hosted.checkout({ ...event, sha: head, ref: 'refs/pull/7/head' });
    await expectBase(hosted, hosted.tip('main'));
  });

  test('is not an older common ancestor that a shallow history shows first', async () => {
    const hosted = await HostedRepository.create();
    hosted.commit('side', { 'side.txt': 'A short way back to the first commit' });
    const forkPoint = hosted.commit('main', unguarded('Legacy'));
    hosted.commit('feature', BAD);
    lengthen(hosted, 'main', 40);
    hosted.merge('main', 'side');
    await expectBase(hosted.checkout(hosted.pullRequestTarget()), forkPoint);
  });

  test('is found for the pushed head when the trial merge is stale', async () => {
    const hosted = await HostedRepository.create();
    hosted.commit('feature', FIXED);
    const { sha } = hosted.pullRequest();
    const head = hosted.commit('feature', BAD);
    const run = await expectBase(hosted.checkout({ ...hosted.pullRequest(), sha }), hosted.first);
    expect(run.outputs.head).toBe(head);
  });

  test('comes from the repository, not from a fork that was checked out', async () => {
    const hosted = await diverged();
    hosted.checkout(hosted.pullRequestTarget(), { ref: hosted.tip('feature') });
    hosted.workspace.git('remote', 'set-url', 'origin', `${hosted.server.url}/contributor/library`);
    await expectBase(hosted, hosted.first);
    expect(hosted.server.requests('unknown')).toEqual([]);
  });
});

describe('a pull request that was moved to another base', () => {
  const RETARGETED = { action: 'edited', changes: { base: { ref: { from: 'old' } } } };

  test.each([
    ['the event that moves it', RETARGETED],
    ['a later event', { action: 'edited', changes: { title: { from: 'Draft' } } }],
  ])('answers for what only the old base has, in %s', async (_, payload) => {
    const hosted = await HostedRepository.create();
    hosted.commit('old', BAD);
    const head = hosted.commit('feature', { 'README.md': 'Harmless' }, 'old');
    const event = hosted.pullRequest({ base: 'main', onto: 'old' });
    Object.assign(event.payload, payload);
    for (const checkout of [{}, { ref: head }, { depth: 0 }]) {
      const run = await expectBase(hosted.checkout(event, checkout), hosted.first);
      expect(run.outputs.head).toBe(head);
    }
  });

  test('is not trusted for a base commit that the event has kept from before', async () => {
    const hosted = await HostedRepository.create();
    const old = hosted.commit('old', BAD);
    hosted.commit('feature', { 'README.md': 'Harmless' }, 'old');
    const event = hosted.pullRequest({ base: 'main', onto: 'old', baseSha: old });
    Object.assign(event.payload, RETARGETED);
    await expectBase(hosted.checkout(event), hosted.first);
  });

  test('is not blamed for a new base that was branched from the old one', async () => {
    const hosted = await HostedRepository.create();
    const develop = hosted.commit('develop', unguarded('Legacy'));
    hosted.commit('feature', FIXED, 'develop');
    hosted.checkout(hosted.pullRequest({ base: 'develop', onto: 'main' }));
    await expectBase(hosted, develop, []);
  });

  test('keeps a trial merge that is on the new base', async () => {
    const hosted = await diverged();
    const event = hosted.pullRequest();
    Object.assign(event.payload, RETARGETED);
    const run = await expectBase(hosted.checkout(event), hosted.tip('main'));
    expect(run.outputs.head).toBe(event.sha);
  });

  test('is not suspected because its branch has moved on', async () => {
    const hosted = await diverged();
    const target = hosted.tip('main');
    const event = hosted.pullRequest({ baseSha: hosted.first });
    hosted.commit('main', unguarded('Later'));
    await expectBase(hosted.checkout(event), target);
  });
});

describe('pull_request_target', () => {
  test('reads the pull request as data, and leaves the default branch checked out', async () => {
    const hosted = await diverged();
    hosted.checkout(hosted.pullRequestTarget(), { persist: false });
    const refs = hosted.workspace.git('show-ref', '--head');

    const run = await expectBase(hosted, hosted.first);

    expect(run.outputs.head).toBe(hosted.tip('feature'));
    expect(hosted.api.statuses).toMatchObject([{ sha: hosted.tip('feature'), state: 'failure' }]);
    expect(hosted.workspace.git('show-ref', '--head')).toBe(refs);
    expect(hosted.workspace.read('src/Loans.php')).toBe(CLEAN['src/Loans.php']);
  });

  test('does not compare the head with itself when run again after the merge', async () => {
    const hosted = await diverged();
    const event = hosted.pullRequestTarget();
    hosted.merge('main', 'feature');
    await expectBase(hosted.checkout(event), hosted.first);
  });

  test('applies the policy of today to a branch cut before it', async () => {
    const policy = (level) => ({
      'signal.policy.yml': `rules: { controller-authorize: ${level} }`,
    });
    const hosted = await HostedRepository.create({ ...CLEAN, ...policy('warning') });
    hosted.commit('feature', BAD);
    hosted.commit('main', policy('error'));
    await expectBase(hosted.checkout(hosted.pullRequestTarget()), hosted.first);
  });
});

describe('merge_group', () => {
  function enqueue(hosted, entry, parent) {
    const sha = hosted.commit(entry, entry === 'first' ? BAD : { 'README.md': entry }, parent);
    const ref = `refs/heads/gh-readonly-queue/main/${entry}`;
    const group = { head_sha: sha, head_ref: ref, base_sha: parent, base_ref: 'refs/heads/main' };
    return hosted.checkout(hosted.event('merge_group', { sha, ref }, { merge_group: group }));
  }

  test('needs no pull request, and answers for the entries before it', async () => {
    const hosted = await HostedRepository.create({ ...CLEAN, ...unguarded('Legacy') });
    await expectBase(enqueue(hosted, 'first', hosted.first), hosted.first);
    await expectBase(enqueue(hosted, 'second', hosted.tip('first')), hosted.first);

    const status = { context: 'signal-gate/pull-request', state: 'failure' };
    expect(hosted.server.requests('api').map(({ name }) => name)).not.toContain('listComments');
    expect(hosted.api.statuses).toMatchObject([
      { ...status, sha: hosted.tip('first') },
      { ...status, sha: hosted.tip('second') },
    ]);
  });
});

describe('push', () => {
  test('is compared with what the branch held before, under a status of its own', async () => {
    const hosted = await HostedRepository.create();
    const before = hosted.commit('main', unguarded('Legacy'));
    hosted.commit('main', BAD);
    const sha = hosted.commit('main');
    await expectBase(hosted.checkout(hosted.push('main', { before })), before);
    expect(hosted.api.statuses).toMatchObject([{ sha, context: 'signal-gate/commit' }]);
  });

  test('of a new branch is compared with the default branch', async () => {
    const hosted = await diverged();
    hosted.checkout(hosted.push('feature', { before: NO_COMMIT }));
    const run = await expectBase(hosted, hosted.first);
    expect(run.gitTrace).not.toContain(NO_COMMIT);
  });

  test('of the very first commit has nothing old', async () => {
    const hosted = await HostedRepository.create(BAD);
    await expectBase(hosted.checkout(hosted.push('main', { before: NO_COMMIT })), '');
  });

  test('that deletes a branch is skipped, with or without a checkout', async () => {
    const hosted = await HostedRepository.create(BAD);
    const event = hosted.push('main', { before: hosted.first });
    Object.assign(event.payload, { after: NO_COMMIT, deleted: true, head_commit: null });
    Object.assign(hosted, { currentEvent: event, workspace: new TestProject() });

    const run = await hosted.run();
    expect([run.status, run.outputs]).toEqual([0, { verdict: 'skipped', passed: 'true' }]);
    expect(hosted.server.exchanges).toEqual([]);
  });

  test('of a rebased branch is not blamed for the default branch', async () => {
    const hosted = await diverged();
    const before = hosted.tip('feature');
    hosted.origin.git('rebase', '--quiet', 'main', 'feature');
    hosted.checkout(hosted.push('feature', { before, forced: true }));
    await expectBase(hosted, hosted.tip('main'));
  });

  test('that overwrites the default branch is compared with what it overwrote', async () => {
    const hosted = await diverged();
    const before = hosted.tip('main');
    hosted.origin.git('reset', '--quiet', '--hard', 'feature');
    await expectBase(hosted.checkout(hosted.push('main', { before, forced: true })), before);

    hosted.checkout(hosted.push('main', { before: UNKNOWN_COMMIT, forced: true }));
    const run = await hosted.run({ inputs: { 'fail-on': 'never' } });
    expect([run.status, run.outputs.verdict]).toEqual([1, 'error']);
    expect(run.messages('error')[0]).toMatch(/commit before the push.*does not have it.*`base`/);
  });
});

describe('a manual or scheduled run', () => {
  test('on a branch is compared with the default branch', async () => {
    const hosted = await diverged();
    await expectBase(hosted.checkout(hosted.manual('feature')), hosted.first);
  });

  test('on the default branch checks everything, and says so', async () => {
    const hosted = await HostedRepository.create(BAD);
    const event = {
      ...hosted.manual('main'),
      name: 'schedule',
      payload: { schedule: '0 6 * * 1' },
    };
    const run = await expectBase(hosted.checkout(event), '');
    expect(run.messages('notice')).toEqual([
      expect.stringContaining('every finding counts as new'),
    ]);
  });

  test('takes a branch, tag, commit or ancestor as `base`', async () => {
    const hosted = await HostedRepository.create();
    const release = hosted.commit('main', unguarded('Legacy'));
    hosted.origin.git('tag', '--message=Release', 'v1.0');
    hosted.commit('stable');
    hosted.commit('main', BAD);
    for (const base of ['stable', 'origin/stable', 'v1.0', 'refs/tags/v1.0', release, 'HEAD~1']) {
      await expectBase(hosted.checkout(hosted.manual('main')), release, RENEW, {
        inputs: { base },
      });
    }
  });
});
