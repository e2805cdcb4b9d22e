import { type ChildProcess, spawn, spawnSync } from 'node:child_process';

export const MAX_OUTPUT_MIB = 16;
const KEPT_OUTPUT_BYTES = 2000;
/** How long a child that has left the process group may hold the pipes open. */
const DRAIN_MS = 500;

export interface Exit {
  code: number | null;
  signal: string | null;
  /** Why it was killed. */
  exceeded?: 'time' | 'output';
  /** The end of what it printed, on both streams. */
  output: string;
}

/** Runs programs so that neither they nor their children outlive their run. */
export class Processes {
  private readonly running = new Set<ChildProcess>();

  constructor(
    private readonly cwd: string,
    private readonly timeoutMs: number,
  ) {}

  /** Rejects only if the program cannot be started. */
  run(program: string, args: string[]): Promise<Exit> {
    const child = spawn(program, args, {
      cwd: this.cwd,
      stdio: ['ignore', 'pipe', 'pipe'],
      // A process group of its own, which can be killed whole.
      detached: process.platform !== 'win32',
    });
    this.running.add(child);
    let exceeded: Exit['exceeded'];
    const stop = (limit: Exit['exceeded']) => {
      exceeded ??= limit;
      killTree(child);
    };
    let timer = setTimeout(() => stop('time'), this.timeoutMs);

    let printed = 0;
    let tail = Buffer.alloc(0);
    const streams = [child.stdout, child.stderr];
    for (const stream of streams) {
      stream.on('data', (chunk: Buffer) => {
        printed += chunk.length;
        tail = Buffer.concat([tail, chunk]).subarray(-KEPT_OUTPUT_BYTES);
        if (printed > MAX_OUTPUT_MIB << 20) stop('output');
      });
    }
    child.on('exit', () => {
      killTree(child);
      clearTimeout(timer);
      timer = setTimeout(() => streams.forEach((stream) => stream.destroy()), DRAIN_MS);
    });
    return new Promise<Exit>((resolve, reject) => {
      child.on('error', reject);
      child.on('close', (code, signal) => {
        const output = (printed > tail.length ? '…' : '') + tail.toString();
        resolve({ code, signal, exceeded, output });
      });
    }).finally(() => {
      clearTimeout(timer);
      this.running.delete(child);
    });
  }

  killAll(): void {
    this.running.forEach(killTree);
  }
}

function killTree({ pid, exitCode }: ChildProcess): void {
  if (pid === undefined) return;
  if (process.platform === 'win32') {
    if (exitCode === null) spawnSync('taskkill', ['/pid', String(pid), '/t', '/f']);
    return;
  }
  try {
    process.kill(-pid, 'SIGKILL');
  } catch {
    // The group has ended already.
  }
}
