// Splits names and prose into the terms that the index holds.

import { stopwords } from '@orama/stopwords/english';
import { stem } from 'porter2';
import { unique } from '../../collections.js';

const WORD = /[\p{L}\p{M}\p{N}]+/gu;
/** Before the capital of `loanDesk`, the last one of `HTTPClient`, and the digits of `utf8`. */
const HUMP = /(?<=[\p{Ll}\p{N}])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})|(?<=\p{L})(?=\p{N})/u;

/** `s` and `t` are what an apostrophe leaves behind. */
const STOP_WORDS = new Set([
  ...stopwords,
  ...'a s t another someone somebody something anyone every whether via gets'.split(' '),
]);

export function isStopWord(word: string): boolean {
  return STOP_WORDS.has(word);
}

export function wordsOf(text: string): string[] {
  return text.match(WORD) ?? [];
}

/** `renewLoan` has the parts `renew` and `loan`. */
export function partsOf(text: string): string[] {
  return wordsOf(text)
    .flatMap((word) => word.split(HUMP))
    .map((part) => part.toLowerCase());
}

/** What the forms of a word start with: `verif` for `verified`. */
export function rootOf(word: string): string {
  return stem(word).replace(/(?<=...)i$/, '');
}

/** The letters and digits alone, so that `max_fine` equals `maxFine`. */
export function essenceOf(text: string): string {
  return wordsOf(text).join('').toLowerCase();
}

/**
 * A name is found by its parts, by two neighbours written as one (`signup` for `SignUpForm`) and as
 * a whole. The parts are also kept without stemming, for a word that is half typed.
 */
export function nameTerms(name: string): string[] {
  const parts = partsOf(name);
  const pairs = parts.slice(1).map((part, index) => stem(`${parts[index]}${part}`));
  const wholes = wordsOf(name).map((word) => word.toLowerCase());
  return unique([...parts, ...parts.map(stem), ...pairs, ...wholes]);
}

export function proseTerms(text: string): string[] {
  const words = [...partsOf(text), ...wordsOf(text).map((word) => word.toLowerCase())];
  return unique(words.filter((word) => !isStopWord(word)).map(stem));
}
