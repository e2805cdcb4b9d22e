import { existsSync, mkdirSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';
import { writeFileSync } from 'atomically';
import { GateError, messageOf } from '../errors.js';

/** A reader sees the old file or the new one, never a part. */
export function writeAtomically(file: string, content: string | Buffer): void {
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content, { fsync: false });
  } catch (error) {
    throw new GateError(`${file} cannot be written: ${messageOf(error)}`);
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
