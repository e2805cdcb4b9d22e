import { execFileSync, spawnSync } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { devNull, tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const BUNDLE = join(ROOT, 'build/bundle');
export const CLI = join(BUNDLE, 'cli/index.js');

/** Keeps the developer's own git settings out of the tests. */
export const GIT_ENVIRONMENT = {
  GIT_CONFIG_GLOBAL: devNull,
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_AUTHOR_NAME: 'Test',
  GIT_AUTHOR_EMAIL: 'test@example.test',
  GIT_COMMITTER_NAME: 'Test',
  GIT_COMMITTER_EMAIL: 'test@example.test',
};

/** A folder that is removed when the running test ends. */
export function temporaryFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'signal-gate-test-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function fixture(...segments) {
  return join(ROOT, 'test/fixtures', ...segments);
}

/** A PHP file in the namespace `App`, with Signal's attributes as `S\…`. The code starts on line 4. */
export function php(code, namespace = 'App') {
  return `<?php\nnamespace ${namespace};\nuse JustSteveKing\\Signal\\Attributes as S;\n${code}\n`;
}

/** A PHP project on disk. It becomes a git repository, on `main`, with its first commit. */
export class TestProject {
  folder = temporaryFolder();
  cacheFolder = temporaryFolder();
  #isRepository = false;

  constructor(files = {}) {
    this.write(files);
  }

  static fromFixture(name) {
    const project = new TestProject();
    cpSync(fixture(name), project.folder, { recursive: true });
    return project;
  }

  path(file) {
    return join(this.folder, file);
  }

  /** `null` deletes a file. */
  write(files) {
    for (const [file, content] of Object.entries(files)) {
      if (content === null) {
        rmSync(this.path(file));
      } else {
        mkdirSync(dirname(this.path(file)), { recursive: true });
        writeFileSync(this.path(file), content);
      }
    }
    return this;
  }

  read(file) {
    return readFileSync(this.path(file), 'utf8');
  }

  git(...args) {
    const env = { ...process.env, ...GIT_ENVIRONMENT };
    return execFileSync('git', args, { cwd: this.folder, env, stdio: 'pipe' }).toString().trim();
  }

  /** Commits everything and returns the commit's id. */
  commit(files = {}) {
    if (!this.#isRepository) this.git('init', '--quiet', '--initial-branch=main');
    this.#isRepository = true;
    this.write(files);
    this.git('add', '--all');
    this.git('commit', '--quiet', '--allow-empty', '--message=Change');
    return this.git('rev-parse', 'HEAD');
  }

  /** Runs the bundled command line. */
  run(args, { env = {}, cwd = '.' } = {}) {
    const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], {
      cwd: this.path(cwd),
      env: { ...process.env, ...GIT_ENVIRONMENT, SIGNAL_GATE_CACHE_DIR: this.cacheFolder, ...env },
      encoding: 'utf8',
      maxBuffer: Infinity,
    });
    return { status, stdout, stderr };
  }

  /** Runs a command with `--format json` and returns its report. */
  json(...args) {
    const { status, stdout, stderr } = this.run([...args, '--format', 'json']);
    if (status !== 0 && status !== 1) throw new Error(`Exit ${status}: ${stderr}`);
    return JSON.parse(stdout);
  }
}

/** The report of `check` for edits made on top of a committed base. */
export function checkChange(base, edits, ...args) {
  const project = new TestProject();
  project.commit(base);
  return project.write(edits).json('check', '--base', 'main', ...args);
}

/** The report of `check` with no base, where every finding is new. */
export function checkFiles(files) {
  return new TestProject(files).json('check');
}

/** A report's findings as `state symbol -> target` lines, for one rule. */
export function findingsOf(report, rule) {
  return report.findings
    .filter((finding) => finding.rule === rule)
    .map(({ state, symbol, target }) => `${state} ${symbol}${target ? ` -> ${target}` : ''}`);
}
