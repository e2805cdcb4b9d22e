import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import { expect, it } from 'vitest';
import { php, TestProject } from '../support/project.js';

const [TRUE_TEXT, PLANTED_TEXT] = ['no new findings', 'planted finding'];
const FILES = { 'src/Desk.php': php('class Desk {}') };

function bytecodeFilesIn(folder) {
  const names = existsSync(folder) ? readdirSync(folder) : [];
  return names.filter((name) => name.includes('.code.')).map((name) => join(folder, name));
}

/** Checks a project once, and changes a sentence of the report in the bytecode that this leaves. */
function plant(project, { args = [], mendsChecksum = true } = {}) {
  expect(project.run(['check', ...args]).stdout).toContain(TRUE_TEXT);
  const [file] = bytecodeFilesIn(project.cacheFolder);
  const text = readFileSync(file, 'latin1').replaceAll(TRUE_TEXT, PLANTED_TEXT);
  const bytes = Buffer.from(text, 'latin1');
  if (mendsChecksum) bytes.writeUInt32LE(crc32(bytes.subarray(0, -4)), bytes.length - 4);
  writeFileSync(file, bytes);
  return file;
}

it('runs the bytecode of an earlier check, but not with --no-cache', () => {
  const project = new TestProject(FILES);
  plant(project);
  expect(project.run(['check']).stdout).toContain(PLANTED_TEXT);
  expect(project.run(['check', '--no-cache']).stdout).toContain(TRUE_TEXT);
});

it('replaces bytecode that is damaged or cut short', () => {
  const project = new TestProject(FILES);
  const file = plant(project, { mendsChecksum: false });
  const damaged = readFileSync(file);
  for (const bytes of [damaged, damaged.subarray(0, 5000), damaged.subarray(0, 2), '']) {
    writeFileSync(file, bytes);
    expect(project.run(['check']).stdout).toContain(TRUE_TEXT);
    expect(readFileSync(file, 'latin1')).toContain(TRUE_TEXT);
  }
});

it.each([
  ['the project', (project) => project.path('cache')],
  ['another repository', () => repository().path('deep/cache')],
  ['another Composer project', () => new TestProject({ 'composer.json': '{}' }).path('cache')],
])('runs no bytecode that lies in %s', (_, folderFor) => {
  const project = new TestProject(FILES);
  plant(project);
  const folder = folderFor(project);
  cpSync(project.cacheFolder, folder, { recursive: true });
  const { stdout } = project.run(['check'], { env: { SIGNAL_GATE_CACHE_DIR: folder } });
  expect(stdout).toContain(TRUE_TEXT);
});

it('runs no bytecode that lies beside the configuration', () => {
  const configured = new TestProject({ ...FILES, 'gate.json': '{ "input": "src" }' });
  const elsewhere = new TestProject();
  const args = ['-c', configured.path('gate.json')];
  plant(elsewhere, { args });
  expect(elsewhere.run(['check', ...args]).stdout).toContain(PLANTED_TEXT);
  cpSync(elsewhere.cacheFolder, configured.path('cache'), { recursive: true });
  const env = { SIGNAL_GATE_CACHE_DIR: configured.path('cache') };
  expect(elsewhere.run(['check', ...args], { env }).stdout).toContain(TRUE_TEXT);
});

it.each([['--no-cache'], ['--help'], ['--base', 'nowhere']])('keeps none after %s', (...args) => {
  const project = repository();
  project.run(['check', ...args]);
  expect(bytecodeFilesIn(project.cacheFolder)).toEqual([]);
});

function repository() {
  const project = new TestProject();
  project.commit(FILES);
  return project;
}
