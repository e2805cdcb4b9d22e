import { memoize } from '../collections.js';
import { parseComposerLock } from '../config/composer.js';
import type { Codebase } from '../model/codebase.js';

const lockedNames = memoize(
  ({ snapshot }: Codebase) =>
    new Set(parseComposerLock(snapshot.read('composer.lock')).map(({ name }) => name)),
);

export function requires({ composer }: Codebase, ...packages: string[]): boolean {
  return packages.some((name) => composer.requires.has(name));
}

/** Also where only another package requires it. */
export function installs(codebase: Codebase, ...packages: string[]): boolean {
  return (
    requires(codebase, ...packages) || packages.some((name) => lockedNames(codebase).has(name))
  );
}
