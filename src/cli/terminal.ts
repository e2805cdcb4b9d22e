import { resolve } from 'node:path';
import { styleText } from 'node:util';
import { logSafe } from '../report/escape.js';
import type { Screen } from '../report/route-table.js';
import { plural } from '../spelling.js';
import { writeAtomically } from '../source/write.js';

const FIRST_PROGRESS_MS = 1000;
const PROGRESS_INTERVAL_MS = 100;
const CLEAR_LINE = '\r\u001b[K';
const DEFAULT_COLUMNS = 100;
const MIN_COLUMNS = 40;
const MAX_COLUMNS = 1000;

let nextProgress = FIRST_PROGRESS_MS;
let isProgressShown = false;

/** Only on a terminal, and only once a run has lasted long enough for anyone to wonder. */
export function showProgress(filesRead: number): void {
  if (!process.stderr.isTTY || performance.now() < nextProgress) return;
  nextProgress = performance.now() + PROGRESS_INTERVAL_MS;
  isProgressShown = true;
  process.stderr.write(`${CLEAR_LINE}Reading PHP: ${plural(filesRead, 'file')} so far`);
}

function clearProgress(): void {
  if (isProgressShown) process.stderr.write(CLEAR_LINE);
  isProgressShown = false;
}

export function printNote(text: string): void {
  clearProgress();
  process.stderr.write(`${logSafe(text)}\n`);
}

export function printWarnings(warnings: readonly string[]): void {
  for (const warning of warnings) printNote(`warning: ${warning}`);
}

export function printError(message: string): void {
  printNote(`error: ${message}`);
}

/** The width and the colours of where a report goes. */
export function screenFor(output?: string): Screen {
  const { stdout, env } = process;
  const isStdout = output === undefined || output === '-';
  const isTerminal = isStdout && stdout.isTTY;
  const isForced = isStdout && !['0', 'false', undefined].includes(env.FORCE_COLOR);
  const hasColours = isForced || (isTerminal && !env.NO_COLOR && env.TERM !== 'dumb');
  const columns =
    (isTerminal && stdout.columns) || Number.parseInt(env.COLUMNS ?? '') || DEFAULT_COLUMNS;
  return {
    columns: Math.min(Math.max(columns, MIN_COLUMNS), MAX_COLUMNS),
    paint: (colour, text) =>
      hasColours ? styleText(colour, text, { validateStream: false }) : text,
  };
}

/** To the file that `--output` names, or else to standard output. */
export function printReport(report: string, output?: string): void {
  clearProgress();
  const text = report === '' || report.endsWith('\n') ? report : `${report}\n`;
  if (output === undefined || output === '-') process.stdout.write(text);
  else writeAtomically(resolve(output), text);
}
