import { getOrCreate } from '../collections.js';
import { decodePhp } from '../php/decode.js';
import type { FileFacts } from '../php/facts.js';
import { MAX_FILE_BYTES } from '../php/limits.js';
import { type Depth, readPhp } from '../php/read.js';
import type { Cache } from '../source/cache.js';
import type { Snapshot } from '../source/snapshot.js';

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

  contains(pattern: RegExp): boolean {
    return getOrCreate(this.matches, pattern, () => this.text.search(pattern) >= 0);
  }
}

/** PHP files by content id, for every revision of one run. */
export class FactStore {
  private readonly contents = new Map<string, PhpContent>();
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

  private readonly read = ({ id, text }: PhpContent, depth: Depth): FileFacts => {
    this.onProgress?.(++this.filesRead);
    const key = `${id}/${depth}`;
    const cached = this.cache?.get(key);
    if (cached !== undefined) return JSON.parse(cached) as FileFacts;
    const facts = readPhp(text, depth);
    if (this.cache && !this.cache.isFull) this.cache.set(key, JSON.stringify(facts));
    return facts;
  };
}

function tooLarge(size: number): PhpContent {
  const message = `The file has ${size} bytes, above the limit of ${MAX_FILE_BYTES}`;
  return refused(`size ${size}`, message);
}

function refused(id: string, message: string): PhpContent {
  const empty = { scopes: [], classes: [], functions: [], constants: [] };
  return new PhpContent(id, '', () => ({ ...empty, error: { message, line: 1 } }));
}
