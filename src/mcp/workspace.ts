import { dirname, resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { CONFIG_FILE } from '../config/signal-config.js';
import { SearchIndex } from '../docs/search/search-index.js';
import type { SymbolEntry } from '../docs/search/entries.js';
import { GateError } from '../errors.js';
import type { Catalogue } from '../frameworks/catalogue.js';
import type { Codebase } from '../model/codebase.js';
import { FactStore } from '../model/fact-store.js';
import type { ProjectOptions } from '../options.js';
import type { SharedOptions } from '../project/project.js';
import { Memory } from '../source/memory.js';
import { Repository } from '../source/repository.js';
import { type MeaningOptions, MeaningSearch } from './meaning/search.js';
import { PackageTexts } from './package-texts.js';

/** Each edit and each ref adds to the store, so a server that runs for weeks starts afresh. */
const MAX_KEPT_FILES = 30_000;
const MAX_KEPT_COMMITS = 50;

interface ReadCatalogue {
  catalogue: Catalogue;
  /** The files that failed meanwhile, of which each answer must warn. */
  unreadable: Codebase['unreadable'];
}

/** What the server keeps between calls. All of it is keyed by content, so edits are seen. */
export class Workspace {
  readonly packageTexts = new PackageTexts();
  readonly meaning?: MeaningSearch;
  private store = this.newStore();
  private memory = new Memory();
  private readonly commits = new Set<string>();
  private filesRead = 0;
  private lastCatalogue?: { key: unknown; result: ReadCatalogue };
  private lastIndex?: { key: string; index: SearchIndex<SymbolEntry> };

  constructor(
    private readonly options: Pick<ProjectOptions, 'config' | 'policy'>,
    meaning?: MeaningOptions,
  ) {
    this.meaning = meaning && new MeaningSearch(meaning);
  }

  /** For a project at a ref, or in the working tree. */
  optionsAt(ref: string | undefined): SharedOptions & { store: FactStore } {
    if (this.filesRead > MAX_KEPT_FILES || this.commits.size > MAX_KEPT_COMMITS) {
      this.commits.clear();
      this.store = this.newStore();
      this.memory = new Memory();
      this.filesRead = 0;
    }
    const { store, memory } = this;
    return { ...this.options, head: ref && this.commitOf(ref), cache: false, store, memory };
  }

  commitOf(ref: string): string {
    const repository = Repository.around(dirname(resolve(this.options.config ?? CONFIG_FILE)));
    if (!repository) {
      throw new GateError(`The project is not in a git repository, so \`${ref}\` names nothing.`);
    }
    const commit = repository.resolveCommit(ref);
    this.commits.add(commit);
    return commit;
  }

  /** The routes of a large application take seconds to read, so the last reading is kept. */
  catalogueFor(key: unknown, read: () => ReadCatalogue): ReadCatalogue {
    if (!this.lastCatalogue || !isDeepStrictEqual(this.lastCatalogue.key, key)) {
      this.lastCatalogue = { key, result: read() };
    }
    return this.lastCatalogue.result;
  }

  indexOf(entries: SymbolEntry[]): SearchIndex<SymbolEntry> {
    const key = JSON.stringify(entries);
    if (this.lastIndex?.key !== key) this.lastIndex = { key, index: new SearchIndex(entries) };
    return this.lastIndex.index;
  }

  private newStore(): FactStore {
    return new FactStore(undefined, (filesRead) => (this.filesRead = filesRead));
  }
}
