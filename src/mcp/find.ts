import { sortedBy } from '../collections.js';
import { SearchIndex } from '../docs/search-index.js';
import { fileEntries, projectEntries, type SymbolEntry } from '../docs/search.js';
import { sameName, shortName } from '../php/names.js';
import type { View } from './view.js';

/** Of the package files that match a query, this many are parsed and ranked. */
export const MAX_PACKAGE_FILES = 100;
/** A package's symbol stands this many times as far down the list as it would as the project's. */
const PACKAGE_HANDICAP = 4;

export interface Found {
  entries: SymbolEntry[];
  /** The matching package files beyond `MAX_PACKAGE_FILES`. */
  unreadFiles: number;
}

/** `scope` is `all`, `project` or the name of a package. */
export function findSymbols(view: View, query: string, scope = 'all'): Found {
  const { workspace, codebase, packages, project } = view;
  const own =
    scope === 'all' || scope === 'project'
      ? workspace.indexOf(projectEntries(view.revision)).find(query)
      : [];
  const chosen = packages.readable.filter(({ name }) => scope === 'all' || name === scope);
  const files = workspace.packageTexts
    .likelyFiles(query, chosen, packages.snapshot, project.folder)
    .filter((file) => !codebase.isInput(file));
  if (files.length === 0) return { entries: own, unreadFiles: 0 };

  const likeliest = files.slice(0, MAX_PACKAGE_FILES);
  packages.snapshot.preload(likeliest);
  const installed = new Set(likeliest.flatMap((file) => fileEntries(codebase, file)));
  const placeOf = (entry: SymbolEntry, rank: number) => {
    if (installed.has(entry)) return rank * PACKAGE_HANDICAP;
    return sameName(shortName(entry.symbol), query) ? -1 : rank;
  };
  const ranked = new SearchIndex([...own, ...installed])
    .find(query)
    .map((entry, rank) => ({ entry, place: placeOf(entry, rank) }));
  return {
    entries: sortedBy(ranked, ({ place }) => place).map(({ entry }) => entry),
    unreadFiles: files.length - likeliest.length,
  };
}
