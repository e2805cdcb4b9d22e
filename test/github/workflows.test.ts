import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ACTION } from '../support/github-runner.js';
import { actionProblems, workflowProblems } from '../support/github-workflow.js';
import { ROOT } from '../support/project.js';

const read = (file) => readFileSync(join(ROOT, file), 'utf8');

function filesIn(folder, extension) {
  return readdirSync(join(ROOT, folder), { recursive: true })
    .filter((file) => file.endsWith(extension))
    .map((file) => join(folder, file));
}

/** A whole workflow, or steps that are shown without one. */
function workflowsIn(page) {
  const blocks = [...read(page).matchAll(/^```ya?ml\n([^]*?)^```/gm)].map(([, block]) => block);
  return blocks
    .filter((block) => /^\s*(- )?uses: /m.test(block))
    .map((block) => [page, /^jobs:/m.test(block) ? block : asWorkflow(block)]);
}

function asWorkflow(steps) {
  const start = 'on: push\njobs:\n  example:\n    runs-on: ubuntu-latest\n    steps:\n';
  return start + steps.replace(/^/gm, '      ');
}

describe('action.yml', () => {
  test('is valid, and runs the bundle on Node 24', () => {
    expect(actionProblems(read('action.yml'))).toEqual([]);
    expect(actionProblems(read('action.yml').replace('main:', 'mian:'))).not.toEqual([]);
    expect(ACTION.runs).toEqual({ using: 'node24', main: 'dist/action/index.js' });
    // The Marketplace's limit.
    expect(ACTION.description.length).toBeLessThan(125);
  });

  test('has every input and output in the reference', () => {
    const reference = read('docs/github-action.md');
    const names = [...Object.keys(ACTION.inputs), ...Object.keys(ACTION.outputs)];
    expect(
      names.filter((name) => !new RegExp(`^\\|[^|]*\`${name}\``, 'm').test(reference)),
    ).toEqual([]);
  });
});

describe('workflows', () => {
  const pages = [
    ...readdirSync(ROOT).filter((file) => file === 'README.md'),
    ...filesIn('docs', '.md'),
  ];
  const own = filesIn('.github/workflows', '.yml').map((file) => [file, read(file)]);

  test.each([...own, ...pages.flatMap(workflowsIn)])('in %s are valid', (_, workflow) => {
    expect(workflowProblems(workflow)).toEqual([]);
  });

  test('are refused for an unknown key or input', () => {
    const step = '- uses: OWNER/signal-gate@v1\n';
    expect(workflowProblems(asWorkflow(`${step}  wiht: {}`))).toHaveLength(1);
    expect(workflowProblems(asWorkflow(`${step}  with: { failOn: never }`))).toHaveLength(1);
  });
});
