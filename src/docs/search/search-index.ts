// The search by words. It is also bundled for the browser, and so imports nothing of Node.

import MiniSearch, { type AsPlainObject, type Options, type SearchOptions } from 'minisearch';
import { getOrCreate, sortedBy } from '../../collections.js';
import { type Concept, conceptsOf } from './query.js';
import { namedRank, relevanceOf } from './relevance.js';
import { nameParts, type Searchable } from './searchable.js';
import { essenceOf, nameTerms, proseTerms } from './words.js';

/** How well a word in each field answers the query's word. */
const FIELD_WEIGHTS: Record<string, number> = {
  name: 1,
  owner: 0.9,
  routes: 0.7,
  summary: 0.6,
  namespace: 0.45,
  keywords: 0.4,
};
const MATCH_WEIGHTS = { prefix: 0.5, misspelt: 0.7, filler: 0.2 };
const SHORTEST_MISSPELT_WORD = 5;
const MISSPELT_SHARE = 0.25;
/** Above 1, so that all of the query's words count for more than a good name with half of them. */
const COVERAGE_POWER = 1.5;
/** For each better hit in the same class, so that one class does not fill the list. */
const REPEAT_WEIGHT = 0.85;
const MOST_REPEATS = 3;

const INDEXING: Options = {
  fields: Object.keys(FIELD_WEIGHTS),
  tokenize: (text, field) =>
    field === 'name' || field === 'owner' ? nameTerms(text) : proseTerms(text),
  searchOptions: { tokenize: (term) => [term] },
};

export interface Hit<Entry> {
  entry: Entry;
  /** One of `NAMED`. It counts before the score. */
  named: number;
  score: number;
}

/** How one entry answers one concept. */
interface Match {
  strength: number;
  terms: string[];
}

export class SearchIndex<Entry extends Searchable> {
  private readonly index: MiniSearch;

  /** `prebuilt` is what `serialize()` gave for the same entries. */
  constructor(
    readonly entries: readonly Entry[],
    prebuilt?: AsPlainObject,
  ) {
    this.index = prebuilt ? MiniSearch.loadJS(prebuilt, INDEXING) : new MiniSearch(INDEXING);
    if (!prebuilt) this.index.addAll(entries.map((one, id) => ({ ...one, ...nameParts(one), id })));
  }

  /** Best first. An entry that has only some of the words is ranked lower, not dropped. */
  find(query: string): Entry[] {
    return this.rank(query).map(({ entry }) => entry);
  }

  rank(query: string): Hit<Entry>[] {
    const totals = new Map<number, Match>();
    let fullWeight = 0;
    for (const concept of conceptsOf(query)) {
      const matches = this.matchesOf(concept);
      const weight = this.rarityOf(matches) * (concept.isFiller ? MATCH_WEIGHTS.filler : 1);
      fullWeight += weight;
      for (const [id, { strength, terms }] of matches) {
        const total = getOrCreate(totals, id, () => ({ strength: 0, terms: [] }));
        total.strength += weight * strength;
        total.terms.push(...terms);
      }
    }
    const essence = essenceOf(query);
    const named = namedRank(query);
    const hits = [...totals].flatMap(([id, { strength, terms }]) => {
      const entry = this.entries[id];
      if (!entry) return [];
      const score = (strength / fullWeight) ** COVERAGE_POWER * relevanceOf(entry, terms, essence);
      return [{ entry, named: named(entry), score }];
    });
    return bestFirst(spreadOverClasses(bestFirst(hits)));
  }

  serialize(): AsPlainObject {
    return this.index.toJSON();
  }

  /** By the entry's position. A word is taken as misspelt only where nothing has it. */
  private matchesOf({ word, terms }: Concept): Map<number, Match> {
    const matches = new Map<number, Match>();
    const collect = (term: string, weight: number, options?: SearchOptions) => {
      for (const { id, match } of this.index.search(term, options)) {
        const known = getOrCreate(matches, id as number, () => ({ strength: 0, terms: [] }));
        const fields = Object.values(match).flat();
        const best = Math.max(...fields.map((field) => FIELD_WEIGHTS[field] ?? 0));
        known.strength = Math.max(known.strength, weight * best);
        known.terms.push(options?.prefix ? term : (Object.keys(match)[0] ?? term));
      }
    };
    for (const [term, weight] of terms) collect(term, weight);
    collect(word, MATCH_WEIGHTS.prefix, { prefix: true });
    if (matches.size === 0 && word.length >= SHORTEST_MISSPELT_WORD) {
      collect(word, MATCH_WEIGHTS.misspelt, { fuzzy: MISSPELT_SHARE });
    }
    return matches;
  }

  /** The inverse document frequency, in which a weak match counts as part of a document. */
  private rarityOf(matches: Map<number, Match>): number {
    const frequency = [...matches.values()].reduce((sum, { strength }) => sum + strength ** 2, 0);
    return Math.sqrt(Math.log(2 + this.entries.length / (1 + frequency)));
  }
}

export function bestFirst<Entry extends Searchable>(hits: Hit<Entry>[]): Hit<Entry>[] {
  return sortedBy(
    hits,
    ({ named }) => -named,
    ({ score }) => -score,
    ({ entry }) => entry.symbol,
  );
}

function spreadOverClasses<Entry extends Searchable>(sorted: Hit<Entry>[]): Hit<Entry>[] {
  const seen = new Map<string, number>();
  return sorted.map((hit) => {
    const [owner = ''] = hit.entry.symbol.split('::');
    const repeats = seen.get(owner) ?? 0;
    seen.set(owner, Math.min(repeats + 1, MOST_REPEATS));
    return { ...hit, score: hit.score * REPEAT_WEIGHT ** repeats };
  });
}
