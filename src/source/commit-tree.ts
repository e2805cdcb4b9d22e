import { unique } from '../collections.js';
import { GateError } from '../errors.js';
import type { Repository } from './repository.js';
import { type EntryKind, kindOfMode, pathsWithin, type Tree } from './tree.js';

const FEW_FILES = 100;
const SMALL_FILE_BYTES = 1024 * 1024;

/** A commit, read from git's objects without a checkout. */
export class CommitTree implements Tree {
  private readonly entries = new Map<string, { kind: EntryKind; id: string }>();
  private readonly blobs = new Map<string, Buffer>();
  private sorted?: string[];

  constructor(
    private readonly repository: Repository,
    readonly commit: string,
    /** The files on disk, of which a few are quicker to read than to ask git for. */
    private readonly disk: Tree,
  ) {
    for (const record of repository.git.records(['ls-tree', '-r', '-z', '--full-tree', commit])) {
      const tab = record.indexOf('\t');
      const [mode = '', , id = ''] = record.slice(0, tab).split(' ');
      this.entries.set(record.slice(tab + 1), { kind: kindOfMode(mode), id });
    }
  }

  kindOf(path: string): EntryKind | undefined {
    return this.entries.get(path)?.kind;
  }

  list(path: string): string[] {
    return pathsWithin((this.sorted ??= [...this.entries.keys()].sort()), path);
  }

  contentId(path: string): string {
    const entry = this.entries.get(path);
    if (!entry) throw new GateError(`${path} does not exist in commit ${this.commit}.`);
    return entry.id;
  }

  size(path: string): number {
    return this.read(path).length;
  }

  read(path: string): Buffer {
    this.preload([path]);
    return this.blobs.get(this.contentId(path)) ?? Buffer.alloc(0);
  }

  preload(paths: string[]): void {
    if (paths.length <= FEW_FILES) for (const path of paths) this.takeFromDisk(path);
    const missing = paths
      .filter((path) => this.kindOf(path) !== 'submodule')
      .map((path) => this.contentId(path))
      .filter((id) => !this.blobs.has(id));
    for (const [id, bytes] of this.repository.readBlobs(unique(missing))) this.blobs.set(id, bytes);
  }

  private takeFromDisk(path: string): void {
    const { disk } = this;
    const id = this.contentId(path);
    const isSmallFile = disk.kindOf(path) === 'file' && disk.size(path) <= SMALL_FILE_BYTES;
    if (isSmallFile && !this.blobs.has(id) && disk.contentId(path) === id) {
      this.blobs.set(id, disk.read(path));
    }
  }
}
