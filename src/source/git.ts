import { spawnSync } from 'node:child_process';
import { GateError } from '../errors.js';
import { findGit, type GitProgram } from './git-program.js';

/** The git command line, in one folder. Its output is captured, never shown. */
export class Git {
  private program?: GitProgram;

  constructor(
    readonly cwd: string,
    readonly environment: Record<string, string> = {},
  ) {}

  run(args: string[], input?: string): Buffer {
    const { error, status, stdout, stderr } = this.spawn(args, input);
    if (error && status === null) {
      throw new GateError(`git could not be started (${error.message}). Is it on the PATH?`);
    }
    if (status !== 0) throw new GateError(`git ${args[0]} failed: ${stderr.toString().trim()}`);
    return stdout;
  }

  text(args: string[]): string {
    return this.run(args).toString().trimEnd();
  }

  /** For questions to which git says no by failing. */
  tryText(args: string[], input?: string): string | undefined {
    const { status, stdout } = this.spawn(args, input);
    return status === 0 ? stdout.toString().trimEnd() : undefined;
  }

  /** The records that a command prints with `-z`. */
  records(args: string[]): string[] {
    return this.run(args).toString().split('\0').slice(0, -1);
  }

  private spawn(args: string[], input?: string) {
    const { file, path } = (this.program ??= findGit(this.cwd, this.environment.PATH));
    return spawnSync(file, args, {
      cwd: this.cwd,
      input,
      maxBuffer: Infinity,
      env: {
        ...process.env,
        LC_ALL: 'C',
        GIT_OPTIONAL_LOCKS: '0',
        GIT_TERMINAL_PROMPT: '0',
        ...this.environment,
        PATH: path,
      },
    });
  }
}
