// Which release of a package a project runs.

export type Release = readonly [major: number, minor: number];

/** The newest release that a version or a Composer constraint allows. What it leaves open is infinite. */
export function newestRelease(constraint: string): Release {
  const newest = constraint.split('|').at(-1)?.trim() ?? '';
  const [, operator, major, minor, patch] = /^([\^~]?)v?(\d+)(?:\.(\d+))?(\.)?/.exec(newest) ?? [];
  const isMinorFixed = minor !== undefined && (operator === '' || (operator === '~' && patch));
  return [major ? Number(major) : Infinity, isMinorFixed ? Number(minor) : Infinity];
}

export function reaches([ownMajor, ownMinor]: Release, [major, minor]: Release): boolean {
  return ownMajor > major || (ownMajor === major && ownMinor >= minor);
}
