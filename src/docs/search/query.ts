// Reads a name or a plain question as the concepts that it asks for.

import { stem } from 'porter2';
import { getOrCreate, once } from '../../collections.js';
import { FILLERS, SYNONYMS } from './vocabulary.js';
import { isStopWord, partsOf, wordsOf } from './words.js';

/** One word or phrase of a query. */
export interface Concept {
  word: string;
  isFiller: boolean;
  /** The terms that can stand for it in the index, each with how well it does, up to 1. */
  terms: Map<string, number>;
}

const WEIGHT = { derived: 0.9, synonym: 0.8, verbOfPhrase: 0.4 };
/** What the stemmer leaves on: `scanner`, `creation`, `verification`. */
const NOUN_ENDINGS = ['er', 'r', 'or', 'ion', 'ation', 'cation'];
const SHORTEST_VERB = 3;
const ARTICLES = new Set(['a', 'an', 'the', 'my', 'our', 'their', 'its', 'this']);

const FILLER_STEMS = new Set(FILLERS.map(stem));

/** By the stems of a word or phrase: the terms of everything that shares a row with it. */
const synonyms = once(() => {
  const table = new Map<string, string[]>();
  for (const row of SYNONYMS) {
    const terms = row.flatMap((phrase) => formsOf(stem(phrase.replaceAll(' ', ''))));
    for (const phrase of row) getOrCreate(table, keyOf(phrase.split(' ')), () => []).push(...terms);
  }
  return table;
});

export function conceptsOf(query: string): Concept[] {
  const words = partsOf(query);
  // A stop word counts inside a name such as `whereIn`, and where there is nothing else.
  const inNames = wordsOf(query)
    .map(partsOf)
    .filter((parts) => parts.length > 1)
    .flat();
  const isWanted = (word: string) =>
    !isStopWord(word) || inNames.includes(word) || words.every(isStopWord);

  const concepts: Concept[] = [];
  const particles = new Set<number>();
  for (const [position, word] of words.entries()) {
    if (particles.has(position)) continue;
    const particle = particleOf(words, position);
    if (particle >= 0) {
      particles.add(particle);
      concepts.push(phraseConcept(word, words[particle] ?? ''));
    } else if (isWanted(word)) {
      concepts.push(wordConcept(word, words[position - 1], words[position + 1]));
    }
  }
  return concepts;
}

/** Where the second word of a phrase stands: "log in", but also "log a user in". */
function particleOf(words: string[], position: number): number {
  const verb = words[position] ?? '';
  return words.findIndex((word, at) => {
    if (at <= position || !synonyms().has(keyOf([verb, word]))) return false;
    const next = words[at + 1];
    // In "log errors in a file", `in` belongs to what follows.
    const standsAlone = next === undefined || (isStopWord(next) && !ARTICLES.has(next));
    return at === position + 1 || standsAlone;
  });
}

function phraseConcept(verb: string, particle: string): Concept {
  const terms = weighted([
    [isStopWord(verb) ? [] : [stem(verb)], WEIGHT.verbOfPhrase],
    [synonyms().get(keyOf([verb, particle])) ?? [], WEIGHT.derived],
    [[stem(stem(verb) + particle), stem(verb + particle)], 1],
  ]);
  return { word: verb + particle, isFiller: false, terms };
}

function wordConcept(word: string, before?: string, after?: string): Concept {
  const root = stem(word);
  // "web hook" finds `Webhook`.
  const compounds = [before && before + word, after && word + after].flatMap((compound) =>
    compound ? stem(compound) : [],
  );
  const terms = weighted([
    [synonyms().get(root) ?? [], WEIGHT.synonym],
    [[...formsOf(root), ...verbsOf(word)], WEIGHT.derived],
    [[word, root, ...compounds], 1],
  ]);
  return { word, isFiller: FILLER_STEMS.has(root), terms };
}

/** A term that is listed twice gets the later weight. */
function weighted(groups: [string[], number][]): Map<string, number> {
  return new Map(groups.flatMap(([terms, weight]) => terms.map((term) => [term, weight] as const)));
}

function keyOf(words: string[]): string {
  return words.map(stem).join(' ');
}

/** A stem and the nouns made from it. Most are not words, and then find nothing. */
function formsOf(root: string): string[] {
  if (root.length < SHORTEST_VERB) return [root];
  const endings = [...NOUN_ENDINGS, `${root.at(-1)}er`];
  return [root, ...endings.map((ending) => stem(root + ending))];
}

/** The other way: `scan` for `scanner`. */
function verbsOf(noun: string): string[] {
  const verb = /^(.{4,}?)(?:ers?|ors?|ions?)$/.exec(noun)?.[1];
  return verb ? [stem(verb), stem(`${verb}e`), stem(verb.replace(/(.)\1$/, '$1'))] : [];
}
