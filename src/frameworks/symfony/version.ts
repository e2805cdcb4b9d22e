import { memoize } from '../../collections.js';
import type { Codebase } from '../../model/codebase.js';
import { lockedPackages } from '../../model/locked-packages.js';
import { newestRelease, reaches, type Release } from '../releases.js';

export type { Release };

const FRAMEWORK_PACKAGES = ['symfony/framework-bundle', 'symfony/symfony'];

const lockedVersions = memoize((codebase: Codebase) => {
  const packages = lockedPackages(codebase);
  return new Map(packages.map(({ name, version }) => [name, version]));
});

/**
 * The locked version of a component, such as `symfony/http-kernel`, or else what `composer.json`
 * allows. A component that neither names goes by the framework. Empty if nothing tells.
 */
export function versionOf(codebase: Codebase, component?: string): string {
  const names = component ? [component, ...FRAMEWORK_PACKAGES] : FRAMEWORK_PACKAGES;
  const sources = [lockedVersions(codebase), codebase.composer.requires];
  return sources.flatMap((versions) => names.flatMap((name) => versions.get(name) ?? []))[0] ?? '';
}

/** Without a lock file, the newest release that is allowed counts. */
export function isAtLeast(codebase: Codebase, release: Release, component?: string): boolean {
  return reaches(newestRelease(versionOf(codebase, component)), release);
}
