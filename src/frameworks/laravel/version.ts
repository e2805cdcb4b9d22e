import { memoize } from '../../collections.js';
import { parseComposerLock } from '../../config/composer.js';
import type { Codebase } from '../../model/codebase.js';

export const FRAMEWORK_PACKAGE = 'laravel/framework';

export type Release = readonly [major: number, minor: number];

/** The locked release, and else the newest that `composer.json` allows. */
const releaseOf = memoize(({ snapshot, composer }: Codebase): Release => {
  const locked = parseComposerLock(snapshot.read('composer.lock')).find(
    ({ name }) => name === FRAMEWORK_PACKAGE,
  );
  const constraint = locked?.version ?? composer.requires.get(FRAMEWORK_PACKAGE) ?? '';
  const newest = constraint.split('|').at(-1)?.trim() ?? '';
  const [, operator, major, minor, patch] = /^([\^~]?)v?(\d+)(?:\.(\d+))?(\.)?/.exec(newest) ?? [];
  const isMinorFixed = minor !== undefined && (operator === '' || (operator === '~' && patch));
  return [major ? Number(major) : Infinity, isMinorFixed ? Number(minor) : Infinity];
});

export function isAtLeast(codebase: Codebase, [major, minor]: Release): boolean {
  const [ownMajor, ownMinor] = releaseOf(codebase);
  return ownMajor > major || (ownMajor === major && ownMinor >= minor);
}
