// The repositories that are measured. Each is a small pull request: its last commit.
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { writeCorpus } from './corpus.js';
import { run } from './measure.js';

const FILES_IN_PULL_REQUEST = 3;
const START_OF_METHOD = /public function (?!__construct)\w+\([^{;]*\{/;

export const DEPENDENCY_RULE = 'repositories-stay-private';
const STRICT_POLICY = `extends: [strict]
custom:
  ${DEPENDENCY_RULE}:
    select: { namespace: App }
    forbid: { dependency: { type: repository } }
`;

function git(cwd, ...args) {
  const identity = ['-c', 'user.name=Bench', '-c', 'user.email=bench@example.test'];
  return run({ command: ['git', ...identity, '-c', 'gc.auto=0', ...args], cwd }).stdout;
}

function commitBase(folder) {
  git(folder, 'init', '--quiet');
  git(folder, 'add', '--all');
  git(folder, 'commit', '--quiet', '--message=Base');
  git(folder, 'repack', '-adq');
}

function commitChange(folder) {
  git(folder, 'commit', '--quiet', '--all', '--message=Change');
}

/** Adds a statement to the first public method. Returns a function that takes it out again. */
function addStatement(file, statement) {
  const code = readFileSync(file, 'latin1');
  const edited = code.replace(START_OF_METHOD, (start) => `${start} ${statement}`);
  writeFileSync(file, edited, 'latin1');
  return () => writeFileSync(file, code, 'latin1');
}

/** A copy of an application, in which the last commit has edited a few controllers. */
export class Application {
  #editable;

  constructor(original, folder) {
    this.name = basename(original);
    this.folder = folder;
    const filter = (path) => !['.git', 'node_modules'].includes(basename(path));
    cpSync(original, folder, { recursive: true, filter, verbatimSymlinks: true });
    commitBase(folder);

    const { autoload = {} } = JSON.parse(readFileSync(join(folder, 'composer.json'), 'utf8'));
    this.inputs = [...Object.values(autoload['psr-4'] ?? {}), ...(autoload.classmap ?? [])]
      .flat()
      .filter((input) => existsSync(join(folder, input)));
    this.#editable = this.#findEditable();
    for (const file of this.#editable.slice(0, FILES_IN_PULL_REQUEST)) {
      addStatement(file, '$startedAt = hrtime(true);');
    }
    commitChange(folder);
  }

  /** Makes an edit that no earlier round has made. Returns a function that undoes it. */
  edit(round, rounds) {
    const position = Math.floor(((round + 0.5) / rounds) * this.#editable.length);
    return addStatement(this.#editable[position], `$round${round} = hrtime(true);`);
  }

  /** The controllers, or all classes where there are too few of those. */
  #findEditable() {
    const files = git(this.folder, 'ls-files', '-z', ...this.inputs)
      .split('\0')
      .filter((file) => file.endsWith('.php'))
      .map((file) => join(this.folder, file))
      .filter((file) => START_OF_METHOD.test(readFileSync(file, 'latin1')));
    if (files.length === 0) throw new Error(`${this.name} has no public method to edit.`);
    const controllers = files.filter((file) =>
      file.slice(this.folder.length).includes('Controller'),
    );
    return controllers.length >= FILES_IN_PULL_REQUEST ? controllers : files;
  }
}

/** The generated corpus under `strict`. Its last commit breaks a custom `dependency` rule. */
export function writeStrictCorpus(folder, classCount) {
  writeCorpus(folder, classCount);
  writeFileSync(join(folder, 'signal.policy.yml'), STRICT_POLICY);
  commitBase(folder);
  addStatement(join(folder, 'src/Module0/Controller0.php'), 'new Repository2($this->store);');
  commitChange(folder);
}
