import { once } from 'node:events';
import { sortedBy, unique } from '../../collections.js';
import type { SymbolEntry } from '../../docs/search/entries.js';
import { Cache } from '../../source/cache.js';
import { embed, type EmbeddingServer, fault } from './embedding-server.js';
import { isEmbedded, textOf } from './ranking.js';
import { cosine, quantize, VectorStore } from './vectors.js';

/** The most that some servers take by default. */
const BATCH_SIZE = 32;
/** Every symbol is somewhat near, so the list needs an end. */
const NEAREST = 50;

export interface MeaningOptions extends EmbeddingServer {
  /** How long one search waits for vectors. */
  waitSeconds: number;
}

/** Search by meaning. Embedding a project can take minutes, and goes on between searches. */
export class MeaningSearch {
  private store?: VectorStore;
  private indexing: Promise<unknown> = Promise.resolve();
  private background = new AbortController();
  private searches = 0;
  private isFinishing = false;

  constructor(private readonly options: MeaningOptions) {}

  /** The nearest first. A `GateError` says why there is no answer. No vector is kept in `folder`. */
  async nearest(
    query: string,
    entries: readonly SymbolEntry[],
    folder: string,
  ): Promise<SymbolEntry[]> {
    const store = (this.store ??= new VectorStore(
      Cache.open(folder, `vectors of ${this.options.model}`),
    ));
    const candidates = entries.filter(isEmbedded).map((entry) => ({ entry, text: textOf(entry) }));
    const texts = unique(candidates.map(({ text }) => text));
    const wanted = await this.withDeadline(async (deadline) => {
      const [values = []] = await embed(this.options, [query], deadline);
      await this.waitForVectors(texts, values.length, store, deadline);
      return quantize(values);
    });
    const rated = candidates.flatMap(({ entry, text }) => {
      const vector = store.get(text, wanted.length);
      return vector ? [{ entry, similarity: cosine(wanted, vector) }] : [];
    });
    return sortedBy(rated, ({ similarity }) => -similarity)
      .filter(({ similarity }) => similarity > 0)
      .slice(0, NEAREST)
      .map(({ entry }) => entry);
  }

  /** The client has left: embedding goes on only while one of its searches still waits. */
  finish(): void {
    this.isFinishing = true;
    if (this.searches > 0) return;
    this.background.abort();
    this.background = new AbortController();
  }

  private async withDeadline<Result>(work: (deadline: AbortSignal) => Promise<Result>) {
    const { waitSeconds } = this.options;
    const deadline = new AbortController();
    const expire = () => deadline.abort(new Error(`the wait of ${waitSeconds} s is over`));
    const timer = setTimeout(expire, waitSeconds * 1000);
    this.searches++;
    try {
      return await work(deadline.signal);
    } finally {
      clearTimeout(timer);
      this.searches--;
      if (this.isFinishing) this.finish();
    }
  }

  private async waitForVectors(
    texts: string[],
    length: number,
    store: VectorStore,
    deadline: AbortSignal,
  ): Promise<void> {
    const missing = () => texts.filter((text) => !store.get(text, length));
    if (missing().length === 0) return;
    const { signal } = this.background;
    // One run at a time, so that no text is sent twice.
    const run = this.indexing.then(() => this.embedAll(missing(), length, store, signal));
    this.indexing = run.catch(() => undefined);
    if (!deadline.aborted) await Promise.race([run, once(deadline, 'abort')]);
    const done = texts.length - missing().length;
    if (done === texts.length) return;
    throw fault(
      this.options,
      `has embedded ${done} of ${texts.length} symbols so far, and goes on`,
    );
  }

  private async embedAll(texts: string[], length: number, store: VectorStore, signal: AbortSignal) {
    for (let start = 0; start < texts.length; start += BATCH_SIZE) {
      const batch = texts.slice(start, start + BATCH_SIZE);
      const vectors = await embed(this.options, batch, signal);
      if (vectors.some((vector) => vector.length !== length)) {
        throw fault(this.options, 'gave vectors of different lengths');
      }
      store.add(batch.map((text, index) => [text, quantize(vectors[index] ?? [])]));
    }
  }
}
