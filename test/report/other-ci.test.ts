import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import {
  CLI,
  GIT_ENVIRONMENT,
  php,
  ROOT,
  temporaryFolder,
  TestProject,
} from '../support/project.js';

const PAGE = readFileSync(join(ROOT, 'docs/other-ci.md'), 'utf8');
const GUARDED = { 'src/Loans.php': loans("#[S\\Authorize('loans.view')]") };
const OPEN = { 'src/More.php': loans('', 'More') };

function loans(guard, name = 'Loans') {
  return php(`class ${name} { #[S\\Route('GET', '/${name}')] ${guard} function index() {} }`);
}

function blockStartingWith(start) {
  return PAGE.split(/^```\w*\n/m).find((block) => block.startsWith(start));
}

/** Runs a shell script in the project, with `signal-gate` on the path. */
function shell(project, script, variables = {}) {
  const bin = temporaryFolder();
  const launcher = `#!/bin/sh\nexec '${process.execPath}' '${CLI}' "$@"\n`;
  writeFileSync(join(bin, 'signal-gate'), launcher, { mode: 0o755 });
  const env = {
    ...GIT_ENVIRONMENT,
    ...variables,
    PATH: `${bin}${delimiter}${process.env.PATH}`,
    SIGNAL_GATE_CACHE_DIR: project.cacheFolder,
  };
  return spawnSync('sh', ['-ec', script], { cwd: project.folder, env, encoding: 'utf8' });
}

it("the page's GitLab job writes its report and fails on a new finding", () => {
  const { script, artifacts } = parse(blockStartingWith('signal-gate:'))['signal-gate'];
  const project = new TestProject();
  const base = project.commit(GUARDED);
  project.commit(OPEN);

  const afterInstalling = script.slice(1).join('\n');
  const job = shell(project, afterInstalling, { CI_MERGE_REQUEST_DIFF_BASE_SHA: base });
  expect(job).toMatchObject({ status: 1, stdout: expect.stringContaining('Failed: 1 new error') });
  expect(JSON.parse(project.read(artifacts.reports.codequality))).toMatchObject([
    { check_name: 'controller-authorize', location: { path: 'src/More.php' } },
  ]);
});

it("the page's GitLab job gives the default branch a report to compare with, and passes there", () => {
  const { rules, script, artifacts } = parse(blockStartingWith('signal-gate:'))['signal-gate'];
  const project = new TestProject();
  project.commit(OPEN);

  expect(rules).toContainEqual({ if: '$CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH' });
  expect(shell(project, script.slice(1).join('\n')).status).toBe(0);
  expect(JSON.parse(project.read(artifacts.reports.codequality))).toMatchObject([
    { location: { path: 'src/More.php' } },
  ]);
});

it("the page's hook judges what is staged, and nothing else", () => {
  const project = new TestProject();
  project.commit(GUARDED);
  project.write({ ...OPEN, 'notes.txt': 'Harmless', '.git/hooks/.keep': '' });
  writeFileSync(project.path('.git/hooks/pre-commit'), blockStartingWith('#!/bin/sh'), {
    mode: 0o755,
  });

  expect(shell(project, 'git add notes.txt; git commit -m Notes').status).toBe(0);
  expect(shell(project, 'git add src; git commit -m Open')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('controller-authorize'),
  });
});
