import { memoize } from '../../collections.js';
import { parseComposerLock } from '../../config/composer.js';
import type { Codebase } from '../../model/codebase.js';

export const FRAMEWORK_PACKAGE = 'laravel/framework';
const APPLICATION_FILE = `${FRAMEWORK_PACKAGE}/src/Illuminate/Foundation/Application.php`;

export type Release = readonly [major: number, minor: number];

/** The locked release, or the installed one, or else the newest that `composer.json` allows. */
const releaseOf = memoize(({ snapshot, composer, vendor }: Codebase): Release => {
  const locked = parseComposerLock(snapshot.read('composer.lock')).find(
    ({ name }) => name === FRAMEWORK_PACKAGE,
  );
  const installed = () => {
    const code = vendor.snapshot.read(`${vendor.folder}/${APPLICATION_FILE}`)?.toString();
    return /const VERSION = '(.+)'/.exec(code ?? '')?.[1];
  };
  const constraint =
    locked?.version ?? installed() ?? composer.requires.get(FRAMEWORK_PACKAGE) ?? '';
  const newest = constraint.split('|').at(-1)?.trim() ?? '';
  const [, operator, major, minor, patch] = /^([\^~]?)v?(\d+)(?:\.(\d+))?(\.)?/.exec(newest) ?? [];
  const isMinorFixed = minor !== undefined && (operator === '' || (operator === '~' && patch));
  return [major ? Number(major) : Infinity, isMinorFixed ? Number(minor) : Infinity];
});

export function isAtLeast(codebase: Codebase, [major, minor]: Release): boolean {
  const [ownMajor, ownMinor] = releaseOf(codebase);
  return ownMajor > major || (ownMajor === major && ownMinor >= minor);
}
