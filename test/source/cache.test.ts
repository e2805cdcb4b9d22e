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
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';
import { crc32 } from 'node:zlib';
import { expect, it } from 'vitest';
import { CLI, php, TestProject } from '../support/project.js';
import { action, controller } from '../support/signal.js';

const ROUTES = ['routes', '--format', 'json'];

function warmProject() {
  const project = new TestProject({
    'src/Desk.php': controller('Desk', action('a', '/first', 'read')),
  });
  const cold = project.run(ROUTES).stdout;
  return { project, cold, file: join(project.cacheFolder, readdirSync(project.cacheFolder)[0]) };
}

/** Replaces a text in the cache by one of the same length, and mends the checksums. */
function plant(file, text, planted) {
  const bytes = Buffer.from(readFileSync(file, 'latin1').replaceAll(text, planted), 'latin1');
  for (let offset = 0; offset < bytes.length;) {
    const start = offset + 16 + bytes.readUInt32LE(offset);
    const end = start + bytes.readUInt32LE(offset + 8);
    bytes.writeUInt32LE(crc32(bytes.subarray(start, end)), offset + 12);
    offset = end;
  }
  writeFileSync(file, bytes);
}

it('is read when it is intact, and not with --no-cache', () => {
  const { project, cold, file } = warmProject();
  expect(project.run(ROUTES).stdout).toBe(cold);

  plant(file, '/first', '/plant');
  expect(project.run(ROUTES).stdout).toContain('/plant');
  expect(project.run([...ROUTES, '--no-cache']).stdout).toBe(cold);
});

it('survives damage to any byte, and is whole again afterwards', () => {
  const { project, file } = warmProject();
  const generate = (...args) => {
    project.run(['generate', ...args], { env: { SOURCE_DATE_EPOCH: '0' } });
    return project.read('docs/signal.json');
  };
  const expected = generate('--no-cache');
  const intact = readFileSync(file);
  const flipped = (offset) => intact.map((byte, index) => (index === offset ? byte ^ 1 : byte));
  const offsets = Array.from({ length: 12 }, (_, step) => Math.floor((intact.length * step) / 12));
  const notes = intact.lastIndexOf('/first');
  for (const damaged of [...[...offsets, notes].map(flipped), intact.subarray(0, 200), '']) {
    writeFileSync(file, damaged);
    expect(generate()).toBe(expected);
  }
  plant(file, '/first', '/plant');
  expect(generate()).toContain('/plant');
});

it('sees an edit that keeps the size and the time of a file', async () => {
  const project = new TestProject({
    'src/Desk.php': controller('Desk', action('a', '/first', 'read')),
  });
  const desk = project.path('src/Desk.php');
  utimesSync(desk, 1000, 1000);
  // Only a file that has rested this long is known by its times.
  await setTimeout(2100);
  project.run(ROUTES);
  const file = join(project.cacheFolder, readdirSync(project.cacheFolder)[0]);
  expect(readFileSync(file, 'latin1')).toMatch(/src\/Desk.php",\["\w{40}",\d+,1000000,/);

  writeFileSync(desk, project.read('src/Desk.php').replace('/first', '/other'));
  utimesSync(desk, 1000, 1000);
  expect(project.run(ROUTES).stdout).toContain('/other');
});

it('gives the notes of the base and of the head where only a constant differs', () => {
  const project = new TestProject();
  project.commit({
    'src/Words.php': php("class Words { const ABOUT = 'old'; }"),
    'src/Desk.php': php('#[S\\Service(Words::ABOUT)] class Desk {}'),
  });
  project.write({ 'src/Words.php': php("class Words { const ABOUT = 'new'; }") });
  for (let run = 0; run < 3; run++) {
    expect(project.json('check', '--base', 'main').changes).toMatchObject([
      { symbol: 'App\\Desk', fields: [{ field: 'description', before: 'old', after: 'new' }] },
    ]);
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
