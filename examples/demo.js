// Commits an example's base/ to a temporary repository, lays its pull-request/ over that, and
// prints the comment.
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';

const POLICY_FAILED = 1;
const EXAMPLES = ['laravel', 'signal'];

const examples = fileURLToPath(new URL('.', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'signal-gate-demo-'));
const repository = join(scratch, 'project');

// Keeps out your own git settings, such as hooks and signing, and any repository that is in use.
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('GIT_'))),
  GIT_CONFIG_GLOBAL: join(scratch, 'gitconfig'),
  GIT_CONFIG_NOSYSTEM: '1',
};

function git(...args) {
  const identity = ['-c', 'user.name=Demo', '-c', 'user.email=demo@example.test'];
  execFileSync('git', [...identity, ...args], { cwd: repository, env, stdio: 'pipe' });
}

function commit(folder) {
  cpSync(join(examples, folder), repository, { recursive: true });
  git('init');
  git('add', '--all');
  git('commit', '--message', folder);
}

try {
  const { values, positionals } = parseArgs({
    options: { cli: { type: 'string', default: join(examples, '../dist/cli/index.js') } },
    allowPositionals: true,
  });
  const [example = 'laravel'] = positionals;
  if (!EXAMPLES.includes(example)) {
    throw new Error(`there is no example "${example}". Choose ${EXAMPLES.join(' or ')}.`);
  }
  commit(join(example, 'base'));
  commit(join(example, 'pull-request'));
  const cli = resolve(values.cli);
  const args = [cli, 'check', '--base', 'HEAD~1', '--format', 'markdown', '--no-cache'];
  const { status, stdout } = spawnSync(process.execPath, args, {
    cwd: repository,
    env,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  process.stdout.write(stdout);
  // The pull request is meant to fail. Node too exits with 1 when it crashes, but with no report.
  if (status > POLICY_FAILED || stdout === '') throw new Error(`the check exited with ${status}`);
} catch (error) {
  console.error(`The demo could not run: ${error.message}`);
  process.exitCode = 2;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
