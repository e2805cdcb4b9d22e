// A partial clone downloads each object that it lacks by itself, when that is first read.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Git } from './git.js';

/** The kinds of file that a check reads. Images and the like stay on the server. */
export const READ_BY_CHECK = /\.(php|json|ya?ml|lock|md|xml)$/i;

/** The remote that has what the clone left out. A full clone has none. */
export function promisorRemote(git: Git): string | undefined {
  if (isKnownToBeFull(git.cwd)) return undefined;
  const keys = String.raw`^(remote\..*\.promisor|extensions\.partialclone)$`;
  const settings = git.tryText(['config', '--get-regexp', keys]) ?? '';
  const match = /^remote\.(.+)\.promisor true$|^extensions\.partialclone (.+)$/m.exec(settings);
  return match?.[1] ?? match?.[2];
}

/** Spares nearly every run a process. */
function isKnownToBeFull(root: string): boolean {
  try {
    const config = readFileSync(join(root, '.git/config'), 'utf8');
    return !process.env.GIT_DIR && !/promisor|partialclone/i.test(config);
  } catch {
    return false;
  }
}

/** Lists what the clone lacks of these commits, and downloads none of it. */
export function missingObjects(git: Git, commits: string[], ...options: string[]): Set<string> {
  const args = ['rev-list', '--objects', '--no-walk', '--missing=print', ...options, ...commits];
  return new Set(git.tryText(args)?.match(/(?<=^\?)\w+/gm));
}

/** The command by which git itself fetches a missing object. It reads the ids from its input. */
export function fetchObjectsCommand(remote: string): string[] {
  return [
    ...['-c', 'fetch.negotiationAlgorithm=noop', 'fetch', '--progress', '--no-tags'],
    ...['--no-recurse-submodules', '--no-write-fetch-head', '--filter=blob:none', '--stdin'],
    ...['--', remote],
  ];
}
