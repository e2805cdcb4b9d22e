import { unique } from '../collections.js';
import { resolveClassName, withoutLeadingBackslash } from '../php/names.js';
import { readPhp } from '../php/read.js';
import type { Example } from './examples.js';

/** An opening tag, perhaps after comments such as a file's name. */
const OPENING_TAG = /^((?:[ \t]*(?:(?:\/\/|#).*)?\n)*[ \t]*)<\?php\b/i;

/** The block as a file, with every line at its place. A template is one already. */
export function scriptOf({ code }: Pick<Example, 'code'>): string {
  const bare = code.replace(OPENING_TAG, '$1');
  return bare === code && code.trimStart().startsWith('<') ? code : `<?php ${bare}`;
}

/** What the `E` of `must_throw(E)` may mean: in the block, as a full name, or beside the docblock. */
export function expectedNames(example: Pick<Example, 'code' | 'expectation' | 'names'>): string[] {
  const { expectation, names } = example;
  const written = expectation.kind === 'throw' ? expectation.exception : undefined;
  if (written === undefined) return [];
  const { scopes } = readPhp(scriptOf(example), 'declarations');
  return unique([
    ...scopes.map((scope) => resolveClassName(written, scope)),
    withoutLeadingBackslash(written),
    resolveClassName(written, names),
  ]);
}
