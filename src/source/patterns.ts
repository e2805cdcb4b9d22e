import type * as Minimatch from 'minimatch';
import { onDemand } from '../package.js';
import { isWithin } from './tree.js';

const minimatch = onDemand<typeof Minimatch>('minimatch');

/** Tells whether a path is, or lies below, one of these paths or globs. */
export function pathMatcher(patterns: readonly string[]): (path: string) => boolean {
  if (patterns.length === 0) return () => false;
  const cleaned = patterns.map((pattern) =>
    pattern
      .replaceAll('\\', '/')
      .replace(/^(\.(\/|$))+/, '')
      .replace(/\/+$/, ''),
  );
  const options = { dot: true, nonegate: true, nocomment: true, platform: 'linux' } as const;
  const globs = cleaned
    .filter((pattern) => /[*?[{(]/.test(pattern))
    .flatMap((pattern) => [pattern, `${pattern}/**`])
    .map((pattern) => new (minimatch().Minimatch)(pattern, options));
  return (path) =>
    cleaned.some((pattern) => isWithin(path, pattern)) || globs.some((glob) => glob.match(path));
}
