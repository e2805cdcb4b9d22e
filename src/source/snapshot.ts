import { posix } from 'node:path';
import type { EntryKind, Tree } from './tree.js';

const NEEDS_TIDYING = /^\.|\/[./]|\/$/;

/** What is learnt of a path. */
export type SnapshotRead = 'kind' | 'bytes' | 'list' | 'candidates';

/** A revision as seen from the project's folder: every path starts there, and may hold `..`. */
export class Snapshot {
  constructor(
    private readonly tree: Tree,
    /** The project's folder within the tree; `''` for its root. */
    readonly folder: string,
    private readonly onRead?: (read: SnapshotRead, path: string) => void,
  ) {
    if (!onRead) tree.prefetch?.(folder);
  }

  /** The same revision, which tells of every read. */
  watched(onRead: (read: SnapshotRead, path: string) => void): Snapshot {
    return new Snapshot(this.tree, this.folder, (read, path) => {
      this.onRead?.(read, path);
      onRead(read, path);
    });
  }

  get commit(): string | null {
    return this.tree.commit;
  }

  kindOf(path: string): EntryKind | undefined {
    return this.tree.kindOf(this.reach('kind', path));
  }

  isFile(path: string): boolean {
    return this.kindOf(path) === 'file';
  }

  /** See `Tree.isTrackedFile`. */
  isTrackedFile(path: string): boolean {
    return this.tree.isTrackedFile?.(this.locate(path)) ?? false;
  }

  /** Every entry at or below a path, sorted. Links and submodules are entries too. */
  list(path: string): string[] {
    return this.fromFolder(this.tree.list(this.reach('list', path)));
  }

  /** For a search that keeps few of many paths. Some may be gone, so check those that it keeps. */
  candidates(path: string): string[] {
    return this.fromFolder(this.tree.candidates(this.reach('candidates', path)));
  }

  contentId(path: string): string {
    return this.tree.contentId(this.reach('bytes', path));
  }

  size(path: string): number {
    return this.tree.size(this.reach('bytes', path));
  }

  /** The bytes of a regular file. */
  read(path: string): Buffer | undefined {
    return this.isFile(path) ? this.tree.read(this.reach('bytes', path)) : undefined;
  }

  /** The bytes of an entry, to be used at once: the next read may overwrite them. */
  peek(path: string): Buffer {
    return this.tree.peek(this.reach('bytes', path));
  }

  /** Where a link points, as a path from the project's folder. */
  linkTarget(path: string): string {
    const target = this.tree.read(this.reach('bytes', path)).toString();
    return posix.isAbsolute(target) ? target : posix.join(posix.dirname(path), target);
  }

  /** Call this before reading many files: from a commit, each read is otherwise a process. */
  preload(paths: readonly string[]): void {
    this.tree.preload(paths.map((path) => this.locate(path)));
  }

  /** The path from the tree's root. */
  locate(path: string): string {
    const isPlain = path !== '' && !NEEDS_TIDYING.test(path);
    if (isPlain) return this.folder === '' ? path : `${this.folder}/${path}`;
    const located = posix.join(this.folder, path).replace(/\/$/, '');
    return located === '.' ? '' : located;
  }

  private reach(read: SnapshotRead, path: string): string {
    this.onRead?.(read, path);
    return this.locate(path);
  }

  private fromFolder(entries: string[]): string[] {
    if (this.folder === '') return entries;
    const prefix = `${this.folder}/`;
    return entries.map((entry) =>
      entry.startsWith(prefix)
        ? entry.slice(prefix.length)
        : posix.relative(`/${this.folder}`, `/${entry}`),
    );
  }
}
