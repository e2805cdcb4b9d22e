// The one part of the tool that runs the project's code. Only its own command may import it.

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import pLimit from 'p-limit';
import { COMPOSER_FILE } from '../config/composer.js';
import { GateError } from '../errors.js';
import type { Example } from './examples.js';
import { type Failure, Runner, type RunnerOptions } from './runner.js';

export interface DoctestOptions extends RunnerOptions {
  vendorFolder: string;
  /** An absolute path. */
  bootstrap?: string;
  jobs: number;
  /** The project's file that declares a class or a function. */
  fileDeclaring: (name: string) => string | undefined;
}

export interface Outcome extends Pick<Example, 'symbol' | 'file' | 'line'> {
  status: 'passed' | 'failed' | 'ignored';
  failure?: Failure;
}

/** PHP runs in process groups of its own, which a terminal's Ctrl-C does not reach. */
const INTERRUPTIONS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

const NOT_LOADED =
  /Call to undefined function (\S+)\(\)|(?:Class|Interface|Trait) ["'](\S+)["'] not found/;

const EMPTY_EXAMPLE: Example = {
  symbol: '',
  file: '',
  line: 0,
  code: '',
  expectation: { kind: 'succeed' },
  names: { namespace: '', line: 1, imports: [] },
};

/** The outcomes are in the order of the examples. */
export async function runExamples(
  examples: Example[],
  options: DoctestOptions,
): Promise<Outcome[]> {
  const runner = new Runner(options);
  const limit = pLimit(options.jobs);
  const interrupt = (signal: NodeJS.Signals) => {
    runner.close();
    process.kill(process.pid, signal);
  };
  for (const signal of INTERRUPTIONS) process.once(signal, interrupt);
  try {
    await requireWorking(runner, [], `\`${options.php}\` does not work as a PHP command line.`);
    if (examples.length === 0) return [];
    const prelude = preludeOf(options);
    await requireWorking(runner, prelude, 'The autoloader or the bootstrap file fails.');
    const outcomes = await limit.map(examples, (example) => outcomeOf(example, runner, prelude));
    return outcomes.map((outcome) => withLoadingAdvice(outcome, prelude, options));
  } finally {
    for (const signal of INTERRUPTIONS) process.off(signal, interrupt);
    limit.clearQueue();
    runner.close();
  }
}

/** What would fail every example is said once. */
async function requireWorking(runner: Runner, prelude: string[], problem: string): Promise<void> {
  const failure = await runner.run(EMPTY_EXAMPLE, prelude);
  if (!failure) return;
  const { message, origin, output } = failure;
  const lines = [`${problem} ${message}`, origin && `at ${origin}`, output.trim()];
  throw new GateError(lines.filter(Boolean).join('\n'));
}

function preludeOf({ folder, vendorFolder, bootstrap }: DoctestOptions): string[] {
  const autoloader = join(folder, vendorFolder, 'autoload.php');
  const isInstalled = existsSync(autoloader);
  if (!isInstalled && bootstrap === undefined && existsSync(join(folder, COMPOSER_FILE))) {
    throw new GateError(
      `${vendorFolder}/autoload.php does not exist. Run \`composer install\`, ` +
        'or name a file that loads the code with --bootstrap.',
    );
  }
  return [...(isInstalled ? [autoloader] : []), ...(bootstrap === undefined ? [] : [bootstrap])];
}

/** Examples that need none of the project's code run without an autoloader. The others cannot. */
function withLoadingAdvice(outcome: Outcome, prelude: string[], options: DoctestOptions): Outcome {
  const { failure } = outcome;
  const [, functionName, className] = NOT_LOADED.exec(failure?.message ?? '') ?? [];
  const name = functionName ?? className;
  const file = name && options.fileDeclaring(name);
  if (!failure || !file) return outcome;
  if (prelude.length === 0) {
    throw new GateError(
      `There is no autoloader, so the examples cannot load \`${name}\` from ${file}. ` +
        `Add a ${COMPOSER_FILE} and run \`composer install\`, ` +
        'or name a file that loads the code with --bootstrap.',
    );
  }
  const advice = `${file} declares it, but is not loaded. Check \`autoload\` in ${COMPOSER_FILE}.`;
  return { ...outcome, failure: { ...failure, message: `${failure.message}. ${advice}` } };
}

async function outcomeOf(example: Example, runner: Runner, prelude: string[]): Promise<Outcome> {
  const { symbol, file, line, expectation } = example;
  if (expectation.kind === 'ignore') return { symbol, file, line, status: 'ignored' };
  const failure =
    expectation.kind === 'invalid'
      ? { line, message: expectation.problem, output: '' }
      : await runner.run(example, prelude);
  return { symbol, file, line, status: failure ? 'failed' : 'passed', failure };
}
