import { getOrCreate } from '../collections.js';
import { READ_BY_CHECK } from './partial-clone.js';
import type { Repository } from './repository.js';
import { type EntryKind, kindOfMode, pathsWithin, SUBMODULE_MODE, type Tree } from './tree.js';

const NOT_CHECKED_OUT = 'S';
const UNTRACKED = '?';
const FILE_MODE = '100';

/** What `git add --all` would commit: tracked and untracked files, but no ignored ones. */
export class WorkingTree implements Tree {
  readonly commit = null;
  /** Each with whether git has a regular file there. */
  private readonly paths = new Map<string, boolean>();
  /** Submodules, and the files that a sparse checkout leaves out. */
  private readonly indexOnly = new Map<string, { kind: EntryKind; id: string }>();
  private readonly lists = new Map<string, string[]>();
  private sorted?: string[];

  constructor(
    private readonly repository: Repository,
    private readonly disk: Tree,
  ) {
    const args = ['ls-files', '-z', '-t', '--stage', '--cached', '--others', '--exclude-standard'];
    const records = repository.git.records(args);
    for (const record of records) this.add(record);
    const tracked = records.findLast((record) => !record.startsWith(UNTRACKED));
    if (tracked) repository.noteId(entryOf(tracked).id);
  }

  kindOf(path: string): EntryKind | undefined {
    if (!this.paths.has(path)) return undefined;
    return this.indexOnly.get(path)?.kind ?? this.disk.kindOf(path);
  }

  list(path: string): string[] {
    const existing = () => this.candidates(path).filter((entry) => this.kindOf(entry));
    return [...getOrCreate(this.lists, path, existing)];
  }

  candidates(path: string): string[] {
    return pathsWithin((this.sorted ??= [...this.paths.keys()].sort()), path);
  }

  isTrackedFile(path: string): boolean {
    return this.paths.get(path) === true;
  }

  contentId(path: string): string {
    return this.indexOnly.get(path)?.id ?? this.disk.contentId(path);
  }

  size(path: string): number {
    return this.indexOnly.has(path) ? this.read(path).length : this.disk.size(path);
  }

  read(path: string): Buffer {
    const entry = this.indexOnly.get(path);
    if (!entry) return this.disk.read(path);
    return entry.kind === 'submodule' ? Buffer.alloc(0) : this.repository.blobs.read(entry.id);
  }

  peek(path: string): Buffer {
    return this.indexOnly.has(path) ? this.read(path) : this.disk.peek(path);
  }

  preload(paths: string[]): void {
    const entries = paths
      .map((path) => this.indexOnly.get(path))
      .filter((entry) => entry !== undefined);
    this.repository.blobs.preload(
      entries.filter(({ kind }) => kind === 'file').map(({ id }) => id),
    );
  }

  prefetch(folder: string): void {
    if (this.indexOnly.size === 0) return;
    this.repository.prefetch('HEAD', () =>
      this.candidates(folder)
        .filter((path) => READ_BY_CHECK.test(path))
        .flatMap((path) => this.indexOnly.get(path)?.id ?? []),
    );
  }

  private add(record: string): void {
    if (record.startsWith(UNTRACKED)) {
      this.paths.set(record.slice(2), false);
      return;
    }
    const path = record.slice(record.indexOf('\t') + 1);
    this.paths.set(path, record.startsWith(FILE_MODE, 2));
    const isOnlyInIndex =
      record.startsWith(SUBMODULE_MODE, 2) ||
      (record.startsWith(NOT_CHECKED_OUT) && !this.disk.kindOf(path));
    if (isOnlyInIndex) this.indexOnly.set(path, entryOf(record));
  }
}

/** From `TAG MODE ID STAGE\tPATH`. */
function entryOf(record: string): { kind: EntryKind; id: string } {
  const [, mode = '', id = ''] = record.split(' ');
  return { kind: kindOfMode(mode), id };
}
