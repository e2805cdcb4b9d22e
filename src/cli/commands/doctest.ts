import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { basename, relative, resolve, sep } from 'node:path';
import { type Command, InvalidArgumentError } from 'commander';
import { findExamples } from '../../doctest/examples.js';
import { runExamples } from '../../doctest/index.js';
import { GateError } from '../../errors.js';
import type { Codebase } from '../../model/codebase.js';
import { Project } from '../../project/project.js';
import { requireReadable } from '../../queries.js';
import { DOCTEST_FORMATS, type DoctestFormat, renderDoctests } from '../../report/doctest.js';
import { isInside, realPath } from '../../source/write.js';
import { addReportFlags, EXIT, projectOptions, type ReportFlags } from '../command.js';
import { seconds } from '../seconds.js';
import { printReport, printWarnings } from '../terminal.js';

const DEFAULT_SECONDS = 10;
const MOST_DEFAULT_JOBS = 8;

const NONE_FOUND =
  'No examples were found. They are `php` blocks under a heading `Examples` or `Exceptions`, ' +
  "in a docblock or in a namespace's README.md.";

interface Flags extends ReportFlags<DoctestFormat> {
  php: string;
  timeout: number;
  jobs?: number;
  bootstrap?: string;
  filter?: string;
}

export function define(command: Command): void {
  command
    .argument('[paths...]', 'PHP files, Markdown files or folders (default: the inputs)')
    .option('--php <program>', 'the PHP command line', 'php')
    .option('--timeout <seconds>', 'the time that one example may take', seconds, DEFAULT_SECONDS)
    .option('-j, --jobs <count>', 'how many run at once (default: one a core, up to 8)', jobCount)
    .option('--bootstrap <file>', 'a file to load after the autoloader')
    .option('--filter <text>', 'only the examples whose symbol or file has this text');
  addReportFlags(command, DOCTEST_FORMATS);
}

export async function run(command: Command): Promise<number> {
  const { php, timeout, jobs, bootstrap, filter, format, output } = command.opts<Flags>();
  if (bootstrap !== undefined && !existsSync(bootstrap)) {
    throw new GateError(`The bootstrap file ${bootstrap} does not exist. Correct the path.`);
  }
  const project = new Project({ ...projectOptions(command), cache: false });
  const codebase = project.codebase();
  const paths = command.args.map((path) => projectPath(path, project, codebase));
  const found = findExamples(codebase, paths.length > 0 ? paths : undefined);
  requireReadable({ codebase });
  const examples = found
    .map((example) => ({ ...example, file: project.reportedPath(example.file) }))
    .filter(({ symbol, file }) => [symbol, file].some((text) => text.includes(filter ?? '')));
  if (filter !== undefined && examples.length === 0) {
    throw new GateError(`No example has \`${filter}\` in its symbol or file. Correct --filter.`);
  }

  const outcomes = await runExamples(examples, {
    folder: project.folder,
    vendorFolder: codebase.composer.vendorFolder,
    // PHP starts in the project's folder, which need not be the working directory.
    php: basename(php) === php ? php : resolve(php),
    bootstrap: bootstrap && resolve(bootstrap),
    timeout,
    fileDeclaring(name) {
      const found = codebase.findClass(name) ?? codebase.findFunction(name);
      return found && project.reportedPath(found.file);
    },
    jobs: jobs ?? Math.min(availableParallelism(), MOST_DEFAULT_JOBS),
  });
  printWarnings([...project.warnings, ...(examples.length === 0 ? [NONE_FOUND] : [])]);
  printReport(renderDoctests(format, outcomes), output);
  return outcomes.some(({ status }) => status === 'failed') ? EXIT.failed : EXIT.passed;
}

/** A path from the working directory, as a path from the project's folder. */
function projectPath(given: string, { folder }: Project, { snapshot }: Codebase): string {
  if (!existsSync(given)) throw new GateError(`${given} does not exist. Correct the path.`);
  if (!isInside(resolve(given), folder)) {
    throw new GateError(
      `${given} lies outside the project. Name that project's file with --config.`,
    );
  }
  const path = relative(realPath(folder), realPath(resolve(given))).replaceAll(sep, '/');
  if (snapshot.list(path).length > 0) return path;
  throw new GateError(`${given} is empty, or git ignores it.`);
}

function jobCount(text: string): number {
  const value = Number(text);
  if (Number.isInteger(value) && value > 0) return value;
  throw new InvalidArgumentError('Give a whole number above 0.');
}
