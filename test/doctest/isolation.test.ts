import { chmodSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, it } from 'vitest';
import { connect } from '../mcp/support.js';
import { HostedRepository } from '../support/github.js';
import { BUNDLE, php, TestProject } from '../support/project.js';
import { block, docblock } from './support.js';

const DOCTEST_MARK = 'zend.assertions';
const SERVER_MARK = 'notifications/tools/list_changed';
const EXAMPLE = { 'src/Desk.php': php(`${docblock('# Examples', block('1;'))} class Desk {}`) };

/** A `php` on the PATH that leaves a trace when it is started. */
function watchedPhp() {
  const bin = new TestProject({ php: '#!/bin/sh\n: > "$0.started"\n' });
  chmodSync(bin.path('php'), 0o755);
  const env = { PATH: bin.folder + delimiter + process.env.PATH };
  return { env, wasStarted: () => existsSync(bin.path('php.started')) };
}

it('starts PHP for doctest, but not for check, the server or the Action', async () => {
  const { env, wasStarted } = watchedPhp();
  const hosted = await HostedRepository.withPullRequest(EXAMPLE);
  const { status, log } = await hosted.run({ env });
  expect(status, log).toBe(0);

  const project = hosted.workspace;
  expect(project.run(['check'], { env }).status).toBe(0);
  const { ask } = await connect(project, { env });
  expect(await ask('check')).toMatchObject({ passed: true });
  expect(await ask('lookup', { symbol: 'Desk' })).toMatchObject({ found: true });
  expect(wasStarted()).toBe(false);

  project.run(['doctest'], { env });
  expect(wasStarted()).toBe(true);
});

it('bundles doctest and the server for the command line alone', () => {
  const marksIn = (name) => {
    const files = readdirSync(join(BUNDLE, name)).filter((file) => file.endsWith('.js'));
    const code = files.map((file) => readFileSync(join(BUNDLE, name, file), 'utf8')).join();
    return [DOCTEST_MARK, SERVER_MARK].filter((mark) => code.includes(mark));
  };
  expect(['cli', 'action', 'library'].map(marksIn)).toEqual([[DOCTEST_MARK, SERVER_MARK], [], []]);
});

it('loads neither for check, and no doctest for the server', () => {
  const project = new TestProject(EXAMPLE);
  const marksLoadedBy = (command) => {
    // V8's coverage names every script that a process has loaded.
    const coverage = new TestProject();
    project.run([command], { env: { NODE_V8_COVERAGE: coverage.folder } });
    const code = readdirSync(coverage.folder)
      .flatMap((file) => JSON.parse(coverage.read(file)).result)
      .filter(({ url }) => url.startsWith('file:'))
      .map(({ url }) => readFileSync(new URL(url), 'utf8'))
      .join();
    return [DOCTEST_MARK, SERVER_MARK].filter((mark) => code.includes(mark));
  };
  expect(['check', 'mcp'].map(marksLoadedBy)).toEqual([[], [SERVER_MARK]]);
});
