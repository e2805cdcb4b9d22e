import { lstatSync, readdirSync, readlinkSync, type Stats } from 'node:fs';
import { join, posix, sep } from 'node:path';
import { GateError, messageOf } from '../errors.js';
import { BlobReader } from './blob-reader.js';
import type { Ledger } from './ledger.js';
import type { HashAlgorithm } from './repository.js';
import type { EntryKind, Tree } from './tree.js';

const NEVER_LISTED = new Set(['.git', 'node_modules']);

/** A file that is written twice within one tick of the file system's clock keeps its times. */
const CLOCK_TICK_MS = 2000;

/** A content id, and the size, times and inode of the file when it had that content. */
export type KnownId = [id: string, size: number, written: number, changed: number, inode: number];

interface Entry {
  kind: EntryKind | 'folder';
  size: number;
  mtimeMs: number;
  ctimeMs: number;
  ino: number;
  id: string | undefined;
}

const ROOT: Entry = { kind: 'folder', size: 0, mtimeMs: 0, ctimeMs: 0, ino: 0, id: undefined };

/** A folder on disk. */
export class DiskTree implements Tree {
  readonly commit = null;
  /** The ids of earlier runs, by path. With them, a file that has not changed need not be read. */
  knownIds?: Ledger<KnownId>;
  private readonly entries = new Map<string, Entry | null>([['', ROOT]]);
  private readonly reader = new BlobReader();
  private readonly prefix: string;
  private readonly settledBefore = Date.now() - CLOCK_TICK_MS;
  private loadedPath?: string;

  constructor(
    root: string,
    private readonly hashAlgorithm: () => HashAlgorithm,
  ) {
    this.prefix = join(root, sep);
  }

  kindOf(path: string): EntryKind | undefined {
    const kind = this.entry(path)?.kind;
    return kind === 'folder' ? undefined : kind;
  }

  list(path: string): string[] {
    return this.walk(path).sort();
  }

  candidates(path: string): string[] {
    return this.list(path);
  }

  contentId(path: string): string {
    const entry = this.existing(path);
    return (entry.id ??= this.knownId(path, entry) ?? this.learnId(path, entry));
  }

  size(path: string): number {
    return this.entry(path)?.size ?? 0;
  }

  read(path: string): Buffer {
    return Buffer.from(this.peek(path));
  }

  peek(path: string): Buffer {
    const entry = this.existing(path);
    if (this.loadedPath === path) return this.reader.bytes;
    this.load(path, entry);
    // What is cached under an id must come from the bytes that have it.
    if (this.knownIds && entry.id && entry.id !== this.reader.contentId(this.hashAlgorithm())) {
      throw new GateError(`${path} changed while it was being read. Run this again.`);
    }
    return this.reader.bytes;
  }

  preload(): void {
    // The disk is as quick one file at a time.
  }

  private knownId(path: string, { size, mtimeMs, ctimeMs, ino }: Entry): string | undefined {
    const known = this.knownIds?.get(path);
    const isSame =
      known?.[1] === size && known[2] === mtimeMs && known[3] === ctimeMs && known[4] === ino;
    return isSame ? known[0] : undefined;
  }

  private learnId(path: string, entry: Entry): string {
    if (this.loadedPath !== path) this.load(path, entry);
    const id = this.reader.contentId(this.hashAlgorithm());
    const { size, mtimeMs, ctimeMs, ino } = entry;
    if (Math.max(mtimeMs, ctimeMs) < this.settledBefore) {
      this.knownIds?.set(path, [id, size, mtimeMs, ctimeMs, ino]);
    }
    return id;
  }

  private load(path: string, { kind, size }: Entry): void {
    this.loadedPath = undefined;
    this.access(path, (file) =>
      kind === 'link'
        ? this.reader.hold(readlinkSync(file, 'buffer'))
        : this.reader.load(file, size),
    );
    this.loadedPath = path;
  }

  /** Leaves out what package managers have installed. */
  private walk(path: string): string[] {
    const entry = this.entry(path);
    if (entry?.kind !== 'folder') return entry ? [path] : [];
    return this.access(path, (folder) => readdirSync(folder))
      .filter((name) => !NEVER_LISTED.has(name))
      .map((name) => posix.join(path, name))
      .filter((child) => !this.entry(`${child}/composer/autoload_real.php`))
      .flatMap((child) => this.walk(child));
  }

  /** Absent unless every folder above it is a real one, and so no link is followed. */
  private entry(path: string): Entry | null {
    let entry = this.entries.get(path);
    if (entry === undefined) {
      const parent = path.slice(0, Math.max(0, path.lastIndexOf('/')));
      const isReachable = path !== '..' && this.entry(parent)?.kind === 'folder';
      entry = isReachable ? this.access(path, entryAt) : null;
      this.entries.set(path, entry);
    }
    return entry;
  }

  private existing(path: string): Entry {
    const entry = this.entry(path);
    if (!entry) throw new GateError(`${path} does not exist.`);
    return entry;
  }

  private access<Result>(path: string, operation: (file: string) => Result): Result {
    try {
      return operation(this.prefix + path);
    } catch (error) {
      throw new GateError(`${path} cannot be read: ${messageOf(error)}`);
    }
  }
}

function entryAt(file: string): Entry | null {
  const stats = lstatSync(file, { throwIfNoEntry: false });
  const kind = stats && kindOfStats(stats);
  if (!kind) return null;
  const { size, mtimeMs, ctimeMs, ino } = stats;
  return { kind, size, mtimeMs, ctimeMs, ino, id: undefined };
}

function kindOfStats(stats: Stats): Entry['kind'] | undefined {
  if (stats.isFile()) return 'file';
  if (stats.isDirectory()) return 'folder';
  return stats.isSymbolicLink() ? 'link' : undefined;
}
