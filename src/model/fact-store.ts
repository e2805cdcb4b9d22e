import { getOrCreate } from '../collections.js';
import { decodePhp } from '../php/decode.js';
import type { FileFacts } from '../php/facts.js';
import { MAX_FILE_BYTES } from '../php/limits.js';
import { type Depth, readPhp } from '../php/read.js';
import type { Cache } from '../source/cache.js';
import type { Snapshot } from '../source/snapshot.js';
import { ReadAhead } from './read-ahead.js';

/** One content of a PHP file. Revisions that share it share the work of reading it. */
export class PhpContent {
  private readonly facts: Partial<Record<Depth, FileFacts>> = {};
  private readonly matches = new Map<RegExp, boolean>();

  constructor(
    readonly id: string,
    readonly text: string,
    private readonly read: (content: PhpContent, depth: Depth) => FileFacts,
  ) {}

  factsAt(depth: Depth): FileFacts {
    return (this.facts[depth] ??= this.read(this, depth));
  }

  hasFactsAt(depth: Depth): boolean {
    return this.facts[depth] !== undefined;
  }

  contains(pattern: RegExp): boolean {
    return getOrCreate(this.matches, pattern, () => this.text.search(pattern) >= 0);
  }
}

/** PHP files by content id, for every revision of one run. */
export class FactStore {
  private readonly contents = new Map<string, PhpContent>();
  private readonly ahead = new ReadAhead();
  private readonly derived = new Map<string, unknown>();
  private filesRead = 0;

  constructor(
    private readonly cache?: Cache,
    private readonly onProgress?: (filesRead: number) => void,
  ) {}

  /** Fetches together the files that no other revision has brought. */
  preload(snapshot: Snapshot, files: readonly string[]): void {
    if (snapshot.commit === null) return snapshot.preload([...files]);
    snapshot.preload(files.filter((file) => !this.contents.has(snapshot.contentId(file))));
  }

  contentOf(snapshot: Snapshot, file: string): PhpContent {
    if (!snapshot.isFile(file)) return refused('', 'The file does not exist');
    // On disk the id costs a read, which a huge file must not get; in a commit the size does.
    if (snapshot.commit === null && snapshot.size(file) > MAX_FILE_BYTES) {
      return tooLarge(snapshot.size(file));
    }
    const id = snapshot.contentId(file);
    return getOrCreate(this.contents, id, () => {
      const bytes = snapshot.read(file) ?? Buffer.alloc(0);
      if (bytes.length > MAX_FILE_BYTES) return tooLarge(bytes.length);
      return new PhpContent(id, decodePhp(bytes), this.read);
    });
  }

  /** Says that these are about to be parsed, in this order, so that other threads can help. */
  readAhead(contents: PhpContent[], depth: Depth): void {
    const tasks = contents
      .filter((content) => !content.hasFactsAt(depth))
      .map(({ id, text }) => ({ key: keyOf(id, depth), text }))
      .filter(({ key }) => !this.cache?.has(key));
    this.ahead.start(tasks, depth);
  }

  /** The facts, without keeping them in memory or on disk. */
  readOnce(content: PhpContent, depth: Depth): FileFacts {
    // A file that was refused has no text, and its facts say why.
    if (content.hasFactsAt(depth) || content.text === '') return content.factsAt(depth);
    const key = keyOf(content.id, depth);
    return this.parse(content, depth, this.cache?.get(key) ?? this.ahead.take(key));
  }

  /** What `remember` was given in this run or an earlier one. */
  recall(key: string): unknown {
    return getOrCreate(this.derived, key, (): unknown => {
      const json = this.cache?.get(key);
      return json && JSON.parse(json);
    });
  }

  remember(key: string, value: unknown): void {
    this.derived.set(key, value);
    if (this.cache?.hasRoom) this.cache.set(key, JSON.stringify(value));
  }

  /** Keeps what was read for the next run. */
  close(): void {
    this.ahead.stop();
    this.cache?.save();
  }

  private readonly read = (content: PhpContent, depth: Depth): FileFacts => {
    const key = keyOf(content.id, depth);
    const cached = this.cache?.get(key);
    const json = cached ?? this.ahead.take(key);
    const facts = this.parse(content, depth, json);
    if (cached === undefined && this.cache?.hasRoom) {
      this.cache.set(key, json ?? JSON.stringify(facts));
    }
    return facts;
  };

  private parse({ text }: PhpContent, depth: Depth, json: string | undefined): FileFacts {
    this.onProgress?.(++this.filesRead);
    return json === undefined ? readPhp(text, depth) : (JSON.parse(json) as FileFacts);
  }
}

function keyOf(id: string, depth: Depth): string {
  return `${id}/${depth}`;
}

function tooLarge(size: number): PhpContent {
  const message = `The file has ${size} bytes, above the limit of ${MAX_FILE_BYTES}`;
  return refused(`size ${size}`, message);
}

function refused(id: string, message: string): PhpContent {
  const empty = { scopes: [], classes: [], functions: [], constants: [] };
  return new PhpContent(id, '', () => ({ ...empty, error: { message, line: 1 } }));
}
