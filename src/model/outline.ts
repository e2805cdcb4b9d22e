// What a file may declare, told from its text alone, so that only likely files are parsed. A word
// in a comment or a string can add a name here; no declared name is ever missed.

import { unique } from '../collections.js';
import { foldCase } from '../php/names.js';
import type { PhpContent } from './content.js';

const GAP = String.raw`(?:[\s&]|\/\*(?:[^*]|\*(?!\/)){0,2000}\*\/|(?:\/\/|#).{0,2000}\n){1,200}`;
const NAME = String.raw`[\w\u0080-\uffff]+`;

const WORD = new RegExp(NAME, 'g');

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

/** What a `const` or a `define()` may name: `A =`, perhaps with a comment between, or `'A',`. */
const CONSTANT_NAME = new RegExp(
  String.raw`(?<![\w$:>\u0080-\uffff])${NAME}(?=\s*(?:=(?![=>])|/[*/]|#)|['"]\s*,)`,
  'g',
);
const DECLARES_CONSTANT = /\b(?:define\b|const\b(?<!(?:public|protected|private|final) const))/i;

const CONSTANTS = {
  name: 'constants',
  answer: (text: string) =>
    DECLARES_CONSTANT.test(text) ? unique(text.match(CONSTANT_NAME) ?? []) : [],
};

/** In their own letter case. */
export function possibleConstants(content: PhpContent): string[] {
  return content.ask(CONSTANTS);
}

const CLASS_KEYWORD = /\b(?:class|interface|trait|enum)\b(?!\\)/i;
const LIST_PART = String.raw`[\w\\\s,\u0080-\uffff]+|\/\*[^]*?\*\/|(?:\/\/|#).*`;
const NAME_LIST = new RegExp(
  String.raw`\b(?:(?:extends|implements)\b(?=((?:${LIST_PART})*))|use\b(?=((?:${LIST_PART}|\{)*)))`,
  'gi',
);
const RENAMES = /\bas\b/i;

const SOURCES = {
  name: 'sources',
  answer(text: string): string[] {
    const firstClass = text.search(CLASS_KEYWORD);
    if (firstClass < 0) return [];
    const wordsIn = (part: string) => unique((part.match(WORD) ?? []).map(foldCase));
    let lists = '';
    let searched = 0;
    for (const { 1: inherited, 2: used = '', index } of text.matchAll(NAME_LIST)) {
      const list = inherited ?? used;
      // In a long comment, each of these words starts a list that runs to its end.
      searched += list.length;
      if (searched > text.length) return wordsIn(text);
      // Before any class, `use` is an import, which matters only if it gives another name.
      if (inherited !== undefined || index > firstClass || RENAMES.test(list)) lists += ` ${list}`;
    }
    return wordsIn(lists);
  },
};

/** The short names of what its classes may extend, implement or use. */
export function possibleSources(content: PhpContent): string[] {
  return content.ask(SOURCES);
}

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
