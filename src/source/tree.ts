export type EntryKind = 'file' | 'link' | 'submodule';

/** The files of one revision. Paths start at its root and use `/`. Links are never followed. */
export interface Tree {
  /** `null` for files on disk. */
  readonly commit: string | null;
  kindOf(path: string): EntryKind | undefined;
  /** Every entry at or below a path, sorted. The root is `''`. */
  list(path: string): string[];
  /** The id that git gives, or would give, to the content. */
  contentId(path: string): string;
  size(path: string): number;
  /** For a link, its target. */
  read(path: string): Buffer;
  /** Says that these are about to be read, so that they can be fetched together. */
  preload(paths: string[]): void;
}

export function isWithin(path: string, folder: string): boolean {
  if (folder === '') return true;
  return path.startsWith(folder) && (path.length === folder.length || path[folder.length] === '/');
}

const KINDS_BY_MODE: Record<string, EntryKind> = { '120000': 'link', '160000': 'submodule' };

export function kindOfMode(mode: string): EntryKind {
  return KINDS_BY_MODE[mode] ?? 'file';
}

/** Those of some sorted paths that are, or lie below, this one. */
export function pathsWithin(sorted: readonly string[], folder: string): string[] {
  if (folder === '') return [...sorted];
  // `0` is the character after `/`.
  const range = sorted.slice(firstFrom(sorted, folder), firstFrom(sorted, `${folder}0`));
  return range.filter((path) => isWithin(path, folder));
}

function firstFrom(sorted: readonly string[], path: string): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((sorted[middle] ?? '') < path) low = middle + 1;
    else high = middle;
  }
  return low;
}
