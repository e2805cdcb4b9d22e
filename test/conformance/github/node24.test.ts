import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { BAD, FIXED, HostedRepository } from '../../support/github.js';
import { install } from './tools.js';

let node;

beforeAll(() => {
  node = join(install(`node-${process.platform}-${process.arch}`, '24'), 'bin/node');
  expect(execFileSync(node, ['--version']).toString()).toMatch(/^v24\./);
});

test('on Node 24, a bad pull request fails and its fix turns the same comment green', async () => {
  const hosted = await HostedRepository.withPullRequest(BAD, { persist: false });
  const bad = await hosted.run({ node, realTime: true });
  expect(bad.status, bad.log).toBe(1);
  expect(hosted.api.comments).toMatchObject([{ body: expect.stringContaining('Gate failed') }]);
  const [{ id }] = hosted.api.comments;

  const fixed = await hosted.update(FIXED, { node, realTime: true });
  expect(fixed.status, fixed.log).toBe(0);
  expect(hosted.api.comments).toMatchObject([{ id, body: expect.stringContaining('Gate passed') }]);
  expect(hosted.api.statuses.map(({ state }) => state)).toEqual(['failure', 'success']);
  expect(bad.log + fixed.log).not.toContain('(node:');
});

test('on Node 24 and a real clock, an API that never answers leaves the verdict', async () => {
  const hosted = await HostedRepository.withPullRequest(FIXED);
  hosted.server.fail('api', 'hang');
  const run = await hosted.run({ node, realTime: true });
  expect(run.status, run.log).toBe(0);
  expect(run.messages('warning')).toEqual([expect.stringContaining('no answer in time')]);
});
