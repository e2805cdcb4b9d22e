import { unique, without } from '../../collections.js';
import type { Change } from '../../diff/change.js';

/** How a report writes the parts of a sentence. Whatever comes from the project passes through it. */
export interface Style {
  code(text: string): string;
  /** Plain text, with code between backticks. */
  prose(text: string): string;
  /** Stresses words of our own. */
  strong(words: string): string;
  /** A name in the code, with a link to its place where the report has links. */
  reference(name: string, place: Place): string;
  /** Ends a sentence, after its colon, with many items that are styled already. */
  list(items: readonly string[]): string;
}

export interface Place {
  file: string;
  line: number;
  side: 'base' | 'head';
}

export const PLAIN: Style = {
  code: (text) => `\`${text}\``,
  prose: (text) => text,
  strong: (words) => words,
  reference: (name) => `\`${name}\``,
  list: (items) => ` ${items.join(', ')}`,
};

export function placeOf({ file, line, kind }: Change): Place {
  return { file, line, side: kind === 'removed' ? 'base' : 'head' };
}

/** `a`, `a and b`, `a, b and c`. */
export function joinWords(words: readonly string[]): string {
  if (words.length < 2) return words.join('');
  return `${words.slice(0, -1).join(', ')} and ${words.slice(-1).join('')}`;
}

export function codeList(names: readonly string[], style: Style): string {
  return joinWords(names.map((name) => style.code(name)));
}

/** The items of `list` that `other` lacks, each once. */
export function difference(list: readonly string[], other: readonly string[]): string[] {
  return without(unique(list), other);
}

export function quote(text: string, style: Style): string {
  return `“${style.prose(text)}”`;
}

export function capitalise(words: string): string {
  return words.charAt(0).toUpperCase() + words.slice(1);
}
