import type { Repository } from './repository.js';
import { type EntryKind, kindOfMode, pathsWithin, type Tree } from './tree.js';

const NOT_CHECKED_OUT = 'S';
const UNTRACKED = '?';

/** What `git add --all` would commit: tracked and untracked files, but no ignored ones. */
export class WorkingTree implements Tree {
  readonly commit = null;
  private readonly paths = new Set<string>();
  /** Submodules, and the files that a sparse checkout leaves out. */
  private readonly indexOnly = new Map<string, { kind: EntryKind; id: string }>();
  private readonly blobs = new Map<string, Buffer>();
  private sorted?: string[];

  constructor(
    private readonly repository: Repository,
    private readonly disk: Tree,
  ) {
    const args = ['ls-files', '-z', '-t', '--stage', '--cached', '--others', '--exclude-standard'];
    for (const record of repository.git.records(args)) this.add(record.charAt(0), record.slice(2));
  }

  kindOf(path: string): EntryKind | undefined {
    if (!this.paths.has(path)) return undefined;
    return this.indexOnly.get(path)?.kind ?? this.disk.kindOf(path);
  }

  list(path: string): string[] {
    this.sorted ??= [...this.paths].sort();
    return pathsWithin(this.sorted, path).filter((entry) => this.kindOf(entry));
  }

  contentId(path: string): string {
    return this.indexOnly.get(path)?.id ?? this.disk.contentId(path);
  }

  size(path: string): number {
    return this.indexOnly.has(path) ? this.read(path).length : this.disk.size(path);
  }

  read(path: string): Buffer {
    if (!this.indexOnly.has(path)) return this.disk.read(path);
    this.preload([path]);
    return this.blobs.get(this.contentId(path)) ?? Buffer.alloc(0);
  }

  preload(paths: string[]): void {
    const missing = paths.flatMap((path) => {
      const entry = this.indexOnly.get(path);
      return entry && entry.kind !== 'submodule' && !this.blobs.has(entry.id) ? [entry.id] : [];
    });
    for (const [id, bytes] of this.repository.readBlobs(missing)) this.blobs.set(id, bytes);
  }

  private add(tag: string, record: string): void {
    if (tag === UNTRACKED) {
      this.paths.add(record);
      return;
    }
    const tab = record.indexOf('\t');
    const path = record.slice(tab + 1);
    const [mode = '', id = ''] = record.slice(0, tab).split(' ');
    const kind = kindOfMode(mode);
    this.paths.add(path);
    if (kind === 'submodule' || (tag === NOT_CHECKED_OUT && !this.disk.kindOf(path))) {
      this.indexOnly.set(path, { kind, id });
    }
  }
}
