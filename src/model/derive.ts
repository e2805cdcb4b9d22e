import { getOrCreate, once } from '../collections.js';
import type { Codebase } from './codebase.js';
import { answerTo, FileView, type Lookup } from './file-view.js';
import type { Sources } from './sources.js';

/**
 * Something that is worked out from the declarations in one file. The cache holds it in two parts,
 * which must survive JSON: a summary that every run reads, and details that few runs need.
 */
export interface Derivation<Result, Summary, Details> {
  /** One word that tells it from other derivations in the cache. */
  name: string;
  /** It may read that file and look names up, nothing else. */
  compute: (codebase: Codebase, file: string) => Result;
  summaryOf: (result: Result) => Summary;
  detailsOf: (result: Result) => Details;
  restore: (summary: Summary, file: string, details: () => Details) => Result;
}

interface Entry<Result> {
  lookups: Lookup[];
  result: Result;
}

/**
 * Derives a result from each file, or takes it from the other revision or an earlier run, provided
 * that every name that was looked up then still leads to the same code.
 */
export function deriveFromEach<Result, Summary, Details>(
  codebase: Codebase,
  files: readonly string[],
  derivation: Derivation<Result, Summary, Details>,
): Result[] {
  const deriver = new Deriver(codebase, derivation);
  return files.map((file) => (deriver.recall(file) ?? deriver.derive(file)).result);
}

class Deriver<Result, Summary, Details> {
  private readonly sources: Sources;
  private readonly entries: Map<string, Entry<Result>>;
  private readonly detailsTable: string;

  constructor(
    private readonly codebase: Codebase,
    private readonly derivation: Derivation<Result, Summary, Details>,
  ) {
    this.sources = codebase.sources;
    const entries = getOrCreate(this.sources.store.derived, derivation.name, () => new Map());
    this.entries = entries as Map<string, Entry<Result>>;
    this.detailsTable = `${derivation.name} details`;
  }

  recall(file: string): Entry<Result> | undefined {
    const key = this.keyOf(file);
    const own = this.entries.get(key);
    if (own) return this.holds(own.lookups) ? own : undefined;

    const json = this.sources.store.cache?.get(this.derivation.name, key);
    if (json === undefined) return undefined;
    const [lookups, summary] = JSON.parse(json) as [Lookup[], Summary];
    if (!this.holds(lookups)) return undefined;
    const details = once(() => this.details(file, lookups));
    const entry = { lookups, result: this.derivation.restore(summary, file, details) };
    this.entries.set(key, entry);
    return entry;
  }

  derive(file: string): Entry<Result> {
    const { name, compute, summaryOf, detailsOf } = this.derivation;
    const view = new FileView(this.codebase, file);
    const { lookups } = view;
    const result = compute(view, file);
    const entry = { lookups, result };
    if (!view.isReadable) return entry;

    const key = this.keyOf(file);
    this.entries.set(key, entry);
    const { cache } = this.sources.store;
    if (cache?.hasRoom) {
      cache.set(name, key, JSON.stringify([lookups, summaryOf(result)]));
      cache.set(this.detailsTable, detailsKey(key, lookups), JSON.stringify(detailsOf(result)));
    }
    return entry;
  }

  private details(file: string, lookups: Lookup[]): Details {
    const { compute, detailsOf } = this.derivation;
    const key = detailsKey(this.keyOf(file), lookups);
    const { cache } = this.sources.store;
    const json = cache?.get(this.detailsTable, key);
    if (json !== undefined) return JSON.parse(json) as Details;
    const details = detailsOf(compute(new FileView(this.codebase, file), file));
    if (cache?.hasRoom) cache.set(this.detailsTable, key, JSON.stringify(details));
    return details;
  }

  private keyOf(file: string): string {
    return `${this.sources.content(file).id} ${file}`;
  }

  private holds(lookups: Lookup[]): boolean {
    return lookups.every(([kind, name, answer]) => answerTo(this.sources, kind, name) === answer);
  }
}

/** Details belong to a summary only if they were worked out from the same code. */
function detailsKey(key: string, lookups: Lookup[]): string {
  return [key, ...lookups.map(([, , answer]) => answer)].join('\0');
}
