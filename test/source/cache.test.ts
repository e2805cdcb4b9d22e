import { execFile } from 'node:child_process';
import {
  existsSync,
  readdirSync,
  readFileSync,
  truncateSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { crc32 } from 'node:zlib';
import { expect, it } from 'vitest';
import { CLI, TestProject } from '../support/project.js';
import { action, controller } from '../support/signal.js';

const ROUTES = ['routes', '--format', 'json'];

function warmProject() {
  const project = new TestProject({
    'src/Desk.php': controller('Desk', action('a', '/first', 'read')),
  });
  const cold = project.run(ROUTES).stdout;
  return { project, cold, file: join(project.cacheFolder, readdirSync(project.cacheFolder)[0]) };
}

it('is read when it is intact, and not with --no-cache', () => {
  const { project, cold, file } = warmProject();
  expect(project.run(ROUTES).stdout).toBe(cold);

  const [line] = readFileSync(file, 'utf8').match(/^.*\/signal .*$/m);
  const entry = line.slice(8).replaceAll('/first', '/planted');
  writeFileSync(file, `${crc32(entry).toString(16).padStart(8, '0')}${entry}\n`);
  expect(project.run(ROUTES).stdout).toContain('/planted');
  expect(project.run([...ROUTES, '--no-cache']).stdout).toBe(cold);
});

it('survives damage', () => {
  const { project, cold, file } = warmProject();
  const intact = readFileSync(file, 'utf8');
  for (const damaged of [intact.replaceAll('/first', '/fjrst'), intact.slice(0, 200), '']) {
    writeFileSync(file, damaged);
    expect(project.run(ROUTES).stdout).toBe(cold);
  }
});

it('serves several runs at once', async () => {
  const { project } = warmProject();
  project.write({ 'src/Desk.php': controller('Desk', action('a', '/other', 'read')) });
  const options = {
    cwd: project.folder,
    env: { ...process.env, SIGNAL_GATE_CACHE_DIR: project.cacheFolder },
  };
  const runs = await Promise.all(
    [1, 2, 3].map(() => promisify(execFile)(process.execPath, [CLI, ...ROUTES], options)),
  );
  const expected = project.run([...ROUTES, '--no-cache']).stdout;
  expect([...runs, project.run(ROUTES)].map(({ stdout }) => stdout)).toEqual(
    Array(4).fill(expected),
  );
  expect(readdirSync(project.cacheFolder)).toHaveLength(1);
});

it('is not kept where a pull request could write it', () => {
  const { project, cold } = warmProject();
  expect(
    project.run(ROUTES, { env: { SIGNAL_GATE_CACHE_DIR: project.path('cache') } }).stdout,
  ).toBe(cold);
  expect(existsSync(project.path('cache'))).toBe(false);
});

it('drops the oldest files once it has grown too large', () => {
  const { project, file } = warmProject();
  const old = join(project.cacheFolder, 'old.facts');
  writeFileSync(old, '');
  truncateSync(old, 600 * 1024 * 1024);
  utimesSync(old, 0, 0);
  project.write({ 'src/More.php': controller('More') }).run(ROUTES);
  expect([existsSync(old), existsSync(file)]).toEqual([false, true]);
});
