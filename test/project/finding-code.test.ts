import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { checkChange, php, temporaryFolder, TestProject } from '../support/project.js';
import { installed } from '../support/vendor.js';

const json = JSON.stringify;
const autoload = (folder) => ({ autoload: { 'psr-4': { 'App\\': folder } } });
/** Each use is a finding, which shows that its file was read. */
const USE = '<?php\n/** @deprecated */\nfunction old() {}\n';
const user = '<?php\nold();\n';

function filesRead(files, ...users) {
  const project = new TestProject();
  project.commit({ ...files, ...Object.fromEntries(users.map((file) => [file, user])) });
  const { findings } = project.json('check', '--head', 'main');
  return findings.filter(({ rule }) => rule === 'no-deprecated-use').map(({ file }) => file);
}

describe('the inputs of a project that names none', () => {
  it('are also the packages that it requires from path repositories, and theirs', () => {
    const files = {
      'composer.json': json({
        ...autoload('src'),
        require: { 'shop/till': '*' },
        'require-dev': { 'shop/lint': '*' },
        repositories: { local: { type: 'path', url: './packages/*/' } },
      }),
      'src/old.php': USE,
      'packages/till/composer.json': json({
        name: 'shop/till',
        require: { 'shop/tax': '*' },
        ...autoload('src/'),
      }),
      'packages/tax/composer.json': json({ name: 'shop/tax', ...autoload('') }),
      'packages/lint/composer.json': json({ name: 'shop/lint', ...autoload('') }),
      'packages/idle/composer.json': json({ name: 'shop/idle', ...autoload('') }),
    };
    const users = ['till/src', 'till/bin', 'tax', 'lint', 'idle'].map(
      (it) => `packages/${it}/a.php`,
    );
    expect(filesRead(files, ...users)).toEqual(['packages/tax/a.php', 'packages/till/src/a.php']);
  });

  it('keep src/ where only a local package has an autoload', () => {
    const files = {
      'composer.json': json({
        require: { 'shop/till': '*' },
        repositories: [{ type: 'path', url: 'till' }, { packagist: false }],
      }),
      'till/composer.json': json({ name: 'shop/till', ...autoload('') }),
      'till/old.php': USE,
    };
    expect(filesRead(files, 'src/a.php', 'till/a.php')).toEqual(['src/a.php', 'till/a.php']);
  });

  it('reach a package beside the project, in the same repository', () => {
    const project = new TestProject();
    project.commit({
      'web/composer.json': json({
        ...autoload('src'),
        require: { 'shop/till': '*' },
        repositories: [{ type: 'path', url: '../common/*' }],
      }),
      'web/src/old.php': USE,
      'common/till/composer.json': json({ name: 'shop/till', ...autoload('src') }),
      'common/till/src/a.php': user,
    });
    expect(project.run(['check'], { cwd: 'web' }).stdout).toContain('common/till/src/a.php:2');
  });

  it.each([
    [true, ['Modules/Desk/app/a.php', 'Modules/Desk/extra/lib/a.php']],
    [false, ['Modules/Desk/app/a.php']],
  ])('are also what the merge plug-in merges, with recurse: %s', (recurse, expected) => {
    const merging = (include) => ({ extra: { 'merge-plugin': { include, recurse } } });
    const files = {
      'composer.json': json({ ...autoload('app'), ...merging(['Modules/*/composer.json']) }),
      'app/old.php': USE,
      'Modules/Desk/composer.json': json({ ...autoload('app'), ...merging('extra/more.json') }),
      'Modules/Desk/extra/more.json': json({ ...autoload('lib'), ...merging('../composer.json') }),
    };
    const users = ['Modules/Desk/app/a.php', 'Modules/Desk/extra/lib/a.php', 'Modules/Desk/a.php'];
    expect(filesRead(files, ...users)).toEqual(expected);
  });

  it('are the folders that a wildcard in classmap matches', () => {
    const files = {
      'composer.json': json({ autoload: { classmap: ['addons/*/lib/'] } }),
      'addons/kiln/lib/old.php': USE,
    };
    const users = ['addons/glaze/lib/deep/a.inc', 'addons/glaze/a.php', 'addons/x/y/lib/a.php'];
    expect(filesRead(files, ...users)).toEqual(['addons/glaze/lib/deep/a.inc']);
  });

  it('are all its own PHP where it has no autoload and no usual folder', () => {
    const users = ['index.php', 'lib/a.php', 'tests/a.php', 'vendor/a.php', '.hooks/a.php'];
    expect(filesRead({ 'lib/old.php': USE }, ...users)).toEqual(['index.php', 'lib/a.php']);
  });

  it.each([
    ['a WordPress plug-in', { 'desk.php': '<?php\n/**\n * Plugin Name: Desk\n */' }, 'admin/a.php'],
    ['a WordPress theme', { 'style.css': '/*\nTheme Name: Desk\n*/' }, 'functions.php'],
    ['a Drupal module', { 'desk.info.yml': 'type: module' }, 'desk.module'],
    ['a Nextcloud app', { 'appinfo/info.xml': '<info/>' }, 'lib/a.php'],
  ])('go beyond the autoload in %s', (_, marker, file) => {
    const files = { 'composer.json': json(autoload('src')), 'src/old.php': USE };
    expect(filesRead(files, file)).toEqual([]);
    expect(filesRead({ ...files, ...marker }, file)).toEqual([file]);
  });

  it('take in a new folder without calling it a change of the policy', () => {
    const report = checkChange({ 'lib/old.php': USE }, { 'admin/a.php': user });
    expect([report.passed, report.policyChanges]).toEqual([false, []]);
  });

  it.each([
    ['.', 'backend/'],
    ['backend/app', '../'],
  ])('are not guessed in %s, since the project is in %s', (cwd, folder) => {
    const project = new TestProject();
    project.commit({ 'backend/composer.json': json(autoload('app')), 'backend/app/a.php': USE });
    const { status, stderr } = project.run(['check'], { cwd });
    expect(status).toBe(2);
    expect(stderr).toContain(`the one in ${folder}, run this there`);
  });

  it('name a merged manifest that is broken', () => {
    const { status, stderr } = new TestProject({
      'composer.json': json({ extra: { 'merge-plugin': { include: 'Modules/*/composer.json' } } }),
      'Modules/Desk/composer.json': '{',
    }).run(['check']);
    expect(status).toBe(2);
    expect(stderr).toContain('Modules/Desk/composer.json:1: invalid JSON');
  });
});

describe('an absolute vendor-dir', () => {
  it.each(['inside', 'outside'])('is read %s the repository', (place) => {
    const project = new TestProject();
    const parent = place === 'inside' ? project.folder : temporaryFolder();
    project.commit({
      '.gitignore': 'vendor',
      'composer.json': json({ config: { 'vendor-dir': join(parent, 'vendor') } }),
      'src/Desk.php': php('class Desk extends \\Acme\\Ledger {}'),
    });
    const files = installed({ 'Ledger.php': php('/** @deprecated */ class Ledger {}', 'Acme') });
    for (const [file, code] of Object.entries(files)) {
      mkdirSync(dirname(join(parent, file)), { recursive: true });
      writeFileSync(join(parent, file), code);
    }
    expect(project.json('check').findings).toMatchObject([{ target: 'Acme\\Ledger' }]);
  });
});
