import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { CLI, ROOT, TestProject } from '../support/project.js';

function demo(cli, ...args) {
  const command = [join(ROOT, 'examples/demo.js'), '--cli', cli, ...args];
  return spawnSync(process.execPath, command, { encoding: 'utf8' });
}

it('finds the check that the Laravel pull request goes around', () => {
  const { status, stdout, stderr } = demo(CLI);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expect(stdout).toMatch(/^### ❌ Signal Gate failed\n\n\*\*1 new error/);
  expect(stdout).toContain('`DELETE /loans/{loan}` no longer requires `cancel`');
  expect(stdout).toContain('Now: admits any signed-in user');
  expect(stdout).toContain('Added job `CancelLoan`');
});

it('prints the comment on the Signal pull request', () => {
  const { status, stdout, stderr } = demo(CLI, 'signal');
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expect(stdout).toMatch(/^### ❌ Signal Gate failed\n\n\*\*3 new errors\*\*/);
  expect(stdout).toContain('`DELETE /v1/loans/{isbn}` no longer requires `loans.cancel`');
  expect(stdout).toContain('Added `POST /v1/loans/{isbn}/renew`, which **has no guard**');
  expect(stdout).toContain('PaperLedger');
});

it('names the examples when asked for another', () => {
  const { status, stderr } = demo(CLI, 'yii');
  expect(status).toBe(2);
  expect(stderr).toContain('Choose laravel or signal');
});

it('fails when the check cannot run', () => {
  const { status, stderr } = demo(join(ROOT, 'missing.js'));
  expect(status).toBe(2);
  expect(stderr).toContain('The demo could not run');
});

it('has the workflow that init writes in the README', () => {
  const project = new TestProject();
  project.commit({ 'src/Loan.php': '<?php class Loan {}' });
  project.run(['init']);
  const workflow = project.read('.github/workflows/signal-gate.yml');
  expect(readFileSync(join(ROOT, 'README.md'), 'utf8')).toContain(`\`\`\`yaml\n${workflow}\`\`\``);
});
