// What makes one symbol a likelier answer than another that has the same words.

import { stem } from 'porter2';
import { memoize } from '../../collections.js';
import { nameParts, type Searchable, type SymbolKind } from './searchable.js';
import { PLUMBING, SUPPORTERS, WORKERS } from './vocabulary.js';
import { essenceOf, isStopWord, partsOf } from './words.js';

const KIND_WEIGHTS: Record<SymbolKind, number> = {
  class: 1.05,
  enum: 1,
  function: 1,
  method: 1,
  trait: 0.95,
  interface: 0.9,
  namespace: 0.8,
  // Its handler has the same words, and says more.
  endpoint: 0.75,
  case: 0.6,
  constant: 0.55,
  property: 0.4,
};

const ROLE_WEIGHTS = { entryPoint: 1.25, worker: 1.12, supporter: 0.7, accessor: 0.85, magic: 0.5 };
/** What each word costs that a name has and the query lacks. */
const SURPLUS_COST = { name: 0.18, owner: 0.1 };
/** For a name whose words stand in the query in their order: `HtmlToText` is not `TextToHtml`. */
const WORD_ORDER_WEIGHT = 1.05;

const PLUMBING_STEMS = new Set(PLUMBING.map(stem));
const WORKER_STEMS = new Set(WORKERS.map(stem));
const SUPPORTER_STEMS = new Set(SUPPORTERS.map(stem));
const ACCESSOR = /^(?:get|set|is|has|should)[A-Z]/;
const MAGIC = /^__(?!invoke$)/;

const profileOf = memoize((entry: Searchable) => {
  const { name, owner, namespace } = nameParts(entry);
  const lastStem = (text: string) => stem(partsOf(text).at(-1) ?? '');
  const telling = (text: string) =>
    partsOf(text)
      .filter((part) => !isStopWord(part))
      .map(stem)
      .filter((root) => !PLUMBING_STEMS.has(root));
  const suffix = lastStem(owner || name);
  const isWorker = WORKER_STEMS.has(suffix);
  // The first part of a namespace is the vendor's name.
  const folders = namespace.split('\\').slice(1).map(lastStem);
  return {
    name,
    nameStems: telling(name),
    ownerStems: telling(owner),
    phrases: [name, owner].filter((text) => partsOf(text).length > 1).map(essenceOf),
    isWorker,
    supporterWord: [suffix, ...(isWorker ? [] : folders)].find((root) => SUPPORTER_STEMS.has(root)),
    // A property that is called `$loan` must not push `LoanDesk` down, so only its class can name it.
    spellings: [entry.symbol, owner + name, ...(entry.kind === 'property' ? [] : [name])].map(
      essenceOf,
    ),
  };
});

/** The factor for an entry in which a query has matched these terms. */
export function relevanceOf(
  entry: Searchable,
  matched: readonly string[],
  essence: string,
): number {
  const { nameStems, ownerStems, phrases } = profileOf(entry);
  const surplus = (stems: string[]) =>
    stems.filter((root) => !matched.some((term) => term.includes(root))).length;
  const cost = SURPLUS_COST.name * surplus(nameStems) + SURPLUS_COST.owner * surplus(ownerStems);
  const order = phrases.some((phrase) => essence.includes(phrase)) ? WORD_ORDER_WEIGHT : 1;
  return (KIND_WEIGHTS[entry.kind] * roleWeight(entry, matched) * order) / (1 + cost);
}

function roleWeight(entry: Searchable, matched: readonly string[]): number {
  const { name, isWorker, supporterWord } = profileOf(entry);
  if (entry.isEntryPoint) return ROLE_WEIGHTS.entryPoint;
  if (MAGIC.test(name)) return ROLE_WEIGHTS.magic;
  if (supporterWord && !matched.includes(supporterWord)) return ROLE_WEIGHTS.supporter;
  if (ACCESSOR.test(name)) return ROLE_WEIGHTS.accessor;
  return isWorker ? ROLE_WEIGHTS.worker : 1;
}

/** How well a query names a symbol. Any of these outranks a match of words. */
export const NAMED = { whole: 3, member: 2, partly: 1, not: 0 };

export function namedRank(query: string): (entry: Searchable) => number {
  const essence = essenceOf(query);
  const path = /(?:^|\s)(\/\S+)$/.exec(query)?.[1]?.toLowerCase();
  // `LoanDe` is a name being typed. `loan` and `loan de` may be words.
  const isName = !/\s/.test(query) && partsOf(query).length > 1;
  return (entry) => {
    const { spellings } = profileOf(entry);
    const isMember = entry.symbol.includes('::') || entry.kind === 'namespace';
    if (spellings.includes(essence)) return isMember ? NAMED.member : NAMED.whole;
    const isBegun = path
      ? entry.kind === 'endpoint' && entry.symbol.toLowerCase().includes(path)
      : isName && spellings.some((spelling) => spelling.startsWith(essence));
    return isBegun ? NAMED.partly : NAMED.not;
  };
}
