import { spawnSync } from 'node:child_process';

/** Runs a whole process, and fails unless it ends as expected. */
export function run({ command, cwd, env, statuses = [0], finished = /^/ }) {
  const [program, ...args] = command;
  const start = performance.now();
  const result = spawnSync(program, args, {
    cwd,
    env: { ...process.env, ...env },
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  const seconds = (performance.now() - start) / 1000;
  if (!statuses.includes(result.status) || !finished.test(result.stdout)) {
    throw new Error(
      `${command.join(' ')} ended with ${result.status}: ${result.error ?? result.stderr}`,
    );
  }
  return { seconds, stdout: result.stdout, stderr: result.stderr };
}

/** The median seconds of each job. They take turns, so that a busy moment hits them alike. */
export function race(jobs, rounds) {
  const times = Object.fromEntries(Object.keys(jobs).map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const [name, job] of Object.entries(jobs)) {
      if (round >= (job.maxRounds ?? rounds)) continue;
      job.prepare?.();
      times[name].push(run(job).seconds);
    }
  }
  return Object.fromEntries(Object.entries(times).map(([name, all]) => [name, median(all)]));
}

function median(values) {
  return values.toSorted((first, second) => first - second)[Math.floor(values.length / 2)];
}
