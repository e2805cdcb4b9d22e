import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** What can change a verdict: PHP, and the frameworks' routes and configuration. */
const RELEVANT_PATHS = [
  '*.php',
  ':(glob)**/composer.json',
  ...['yaml', 'yml', 'xml'].map((extension) => `:(glob)**/config/**/*.${extension}`),
];
const PHP_ATTRIBUTES = fileURLToPath(new URL('php.gitattributes', import.meta.url));

/** A local clone, in a folder named `OWNER+NAME`. It is only read. */
export class Clone {
  constructor(clonesFolder, repo) {
    this.repo = repo;
    this.name = repo.replace('/', '+');
    this.folder = join(clonesFolder, this.name);
  }

  static allIn(clonesFolder) {
    return readdirSync(clonesFolder)
      .filter((name) => name.includes('+'))
      .map((name) => new Clone(clonesFolder, name.replace('+', '/')))
      .filter((clone) => clone.exists);
  }

  get exists() {
    return existsSync(join(this.folder, '.git'));
  }

  get tip() {
    return this.#git('rev-parse', 'HEAD').trim();
  }

  /** The latest relevant commits of the main line, newest first. */
  history({ count, skip }) {
    const range = ['--first-parent', '--min-parents=1', `--max-count=${count}`, `--skip=${skip}`];
    const log = this.#git('log', ...range, '--format=%H %s', 'HEAD', '--', ...RELEVANT_PATHS);
    return [...log.matchAll(/^(\w+) (.*)$/gm)].map(([, commit, subject]) => ({ commit, subject }));
  }

  touches(commit, files) {
    const diff = ['diff', '--name-only', `${commit}^`, commit, '--', ...files];
    return this.#git('--literal-pathspecs', ...diff) !== '';
  }

  /** The lines that the functions which differ between two commits take up in the second. */
  editedFunctions(from, to, file) {
    const diff = this.#git(
      ...['-c', `core.attributesFile=${PHP_ATTRIBUTES}`, '--literal-pathspecs', 'diff'],
      ...['--no-color', '--no-ext-diff', '--function-context', from, to, '--', file],
    );
    return [...diff.matchAll(/^@@ \S+ \+(\d+)(?:,(\d+))? @@/gm)].map(([, first, count = 1]) => ({
      first: Number(first),
      last: Number(first) + Number(count) - 1,
    }));
  }

  #git(...args) {
    const options = { cwd: this.folder, encoding: 'utf8', stdio: 'pipe', maxBuffer: Infinity };
    return execFileSync('git', args, options);
  }
}
