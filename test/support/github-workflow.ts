import { NoOperationTraceWriter, parseWorkflow } from '@actions/workflow-parser';
import { parseAction } from '@actions/workflow-parser/actions/action-parser';
import { parse } from 'yaml';
import { ACTION } from './github-runner.js';

/** What GitHub's own parser finds wrong with a workflow, and inputs that our Action does not have. */
export function workflowProblems(content) {
  const problems = problemsOf(parseWorkflow, content);
  if (problems.length > 0) return problems;
  return Object.values(parse(content).jobs)
    .flatMap((job) => job.steps ?? [])
    .filter(({ uses = '' }) => uses === './' || uses.includes('/signal-gate@'))
    .flatMap((step) => Object.keys(step.with ?? {}))
    .filter((input) => !(input in ACTION.inputs))
    .map((input) => `The Action has no input ${input}`);
}

export function actionProblems(content) {
  return problemsOf(parseAction, content);
}

function problemsOf(parser, content) {
  const { context } = parser({ name: 'file.yml', content }, new NoOperationTraceWriter());
  return context.errors.getErrors().map(({ message }) => message);
}
