import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';
import { GateError } from '../errors.js';
import { isInside } from './write.js';

const FILE_NAME = process.platform === 'win32' ? 'git.exe' : 'git';
const DEFAULT_PATH = '/usr/bin:/bin';

export interface GitProgram {
  file: string;
  /** The PATH for git, which starts other programs by name, such as `ssh`. */
  path: string;
}

/**
 * Finds a git that the checkout cannot have supplied. A bare `git` would not do: Windows looks in
 * the working directory first, and `npx` and Composer put folders of the project on the PATH.
 */
export function findGit(checkout: string, path = process.env.PATH ?? DEFAULT_PATH): GitProgram {
  const folders = path
    .split(delimiter)
    .map((folder) => folder.replace(/^"(.*)"$/, '$1'))
    .filter((folder) => isAbsolute(folder) && !isInside(folder, checkout));
  const file = folders
    .map((folder) => join(folder, FILE_NAME))
    .find((candidate) => isExecutable(candidate) && !isInside(candidate, checkout));
  if (file !== undefined) return { file, path: folders.join(delimiter) };
  throw new GateError(
    'git could not be started. Is it on the PATH? One that lies in the repository is never run.',
  );
}

function isExecutable(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}
