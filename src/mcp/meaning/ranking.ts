// What is embedded for a symbol, and how the two rankings become one.

import type { SymbolEntry } from '../../docs/search/entries.js';
import { bestFirst, type Hit } from '../../docs/search/search-index.js';
import { nameParts } from '../../docs/search/searchable.js';
import { partsOf } from '../../docs/search/words.js';
import { clip } from '../../report/escape.js';

const EMBEDDED_KINDS = new Set(['class', 'interface', 'trait', 'enum', 'method', 'function']);
/** Within the context of the smallest common models. */
const LONGEST_TEXT = 600;
/** The usual 60 would let two mediocre ranks beat a first one, as most symbols match some word. */
const RANK_OFFSET = 10;

export function isEmbedded({ kind, symbol }: SymbolEntry): boolean {
  return EMBEDDED_KINDS.has(kind) && !symbol.endsWith('::__construct');
}

/** "loan desk renew loan. Extends the due date". It has no namespace, so a move keeps its vector. */
export function textOf(entry: SymbolEntry): string {
  const { owner, name } = nameParts(entry);
  const sentences = [partsOf(`${owner} ${name}`).join(' ') || name, entry.summary, entry.routes];
  const text = sentences.filter(Boolean).join('. ').replaceAll('.. ', '. ');
  return clip(text, LONGEST_TEXT);
}

/** Reciprocal rank fusion. A symbol that the query names stays first. */
export function fuse(byWords: Hit<SymbolEntry>[], byMeaning: SymbolEntry[]): Hit<SymbolEntry>[] {
  const pointsAt = (rank: number) => 1 / (RANK_OFFSET + rank);
  const fused = new Map(
    byWords.map((hit, rank) => [hit.entry, { ...hit, score: pointsAt(rank) }] as const),
  );
  for (const [rank, entry] of byMeaning.entries()) {
    const { named = 0, score = 0 } = fused.get(entry) ?? {};
    fused.set(entry, { entry, named, score: score + pointsAt(rank) });
  }
  return bestFirst([...fused.values()]);
}
