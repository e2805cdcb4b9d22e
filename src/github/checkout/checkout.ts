import { lstatSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { GateError } from '../../errors.js';
import { Git } from '../../source/git.js';
import { repositoryRoot } from '../../source/repository.js';
import { isInside, realPath } from '../../source/write.js';

const NO_CHECKOUT =
  'The workspace holds no git repository. Add the step `- uses: actions/checkout@v7` before ' +
  'this one. If that step has a `path`, give the same as `working-directory`. If the job runs ' +
  'in a container, install git in it first.';

/** The repository that `actions/checkout` left. Nothing here reaches the network. */
export class Checkout {
  /** What every git process needs in order to use this repository. */
  readonly environment: Record<string, string>;
  readonly git: Git;

  constructor(readonly root: string) {
    // Git accepts a repository of another owner when it is named outright. Unlike
    // `safe.directory`, that needs no configuration file on any version.
    this.environment = { GIT_DIR: join(root, '.git'), GIT_WORK_TREE: root };
    // A partial clone would otherwise download whatever it is asked about, with no time limit.
    this.git = new Git(root, { ...this.environment, GIT_ALLOW_PROTOCOL: 'none' });
  }

  /** The checkout that holds `folder`, which need not exist on disk. */
  static holding(folder: string, workspace: string): Checkout {
    if (!isInside(folder, workspace)) {
      throw new GateError('The input `working-directory` must name a folder in the workspace.');
    }
    const root = repositoryRoot(folder);
    if (root === undefined || !isInside(root, workspace)) throw new GateError(NO_CHECKOUT);
    if (root !== workspace && !isSeparateCheckout(root, workspace)) {
      throw new GateError(
        'The input `working-directory` leads into a submodule, or by a link into another ' +
          'repository. Run Signal Gate in a workflow of that repository.',
      );
    }
    return new Checkout(root);
  }

  /** The id of the commit that `revision` names, if the repository has it. */
  resolve(revision: string): string | undefined {
    return this.git.tryText(['rev-parse', '--verify', '--quiet', `${revision}^{commit}`]);
  }

  /** Read from the object itself, since git hides the parents of a shallow commit. */
  parents(commit: string): string[] {
    const [header = ''] = this.git.text(['cat-file', 'commit', commit]).split('\n\n');
    return header.match(/(?<=^parent )[0-9a-f]+$/gm) ?? [];
  }

  hasFolder(commit: string, folder: string): boolean {
    const path = relative(this.root, folder).replaceAll(sep, '/');
    return this.git.tryText(['cat-file', '-t', `${commit}:${path}`]) === 'tree';
  }

  isShallow(): boolean {
    return this.git.text(['rev-parse', '--is-shallow-repository']) === 'true';
  }

  originUrl(): string | undefined {
    return this.git.tryText(['config', '--get', 'remote.origin.url']);
  }
}

/** As `actions/checkout` makes with `path`. A submodule's `.git` is a file. */
function isSeparateCheckout(root: string, workspace: string): boolean {
  const isLinked = relative(workspace, root) !== relative(realPath(workspace), realPath(root));
  return !isLinked && lstatSync(join(root, '.git')).isDirectory();
}
