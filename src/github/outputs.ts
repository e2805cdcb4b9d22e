import { setOutput } from '@actions/core';
import {
  appendFileSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  statSync,
  unlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';
import { GateError } from '../errors.js';
import { renderReport } from '../report/formats.js';
import { isInside, realPath, writeAtomically } from '../source/write.js';
import type { Evaluation } from './evaluate.js';
import type { Outcome } from './outcome.js';
import type { Runner } from './runner.js';

/** Above this, the runner drops the whole summary. */
const MAX_SUMMARY_BYTES = 1024 * 1024;

export function setOutputs(outputs: Record<string, string | number | boolean | null>): void {
  for (const [name, value] of Object.entries(outputs)) setOutput(name, value ?? '');
}

export function writeSummary(outcome: Outcome, { summaryFile }: Runner): void {
  if (summaryFile === undefined) return;
  const used = statSync(summaryFile, { throwIfNoEntry: false })?.size ?? 0;
  appendFileSync(summaryFile, outcome.markdown(MAX_SUMMARY_BYTES - used));
}

/** Reports go by path, since a long value breaks the step that receives it. */
export function writeReports(evaluation: Evaluation, outcome: Outcome, runner: Runner): void {
  const { result, documents } = evaluation;
  mkdirSync(runner.temporaryFolder, { recursive: true });
  // A folder for each step, since one job can check several projects.
  const folder = mkdtempSync(join(runner.temporaryFolder, 'signal-gate-'));
  const save = (name: string, content: string) => {
    writeFileSync(join(folder, name), content);
    return join(folder, name);
  };
  setOutputs({
    ...result.counts,
    base: result.base,
    head: result.head,
    'version-bump': result.versionBump,
    'report-json': save('report.json', renderReport('json', result)),
    'report-markdown': save('report.md', outcome.markdown()),
    'signal-md': save('signal.md', documents.markdown),
    'signal-json': save('signal.json', documents.json),
  });
}

export function writeSarif({ result }: Evaluation, name: string, runner: Runner): void {
  const file = resolve(runner.workspace, name);
  if (![runner.workspace, runner.temporaryFolder].some((folder) => mayWrite(folder, file))) {
    throw new GateError(
      `The input \`sarif-file\` is \`${name}\`, which leads out of the workspace or into .git. ` +
        'Name a file in the workspace or under `runner.temp`.',
    );
  }
  // The pull request may have put a link there. It is replaced, not followed.
  if (lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink()) unlinkSync(file);
  writeAtomically(file, renderReport('sarif', result));
  setOutputs({ 'sarif-file': file });
}

function mayWrite(folder: string, file: string): boolean {
  const parent = realPath(dirname(file));
  return isInside(parent, folder) && !parent.split(sep).includes('.git');
}
