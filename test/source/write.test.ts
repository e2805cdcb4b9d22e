import { spawnSync } from 'node:child_process';
import { chmodSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { writeAtomically } from '../../src/source/write.js';
import { BUNDLE, TestProject } from '../support/project.js';

it('replaces a file by another, with its mode, and leaves no draft', () => {
  const project = new TestProject({ 'out.txt': 'old' });
  const file = project.path('out.txt');
  chmodSync(file, 0o600);
  const { ino, mode } = statSync(file);
  writeAtomically(file, 'new');
  expect(project.read('out.txt')).toBe('new');
  expect(statSync(file).mode).toBe(mode);
  expect(statSync(file).ino).not.toBe(ino);
  expect(readdirSync(project.folder)).toEqual(['out.txt']);
});

it('writes a large text whole', () => {
  const project = new TestProject();
  const text = '📚é\n'.repeat(300_000);
  writeAtomically(project.path('out.txt'), text);
  expect(project.read('out.txt') === text).toBe(true);
});

it('says so if the path is a folder, or lies below a file', () => {
  const project = new TestProject({ 'out/mine.txt': 'mine' });
  expect(() => writeAtomically(project.path('out'), '')).toThrow('is a folder');
  expect(() => writeAtomically(project.path('out/mine.txt/a'), '')).toThrow('cannot be written');
  expect(project.read('out/mine.txt')).toBe('mine');
});

it('leaves the signals of a program that imports the library alone', () => {
  const library = pathToFileURL(join(BUNDLE, 'library/index.js'));
  const code = `await import('${library}'); console.log(['SIGINT', 'SIGTERM'].flatMap((name) => process.listeners(name)).length)`;
  const { stdout } = spawnSync(process.execPath, ['--input-type=module', '-e', code]);
  expect(stdout.toString()).toBe('0\n');
});
