import {
  existsSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, sep } from 'node:path';
import { GateError, messageOf } from '../errors.js';
import type { Example } from './examples.js';
import { HARNESS, type Job, type Observation, PHP_SETTINGS } from './harness.js';
import { Processes } from './process.js';
import { expectedNames, scriptOf } from './script.js';
import { problemOf, type Run } from './verdict.js';

export interface RunnerOptions {
  /** The project's folder. */
  folder: string;
  php: string;
  /** In seconds. */
  timeout: number;
}

export interface Failure {
  /** In the example's file. */
  line: number;
  message: string;
  /** Where it arose, if that is outside the example. */
  origin?: string;
  output: string;
}

const LINE_AFTER_FILE = /(?<=^(?::|\(| on line ))\d+/;
const LINE_OF_BRACKET = /(?<=Unclosed '.' on line )\d+/;

const INSTALL_ADVICE =
  'Install the PHP command line (`apt install php-cli`, `brew install php`, or ' +
  '`shivammathur/setup-php` in GitHub Actions), or name yours with --php.';

/** Runs examples from a temporary folder, which `close` removes. */
export class Runner {
  private readonly scratch = realpathSync(mkdtempSync(join(tmpdir(), 'signal-gate-doctest-')));
  private readonly harness = join(this.scratch, 'harness.php');
  private readonly processes: Processes;
  private jobs = 0;

  constructor(private readonly options: RunnerOptions) {
    this.processes = new Processes(options.folder, options.timeout * 1000);
    writeFileSync(this.harness, HARNESS);
  }

  async run(example: Example, prelude: string[]): Promise<Failure | undefined> {
    const base = join(this.scratch, String(++this.jobs));
    const job: Job = {
      prelude,
      example: `${base}.php`,
      expectedNames: expectedNames(example),
      report: `${base}.report`,
    };
    writeFileSync(job.example, scriptOf(example));
    writeFileSync(`${base}.job`, JSON.stringify(job));
    const run = await this.start(`${base}.job`, job.report);
    const problem = problemOf(example, run, this.options.timeout);
    if (!problem) return undefined;

    const { message, incident } = problem;
    const lastLine = example.code.trimEnd().split('\n').length;
    const localize = (text: string) => this.localize(text, job.example, example);
    const isElsewhere = incident && incident.file !== job.example;
    return {
      line: example.line + Math.min(incident?.exampleLine ?? 0, lastLine),
      message: localize(
        isElsewhere ? message : message.replace(LINE_OF_BRACKET, below(example.line)),
      ),
      origin: isElsewhere ? localize(`${incident.file}:${incident.line}`) : undefined,
      output: localize(run.exit.output),
    };
  }

  close(): void {
    this.processes.killAll();
    rmSync(this.scratch, { recursive: true, force: true });
  }

  private async start(jobFile: string, report: string): Promise<Run> {
    const { php } = this.options;
    const exit = await this.processes
      .run(php, [...PHP_SETTINGS, this.harness, jobFile])
      .catch((error: NodeJS.ErrnoException) => {
        const cause = error.code === 'ENOENT' ? 'was not found' : `failed: ${messageOf(error)}`;
        throw new GateError(`doctest needs PHP, and \`${php}\` ${cause}. ${INSTALL_ADVICE}`);
      });
    const written = !exit.exceeded && existsSync(report) ? readFileSync(report, 'utf8') : '';
    return { exit, seen: written ? (JSON.parse(written) as Observation) : undefined };
  }

  /** PHP's messages name the temporary file and its lines, and this machine's folders. */
  private localize(text: string, script: string, { file, line }: Example): string {
    const [first = '', ...rest] = text.split(script);
    return [first, ...rest.map((after) => after.replace(LINE_AFTER_FILE, below(line)))]
      .join(file)
      .replaceAll(this.scratch + sep, '')
      .replaceAll(this.options.folder + sep, '');
  }
}

/** Turns the number of a line in a block into its number in the file. */
function below(fenceLine: number): (number: string) => string {
  return (number) => String(fenceLine + Number(number));
}
