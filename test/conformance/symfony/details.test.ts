import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { firstAdmitted } from '../../frameworks/details/agreement.js';
import {
  installationOf,
  SYMFONY_DETAILS,
  symfonyDetail,
} from '../../frameworks/details/symfony.js';
import { fixture } from '../../support/project.js';
import { composerInstall, run } from '../support/composer.js';

test.for(SYMFONY_DETAILS)('$name admits: $admits', async (detail) => {
  const { release, path = '/page', verb = 'GET', admits } = detail;
  // Vitest must hear from its worker before an installation blocks it.
  await setTimeout(50);
  const name = installationOf(release);
  const manifest = JSON.parse(readFileSync(fixture('symfony', name, 'composer.json'), 'utf8'));
  const installed = composerInstall(`symfony-${name}`, manifest);

  const script = join(import.meta.dirname, 'request.php');
  const output = run('php', [script, installed, verb, path], { cwd: symfonyDetail(detail).folder });
  expect(firstAdmitted(JSON.parse(output))).toBe(admits);
});
