import { cpSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import {
  answersFile,
  APPLICATIONS,
  expectAgreement,
  projectOf,
} from '../../frameworks/packages/agreement.js';
import { composerInstall, run } from '../support/composer.js';

const LAYOUT = '{{ $slot }}';
/** What Laravel and each Livewire need in order to run, and the gate does not read. */
const RUNTIME_FILES = {
  'resources/views/layouts/app.blade.php': LAYOUT,
  'resources/views/components/layouts/app.blade.php': LAYOUT,
};

// After a change to an application, record its answers again with `--update`.
test.for(APPLICATIONS)('agrees with $package $major', async (application) => {
  const { name, major } = application;
  // Lets the runner hear that the test has begun, before Composer blocks this process.
  await setTimeout(300);
  const project = projectOf(application);
  const withoutVendor = project.json('routes').routes;

  const installed = composerInstall(`${name}-${major}`, JSON.parse(project.read('composer.json')));
  cpSync(join(installed, 'vendor'), project.path('vendor'), { recursive: true });
  const { routes } = project.json('routes');
  expect(routes).toEqual(withoutVendor);

  if (name === 'livewire') {
    project.write(RUNTIME_FILES);
    for (const folder of [
      'bootstrap/cache',
      'storage/framework/cache',
      'storage/framework/views',
    ]) {
      mkdirSync(project.path(folder), { recursive: true });
    }
  }
  const script = join(import.meta.dirname, `${name}.php`);
  const answers = JSON.parse(run('php', [script], { cwd: project.folder }));
  await expect(`${JSON.stringify(answers, null, 2)}\n`).toMatchFileSnapshot(
    answersFile(application),
  );
  expectAgreement(routes, answers, application);
});
