import { memoize } from '../collections.js';
import type { Codebase } from '../model/codebase.js';
import { lockedPackages } from '../model/locked-packages.js';

const lockedNames = memoize(
  (codebase: Codebase) => new Set(lockedPackages(codebase).map(({ name }) => name)),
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
