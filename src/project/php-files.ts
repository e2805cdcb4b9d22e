import { memoize } from '../collections.js';
import { GateError } from '../errors.js';
import type { Snapshot } from '../source/snapshot.js';
import { isWithin } from '../source/tree.js';

/** Composer's class map also reads `.inc`. The rest are Drupal's. */
const PHP_FILE = /\.php$|[^/]\.(?:inc|module|install|theme|profile)$/i;

/** Hidden folders, tests, documentation, tools and other people's code. */
const SIDE_FOLDER =
  /(?:^|\/)(?:\.[^/]*|tests?|specs?|fixtures|stubs|docs?|examples?|benchmarks?|tools|vendors?(?:[-_][^/]*)?|third[-_]?party|3rdparty|node_modules)\//i;

export function isPhpFile(path: string): boolean {
  return PHP_FILE.test(path);
}

export function holdsPhp(snapshot: Snapshot, path: string): boolean {
  return snapshot.candidates(path).some((file) => isPhpFile(file) && snapshot.kindOf(file));
}

/** The files that may be part of the application itself. Some may be gone from the disk. */
export function applicationFiles(snapshot: Snapshot, vendorFolder: string): string[] {
  return filesOutsideSideFolders(snapshot).filter((file) => !isWithin(file, vendorFolder));
}

const filesOutsideSideFolders = memoize((snapshot: Snapshot): string[] => {
  try {
    return snapshot
      .candidates('')
      .filter((file) => !file.startsWith('.') && !SIDE_FOLDER.test(file));
  } catch (error) {
    // Outside a repository this walks the disk, where a folder of uploads may be closed to us.
    if (error instanceof GateError) return [];
    throw error;
  }
});
