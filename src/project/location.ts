import { existsSync } from 'node:fs';
import { dirname, parse, relative, resolve, sep } from 'node:path';
import { COMPOSER_FILE } from '../config/composer.js';
import { CONFIG_FILE } from '../config/signal-config.js';
import { GateError } from '../errors.js';
import { Cache } from '../source/cache.js';
import { CommitTree } from '../source/commit-tree.js';
import { DiskTree } from '../source/disk-tree.js';
import type { Memory } from '../source/memory.js';
import { Repository, repositoryRoot } from '../source/repository.js';
import { Snapshot } from '../source/snapshot.js';
import type { Tree } from '../source/tree.js';
import { WorkingTree } from '../source/working-tree.js';
import { realPath } from '../source/write.js';
import type { ProjectOptions } from '../options.js';

export function relativePath(from: string, to: string): string {
  return relative(from, to).split(sep).join('/');
}

/** Where a project lies: in which repository, if any, and in which folder. */
export class Location {
  readonly repository: Repository | undefined;
  readonly head: Snapshot;
  /** The disk as it is, with what git ignores. */
  readonly disk: Snapshot;
  private readonly diskTree: DiskTree;

  /** `folder` is absolute. */
  constructor(
    readonly folder: string,
    options: ProjectOptions,
  ) {
    const repository = Repository.around(folder, options.gitEnvironment);
    // A folder that its repository ignores is not part of it.
    const isIgnored = !options.head && repository?.ignores(relativePath(repository.root, folder));
    this.repository = isIgnored ? undefined : repository;
    const root = this.repository?.root ?? parse(folder).root;
    const path = relativePath(root, folder);
    this.diskTree = new DiskTree(root, () => this.repository?.hashAlgorithm ?? 'sha1');
    this.disk = new Snapshot(this.diskTree, path);
    if (options.head) {
      this.head = new Snapshot(this.commitTree(options.head), path);
    } else {
      this.head = this.repository
        ? new Snapshot(new WorkingTree(this.repository, this.diskTree), path)
        : this.disk;
    }
  }

  /** The folder that nothing is written outside of, unless the user names the place. */
  get boundary(): string {
    return this.repository?.root ?? this.folder;
  }

  /** The project's cache, if it can have one. From now on it spares reading unchanged files. */
  openCache(): Cache | undefined {
    const cache = Cache.open(this.boundary, this.folder);
    this.diskTree.knownIds = cache?.ledger(`ids ${this.repository?.hashAlgorithm}`);
    if (this.repository) this.repository.cache = cache;
    return cache;
  }

  /** For a process that keeps no cache, but opens the project again and again. */
  remember(memory: Memory): void {
    this.diskTree.knownIds = memory.ids;
    if (this.repository) this.repository.listings = memory.listings;
  }

  /** An absolute path as seen from the project's folder. */
  pathTo(file: string): string {
    return relativePath(this.folder, file);
  }

  /** Tells whether a path from the project's folder leads out of the repository. */
  isOutside(path: string): boolean {
    return this.repository !== undefined && leadsOut(this.head.locate(path));
  }

  /** The disk from which installed packages are read. `vendor-dir` may lie beyond the repository. */
  diskWith(vendorFolder: string): Snapshot {
    if (!this.isOutside(vendorFolder)) return this.disk;
    const { root } = parse(this.folder);
    const tree = new DiskTree(root, () => this.repository?.hashAlgorithm ?? 'sha1');
    return new Snapshot(tree, relativePath(root, this.folder));
  }

  requireRepository(): Repository {
    if (this.repository) return this.repository;
    throw new GateError(
      `${this.folder} is not in a git repository, so there is no ref to read. ` +
        'Run this in a checkout, or without --base and --head.',
    );
  }

  /** The project in another commit, also if its folder has been renamed since. */
  snapshotAt(ref: string): Snapshot {
    const tree = this.commitTree(ref);
    const isThere = tree.list(this.head.folder).length > 0;
    return new Snapshot(tree, isThere ? this.head.folder : this.formerFolder(tree));
  }

  private formerFolder(tree: Tree): string {
    const manifest = [COMPOSER_FILE, CONFIG_FILE].find((name) => this.head.isFile(name));
    if (manifest === undefined) return this.head.folder;
    const fromProject = (path: string) => relativePath(`/${this.head.folder}`, `/${path}`);
    const former = tree
      .list('')
      .filter((path) => path.endsWith(`/${manifest}`) || path === manifest)
      .filter((path) => tree.contentId(path) === this.head.contentId(manifest))
      .find((path) => !this.head.isFile(fromProject(path)));
    return former?.slice(0, Math.max(0, former.lastIndexOf('/'))) ?? this.head.folder;
  }

  private commitTree(ref: string): Tree {
    const repository = this.requireRepository();
    return new CommitTree(repository, repository.resolveCommit(ref), this.diskTree);
  }
}

/** Resolves the links that lead to a repository, but none within it. */
export function pathInRepository(path: string): string {
  const root = repositoryRoot(path) ?? path;
  return resolve(realPath(root), relative(root, path));
}

/** The folder that holds all of these absolute paths, unless the first is a package of its own. */
export function enclosingFolder(start: string, paths: string[]): string {
  if (existsSync(resolve(start, COMPOSER_FILE))) return start;
  const top = repositoryRoot(start) ?? parse(start).root;
  let folder = start;
  while (folder !== top && paths.some((path) => leadsOut(relativePath(folder, path)))) {
    folder = dirname(folder);
  }
  return folder;
}

export function leadsOut(path: string): boolean {
  return path === '..' || path.startsWith('../');
}
