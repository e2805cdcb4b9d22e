import { join, relative } from 'node:path';
import type { Command } from 'commander';
import { unique } from '../../collections.js';
import { OUTPUT_FORMATS, type OutputFormat } from '../../config/signal-config.js';
import { GateError } from '../../errors.js';
import { generate } from '../../generate.js';
import { suggestChoice } from '../../spelling.js';
import { addCacheFlag, EXIT, projectOptions } from '../command.js';
import { showInBrowser } from '../browser.js';
import { printNote, printWarnings } from '../terminal.js';

const MAX_LISTED_FILES = 10;

interface Flags {
  check?: true;
  format?: OutputFormat[];
  output?: string;
  open?: true;
}

export function define(command: Command): void {
  const formats = `${OUTPUT_FORMATS.join(', ')}; repeat it or use commas`;
  command
    .option('--check', 'write nothing, and fail if the documentation is stale')
    .option('-f, --format <formats>', `${formats} (default: as configured)`, addFormats)
    .option('-o, --output <folder>', 'where to write (default: as configured)')
    .option('--open', 'show the html site in a browser');
  addCacheFlag(command);
}

function addFormats(list: string, earlier: OutputFormat[] = []): OutputFormat[] {
  const formats = list.split(',').map((name) => {
    const format = OUTPUT_FORMATS.find((known) => known === name.trim());
    if (format) return format;
    throw new GateError(`There is no format \`${name}\`. ${suggestChoice(name, OUTPUT_FORMATS)}`);
  });
  return unique([...earlier, ...formats]);
}

export async function run(command: Command): Promise<number> {
  const { check, format, output, open } = command.opts<Flags>();
  const { folder, written, removed, warnings } = await generate({
    ...projectOptions(command),
    formats: format,
    withSite: open,
    output,
    dryRun: check,
  });
  printWarnings(warnings);
  const isCurrent = written.length + removed.length === 0;
  if (isCurrent) printNote('The documentation is up to date.');
  if (check) {
    listFiles('Out of date:', [...written, ...removed]);
    if (!isCurrent) printNote('Run this again without `--check`, and commit the result.');
    return isCurrent ? EXIT.passed : EXIT.failed;
  }
  listFiles('Wrote', written);
  listFiles('Removed', removed);
  if (open) await showInBrowser(join(folder, 'index.html'));
  return EXIT.passed;
}

function listFiles(verb: string, files: string[]): void {
  for (const file of files.slice(0, MAX_LISTED_FILES)) printNote(`${verb} ${relative('.', file)}`);
  if (files.length > MAX_LISTED_FILES) printNote(`… and ${files.length - MAX_LISTED_FILES} more`);
}
