import { chmodSync, existsSync, readFileSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { BAD, CLEAN, HostedRepository, newFindings, unguarded } from '../support/github.js';
import { checkChange, temporaryFolder, TestProject } from '../support/project.js';

describe('a git that lies in the checkout', () => {
  /** Returns a PATH that leads to it in every way, and a test of whether it ran. */
  function plantGit(project) {
    const outside = temporaryFolder();
    const trace = join(outside, 'ran');
    for (const file of ['git', 'vendor/bin/git']) {
      project.write({ [file]: `#!/bin/sh\necho > '${trace}'\nexit 1\n` });
      chmodSync(project.path(file), 0o755);
    }
    symlinkSync(project.path('git'), join(outside, 'git'));
    symlinkSync(project.path('vendor/bin'), join(outside, 'bin'));
    const folders = ['', '.', 'vendor/bin', project.path('vendor/bin'), outside, `${outside}/bin`];
    return { path: folders.join(delimiter), hasRun: () => existsSync(trace) };
  }

  test('is passed over by the command line', () => {
    const project = new TestProject();
    project.commit(CLEAN);
    const { path, hasRun } = plantGit(project.write(BAD));
    const check = (PATH) => project.run(['check', '--base', 'main'], { env: { PATH } });

    expect(check(path + delimiter + process.env.PATH).status).toBe(1);
    expect(check(path)).toMatchObject({ status: 2, stderr: expect.stringContaining('never run') });
    expect(hasRun()).toBe(false);
  });

  test('is passed over by the Action, when it fetches too', async () => {
    const hosted = await HostedRepository.withPullRequest();
    const { path, hasRun } = plantGit(hosted.workspace);
    const run = await hosted.run({ env: { PATH: path + delimiter + process.env.PATH } });
    expect(newFindings(run)).toEqual(['App\\Loans::renew']);
    expect(hasRun()).toBe(false);
  });
});

describe('a pointer to Git LFS', () => {
  const POINTER = `version https://git-lfs.github.com/spec/v1\noid sha256:${'4d'.repeat(32)}\nsize 812\n`;

  test.each([
    ['a new file', { 'src/Admin.php': POINTER }],
    ['a file that was PHP', { 'src/Loans.php': POINTER }],
    ['a file with Windows line ends', { 'src/Admin.php': POINTER.replaceAll('\n', '\r\n') }],
  ])('is unreadable as %s', (_, edits) => {
    const { passed, findings } = checkChange(CLEAN, edits);
    expect(passed).toBe(false);
    expect(findings).toMatchObject([
      { rule: 'unreadable-source', message: expect.stringContaining('Git LFS') },
    ]);
  });

  test('may be quoted in PHP', () => {
    expect(checkChange(CLEAN, { 'src/a.php': `<?php echo '\n${POINTER}';` }).findings).toEqual([]);
  });
});

describe('a blobless clone', () => {
  function setUp(...cloneOptions) {
    const origin = new TestProject();
    const old = Object.assign({}, ...Array.from({ length: 150 }, (_, n) => unguarded(`Old${n}`)));
    const edited = Object.entries(old).map(([file, code]) => [file, `${code}// Edited\n`]);
    origin.commit({ ...CLEAN, ...old, 'signal.json': '{"input": "src"}', 'logo.png': 'Old' });
    origin.commit({
      ...BAD,
      ...Object.fromEntries(edited),
      'signal.json': '{ "input": "src" }',
      'logo.png': 'New',
    });
    origin.git('config', 'uploadpack.allowFilter', 'true');
    const clone = new TestProject();
    const url = pathToFileURL(origin.folder).href;
    clone.git('clone', '--quiet', '--filter=blob:none', ...cloneOptions, url, '.');
    const trace = join(temporaryFolder(), 'trace');
    const env = { GIT_TRACE: trace, GIT_NO_LAZY_FETCH: '0' };
    return {
      origin,
      clone,
      check: () => clone.run(['check', '--base', 'HEAD~1', '--format', 'json'], { env }),
      fetches: () => readFileSync(trace, 'utf8').match(/built-in: git fetch /g)?.length ?? 0,
    };
  }

  test.each([
    ['the base', [], 1],
    ['the base, from a remote of another name', ['--origin=upstream'], 1],
    ['each revision of a sparse checkout', ['--sparse'], 2],
  ])('fetches once for %s', (_, options, expected) => {
    const { origin, clone, check, fetches } = setUp(...options);
    expect(JSON.parse(check().stdout).counts).toMatchObject({ errors: 1, existing: 150 });
    check();
    expect(fetches()).toBe(expected);
    expect(clone.git('rev-list', '--objects', '--missing=print', 'HEAD')).toContain(
      `?${origin.git('rev-parse', 'HEAD~1:logo.png')}`,
    );
  });

  test('cannot pass when its server is gone', () => {
    const { clone, check } = setUp();
    clone.git('remote', 'set-url', 'origin', pathToFileURL(clone.path('gone')).href);
    expect(check().status).toBe(2);
  });
});
