import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { once, unique } from '../collections.js';
import { GateError } from '../errors.js';
import { Blobs } from './blobs.js';
import type { Cache } from './cache.js';
import type { Listing } from './commit-tree.js';
import { Git } from './git.js';
import { fetchObjectsCommand, missingObjects, promisorRemote } from './partial-clone.js';

export type HashAlgorithm = 'sha1' | 'sha256';

export function repositoryRoot(folder: string): string | undefined {
  if (existsSync(join(folder, '.git'))) return folder;
  return folder === dirname(folder) ? undefined : repositoryRoot(dirname(folder));
}

const SHA256_ID_LENGTH = 64;

export class Repository {
  readonly blobs: Blobs;
  /** Where the lists of commits' files are kept. */
  cache?: Cache;
  /** The same in memory, by commit. */
  listings = new Map<string, Listing>();
  private readonly commits = new Map<string, string>();
  private algorithm?: HashAlgorithm;
  private readonly promisor = once(() => promisorRemote(this.git));

  private constructor(readonly git: Git) {
    this.blobs = new Blobs(git);
  }

  /** The repository that a folder belongs to. The folder need not be checked out. */
  static around(folder: string, environment?: Record<string, string>): Repository | undefined {
    const root = repositoryRoot(folder);
    return root === undefined ? undefined : new Repository(new Git(root, environment));
  }

  get hashAlgorithm(): HashAlgorithm {
    const ask = () => this.git.text(['rev-parse', '--show-object-format']);
    return (this.algorithm ??= ask() === 'sha256' ? 'sha256' : 'sha1');
  }

  /** Any id tells the hash algorithm, which spares a process. */
  noteId(id: string): void {
    this.algorithm = id.length === SHA256_ID_LENGTH ? 'sha256' : 'sha1';
  }

  get root(): string {
    return this.git.cwd;
  }

  resolveCommit(ref: string): string {
    const args = ['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`];
    const commit = this.commits.get(ref) ?? this.git.tryText(args);
    if (commit !== undefined) return this.remember(ref, commit);
    // Fails with git's own words if it is the repository that cannot be read.
    this.git.run(['rev-parse', '--git-dir']);
    const remote = `origin/${ref}`;
    const fix = this.git.tryText(['rev-parse', '--verify', '--quiet', `refs/remotes/${remote}`])
      ? `Did you mean \`${remote}\`?`
      : 'Check its spelling, or fetch it first with `git fetch`.';
    throw new GateError(`The ref \`${ref}\` names no commit in this repository. ${fix}`);
  }

  /** With no head, the working tree is meant: during a merge it holds the other side as well. */
  mergeBase(base: string, head: string | undefined): string {
    const merging = head ? undefined : this.mergeHead();
    const heads = [head ? this.resolveCommit(head) : 'HEAD', ...(merging ? [merging] : [])];
    const commit = this.git.tryText(['merge-base', '--end-of-options', base, ...heads]);
    if (commit !== undefined) return this.remember(commit, commit);
    this.resolveCommit(base);
    const isShallow = this.git.text(['rev-parse', '--is-shallow-repository']) === 'true';
    const fix = isShallow ? 'This clone is shallow: run `git fetch --unshallow`, or pass' : 'Pass';
    throw new GateError(
      `\`${base}\` and \`${head ?? 'HEAD'}\` have no common ancestor here. ` +
        `${fix} --no-merge-base to compare with \`${base}\` as it is.`,
    );
  }

  /** In a partial clone, downloads together those of a commit's blobs that it lacks. */
  prefetch(commit: string, blobIds: () => string[]): void {
    const remote = this.promisor();
    if (remote === undefined) return;
    const missing = missingObjects(this.git, [commit]);
    const wanted = unique(blobIds()).filter((id) => missing.has(id));
    // If this fails, so does the first read that needs one of them, in git's own words.
    if (wanted.length > 0) this.git.tryText(fetchObjectsCommand(remote), `${wanted.join('\n')}\n`);
  }

  ignores(path: string): boolean {
    return path !== '' && this.git.tryText(['check-ignore', '--quiet', '--', path]) !== undefined;
  }

  private mergeHead(): string | undefined {
    const ownFile = (name: string) => existsSync(join(this.root, '.git', name));
    const isKnownToLackIt = !process.env.GIT_DIR && ownFile('HEAD') && !ownFile('MERGE_HEAD');
    if (isKnownToLackIt) return undefined;
    return this.git.tryText(['rev-parse', '-q', '--verify', 'MERGE_HEAD']);
  }

  private remember(ref: string, commit: string): string {
    this.commits.set(ref, commit);
    this.noteId(commit);
    return commit;
  }
}
