import { existsSync, symlinkSync } from 'node:fs';
import { decode } from '@toon-format/toon';
import { describe, expect, it } from 'vitest';
import { php, TestProject } from '../support/project.js';

const FILES = {
  'src/Disk.php': php(`/**
    * Keeps files. Also folders.
    *
    * More.
    */
    final class Disk extends Store implements \\Countable {
      use Logs;
      const MODE = 0o7 * 8, FAR = \\Other::X, BIG = PHP_INT_MAX, TABLE = ['a' => ['x' => 1, 'y' => 2]];
      private const SALT = 's';
      /** @var array<string, int> */
      public static array $sizes = [];
      public function __construct(public readonly string $root, private ?Log $log = null) {}
      /**
       * Sets the mode, e.g. for a script. Follows links.
       *
       * @param array{deep: bool} $options
       * @param int $mode The new
       *                  mode
       * @return list<string>
       * @throws Denied
       * @throws \\RuntimeException if so
       */
      public function chmod(array $options, int $mode = self::MODE, Size $size = Size::S, &...$rest): array {}
      /** {@inheritDoc} */
      public static function count(): int {}
      public function __toString() {}
      protected function lock() {}
    }`),
  'src/enums.php': php(`enum Size { case S; case M; }
    enum Day: int { case A = 1; case B = 2; case C = 3; case D = 4; case E = 5; case F = 6; }
    interface Blank {}
    /** Makes a slug. */ function slug(string $text = "it's"): string {}`),
  'src/Internal/Cache.php': php('class Cache {}', 'App\\Internal'),
  'src/Debug/Dump.php': php('abstract class Dump {}', 'App\\Debug'),
};

