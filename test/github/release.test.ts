import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { DEFAULT_ACTION, workflowTemplate } from '../../src/cli/init/workflow.js';
import { GIT_ENVIRONMENT, ROOT, TestProject } from '../support/project.js';

const read = (file) => readFileSync(join(ROOT, file), 'utf8');

test('the release workflow tags a version once, and moves the major tag', () => {
  const { run: script } = parse(read('.github/workflows/release.yml')).jobs.tag.steps.at(-1);
  const [origin, project] = [new TestProject(), new TestProject()];
  origin.git('init', '--quiet', '--bare');
  project.commit();
  project.git('remote', 'add', 'origin', origin.folder);
  const release = (version, branch = 'main') => {
    const commit = project.commit({ 'package.json': JSON.stringify({ version }) });
    const job = { GITHUB_REF: `refs/heads/${branch}`, DEFAULT_BRANCH: 'main' };
    const env = { ...process.env, ...GIT_ENVIRONMENT, ...job };
    const { status } = spawnSync('bash', ['-ec', script], { cwd: project.folder, env });
    return status === 0 ? commit : 'refused';
  };

  const [first, second, beta] = ['1.0.0', '1.1.0', '1.2.0-beta.1'].map((one) => release(one));
  expect([release('1.1.0'), release('1.3.0', 'feature')]).toEqual(['refused', 'refused']);
  expect(origin.git('tag', '--format=%(refname:short) %(objectname)').split('\n')).toEqual([
    `v1 ${second}`,
    `v1.0.0 ${first}`,
    `v1.1.0 ${second}`,
    `v1.2.0-beta.1 ${beta}`,
  ]);
});

test('the manual shows the workflow that `init` writes', () => {
  const workflow = workflowTemplate({ action: DEFAULT_ACTION, folder: '' });
  expect(read('docs/required-check.md')).toContain(workflow);
});
