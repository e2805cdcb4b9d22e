import { memoize } from '../../collections.js';
import type { Codebase } from '../../model/codebase.js';
import { lockedPackages } from '../../model/locked-packages.js';
import { newestRelease, reaches, type Release } from '../releases.js';

export const FRAMEWORK_PACKAGE = 'laravel/framework';
const APPLICATION_FILE = `${FRAMEWORK_PACKAGE}/src/Illuminate/Foundation/Application.php`;

export type { Release };

/** The locked release, or the installed one, or else the newest that `composer.json` allows. */
const releaseOf = memoize((codebase: Codebase): Release => {
  const { composer, vendor } = codebase;
  const locked = lockedPackages(codebase).find(({ name }) => name === FRAMEWORK_PACKAGE);
  const installed = () => {
    const code = codebase.installed.read(`${vendor.folder}/${APPLICATION_FILE}`)?.toString();
    return /const VERSION = '(.+)'/.exec(code ?? '')?.[1];
  };
  return newestRelease(
    locked?.version ?? installed() ?? composer.requires.get(FRAMEWORK_PACKAGE) ?? '',
  );
});

export function isAtLeast(codebase: Codebase, release: Release): boolean {
  return reaches(releaseOf(codebase), release);
}
