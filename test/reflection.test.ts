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

  it('gives attributes with their evaluated arguments', async () => {
    const code = await open({
      'src/Desk.php': php(`enum Shelf: string { case Top = 'top'; }
        trait Logs { #[Channel(self::class)] public function log() {} }
        #[S\\Route('get', path: self::BASE . '/loans'), Plain]
        class Desk {
          use Logs;
          #[Since(2.5)] const BASE = '/v1';
          #[Values([1, null], ['a' => true, 5 => Shelf::Top], PHP_INT_MAX)] public $values;
          function lend(#[Rule(new Length(max: 2 * 7), Far::AWAY)] $days) {}
        }
        #[Named(__FUNCTION__)] function fee() {}`),
    });
    const values = ({ attributes }) => attributes[0].arguments.map(({ value }) => value);
    const desk = code.findClass('App\\Desk');
    expect(desk.attributes).toEqual([
      {
        name: 'JustSteveKing\\Signal\\Attributes\\Route',
        line: 6,
        arguments: [
          { name: null, value: 'get', code: "'get'" },
          { name: 'path', value: '/v1/loans', code: "self::BASE . '/loans'" },
        ],
      },
      { name: 'App\\Plain', line: 6, arguments: [] },
    ]);
    expect(values(desk.constants[0])).toEqual([2.5]);
    const top = { kind: 'enum', class: 'App\\Shelf', name: 'Top', value: 'top' };
    expect(values(desk.properties[0])).toEqual([
      [1, null],
      {
        kind: 'map',
        entries: [
          ['a', true],
          [5, top],
        ],
      },
      { kind: 'int', digits: '9223372036854775807' },
    ]);
    expect(values(desk.methods[0].parameters[0])).toEqual([
      { kind: 'instance', class: 'App\\Length', arguments: [{ name: 'max', value: 14 }] },
      { kind: 'unknown', code: 'App\\Far::AWAY' },
    ]);
    expect(values(desk.methods[1])).toEqual(['App\\Desk']);
    expect(values(code.findFunction('App\\fee'))).toEqual(['App\\fee']);
    expect(JSON.parse(JSON.stringify(desk))).toEqual(desk);
  });

  it('gives types as structures', async () => {
    const code = await open({
      'src/f.php': php(`/**
        * @template T of Book
        * @param array{id?: 1, 'a': list<T>} $row
        * @param callable(int) $visit
        */
        function find(array $row, $visit, $any): (A&B)|null {}`),
    });
    const named = (kind, name, ...list) => ({ kind, name, arguments: list });
    const { parameters, returns } = code.findFunction('App\\find');
    const book = { kind: 'template', name: 'T', bound: named('class', 'App\\Book') };
    expect(parameters.map(({ typeTree }) => typeTree)).toEqual([
      {
        kind: 'shape',
        name: 'array',
        fields: [
          { key: 'id', isOptional: true, type: { kind: 'literal', text: '1' } },
          { key: "'a'", isOptional: false, type: named('builtin', 'list', book) },
        ],
      },
      { kind: 'callable', name: 'callable', parameters: [named('builtin', 'int')], returns: null },
      null,
    ]);
    expect(parameters[0].nativeTypeTree).toEqual(named('builtin', 'array'));
    expect(returns.typeTree).toEqual({
      kind: 'union',
      types: [
        { kind: 'intersection', types: [named('class', 'App\\A'), named('class', 'App\\B')] },
        named('builtin', 'null'),
      ],
    });
  });

  it("lists its parents' private members on request", async () => {
    const code = await open({
      'src/A.php': php(`trait Counts { private $count; }
        class A { use Counts; private const KEY = 1; private $id; private function load() {} }
        class B extends A { private $id; protected $name; }
        class C extends B { private $id; }`),
    });
    const members = (options) => {
      const { constants, properties, methods } = code.findClass('App\\C', options);
      return [...constants, ...properties, ...methods].map(
        ({ declaredIn, name }) => `${declaredIn.slice('App\\'.length)} ${name}`,
      );
    };
    expect(members()).toEqual(['C id', 'B name']);
    expect(members({ inheritedPrivate: true }).join()).toBe(
      'A KEY,C id,B name,B id,A id,Counts count,A load',
    );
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
