import { lstatSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import type { Command } from 'commander';
import { CONFIG_FILE } from '../../config/signal-config.js';
import { GateError, messageOf } from '../../errors.js';
import type { GuardCandidates } from '../../frameworks/adapter.js';
import { suggestGuards } from '../../frameworks/index.js';
import { relativePath } from '../../project/location.js';
import { Project } from '../../project/project.js';
import { isInside } from '../../source/write.js';
import { EXIT, projectOptions } from '../command.js';
import { countCandidates, policyTemplate } from '../init/policy.js';
import { DEFAULT_ACTION, jobName, workflowTemplate } from '../init/workflow.js';
import { printNote, printWarnings } from '../terminal.js';

const ACTION_REFERENCE = /^[\w.-]+\/[\w./-]+@[\w./+-]+$/;

export function define(command: Command): void {
  command.option('--action <owner/repo@ref>', 'the Action to use', DEFAULT_ACTION);
}

export function run(command: Command): number {
  const { action } = command.opts<{ action: string }>();
  if (!ACTION_REFERENCE.test(action)) {
    throw new GateError(`--action must look like ${DEFAULT_ACTION}, not \`${action}\`.`);
  }
  const project = new Project({ ...projectOptions(command), cache: false });
  const { location, configFile, policyFile } = project.layout;
  const folder = relativePath(location.boundary, project.folder);
  const workflowPath = join(location.boundary, '.github/workflows', `${jobName(folder)}.yml`);
  const policyPath = resolve(project.folder, policyFile);
  for (const path of [workflowPath, policyPath]) requireInside(path, location.boundary);

  const config = configFile === CONFIG_FILE ? undefined : configFile;
  if (create(workflowPath, workflowTemplate({ action, folder, config }))) {
    if (action === DEFAULT_ACTION) {
      printNote('  Replace OWNER in it by the account that hosts signal-gate.');
    }
    printNote(`  Once it has run, make \`${jobName(folder)}\` a required check.`);
  }

  const candidates = guardCandidates(project);
  if (create(policyPath, policyTemplate(candidates)) && countCandidates(candidates) > 0) {
    printNote('  Under `guards` it lists what may be guards of your own: uncomment the real ones.');
  }
  return EXIT.passed;
}

/** The two files are still worth having where the code cannot be read yet. */
function guardCandidates(project: Project): GuardCandidates {
  try {
    return suggestGuards(project.codebase(), project.policy.guards);
  } catch (error) {
    if (!(error instanceof GateError)) throw error;
    printWarnings([error.message]);
    return { attributes: [], middleware: [], calls: [] };
  }
}

function requireInside(path: string, boundary: string): void {
  if (isInside(dirname(path), boundary)) return;
  throw new GateError(
    `${relative('.', dirname(path))} leads out of the project, so nothing was written. ` +
      'Replace the link by a folder.',
  );
}

/** Returns whether it wrote the file. Whatever is there stays, even a link that leads nowhere. */
function create(path: string, content: string): boolean {
  const name = relative('.', path);
  try {
    if (lstatSync(path, { throwIfNoEntry: false })) {
      printNote(`Kept ${name}, which exists already.`);
      return false;
    }
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content, { flag: 'wx' });
  } catch (error) {
    throw new GateError(`${name} cannot be written: ${messageOf(error)}`);
  }
  printNote(`Wrote ${name}`);
  return true;
}
