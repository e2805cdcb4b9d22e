import { countBelow } from '../collections.js';

export type EntryKind = 'file' | 'link' | 'submodule';

/** The files of one revision. Paths start at its root and use `/`. Links are never followed. */
export interface Tree {
  /** `null` for files on disk. */
  readonly commit: string | null;
  kindOf(path: string): EntryKind | undefined;
  /** Every entry at or below a path, sorted. The root is `''`. */
  list(path: string): string[];
  /** The same without a look at the disk for each, so some may be gone. */
  candidates(path: string): string[];
  /** Tells without a look at the disk that git has a regular file there. */
  isTrackedFile?(path: string): boolean;
  /** The id that git gives, or would give, to the content. */
  contentId(path: string): string;
  size(path: string): number;
  /** For a link, its target. */
  read(path: string): Buffer;
  /** The same without a copy: the next call may overwrite it. */
  peek(path: string): Buffer;
  /** Says that these are about to be read, so that they can be fetched together. Any path will do. */
  preload(paths: string[]): void;
  /** Says that a project lies in this folder, so that a partial clone can download its files. */
  prefetch?(folder: string): void;
}

export function isWithin(path: string, folder: string): boolean {
  if (folder === '') return true;
  return path.startsWith(folder) && (path.length === folder.length || path[folder.length] === '/');
}

export const SUBMODULE_MODE = '160000';

export function kindOfMode(mode: string): EntryKind {
  if (mode === '120000') return 'link';
  return mode === SUBMODULE_MODE ? 'submodule' : 'file';
}

/** Those of some sorted paths that are, or lie below, this one. */
export function pathsWithin(sorted: readonly string[], folder: string): string[] {
  if (folder === '') return [...sorted];
  // `0` is the character after `/`.
  const range = sorted.slice(countBelow(sorted, folder), countBelow(sorted, `${folder}0`));
  return range.filter((path) => isWithin(path, folder));
}
