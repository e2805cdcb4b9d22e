import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { firstAdmitted } from '../../frameworks/details/agreement.js';
import { LARAVEL_DETAILS, laravelDetail, manifestOf } from '../../frameworks/details/laravel.js';
import { askPhp85 } from '../php/tools.js';
import { composerInstall, run } from '../support/composer.js';

test.for(LARAVEL_DETAILS)('$name admits: $admits', async (detail) => {
  const { release = '12', path = '/page', verb = 'GET', admits } = detail;
  // Vitest must hear from its worker before an installation blocks it.
  await setTimeout(50);
  const installed = composerInstall(`laravel-${release}`, manifestOf(release));
  const project = laravelDetail(detail);
  for (const folder of ['bootstrap/cache', 'storage']) mkdirSync(project.path(folder));

  const input = { installed, folder: project.folder, path, verb };
  project.write({ 'storage/input.json': JSON.stringify(input) });
  const script = join(import.meta.dirname, 'request.php');
  const statuses =
    release === '13'
      ? await askPhp85('../laravel/request.php', input)
      : JSON.parse(run('php', [script, project.path('storage/input.json')]));
  expect(firstAdmitted(statuses)).toBe(admits);
});
