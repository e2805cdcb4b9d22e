import { spawn, type ChildProcess } from 'node:child_process';
import { GateError } from '../errors.js';
import { findGit } from './git-program.js';

/** A large download may take as long as it needs. One that reports no progress is given up. */
export const SILENCE_LIMIT_MS = 30_000;
const PROGRESS_LINE = /^(remote: )?([\w ]+: +\d+|Total \d+|From )/;
const HAS_PROCESS_GROUPS = process.platform !== 'win32';

export interface NetworkCall {
  cwd: string;
  /** Added to the process's own. */
  environment: Record<string, string>;
  input?: string;
}

/** Runs a git command that talks to a server, and returns what it printed. */
export function runOverNetwork(args: string[], call: NetworkCall): Promise<string> {
  return new Promise((resolve, reject) => {
    const { file, path } = findGit(call.cwd);
    const git = spawn(file, args, {
      cwd: call.cwd,
      env: { ...process.env, ...call.environment, LC_ALL: 'C', PATH: path },
      detached: HAS_PROCESS_GROUPS,
    });
    const watchdog = setTimeout(() => {
      stop(git);
      reject(new GateError(`the server was silent for ${SILENCE_LIMIT_MS / 1000} seconds`));
    }, SILENCE_LIMIT_MS).unref();

    const printed = { stdout: '', stderr: '' };
    for (const stream of ['stdout', 'stderr'] as const) {
      git[stream].setEncoding('utf8').on('data', (text: string) => {
        printed[stream] += text;
        watchdog.refresh();
      });
    }
    git.on('error', reject).on('close', (status) => {
      clearTimeout(watchdog);
      if (status === 0) resolve(printed.stdout);
      else reject(new GateError(withoutProgress(printed.stderr) || `git exited with ${status}`));
    });
    // Git may fail before it reads its input; its exit status then tells why.
    git.stdin.on('error', () => undefined).end(call.input);
  });
}

/** Git leaves the connection to a helper process, which has to end with it. */
function stop(git: ChildProcess): void {
  git.stdout?.destroy();
  git.stderr?.destroy();
  if (git.pid === undefined) return;
  try {
    process.kill(HAS_PROCESS_GROUPS ? -git.pid : git.pid);
  } catch {
    // It has just ended by itself.
  }
}

function withoutProgress(stderr: string): string {
  return stderr
    .split(/[\r\n]+/)
    .filter((line) => line !== '' && !PROGRESS_LINE.test(line))
    .join(' ');
}
