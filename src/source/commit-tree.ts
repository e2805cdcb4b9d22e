import { getOrCreate } from '../collections.js';
import { GateError } from '../errors.js';
import { READ_BY_CHECK } from './partial-clone.js';
import type { Repository } from './repository.js';
import { type EntryKind, kindOfMode, pathsWithin, type Tree } from './tree.js';

const TREES = 'trees';
const MODE_LENGTH = 6;
const FEW_FILES = 100;
const SMALL_FILE_BYTES = 1024 * 1024;
/** Of the commits whose files stay listed in memory. */
const MAX_LISTINGS = 8;

export interface Listing {
  entries: ReadonlyMap<string, { kind: EntryKind; id: string }>;
  /** Sorted. */
  paths: readonly string[];
}

/** A commit, read from git's objects without a checkout. */
export class CommitTree implements Tree {
  private readonly entries: Listing['entries'];
  private readonly paths: Listing['paths'];

  constructor(
    private readonly repository: Repository,
    readonly commit: string,
    /** The files on disk, of which a few are quicker to read than to ask git for. */
    private readonly disk: Tree,
  ) {
    ({ entries: this.entries, paths: this.paths } = listingOf(repository, commit));
  }

  kindOf(path: string): EntryKind | undefined {
    return this.entries.get(path)?.kind;
  }

  list(path: string): string[] {
    return pathsWithin(this.paths, path);
  }

  candidates(path: string): string[] {
    return this.list(path);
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
    if (this.kindOf(path) === 'submodule') return Buffer.alloc(0);
    this.takeFromDisk(path);
    return this.repository.blobs.read(this.contentId(path));
  }

  peek(path: string): Buffer {
    return this.read(path);
  }

  preload(paths: string[]): void {
    const files = paths.filter((path) => this.kindOf(path) === 'file');
    if (files.length <= FEW_FILES) for (const path of files) this.takeFromDisk(path);
    this.repository.blobs.preload(files.map((path) => this.contentId(path)));
  }

  prefetch(folder: string): void {
    this.repository.prefetch(this.commit, () =>
      this.list(folder)
        .filter((path) => READ_BY_CHECK.test(path))
        .map((path) => this.contentId(path)),
    );
  }

  private takeFromDisk(path: string): void {
    const { disk } = this;
    const { blobs } = this.repository;
    const id = this.contentId(path);
    if (blobs.has(id)) return;
    const isSmallFile = disk.kindOf(path) === 'file' && disk.size(path) <= SMALL_FILE_BYTES;
    if (isSmallFile && disk.contentId(path) === id) blobs.add(id, disk.read(path));
  }
}

function listingOf(repository: Repository, commit: string): Listing {
  const { listings } = repository;
  if (listings.size >= MAX_LISTINGS && !listings.has(commit)) listings.clear();
  return getOrCreate(listings, commit, () => {
    const entries = new Map<string, { kind: EntryKind; id: string }>();
    for (const record of recordsOf(repository, commit).split('\0').slice(0, -1)) {
      const tab = record.indexOf('\t');
      const id = record.slice(record.lastIndexOf(' ', tab) + 1, tab);
      entries.set(record.slice(tab + 1), { kind: kindOfMode(record.slice(0, MODE_LENGTH)), id });
    }
    return { entries, paths: [...entries.keys()].sort() };
  });
}

function recordsOf({ git, cache }: Repository, commit: string): string {
  const known = cache?.get(TREES, commit);
  if (known !== undefined) return known;
  const records = git.run(['ls-tree', '-r', '-z', '--full-tree', commit]).toString();
  cache?.set(TREES, commit, records);
  return records;
}
