import { memoize } from '../collections.js';
import type { Codebase } from '../model/codebase.js';

const split = memoize((content: { text: string }) => content.text.split('\n'));

export function linesOf(codebase: Codebase, file: string): string[] {
  return split(codebase.content(file));
}

/** Some lines without their white space, to tell whether two revisions have the same there. */
export function codeAt(codebase: Codebase, file: string, from: number, to = from): string {
  return linesOf(codebase, file)
    .slice(from - 1, to)
    .join('')
    .replace(/\s+/g, '');
}