function blueprint(project, ...args) {
  const { status, stdout, stderr } = project.run(['blueprint', '-o', '-', ...args]);
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

describe('blueprint', () => {
  it('describes the public API', () => {
    const project = new TestProject(FILES);
    expect(project.run(['blueprint'])).toMatchObject({ status: 0, stdout: '' });
    const written = JSON.parse(project.read('blueprint.json'));
    expect(Object.keys(written)).toEqual(Object.keys(written).toSorted());
    expect(written).toEqual({
      'App\\Blank': { type: 'interface' },
      'App\\Day': { type: 'enum', constants: { A: 1, B: 2, C: 3, D: 4, E: 5, F: 6 } },
      'App\\Debug\\Dump': { abstract: true },
      'App\\Disk': {
        final: true,
        doc: 'Keeps files. Also folders.',
        extends: 'App\\Store',
        implements: ['Countable'],
        uses: ['App\\Logs'],
        constants: {
          MODE: 56,
          FAR: '<expr>',
          BIG: '9223372036854775807',
          TABLE: 'array<string, {x, y}> (1 entries)',
        },
        properties: ['static array<string, int> $sizes', 'readonly string $root'],
        methods: [
          '__construct(string $root, ?App\\Log $log = null)',
          'chmod(array{deep: bool} $options, int $mode /*The new mode*/ = 56, ' +
            'App\\Size $size = App\\Size::S, &...$rest): list<string> — ' +
            'Sets the mode, e.g. for a script. Follows links. @throws Denied|\\RuntimeException',
          'static count(): int',
        ],
      },
      'App\\Size': { type: 'enum', constants: ['S', 'M'] },
      'App\\slug()': {
        type: 'function',
        signature: "slug(string $text = 'it\\'s'): string — Makes a slug.",
      },
    });
  });

  it('follows its flags', () => {
    const project = new TestProject(FILES);
    const flags = ['--include-private', '--include-internal', '--short-docs', '--compact-enums'];
    const all = blueprint(project, 'src', ...flags);
    expect(all['App\\Internal\\Cache']).toEqual({});
    expect(all['App\\Day'].constants).toEqual({ A: 1, B: 2, C: 3, D: 4, E: 5, '...': '(6 total)' });
    expect(all['App\\Disk']).toMatchObject({ doc: 'Keeps files.', constants: { SALT: 's' } });
    expect(all['App\\Disk'].methods).toContain('lock()');
    expect(all['App\\Disk'].methods[1]).toContain('e.g. for a script. @throws');
    const filters = [
      '--namespace',
      'App\\D',
      '--exclude',
      'App\\Debug\\',
      '--exclude',
      '\\App\\\\Day',
    ];
    expect(Object.keys(blueprint(project, ...filters))).toEqual(['App\\Disk']);
  });

  it('writes TOON with the same content', () => {
    const project = new TestProject({
      ...FILES,
      'src/c.php': php('class C { const K = "\\e\\0"; }'),
    });
    project.run(['blueprint', '-f', 'both', '-o', 'out/api']);
    expect(decode(project.read('out/api.toon'))).toEqual(JSON.parse(project.read('out/api.json')));
    project.run(['blueprint', '-f', 'toon']);
    expect(project.read('blueprint.toon')).toBe(project.read('out/api.toon'));
    expect(existsSync(project.path('blueprint.json'))).toBe(false);
  });

  it('reads its configuration without running it, and lets flags win', () => {
    const project = new TestProject({
      ...FILES,
      '.blueprint.config.php': `<?php declare(strict_types=1); touch('ran');
        return ['path' => __DIR__ . '/src/Debug', 'output' => 'api.json', 'namespace' => 'None'];`,
      'other.php': "<?php return ['exclude' => ['App\\D'], 'include-internal' => true];",
    });
    project.run(['blueprint', '--namespace', 'App']);
    expect(Object.keys(JSON.parse(project.read('api.json')))).toEqual(['App\\Debug\\Dump']);
    expect(existsSync(project.path('ran'))).toBe(false);
    expect(blueprint(project, '--no-config')).toHaveProperty(['App\\Disk']);
    expect(Object.keys(blueprint(project, '-c', 'other.php', '--exclude', 'App\\S'))).toEqual([
      'App\\Blank',
      'App\\Internal\\Cache',
    ]);
  });

  it('describes a package that git ignores', () => {
    const project = new TestProject({ 'vendor/a/b/src/B.php': php('class B {}', 'A') });
    project.commit({ ...FILES, '.gitignore': 'vendor' });
    expect(blueprint(project, 'vendor/a/b')).toEqual({ 'A\\B': {} });
  });

  it('is a format of generate', () => {
    const project = new TestProject({
      ...FILES,
      '.blueprint.config.php': "<?php return ['namespace' => 'App\\Debug'];",
    });
    expect(project.run(['generate', '-f', 'blueprint', '-o', 'out']).status).toBe(0);
    expect(JSON.parse(project.read('out/blueprint.json'))).toEqual({
      'App\\Debug\\Dump': { abstract: true },
    });
  });

  it.each([
    ["return [\n'path' => getenv('P')];", [], /config.php:2: `path` is computed/],
    ["return ['short-doc' => true];", [], /Did you mean `short-docs`/],
    ['if (PHP_OS) return []; return [];', [], /must be `<\?php return/],
    ['return [', [], /config.php:1:/],
    ["return ['output' => '../api.json'];", [], /outside the project/],
    ['return [];', ['nowhere'], /nowhere does not exist/],
    ['return [];', ['broken'], /broken\/A.php:\d+:.*\nMend it, or name a path/],
  ])('refuses %j %j and keeps the old file', (config, args, message) => {
    const project = new TestProject({
      'src/A.php': php('class A {}'),
      'broken/A.php': php('class A {'),
      'blueprint.json': 'old',
      '.blueprint.config.php': `<?php ${config}`,
    });
    const { status, stderr } = project.run(['blueprint', ...args]);
    expect([status, project.read('blueprint.json')]).toEqual([2, 'old']);
    expect(stderr).toMatch(message);
  });

  it('does not write through a link that leaves the project', () => {
    const outside = new TestProject({ 'kept.json': 'kept' });
    const project = new TestProject(FILES);
    symlinkSync(outside.path('kept.json'), project.path('blueprint.json'));
    expect(project.run(['blueprint']).status).toBe(2);
    expect(outside.read('kept.json')).toBe('kept');
  });
});
