import { typeLength } from './docblock-type.js';
import type { DocTag } from './docblock.js';

export interface MethodTag {
  name: string;
  /** As written, and empty where the tag has none. */
  returnType: string;
  /** The text between the parentheses. */
  parameters: string;
}

const SIGNATURE = /^\s*(\w+)\s*(?:<[^()]*>)?\((.*\))?/;

/** Reads `@method static Loan open(int $days)`. Any other tag gives nothing. */
export function readMethodTag(tag: DocTag): MethodTag | undefined {
  if (tag.name !== 'method') return undefined;
  // In `@method static open()`, `static` is the return type.
  const text = tag.description.replace(/^static\s+(?!\w+\s*\()/, '');
  const length = SIGNATURE.test(text.slice(typeLength(text))) ? typeLength(text) : 0;
  const [, name, parameters = ''] = SIGNATURE.exec(text.slice(length)) ?? [];
  if (name === undefined) return undefined;
  return { name, returnType: text.slice(0, length), parameters: parameters.slice(0, -1) };
}
