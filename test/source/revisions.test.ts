import { existsSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { findingsOf, php, TestProject } from '../support/project.js';
import { action, controller } from '../support/signal.js';

const RULE = 'controller-authorize';
const open = (name) => controller(name, action('open', `/${name}`));
const clean = { 'src/Keep.php': php('class Keep {}') };

describe('revisions', () => {
  it('compares with the merge base unless told otherwise', () => {
    const project = new TestProject();
    const fork = project.commit({ 'src/A.php': open('A') });
    const tip = project.commit({ 'src/A.php': controller('A', action('open', '/A', 'read')) });
    project.git('checkout', '--quiet', '-b', 'topic', fork);
    const head = project.commit(clean);
    expect(project.json('check', '--base', 'main')).toMatchObject({
      passed: true,
      base: fork,
      head: null,
    });
    const direct = project.json('check', '--base', 'main', '--head', 'topic', '--no-merge-base');
    expect(direct).toMatchObject({ passed: false, base: tip, head });
  });

  it('reads untracked files but no ignored ones, and with --head only the commit', () => {
    const project = new TestProject();
    project.commit({ ...clean, '.gitignore': 'src/Cache' });
    project.write({ 'src/Café "neu"\n.php': open('Café'), 'src/Cache/B.php': open('B') });
    expect(project.json('check', '--base', 'main').findings).toMatchObject([
      { symbol: 'App\\Café::open', file: 'src/Café "neu"\n.php' },
    ]);
    expect(project.json('check', '--base', 'main', '--head', 'main').findings).toEqual([]);
  });

  it('sees no change in a working tree that git converted to CRLF', () => {
    const project = new TestProject();
    const multiline = php("#[S\\Service('two\nlines')] class B {}");
    project.commit({
      '.gitattributes': '* text eol=crlf',
      'src/A.php': open('A'),
      'src/B.php': multiline,
    });
    project.write({ 'src/A.php': null, 'src/B.php': null }).git('checkout', '.');
    expect(project.read('src/B.php')).toContain('\r\n');
    expect(project.json('check', '--base', 'main')).toMatchObject({ passed: true, changes: [] });
  });

  it('reads what a sparse checkout leaves out, in a SHA-256 repository', () => {
    const project = new TestProject();
    project.git('init', '--quiet', '--initial-branch=main', '--object-format=sha256');
    project.commit({ 'src/Out/A.php': open('A'), 'src/In/Keep.php': php('class Keep {}') });
    project.git('sparse-checkout', 'set', 'src/In');
    expect(existsSync(project.path('src/Out'))).toBe(false);
    expect(findingsOf(project.json('check', '--base', 'main'), RULE)).toEqual([
      'existing App\\A::open',
    ]);
  });

  it("gives paths from the repository's root, and follows a package that is moved", () => {
    const inFolder = (folder) => ({
      [`${folder}/composer.json`]:
        '{ "autoload": { "psr-4": { "App\\\\": ["lib/", "missing/"] } } }',
      [`${folder}/lib/A.php`]: open('A'),
    });
    const project = new TestProject();
    project.commit(inFolder('packages/old'));
    project.git('mv', 'packages/old', 'packages/new');
    const { stdout } = project.run(['check', '--base', 'main', '--format', 'json'], {
      cwd: 'packages/new',
    });
    expect(JSON.parse(stdout).findings).toMatchObject([
      { state: 'existing', file: 'packages/new/lib/A.php' },
    ]);
  });

  it('gives cycles and a class that is declared twice a defined result', () => {
    const project = new TestProject({
      'src/Cycle.php': php(`
        #[S\\Controller(self::X)] class A extends B { use T; const X = self::Y; const Y = self::X; }
        class B extends A { function b() {} } trait T { use T; function t() {} }`),
      'src/Another.php': php("class Twice { const NAME = 'elsewhere'; }"),
      'src/Twice.php': php("class Twice { const NAME = 'in its own file'; }"),
      'src/User.php': php('#[S\\Service(Twice::NAME)] class User {}'),
    });
    expect(findingsOf(project.json('check'), RULE)).toEqual(['new App\\A::b', 'new App\\A::t']);
    project.run(['generate']);
    const { classes } = JSON.parse(project.read('docs/signal.json'));
    expect(classes.map(({ description }) => description)).toEqual(['self::X', 'in its own file']);
  });
});

describe('configuration as people save it', () => {
  const config = '// Ours\r\n{ "input": ["lib/é",], /* none */ }\r\n';
  const policy = `# Café\r\nrules:\r\n  ${RULE}: warning\r\n`;
  it.each(
    Object.entries({
      'UTF-8 with a mark': (text) => Buffer.from(`\uFEFF${text}`),
      'UTF-16LE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
      'UTF-16BE without a mark': (text) => Buffer.from(text, 'utf16le').swap16(),
      'Latin-1': (text) => Buffer.from(text, 'latin1'),
    }),
  )('%s', (_, encode) => {
    const project = new TestProject({
      'signal.json': encode(config),
      'signal.policy.yml': encode(policy),
      'lib/é/A.php': open('A'),
    });
    expect(project.json('check').findings).toMatchObject([
      { severity: 'warning', file: 'lib/é/A.php' },
    ]);
  });
});
