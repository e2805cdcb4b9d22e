// What a file may declare, told from its text alone, so that only likely files are parsed. A word
// in a comment or a string can add a name here; no declared name is ever missed.

import { foldCase } from '../php/names.js';
import type { PhpContent } from './content.js';

const GAP = String.raw`(?:[\s&]|\/\*(?:[^*]|\*(?!\/)){0,2000}\*\/|(?:\/\/|#).{0,2000}\n){1,200}`;
const NAME = String.raw`[\w\u0080-\uffff]+`;

function namesAfter(keyword: string): (content: PhpContent) => string[] {
  const pattern = new RegExp(String.raw`\b${keyword}(?=${GAP}(${NAME}))`, 'gi');
  const answer = (text: string) => {
    const names = new Set<string>();
    for (let found; (found = pattern.exec(text));) names.add(foldCase(found[1] ?? ''));
    return [...names];
  };
  const question = { name: `names after ${keyword}`, answer };
  return (content) => content.ask(question);
}

export const possibleClasses = namesAfter('(?:class|interface|trait|enum)');

/** Leaves out what a modifier shows to be a method. */
export const possibleFunctions = namesAfter(
  'function(?<!(?:public|protected|private|static) function)',
);

const WORD = new RegExp(NAME, 'g');
const FEW_WORDS = 50;

/** Tells whether a text has one of these words, in any letter case. */
export function wordFinder(words: Iterable<string>): (content: PhpContent) => boolean {
  const wanted = new Set(Array.from(words, foldCase));
  const isFew = wanted.size <= FEW_WORDS && [...wanted].every((word) => /^\w+$/.test(word));
  if (wanted.size === 0) return () => false;
  if (!isFew)
    return ({ text }) => (text.match(WORD) ?? []).some((word) => wanted.has(foldCase(word)));
  const pattern = new RegExp(String.raw`\b(?:${[...wanted].join('|')})\b`, 'i');
  return ({ text }) => pattern.test(text);
}
