import { cpSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import {
  answersFile,
  APPLICATIONS,
  expectAgreement,
  projectOf,
} from '../../frameworks/laravel/applications.js';
import { askPhp85 } from '../php/tools.js';
import { composerInstall, installedVersion, run } from '../support/composer.js';

const PROBE = join(import.meta.dirname, 'probe.php');

/** One route a line, so that a change in Laravel's answers makes a short diff. */
function formatAnswers(version, routes) {
  const lines = routes.map((route) => `    ${JSON.stringify(route)}`);
  return `{\n  "version": "${version}",\n  "routes": [\n${lines.join(',\n')}\n  ]\n}\n`;
}

test.for(APPLICATIONS)('$name agrees with Laravel $release', async (application) => {
  const { name, release, constraint, more, unknown } = application;
  // Vitest must hear from its worker before an installation blocks it for a minute.
  await setTimeout(500);
  const needsPhp85 = release.startsWith('13');
  const installed = composerInstall(`laravel-${release}`, {
    require: { 'laravel/framework': constraint, ...more },
    autoload: { 'psr-4': { 'App\\': 'app/' } },
    ...(needsPhp85 && { config: { platform: { php: '8.5.0' } } }),
  });
  const project = projectOf(name);
  cpSync(installed, project.folder, { recursive: true });
  for (const folder of ['bootstrap/cache', 'storage']) mkdirSync(project.path(folder));

  project.write({ 'storage/input.json': JSON.stringify(project.folder) });
  const answers = needsPhp85
    ? await askPhp85('../laravel/probe.php', project.folder)
    : JSON.parse(run('php', [PROBE, project.path('storage/input.json')]));
  expectAgreement(project, answers, unknown);
  // Run with `--update` to record them for `npm test`.
  await expect(
    formatAnswers(installedVersion(installed, 'laravel/framework'), answers),
  ).toMatchFileSnapshot(answersFile(application));
});
