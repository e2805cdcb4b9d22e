import { debug } from '@actions/core';
import { GateError, messageOf } from '../errors.js';
import { renderReport } from '../report/formats.js';
import { withoutTokens } from './checkout/credentials.js';
import { evaluate, type Evaluation } from './evaluate.js';
import { readEvent, type ChangeEvent } from './event.js';
import { readCheckInputs, readReportInputs, type ReportInputs } from './inputs.js';
import { Log } from './log.js';
import { outcomeOf, outcomeOfError, type Outcome } from './outcome.js';
import { setOutputs, writeReports, writeSarif, writeSummary } from './outputs.js';
import { publish } from './publish.js';
import { readRunner, type Runner } from './runner.js';

/** Reports first and fails last, so that a red job always says why. */
export async function runAction(): Promise<void> {
  const runner = readRunner();
  const inputs = readReportInputs();
  const event = readEvent();
  const log = new Log(inputs.tokens);
  if (event.kind === 'deletion') {
    log.info('The push deleted a branch or tag, so there is nothing to check.');
    setOutputs({ verdict: 'skipped', passed: true });
    return;
  }

  const outcome = await runCheck(event, inputs, runner, log).catch((error: unknown) =>
    outcomeOfError(withoutTokens(explain(error), inputs.tokens), inputs.key),
  );
  setOutputs({ verdict: outcome.verdict, passed: outcome.verdict === 'passed' });
  writeSummary(outcome, runner);
  const commentUrl = await publish(outcome, event, inputs, runner, log);
  setOutputs({ 'comment-url': commentUrl ?? null });
  if (outcome.verdict !== 'passed') log.fail(outcome.headline);
}

async function runCheck(
  event: ChangeEvent,
  { tokens, key, suggestions }: ReportInputs,
  runner: Runner,
  log: Log,
): Promise<Outcome> {
  const inputs = readCheckInputs();
  const evaluation = await evaluate(event, inputs, runner, tokens);
  logEvaluation(evaluation, log);
  const fixes =
    suggestions && event.kind === 'pull-request'
      ? await evaluation
          .findFixes()
          .catch((error: unknown) => void log.info(`No fixes are suggested. ${explain(error)}`))
      : undefined;
  const outcome = outcomeOf(evaluation, key, runner, fixes);
  writeReports(evaluation, outcome, runner);
  if (inputs.sarifFile !== undefined) writeSarif(evaluation, inputs.sarifFile, runner);
  return outcome;
}

function logEvaluation({ comparison, placed }: Evaluation, log: Log): void {
  const { head, base, reason } = comparison;
  if (base === undefined) {
    log.notice(`${reason}, so every finding counts as new. To compare, set the input \`base\`.`);
  } else {
    log.info(`Compared ${head} with ${base}, ${reason}.`);
  }
  for (const warning of placed.result.warnings) log.info(`Note: ${warning}`);
  log.info(renderReport('text', placed.result));
  log.annotate(placed.result);
}

function explain(error: unknown): string {
  if (error instanceof GateError) return error.message;
  if (error instanceof Error && error.stack) debug(error.stack);
  return `Signal Gate met an error of its own: ${messageOf(error)}`;
}
