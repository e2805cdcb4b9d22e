import { resolve } from 'node:path';
import { checkWithDocuments } from '../gate.js';
import { GateError } from '../errors.js';
import { Checkout } from './checkout/checkout.js';
import { completeCommits } from './checkout/partial-clone.js';
import { Remote } from './checkout/remote.js';
import { ComparisonFinder, type Comparison } from './comparison.js';
import type { ChangeEvent } from './event.js';
import type { CheckInputs } from './inputs.js';
import { mapToPullRequest, place, type PlacedResult } from './places.js';
import type { Runner } from './runner.js';
import { findFixes, type Fix } from './suggestions/find.js';

export interface Evaluation extends ReturnType<typeof checkWithDocuments> {
  comparison: Comparison;
  placed: PlacedResult;
  /** Searches for fixes, and gives them with the line numbers of the pull request's own files. */
  findFixes: () => Promise<Fix[]>;
}

/** Fetches what the event calls for, and runs the check on it. */
export async function evaluate(
  event: ChangeEvent,
  inputs: CheckInputs,
  runner: Runner,
  tokens: string[],
): Promise<Evaluation> {
  const cwd = resolve(runner.workspace, inputs.workingDirectory);
  const checkout = Checkout.holding(cwd, runner.workspace);
  const remote = new Remote(checkout, runner, tokens);
  const comparison = await new ComparisonFinder(checkout, remote).find(event, inputs.base);
  const { head, base, target } = comparison;
  const commits = [head, base, target].filter((commit) => commit !== undefined);
  await completeCommits(checkout, remote, commits);
  if (!checkout.hasFolder(head, cwd)) {
    throw new GateError(
      `The input \`working-directory\` is \`${inputs.workingDirectory}\`, which is no folder in ` +
        `commit ${head}. Give the project's path from the root of the workspace.`,
    );
  }

  const options = {
    cwd,
    config: inputs.config,
    policy: inputs.policy,
    failOn: inputs.failOn,
    head,
    base,
    mergeBase: false,
    policyFrom: target,
    // Earlier steps of the job can write anywhere on the runner, so no cache there is safe.
    cache: false,
    gitEnvironment: remote.environment,
  };
  const { result, documents } = checkWithDocuments(options);

  const hasPlaces = result.findings.length + result.changes.length + result.waivers.length > 0;
  const lines = hasPlaces ? await mapToPullRequest(checkout, remote, event, comparison) : undefined;
  return {
    result,
    documents,
    comparison,
    placed: place(result, runner.repositoryUrl, lines),
    findFixes: async () =>
      (await findFixes(result, options, runner.temporaryFolder)).map((fix) => ({
        ...fix,
        edit: { ...fix.edit, line: lines?.line(fix.edit.file, fix.edit.line) ?? fix.edit.line },
      })),
  };
}
