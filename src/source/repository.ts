import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { GateError } from '../errors.js';
import { Git } from './git.js';

export type HashAlgorithm = 'sha1' | 'sha256';

export function repositoryRoot(folder: string): string | undefined {
  if (existsSync(join(folder, '.git'))) return folder;
  return folder === dirname(folder) ? undefined : repositoryRoot(dirname(folder));
}

export class Repository {
  private readonly commits = new Map<string, string>();

  private constructor(
    readonly git: Git,
    readonly hashAlgorithm: HashAlgorithm,
  ) {}

  /** The repository that a folder belongs to. The folder need not be checked out. */
  static around(folder: string, environment?: Record<string, string>): Repository | undefined {
    const root = repositoryRoot(folder);
    if (root === undefined) return undefined;
    const git = new Git(root, environment);
    const format = git.text(['rev-parse', '--show-object-format']);
    return new Repository(git, format === 'sha256' ? 'sha256' : 'sha1');
  }

  get root(): string {
    return this.git.cwd;
  }

  resolveCommit(ref: string): string {
    const args = ['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`];
    const commit = this.commits.get(ref) ?? this.git.tryText(args);
    if (commit !== undefined) return this.remember(ref, commit);
    const remote = `origin/${ref}`;
    const fix = this.git.tryText(['rev-parse', '--verify', '--quiet', `refs/remotes/${remote}`])
      ? `Did you mean \`${remote}\`?`
      : 'Check its spelling, or fetch it first with `git fetch`.';
    throw new GateError(`The ref \`${ref}\` names no commit in this repository. ${fix}`);
  }

  /** With no head, the working tree is meant: during a merge it holds the other side as well. */
  mergeBase(base: string, head: string | undefined): string {
    const merging = head
      ? undefined
      : this.git.tryText(['rev-parse', '-q', '--verify', 'MERGE_HEAD']);
    const heads = [head ? this.resolveCommit(head) : 'HEAD', ...(merging ? [merging] : [])];
    const commit = this.git.tryText(['merge-base', this.resolveCommit(base), ...heads]);
    if (commit !== undefined) return this.remember(commit, commit);
    const isShallow = this.git.text(['rev-parse', '--is-shallow-repository']) === 'true';
    const fix = isShallow ? 'This clone is shallow: run `git fetch --unshallow`, or pass' : 'Pass';
    throw new GateError(
      `\`${base}\` and \`${head ?? 'HEAD'}\` have no common ancestor here. ` +
        `${fix} --no-merge-base to compare with \`${base}\` as it is.`,
    );
  }

  ignores(path: string): boolean {
    return path !== '' && this.git.tryText(['check-ignore', '--quiet', '--', path]) !== undefined;
  }

  /** The bytes of each blob, from one process. */
  readBlobs(ids: string[]): Map<string, Buffer> {
    const blobs = new Map<string, Buffer>();
    if (ids.length === 0) return blobs;
    const output = this.git.run(['cat-file', '--batch', '--buffer'], `${ids.join('\n')}\n`);
    let offset = 0;
    for (const id of ids) {
      const start = output.indexOf('\n', offset) + 1;
      const [, type, size] = output.toString('latin1', offset, start - 1).split(' ');
      if (type !== 'blob') {
        throw new GateError(`The object ${id} is missing from this clone. Fetch it again.`);
      }
      const end = start + Number(size);
      blobs.set(id, output.subarray(start, end));
      offset = end + 1;
    }
    return blobs;
  }

  private remember(ref: string, commit: string): string {
    this.commits.set(ref, commit);
    return commit;
  }
}
