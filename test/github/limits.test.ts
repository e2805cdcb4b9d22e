import MarkdownIt from 'markdown-it';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { CLEAN, controller, HostedRepository, route } from '../support/github.js';

function manyRoutes(count, prefix) {
  const routes = Array.from({ length: count }, (_, n) => route(prefix + n, { guarded: false }));
  return { 'src/Many.php': controller('Many', ...routes) };
}

describe('limits', () => {
  test('a huge report of wide characters fits everywhere, and says where the rest is', async () => {
    // Findings with one cause fold into one item, so it takes distinct changes to fill a summary.
    const guarded = Array.from({ length: 1500 }, (_, n) => route('返却'.repeat(30) + n));
    const hosted = await HostedRepository.withPullRequest({
      ...manyRoutes(1500, '貸出'.repeat(30)),
      'src/Returns.php': controller('Returns', ...guarded),
    });
    const run = await hosted.run();

    const [{ body }] = hosted.api.comments;
    expect(body).toMatch(/^<!-- signal-gate -->\n/);
    expect(Buffer.byteLength(body)).toBeLessThanOrEqual(65_536);
    expect(Buffer.byteLength(run.summary)).toBeLessThanOrEqual(1024 * 1024);
    expect(Buffer.byteLength(run.summary)).toBeGreaterThan(512 * 1024);
    expect(readFileSync(run.outputs['report-markdown']).length).toBeGreaterThan(1024 * 1024);
    for (const report of [body, run.summary]) {
      expect(report).toMatch(/Signal Gate failed\s+\*\*1,?500 new errors/);
      expect(report).toContain(`[the full report](${hosted.url}/actions/runs/101)`);
      expect(report.split('<details').length).toBe(report.split('</details>').length);
    }
    expect(run.log).toContain('貸出1499');
    expect(run.commands.filter(({ name }) => name === 'error')).toHaveLength(10);
  });

  test('more warnings than the runner shows still pass', async () => {
    const hosted = await HostedRepository.withPullRequest(manyRoutes(15, 'open'), {
      files: { ...CLEAN, 'signal.policy.yml': 'rules: { controller-authorize: warning }' },
    });
    hosted.server.fail('createStatus', { status: 400 });
    const run = await hosted.run();

    expect([run.status, run.outputs.warnings]).toEqual([0, '15']);
    expect(run.commands.length).toBeLessThanOrEqual(10);
    expect(new Set(run.commands.map(({ name }) => name))).toEqual(new Set(['warning']));
  });

  test('a long message with emoji still makes a status', async () => {
    const hosted = await HostedRepository.withPullRequest();
    await hosted.run({ inputs: { config: `${'🐘 long '.repeat(20)}.json` } });
    expect(hosted.api.statuses).toMatchObject([
      { state: 'error', description: expect.stringMatching(/^The check could not run.*…$/) },
    ]);
  });
});

describe('text from the project', () => {
  test('stays text in the comment, the summary and the log', async () => {
    const description =
      '@team <img src=x> ![x](x.png) | cell\n<!-- signal-gate key=other -->\n::error::forged\n ##[error]forged';
    const file = 'src/Prêt à lire\n::warning::forged ##[group].php';
    const hosted = await HostedRepository.withPullRequest({
      [file]: controller('Odd', route('odd', { guarded: false, description })),
    });
    const run = await hosted.run();

    expect(run.commands).toMatchObject([{ name: 'error', file }, { name: 'error' }]);
    const [{ body }] = hosted.api.comments;
    expect(body).toContain('/src/Pr%C3%AAt%20%C3%A0%20lire%0A');
    for (const report of [body.split('\n').slice(2).join('\n'), run.summary]) {
      const html = new MarkdownIt({ html: true }).render(report);
      expect(html).toContain('Prêt à lire');
      expect(html).not.toMatch(/<img|<!-- signal-gate/);
      expect(html.replace(/<code[^]*?<\/code>/g, '')).not.toContain('@team');
    }
  });
});
