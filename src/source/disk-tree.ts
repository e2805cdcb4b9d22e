import { createHash } from 'node:crypto';
import { lstatSync, readdirSync, readFileSync, readlinkSync, type Stats } from 'node:fs';
import { join, posix } from 'node:path';
import { getOrCreate } from '../collections.js';
import { GateError, messageOf } from '../errors.js';
import type { HashAlgorithm } from './repository.js';
import type { EntryKind, Tree } from './tree.js';

const NEVER_LISTED = new Set(['.git', 'node_modules']);

interface Entry {
  kind: EntryKind | 'folder';
  size: number;
  id?: string;
}

/** A folder on disk. */
export class DiskTree implements Tree {
  readonly commit = null;
  private readonly entries = new Map<string, Entry | undefined>();
  /** Kept so that reading a file right after asking for its id gives the bytes with that id. */
  private lastRead?: { path: string; bytes: Buffer };

  constructor(
    private readonly root: string,
    private readonly hashAlgorithm: HashAlgorithm = 'sha1',
  ) {}

  kindOf(path: string): EntryKind | undefined {
    const kind = this.entry(path)?.kind;
    return kind === 'folder' ? undefined : kind;
  }

  list(path: string): string[] {
    return this.walk(path).sort();
  }

  contentId(path: string): string {
    return (this.existing(path).id ??= this.hash(this.read(path)));
  }

  size(path: string): number {
    return this.entry(path)?.size ?? 0;
  }

  read(path: string): Buffer {
    if (this.lastRead?.path === path) return this.lastRead.bytes;
    const isLink = this.existing(path).kind === 'link';
    const bytes = this.access(path, (file) =>
      isLink ? readlinkSync(file, 'buffer') : readFileSync(file),
    );
    this.lastRead = { path, bytes };
    return bytes;
  }

  preload(): void {
    // The disk is as quick one file at a time.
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
  private entry(path: string): Entry | undefined {
    return getOrCreate(this.entries, path, () => {
      if (path === '') return { kind: 'folder', size: 0 };
      const parent = path.slice(0, Math.max(0, path.lastIndexOf('/')));
      if (path === '..' || this.entry(parent)?.kind !== 'folder') return undefined;
      const stats = this.access(path, (file) => lstatSync(file, { throwIfNoEntry: false }));
      const kind = stats && kindOfStats(stats);
      return kind && { kind, size: stats.size };
    });
  }

  private existing(path: string): Entry {
    const entry = this.entry(path);
    if (!entry) throw new GateError(`${path} does not exist.`);
    return entry;
  }

  private hash(bytes: Buffer): string {
    return createHash(this.hashAlgorithm)
      .update(`blob ${bytes.length}\0`)
      .update(bytes)
      .digest('hex');
  }

  private access<Result>(path: string, operation: (file: string) => Result): Result {
    try {
      return operation(join(this.root, path));
    } catch (error) {
      throw new GateError(`${path} cannot be read: ${messageOf(error)}`);
    }
  }
}

function kindOfStats(stats: Stats): Entry['kind'] | undefined {
  if (stats.isFile()) return 'file';
  if (stats.isDirectory()) return 'folder';
  return stats.isSymbolicLink() ? 'link' : undefined;
}
