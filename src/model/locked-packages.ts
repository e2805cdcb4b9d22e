import { memoize } from '../collections.js';
import { type LockedPackage, parseComposerLock } from '../config/composer.js';
import type { Codebase } from './codebase.js';

const LOCK_FILE = 'composer.lock';

/** A lock file is large, and seldom changes. */
export const lockedPackages = memoize((codebase: Codebase): LockedPackage[] =>
  codebase.results('lock file').reuse(codebase, {
    key: LOCK_FILE,
    compute: () => parseComposerLock(codebase.snapshot.read(LOCK_FILE)),
  }),
);
