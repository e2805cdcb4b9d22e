import { symlinkSync } from 'node:fs';
import { expect, it } from 'vitest';
import {
  checkChange,
  checkFiles,
  findingsOf,
  php,
  temporaryFolder,
  TestProject,
} from '../../support/project.js';
import { action, controller } from '../../support/signal.js';

const BROKEN = php('class Broken {\nfunction a() {\n$x = ;\n} }');
const FINE = { 'src/Fine.php': php('class Fine {}') };

it('fails for a changed file with a fault inside a body, with its line', () => {
  const { passed, findings } = checkChange(FINE, { 'src/Broken.php': BROKEN });
  expect(passed).toBe(false);
  expect(findings).toMatchObject([{ rule: 'unreadable-source', file: 'src/Broken.php', line: 6 }]);
});

it('finds that fault also in a project too large to keep every body', () => {
  const padding = (name) => [`src/${name}.php`, php(`/* ${name.repeat(8_000_000)} */`)];
  const large = Object.fromEntries(['a', 'b', 'c', 'd'].map(padding));
  const report = checkFiles({ ...large, 'src/Broken.php': BROKEN });
  expect(findingsOf(report, 'unreadable-source')).toEqual(['new src/Broken.php']);
});

it('passes an old broken file that is left alone or moved, but not one that is edited', () => {
  const base = { ...FINE, 'src/Broken.php': BROKEN };
  expect(checkChange(base, { 'src/New.php': php('class Other {}') }).passed).toBe(true);
  expect(checkChange(base, { 'src/Broken.php': null, 'src/Old/Broken.php': BROKEN }).passed).toBe(
    true,
  );
  const edited = checkChange(base, { 'src/Broken.php': `${BROKEN} class More {}` });
  expect(findingsOf(edited, 'unreadable-source')).toEqual(['new src/Broken.php']);
});

it('calls nothing fixed or removed that a broken file may still hold', () => {
  const code = controller('Desk', action('open', '/open'));
  const report = checkChange({ 'src/Desk.php': code }, { 'src/Desk.php': `${code} }` });
  expect(report.findings.map(({ rule }) => rule)).toEqual(['unreadable-source']);
  expect(report.changes).toEqual([]);
});

it('refuses a file above the size limit', () => {
  const { findings } = checkChange(FINE, { 'src/Huge.php': `<?php // ${'x'.repeat(9 << 20)}` });
  expect(findings).toMatchObject([
    { file: 'src/Huge.php', message: expect.stringContaining('limit') },
  ]);
});

it('follows no link, and fails for a new one that hides code', () => {
  const outside = new TestProject({ 'Secret.php': controller('Secret', action('a', '/secret')) });
  const project = new TestProject();
  project.commit(FINE);
  symlinkSync(outside.path('Secret.php'), project.path('src/Secret.php'));
  symlinkSync(temporaryFolder(), project.path('src/Folder'));
  symlinkSync('Fine.php', project.path('src/Alias.php'));
  symlinkSync('.', project.path('src/Loop'));
  symlinkSync('../logo.png', project.path('src/logo.png'));
  const expected = ['new src/Folder', 'new src/Secret.php'];
  const inWorkingTree = project.json('check', '--base', 'main');
  expect(findingsOf(inWorkingTree, 'unreadable-source')).toEqual(expected);
  expect(inWorkingTree.changes).toEqual([]);
  project.commit();
  expect(
    findingsOf(project.json('check', '--base', 'HEAD^', '--head', 'HEAD'), 'unreadable-source'),
  ).toEqual(expected);
  expect(project.json('check', '--base', 'HEAD').passed).toBe(true);
});

it('warns of a new submodule', () => {
  const project = new TestProject();
  const commit = project.commit(FINE);
  project.git('update-index', '--add', '--cacheinfo', `160000,${commit},src/module`);
  const { passed, findings } = project.json('check', '--base', 'main');
  expect(passed).toBe(true);
  expect(findings).toMatchObject([{ symbol: 'src/module', severity: 'warning' }]);
});
