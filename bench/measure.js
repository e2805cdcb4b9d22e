import { spawnSync } from 'node:child_process';

/** Runs a whole process, and fails unless it has one of the exit codes and prints its report. */
export function run({ command, cwd, env, statuses = [0], report = /^/ }) {
  const [program, ...args] = command;
  const start = performance.now();
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    cwd,
    env: { ...process.env, ...env },
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  const seconds = (performance.now() - start) / 1000;
  if (!statuses.includes(status)) {
    throw new Error(`${command.join(' ')} ended with ${status}: ${error ?? stderr}`);
  }
  if (!report.test(stdout)) {
    throw new Error(`${command.join(' ')} printed no ${report}: ${stdout.slice(-500)}${stderr}`);
  }
  return { seconds, stdout, stderr };
}

/**
 * Gives each job's seconds, sorted. The jobs take turns, so that a busy moment hits them alike.
 * A job has `time(round)`, and may limit its `rounds`.
 */
export async function race(jobs, rounds) {
  const times = new Map(jobs.map((job) => [job, []]));
  for (let round = 0; round < rounds; round++) {
    for (const job of jobs) {
      if (round < (job.rounds ?? rounds)) times.get(job).push(await job.time(round));
    }
  }
  for (const seconds of times.values()) seconds.sort((first, second) => first - second);
  return times;
}

export function median(sorted) {
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}
