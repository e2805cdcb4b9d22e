// The ranking. It is also bundled for the browser, and so imports nothing of Node.

import MiniSearch, {
  type AsPlainObject,
  type MatchInfo,
  type Options,
  type SearchOptions,
} from 'minisearch';
import { sortedBy } from '../collections.js';

const WEIGHTS = {
  class: 2,
  interface: 2,
  trait: 1.8,
  enum: 2,
  function: 1.5,
  namespace: 1.2,
  endpoint: 0.7,
  method: 1,
  case: 0.9,
  constant: 0.8,
  property: 0.25,
};

export type SymbolKind = keyof typeof WEIGHTS;

export interface Searchable {
  kind: SymbolKind;
  /** `App\Loan`, `App\Loan::renew`, `App\Loan::$due` or `GET /loans`. */
  symbol: string;
  summary: string;
  /** More words that should find it. */
  keywords?: string;
}

interface Fields {
  id: number;
  name: string;
  owner: string;
  namespace: string;
  text: string;
}

const WORD = /[\p{L}\p{M}\p{N}]+/gu;
/** Before the capital of `loanDesk`, the last one of `HTTPClient`, and the digits of `utf8`. */
const HUMP = /(?<=[\p{Ll}\p{N}])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})|(?<=\p{L})(?=\p{N})/u;
const SHORTEST_MISSPELT_WORD = 5;
const NAMESPACE_SHARE = 0.2;

function wordsOf(text: string): string[] {
  return text.match(WORD) ?? [];
}

function partsOf(text: string): string[] {
  return wordsOf(text).flatMap((word) => word.split(HUMP));
}

const INDEXING: Options<Fields> = {
  fields: ['name', 'owner', 'namespace', 'text'],
  // The whole word too, for those who type `loandesk`.
  tokenize: (text) => [...new Set([...partsOf(text), ...wordsOf(text)])],
};

/** A symbol's own name, the short name of its class, and its namespace. */
export function nameParts({ kind, symbol }: Searchable): Omit<Fields, 'id' | 'text'> {
  if (kind === 'endpoint') return { name: symbol, owner: '', namespace: '' };
  const [container = '', member] = symbol.split('::');
  const separator = container.lastIndexOf('\\');
  const namespace = container.slice(0, Math.max(0, separator));
  const short = container.slice(separator + 1);
  return { name: member ?? short, owner: member ? short : '', namespace };
}

export class SearchIndex<Entry extends Searchable> {
  private readonly index: MiniSearch<Fields>;

  /** `prebuilt` is what `serialize()` gave for the same entries. */
  constructor(
    private readonly entries: readonly Entry[],
    prebuilt?: AsPlainObject,
  ) {
    this.index = prebuilt ? MiniSearch.loadJS(prebuilt, INDEXING) : new MiniSearch(INDEXING);
    if (prebuilt) return;
    for (const [id, entry] of entries.entries()) {
      this.index.add({ id, ...nameParts(entry), text: `${entry.summary} ${entry.keywords ?? ''}` });
    }
  }

  /** Best first. Looser matches are tried only where stricter ones find nothing. */
  find(query: string): Entry[] {
    const fuzzy = (term: string) => (term.length >= SHORTEST_MISSPELT_WORD ? 0.25 : false);
    const attempts: SearchOptions[] = [{}, { fuzzy }, { combineWith: 'OR', prefix: false }];
    for (const attempt of attempts) {
      const found = this.match(query, attempt);
      if (found.length > 0) return found;
    }
    return [];
  }

  serialize(): AsPlainObject {
    return this.index.toJSON();
  }

  private match(query: string, options: SearchOptions): Entry[] {
    const results = this.index.search(query, {
      tokenize: partsOf,
      combineWith: 'AND',
      prefix: true,
      boost: { name: 8, owner: 2, namespace: 0.7, text: 1 },
      ...options,
    });
    const wanted = essenceOf(query);
    const ranked = results.flatMap(({ id, score, match }) => {
      const entry = this.entries[id as number];
      if (!entry) return [];
      const weight = WEIGHTS[entry.kind] * (leansOnNamespace(query, match) ? NAMESPACE_SHARE : 1);
      return [{ entry, isNamed: isNamed(entry, wanted), score: score * weight }];
    });
    return sortedBy(
      ranked,
      ({ entry, isNamed }) => (isNamed ? -WEIGHTS[entry.kind] : 0),
      ({ score }) => -score,
      ({ entry }) => entry.symbol,
    ).map(({ entry }) => entry);
  }
}

/** In a project called `BookStack`, everything has `book` in its namespace. */
function leansOnNamespace(query: string, match: MatchInfo): boolean {
  const elsewhere = Object.keys(match).filter((term) =>
    match[term]?.some((field) => field !== 'namespace'),
  );
  return partsOf(query).some(
    (part) => !elsewhere.some((term) => term.startsWith(part.toLowerCase())),
  );
}

function essenceOf(text: string): string {
  return wordsOf(text).join('').toLowerCase();
}

/** A property that is called `$loan` must not push `LoanDesk` down, so only its class can name it. */
function isNamed(entry: Searchable, wanted: string): boolean {
  const { name, owner } = nameParts(entry);
  const spellings = [entry.symbol, owner + name, ...(entry.kind === 'property' ? [] : [name])];
  return spellings.some((spelling) => essenceOf(spelling) === wanted);
}
