import { existsSync, readdirSync, symlinkSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { php, temporaryFolder, TestProject } from '../support/project.js';

const RELEASE_TIME = { env: { SOURCE_DATE_EPOCH: '1767225600' } };

function generated(files) {
  const project = new TestProject(files);
  expect(project.run(['generate'])).toMatchObject({ status: 0 });
  const { classes } = JSON.parse(project.read('docs/signal.json'));
  return { classes, markdown: project.read('docs/signal.md') };
}

/** Takes a piece out of a text and puts it before another. */
function moveBefore(text, piece, anchor) {
  const [found] = text.match(piece);
  return text.replace(piece, '').replace(anchor, (match) => found + match);
}

describe("Signal's sample", () => {
  it('gives the released JSON but for the listed differences', () => {
    const project = TestProject.fromFixture('signal');
    project.run(['generate'], RELEASE_TIME);

    const expected = JSON.parse(project.read('released.json'));
    for (const entry of expected.classes) {
      entry.dependencies = entry.depends_on.map((dependency) => ({
        ...dependency,
        class: dependency.class.split('\\').at(-1),
      }));
      for (const { route } of entry.methods) route.method = route.method.toLowerCase();
    }
    expect(JSON.parse(project.read('docs/signal.json'))).toEqual(expected);
    expect(project.read('docs/signal.json')).toContain('borrow \\u2014 caf\\u00e9');
  });

  it('gives the released Markdown but for the listed differences', () => {
    const project = TestProject.fromFixture('signal');
    project.run(['generate'], RELEASE_TIME);

    let expected = project
      .read('released.md')
      .replace(
        /`Library\\Loans\\(LoanStore|LoanDesk|BookLent)`/g,
        (_, name) => `[\`${name}\`](#${name.toLowerCase()})`,
      )
      .replace('Library\\Loans\\LoanLimitReached', 'LoanLimitReached')
      .replace('required|integer|max:28', 'required\\|integer\\|max:28');
    expected = moveBefore(expected, /### VerifyCard.*?---\n\n/s, '### Throttle');
    expected = moveBefore(expected, /\*\*Cached:\*\* TTL `300s`.*\n\n/, '#### `store()`');
    expected = moveBefore(expected, /\*\*Cached:\*\* TTL `3600s`\n\n/, '#### `status()`');
    expected = moveBefore(expected, /\*\*Side Effects.*?\|\n\n/s, '**Throws:**');

    const markdown = project.read('docs/signal.md');
    const [contents] = markdown.match(/## Table of Contents.*?---\n\n/s);
    expect(markdown.replace(contents, '').trim()).toBe(expected.trim());
    expect(contents).toContain('- [Value Objects](#value-objects)\n  - [Isbn](#isbn)');
  });
});

describe('what is documented', () => {
  it('includes every kind of declaration, and parents only through their users', () => {
    const { classes } = generated({
      'src/Many.php': php(`
        #[S\\Service('i')] interface Contract {}
        #[S\\Service('t')] trait Helper {}
        #[S\\ValueObject('e')] enum Suit {}
        class OnlyMethods { #[S\\Internal('Ours')] private function hidden() {} }
        trait Lends { #[S\\Cached] function lend() {} }
        abstract class Base { #[S\\Cached] protected function inherited() {} }`),
      'src/Child.php':
        '<?php namespace App; class Child extends Base { use Lends { lend as borrow; } }',
      'src/Global.php': "<?php #[JustSteveKing\\Signal\\Attributes\\Job('g')] class Loose {}",
    });
    expect(
      classes.map((entry) => [
        entry.fully_qualified_name,
        ...entry.methods.map(({ name }) => name),
      ]),
    ).toEqual([
      ['App\\Child', 'borrow', 'lend', 'inherited'],
      ['App\\Contract'],
      ['App\\Helper'],
      ['App\\OnlyMethods', 'hidden'],
      ['App\\Suit'],
      ['Loose'],
    ]);
    expect(classes[3].methods[0].internal).toEqual({ reason: 'Ours' });
  });

  it('knows an attribute by its full name alone, in any letter case', () => {
    const { classes } = generated({
      'src/A.php': `<?php
        namespace One { use Other\\Service; #[Service('not ours')] class A {} }
        namespace Two { use juststeveking\\signal\\ATTRIBUTES\\{service as Thing}; #[THING('ours')] class B {} }
        namespace JustSteveKing\\Signal { #[namespace\\Attributes\\Query('relative')] class C {} }`,
    });
    expect(classes.map(({ name, type }) => `${name} ${type}`)).toEqual(['C query', 'B service']);
  });

  it('keeps and marks what cannot be evaluated', () => {
    const { classes, markdown } = generated({
      'src/A.php': php("#[S\\Job(\\Vendor\\Texts::TITLE . '!', queue: 'mail')] class A {}"),
    });
    const source = "\\Vendor\\Texts::TITLE . '!'";
    expect(classes[0]).toMatchObject({ description: source, queue: 'mail', unevaluated: [source] });
    expect(markdown).toContain(`**Not evaluated:** \`${source}\``);
  });

  it('spells out the names that would collide, and links each to its own section', () => {
    const { markdown } = generated({
      'src/A.php': php("#[S\\Service('a')] class Store {}", 'App\\A'),
      'src/B.php': php("#[S\\Service('b'), S\\DependsOn(Store::class)] class Store {}", 'App\\B'),
    });
    expect(markdown).toContain('| [`App\\B\\Store`](#store-1) |');
  });

  it('excludes whole path segments and globs', () => {
    const service = (name) => php(`#[S\\Service('x')] class ${name} {}`);
    const { classes } = generated({
      'signal.json':
        '{ "input": ["src", ".\\\\lib\\\\"], "exclude": ["./src/Foo/", "**/*Test.php"] }',
      'src/Foo/A.php': service('A'),
      'src/FooBar/B.php': service('B'),
      'lib/C.php': service('C'),
      'lib/CTest.php': service('CTest'),
    });
    expect(classes.map(({ file }) => file)).toEqual(['src/FooBar/B.php', 'lib/C.php']);
  });
});

describe('writing', () => {
  const files = { 'src/A.php': php("#[S\\Service('First')] class A {}") };

  it('leaves a file alone if only its timestamp would change, and --check agrees', () => {
    const project = new TestProject(files);
    expect(project.run(['generate', '--check']).status).toBe(1);
    expect(existsSync(project.path('docs'))).toBe(false);
    project.run(['generate'], RELEASE_TIME);
    project.run(['generate']);
    expect(project.read('docs/signal.md')).toContain('_Generated at 2026-01-01 00:00:00_');
    expect(project.run(['generate', '--check']).status).toBe(0);

    project.write({ 'src/A.php': '<?php class A {}' });
    expect(project.run(['generate', '--check']).status).toBe(1);
    project.run(['generate']);
    expect(JSON.parse(project.read('docs/signal.json')).classes).toEqual([]);
    expect(readdirSync(project.path('docs'))).toEqual(['signal.json', 'signal.md']);
  });

  it.each([
    [
      'a wrong attribute',
      php('#[S\\Service] class B {}'),
      /src\/B\.php:4: .*lacks its argument `description`/,
    ],
    ['a broken file', php('class B { function }'), /src\/B\.php:4: /],
  ])('stops at %s and keeps the old files', (_, code, message) => {
    const project = new TestProject(files);
    project.run(['generate']);
    const before = project.read('docs/signal.json');
    const { status, stderr } = project.write({ 'src/B.php': code }).run(['generate']);
    expect([status, project.read('docs/signal.json')]).toEqual([2, before]);
    expect(stderr).toMatch(message);
  });

  it('starts paths from the configuration, and falls back to the working directory', () => {
    const project = new TestProject({
      ...files,
      'etc/near.json': '{ "input": "../src", "output": { "path": "out", "format": "json" } }',
      'etc/far.json': '{ "input": "src", "output": { "path": "far" } }',
    });
    expect(project.run(['generate', '-c', 'etc/near.json']).stderr).not.toContain('warning');
    expect(readdirSync(project.path('etc/out'))).toEqual(['signal.json']);
    expect(project.run(['generate', '--config', 'etc/far.json']).stderr).toContain(
      'working directory',
    );
    expect(project.read('far/signal.md')).toContain('First');
  });

  it('writes nothing if a folder stands where one of the files belongs', () => {
    const project = new TestProject({ ...files, 'docs/signal.json/notes.txt': 'Mine' });
    expect(project.run(['generate'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('is a folder'),
    });
    expect(readdirSync(project.path('docs'))).toEqual(['signal.json']);
  });

  it('writes neither over the configuration nor out of the project', () => {
    const outside = temporaryFolder();
    const project = new TestProject(files);
    symlinkSync(outside, project.path('linked'));
    for (const path of ['.', outside, 'linked', '.git/hooks']) {
      const config = JSON.stringify({ output: { path } });
      expect(project.write({ 'signal.json': config }).run(['generate']).status).toBe(2);
      expect(project.read('signal.json')).toBe(config);
    }
    expect(readdirSync(outside)).toEqual([]);
  });
});
