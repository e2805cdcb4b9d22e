import { sortedBy } from '../collections.js';
import { bestFirst, type Hit, SearchIndex } from '../docs/search/search-index.js';
import { fileEntries, type SymbolEntry } from '../docs/search/entries.js';
import { NAMED } from '../docs/search/relevance.js';
import type { View } from './view.js';

/** Of the package files that match a query, this many are parsed and ranked. */
export const MAX_PACKAGE_FILES = 100;
/** A package's symbol stands this many times as far down the list as it would as the project's. */
const PACKAGE_HANDICAP = 4;

export interface Found {
  hits: Hit<SymbolEntry>[];
  /** The matching package files beyond `MAX_PACKAGE_FILES`. */
  unreadFiles: number;
}

/** `scope` is `all`, `project` or the name of a package. */
export function findSymbols(view: View, query: string, scope = 'all'): Found {
  const { workspace, codebase, packages, project } = view;
  const own = includesProject(scope) ? view.index.rank(query) : [];
  const chosen = packages.readable.filter(({ name }) => scope === 'all' || name === scope);
  const files = workspace.packageTexts
    .likelyFiles(query, chosen, packages.snapshot, project.folder)
    .filter((file) => !codebase.isInput(file));

  const likeliest = files.slice(0, MAX_PACKAGE_FILES);
  packages.snapshot.preload(likeliest);
  const installed = new Set(
    new SearchIndex(likeliest.flatMap((file) => fileEntries(codebase, file))).rank(query),
  );
  const placeOf = (hit: Hit<SymbolEntry>, rank: number) => {
    if (!installed.has(hit)) return hit.named > NAMED.partly ? -1 : rank;
    return hit.named === NAMED.whole ? 0 : rank * PACKAGE_HANDICAP;
  };
  const ranked = bestFirst([...own, ...installed]).map((hit, rank) => ({
    hit,
    place: placeOf(hit, rank),
  }));
  return {
    hits: sortedBy(ranked, ({ place }) => place).map(({ hit }) => hit),
    unreadFiles: files.length - likeliest.length,
  };
}

export function includesProject(scope: string): boolean {
  return scope === 'all' || scope === 'project';
}
