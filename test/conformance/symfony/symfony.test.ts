import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { APPLICATIONS, expectAgreement } from '../../frameworks/symfony/agreement.js';
import { fixture, TestProject } from '../../support/project.js';
import { composerInstall, installedVersion, run } from '../support/composer.js';

/** One route to a line, so that a change in the answers reads well in a diff. */
function asRecorded(answers) {
  const lines = Object.entries(answers).map(
    ([name, answer]) => `  ${JSON.stringify(name)}: ${JSON.stringify(answer)}`,
  );
  return `{\n${lines.sort().join(',\n')}\n}\n`;
}

// After a change to an application, record its answers again with `--update`.
test.each(APPLICATIONS)('the $name application on Symfony $version', async ({ name, version }) => {
  // Lets the runner hear that the test has begun, before Composer blocks this process.
  await setTimeout(300);
  const project = TestProject.fromFixture(`symfony/${name}`);
  const withoutVendor = project.json('routes').routes;

  const installed = composerInstall(`symfony-${name}`, JSON.parse(project.read('composer.json')));
  expect(installedVersion(installed, 'symfony/framework-bundle')).toMatch(`${version}.`);
  cpSync(join(installed, 'vendor'), project.path('vendor'), { recursive: true });

  const { routes } = project.json('routes');
  expect(routes).toEqual(withoutVendor);

  const script = join(import.meta.dirname, 'ask.php');
  const answers = JSON.parse(run('php', [script], { cwd: project.folder }));
  await expect(asRecorded(answers)).toMatchFileSnapshot(fixture(`symfony/${name}.answers.json`));
  expectAgreement(routes, answers);
});
