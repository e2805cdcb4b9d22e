import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, it } from 'vitest';
import { BUNDLE, php, TestProject } from './support/project.js';

const { reflect, GateError } = await import(pathToFileURL(join(BUNDLE, 'library/index.js')).href);

const open = (files) => reflect({ cwd: new TestProject(files).folder });

describe('reflect', () => {
  it('gives a class with its hierarchy and what it inherits', async () => {
    const code = await open({
      'src/Desk.php': php(`/** Lends books. */
        final class Desk extends Counter implements \\Countable {
          use Logs { log as protected note; }
          /** @param list<Book> $shelf */
          public function __construct(public readonly array $shelf = []) {}
        }`),
      'src/Counter.php': php(`abstract class Counter extends \\Vendor\\Base implements Open {
        protected const LIMIT = 3;
        private $secret;
        abstract public static function make(self &$from, int ...$ids): static;
      }`),
      'src/Logs.php': php('trait Logs { public function log() {} } interface Open {}'),
    });
    expect(code.classNames()).toEqual(['App\\Counter', 'App\\Desk', 'App\\Logs', 'App\\Open']);
    expect(code.findClass('App\\Nothing')).toBeUndefined();
    expect(code.findClass('\\app\\desk')).toMatchObject({
      name: 'App\\Desk',
      file: 'src/Desk.php',
      line: 5,
      summary: 'Lends books.',
      signature: 'final class Desk extends App\\Counter implements Countable',
      parents: ['App\\Counter', 'Vendor\\Base'],
      interfaces: ['Countable', 'App\\Open'],
      traits: ['App\\Logs'],
      missing: ['Countable', 'Vendor\\Base'],
      constants: [{ signature: 'protected const LIMIT = 3', declaredIn: 'App\\Counter' }],
      properties: [
        { signature: 'public readonly array $shelf', type: 'list<App\\Book>', nativeType: 'array' },
      ],
      methods: [
        { name: '__construct', parameters: [{ isOptional: true, defaultValue: '[]' }] },
        { signature: 'protected function note()', declaredIn: 'App\\Logs', file: 'src/Logs.php' },
        { name: 'log', visibility: 'public' },
        {
          signature: 'abstract public static function make(self &$from, int ...$ids): static',
          parameters: [{ type: 'App\\Counter', isByReference: true }, { isVariadic: true }],
          returns: { type: 'static' },
        },
      ],
    });
  });

  it('resolves types, with the docblock as the fallback', async () => {
    const cases = [
      ['', '', null],
      ['?Book', '', 'App\\Book|null'],
      ['', 'S\\Route[]|integer', 'array<JustSteveKing\\Signal\\Attributes\\Route>|int'],
      ['Book', 'Stale', 'App\\Book'],
      ['Shelf', 'Shelf<T, \\Book>', 'App\\Shelf<T, Book>'],
      ['self', '$this', '$this'],
      ['array', 'Row', 'array{id: int, book?: App\\Book}'],
      ['', 'class-string<U>', 'class-string<U>'],
      ['', 'Resource|resource', 'App\\Resource|resource'],
      ['', '\\Closure(Book): ?int', 'Closure(App\\Book): (int|null)'],
      ['', '(T is int ? Book : null)', 'App\\Book|null'],
      ['int', 'array<', 'int'],
    ];
    const methods = cases.map(
      ([native, documented], index) =>
        `/**\n@template U\n@return ${documented}\n*/ function m${index}()${native && `: ${native}`} {}`,
    );
    const code = await open({
      'src/A.php': php(`/**
        * @template T of Book
        * @phpstan-type Row array{id: int, book?: Book}
        */
        class A { ${methods.join('\n')} }
        /** @param string $name */ function find($name, Book $like = null) {}`),
    });
    const types = code.findClass('App\\A').methods.map(({ returns }) => returns.type);
    expect(types).toEqual(cases.map(([, , expected]) => expected));
    expect(code.findFunction('App\\find').parameters).toMatchObject([
      { name: 'name', type: 'string', nativeType: null },
      { name: 'like', type: 'App\\Book|null' },
    ]);
  });

  it("follows a hierarchy through PHP's own classes", async () => {
    const code = await open({ 'src/A.php': php('class A extends \\RangeException {} enum E {}') });
    expect(code.findClass('App\\A')).toMatchObject({
      parents: ['RangeException', 'RuntimeException', 'Exception'],
      interfaces: ['Throwable', 'Stringable'],
    });
    expect(code.findClass('App\\E').interfaces).toEqual(['UnitEnum']);
  });

  it('resolves a name where it stands', async () => {
    const code = await open({
      'src/two.php': '<?php\nnamespace One;\nuse Far\\Book as B;\nnamespace Two;\n',
    });
    expect(code.resolveName('B\\Page', 'src/two.php')).toBe('Far\\Book\\Page');
    expect(code.resolveName('B', './src/two.php', 4)).toBe('Two\\B');
    expect(() => code.resolveName('B', 'src/none.php')).toThrow(/src\/none.php is not a file/);
  });

  it('does not answer as if a broken file were empty', async () => {
    const code = await open({ 'src/A.php': php('class A {'), 'src/B.php': php('class B {}') });
    expect(code.findClass('App\\B').name).toBe('App\\B');
    expect(() => code.findClass('App\\A')).toThrow(GateError);
    await expect(open({ 'notes.txt': '' })).rejects.toThrow(/No PHP file/);
  });
});
