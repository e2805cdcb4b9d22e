import { randomUUID } from 'node:crypto';
import {
  closeSync,
  existsSync,
  mkdirSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';
import { GateError, messageOf } from '../errors.js';

const PART_LENGTH = 256 * 1024;

type Content = string | Buffer | Buffer[];

/**
 * A reader sees the old file or the new one, never a part. The packages that do this install signal
 * handlers, with which Ctrl-C could not stop a long run, nor a program that imports the library.
 */
export function writeAtomically(file: string, content: Content): void {
  const target = realPath(file);
  const draft = join(dirname(target), `.${randomUUID()}.tmp`);
  try {
    const existing = statSync(target, { throwIfNoEntry: false });
    if (existing?.isDirectory()) throw new Error('it is a folder. Name a file.');
    // A device or a pipe, such as /dev/null, must not be replaced.
    if (existing && !existing.isFile()) return writeInParts(openSync(file, 'w'), content);
    mkdirSync(dirname(target), { recursive: true });
    writeInParts(openSync(draft, 'wx', existing?.mode), content);
    renameSync(draft, target);
  } catch (error) {
    if (existsSync(draft)) rmSync(draft);
    throw new GateError(`${file} cannot be written: ${messageOf(error)}`);
  }
}

/** A large text is encoded a part at a time, so that it is never held twice. */
function writeInParts(descriptor: number, content: Content): void {
  try {
    if (typeof content !== 'string') {
      return [content].flat().forEach((part) => writeFileSync(descriptor, part));
    }
    for (let start = 0; start < content.length;) {
      // A line break never lies inside a character.
      const end = content.indexOf('\n', start + PART_LENGTH) + 1 || content.length;
      writeFileSync(descriptor, content.slice(start, end));
      start = end;
    }
  } finally {
    closeSync(descriptor);
  }
}

/** Where an absolute path leads once links are resolved. Its end need not exist yet. */
export function realPath(path: string): string {
  if (existsSync(path)) return realpathSync(path);
  return path === dirname(path) ? path : join(realPath(dirname(path)), basename(path));
}

export function isInside(path: string, folder: string): boolean {
  const way = relative(realPath(folder), realPath(path));
  return !isAbsolute(way) && way.split(sep)[0] !== '..';
}
