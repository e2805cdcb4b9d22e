import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { CLI, ROOT } from '../support/project.js';

function demo(cli) {
  return spawnSync(process.execPath, [join(ROOT, 'examples/demo.js'), cli], { encoding: 'utf8' });
}

it('prints the comment on the example pull request', () => {
  const { status, stdout, stderr } = demo(CLI);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expect(stdout).toMatch(/^### ❌ Signal Gate failed\n\n\*\*3 new errors\*\*/);
  expect(stdout).toContain('`DELETE /v1/loans/{isbn}` no longer requires `loans.cancel`');
  expect(stdout).toContain('Added `POST /v1/loans/{isbn}/renew`, which **has no guard**');
  expect(stdout).toContain('PaperLedger');
});

it('fails when the check cannot run', () => {
  const { status, stderr } = demo(join(ROOT, 'missing.js'));
  expect(status).toBe(2);
  expect(stderr).toContain('The demo could not run');
});
