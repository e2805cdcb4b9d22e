import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Git } from './git.js';

const IDENTITY = ['-c', 'user.name=Signal Gate', '-c', 'user.email=signal-gate@invalid'];

/** Makes commits to try an edit on. Their objects lie in a folder apart from the repository. */
export class ScratchCommits {
  /** What a git process needs in order to see them. */
  readonly environment: Record<string, string>;
  private readonly folder: string;
  private readonly git: Git;

  constructor(git: Git, temporaryFolder: string) {
    const objects = resolve(git.cwd, git.text(['rev-parse', '--git-path', 'objects']));
    this.folder = mkdtempSync(join(temporaryFolder, 'signal-gate-objects-'));
    mkdirSync(join(this.folder, 'info'));
    writeFileSync(join(this.folder, 'info/alternates'), `${objects}\n`);
    this.environment = { ...git.environment, GIT_OBJECT_DIRECTORY: this.folder };
    this.git = new Git(git.cwd, this.environment);
  }

  /** A commit like another, but for the text of one of its files. */
  withFile(commit: string, path: string, text: string): string {
    const blob = this.write(['hash-object', '-w', '--no-filters', '--stdin'], text);
    const tree = this.replaceEntry(commit, path.split('/'), blob);
    return this.write([...IDENTITY, 'commit-tree', '--no-gpg-sign', tree], 'Trial\n');
  }

  remove(): void {
    rmSync(this.folder, { recursive: true, force: true });
  }

  private replaceEntry(tree: string, [name, ...rest]: string[], blob: string): string {
    const entries = this.git.records(['ls-tree', '-z', '--full-tree', tree]).map((entry) => {
      const [, kind, id = '', entryName] = /^(\d+ \w+) (\w+)\t(.*)$/s.exec(entry) ?? [];
      if (entryName !== name) return entry;
      return `${kind} ${rest.length > 0 ? this.replaceEntry(id, rest, blob) : blob}\t${name}`;
    });
    return this.write(['mktree', '-z', '--missing'], `${entries.join('\0')}\0`);
  }

  private write(args: string[], input: string): string {
    return this.git.run(args, input).toString().trim();
  }
}
