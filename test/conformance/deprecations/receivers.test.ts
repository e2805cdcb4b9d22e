// Real code uses few deprecated methods, so this deprecates a fifth of a real project's, and
// compares the calls that the gate reports with those that PHPStan resolves to them.

import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';
import { TestProject } from '../../support/project.js';
import { composerInstall } from '../support/composer.js';

const HERE = fileURLToPath(new URL('.', import.meta.url));
const METHOD = /^ {4}(?:final |abstract )?(?:public|protected) function (?!__)(\w+)/;

it("finds the receivers that PHPStan finds in Composer's source, and no others", async () => {
  const project = composerSource();
  const { deprecated, current } = await phpstanVerdicts(project);
  const reported = new Set(
    project
      .json('check')
      .findings.filter(({ rule }) => rule === 'no-deprecated-use')
      .map(({ file, line, target }) => `${file}:${line} ${target.split('::')[1]}`),
  );
  const agreed = [...deprecated].filter((call) => reported.has(call));
  const contradicted = [...reported].filter((call) => current.has(call) && !deprecated.has(call));
  console.log(
    `${agreed.length} of PHPStan's ${deprecated.size} calls; ${contradicted.length} false`,
  );

  expect(contradicted).toEqual([]);
  expect(deprecated.size).toBeGreaterThan(500);
  expect(agreed.length / deprecated.size).toBeGreaterThan(0.95);
});

function composerSource() {
  const folder = composerInstall('deprecations', { require: { 'composer/composer': '2.11.2' } });
  const project = new TestProject();
  cpSync(join(folder, 'vendor'), project.path('vendor'), { recursive: true });
  cpSync(project.path('vendor/composer/composer/src'), project.path('src'), { recursive: true });
  for (const name of readdirSync(project.path('src'), { recursive: true })) {
    const file = `src/${name}`;
    if (!file.endsWith('.php')) continue;
    const code = withDeprecations(file, project.read(file));
    project.write({ [file]: code, [`vendor/composer/composer/${file}`]: null });
  }
  return project;
}

/** The choice depends on the file too, so that a method and its overrides differ. */
function withDeprecations(file, code) {
  const lines = code.replaceAll('@phpstan-ignore', 'ignore').split('\n');
  lines.forEach((line, index) => {
    const name = METHOD.exec(line)?.[1];
    if (!name || createHash('sha256').update(`${file} ${name}`).digest()[0] % 5 !== 0) return;
    const above = lines[index - 1].trim();
    if (above === '*/') lines[index - 1] = '     * @deprecated */';
    if (above === '') lines[index - 1] = '    /** @deprecated */';
  });
  return lines.join('\n');
}

async function phpstanVerdicts(project) {
  const tools = composerInstall('phpstan', { require: { 'phpstan/phpstan': '2.3.7' } });
  // PHPStan exits with 1 whenever it reports something.
  const { stdout, stderr } = await promisify(execFile)(
    'php',
    [
      join(tools, 'vendor/bin/phpstan'),
      'analyse',
      `--configuration=${join(HERE, 'phpstan.neon')}`,
      `--autoload-file=${join(HERE, 'CallVerdicts.php')}`,
      '--error-format=json',
      '--memory-limit=3G',
      '--no-progress',
      'src',
    ],
    { cwd: project.folder, encoding: 'utf8', maxBuffer: Infinity },
  ).catch((failure) => failure);
  if (!stdout.startsWith('{')) throw new Error(`PHPStan failed: ${stdout}${stderr}`);
  const { files, errors } = JSON.parse(stdout);
  expect(errors).toEqual([]);
  const calls = (verdict) =>
    Object.entries(files).flatMap(([path, { messages }]) => {
      // A trait's path is followed by the class that it was analysed for.
      const file = path.slice(project.folder.length + 1).replace(/ \(in context.*/, '');
      return messages
        .filter(({ identifier }) => identifier === `call.${verdict}`)
        .map(({ line, message }) => `${file}:${line} ${message}`);
    });
  return { deprecated: new Set(calls('deprecated')), current: new Set(calls('current')) };
}
