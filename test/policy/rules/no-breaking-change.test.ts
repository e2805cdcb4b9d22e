import { describe, expect, it } from 'vitest';
import { checkChange, php, TestProject } from '../../support/project.js';

const RULE = 'no-breaking-change';
const policy = (settings = 'error') => ({
  'signal.policy.yml': `rules:\n  ${RULE}: ${settings}\n`,
});
const findings = (report) => report.findings.filter(({ rule }) => rule === RULE);

/** Each case is `[before, after, ...findings]`, in a namespace of its own in one project. */
function judge(cases, settings?) {
  const titles = Object.keys(cases);
  const side = (at) =>
    Object.fromEntries(
      titles.map((title, index) => [`src/c${index}.php`, php(cases[title][at], `C${index}`)]),
    );
  const found = findings(checkChange({ ...policy(settings), ...side(0) }, side(1)));
  titles.forEach((title, index) => {
    const own = found
      .filter(({ symbol }) => symbol.startsWith(`C${index}\\`))
      .map(({ severity, message }) => `${severity === 'error' ? '' : 'warning: '}${message}`)
      .map((text) => text.replaceAll('`', '').replaceAll(`C${index}\\`, ''));
    const expected = cases[title]
      .slice(2)
      .map((text) => expect.stringMatching(`^${literal(text)}`));
    expect.soft(own.toSorted(), title).toEqual(expected);
  });
}

const literal = (text) => text.replace(/[$()|\\?.[\]]/g, '\\$&');
const open = (before, after, ...found) => [
  `class A { ${before} }`,
  `class A { ${after} }`,
  ...found,
];
const final = (...texts) => open(...texts).map((text, at) => (at < 2 ? `final ${text}` : text));
const method = (wrap, before, after, ...found) =>
  wrap(`function f${before} {}`, `function f${after} {}`, ...found);

describe(RULE, () => {
  it('finds what is removed or hidden', () => {
    judge({
      class: ['class A {}', '', 'A was removed'],
      function: ['function f() {}', '', 'f() was removed'],
      'global constant': ['const K = 1;', '', 'K was removed'],
      method: open('function f() {}', '', 'A::f() was removed'),
      'protected method': open('protected function f() {}', '', 'A::f() was removed'),
      property: open('public $p;', '', 'A::$p was removed'),
      promoted: open(
        'function __construct(public $p) {}',
        'function __construct($p) {}',
        'A::$p was',
      ),
      constant: open('const K = 1;', 'private const K = 1;', 'A::K is now private'),
      hidden: open('function f() {}', 'protected function f($x) {}', 'A::f() is now protected'),
      case: ['enum E { case X; case Y; }', 'enum E { case X; }', 'E::Y was removed'],
      'private method': open('private function f() {}', ''),
      'protected in a final class': final('protected function f() {}', ''),
      'letter case': open('function getID() {}', 'function getId() {}'),
      alias: [
        'class A { function f() {} }',
        'class B { function f() {} } class_alias(B::class, A::class);',
      ],
      'life cycle': final('function __destruct() {} function __clone() {}', ''),
      'inherited destructor': open('function __destruct() {}', '', 'A::__destruct() was removed'),
      'no cloning': final('', 'private function __clone() {}', 'A::__clone() was added'),
      defined: ["define(__NAMESPACE__ . '\\K', 1);", '', 'K was removed'],
      'defined instead': ['const K = 1;', "defined('K') or define(__NAMESPACE__ . '\\K', 1);"],
      'idle constructor': final('function __construct() {}', ''),
      'inherited constructor': open(
        'function __construct() {}',
        '',
        'A::__construct() was removed',
      ),
    });
  });

  it('finds changed modifiers', () => {
    judge({
      'final class': [
        'class A { protected $p; }',
        'final class A { protected $p; }',
        'A is now final',
      ],
      announced: ['/** @final */ class A { protected $p; }', 'final class A {}'],
      'abstract class': ['class A {}', 'abstract class A {}', 'A is now abstract'],
      'readonly class': ['class A {}', 'readonly class A {}', 'A is now readonly'],
      kind: ['class A {}', 'interface A {}', 'A is now an interface, not a class'],
      'final method': open('function f() {}', 'final function f() {}', 'A::f() is now final'),
      'final twice': final('function f() {}', 'final function f() {}'),
      'abstract method': [
        'abstract class A { function f() {} }',
        'abstract class A { abstract function f(); }',
        'A::f() is now abstract',
      ],
      static: open('function f() {}', 'static function f() {}', 'A::f() is now static'),
      'static and final': final('function f() {}', 'static function f() {}'),
      'not static': final(
        'static function f() {}',
        'function f() {}',
        'A::f() is no longer static',
      ),
      public: open('protected function f() {}', 'function f() {}', 'warning: A::f() is now public'),
      readonly: final('public int $p;', 'public readonly int $p;', 'A::$p is now readonly'),
      'private(set)': open('public int $p;', 'public private(set) int $p;', 'A::$p can no longer'),
      'readonly for private(set)': final('public readonly int $p;', 'public private(set) int $p;'),
      virtual: final('public int $p;', 'public int $p { get => $this->q; }', 'A::$p can no longer'),
      hooked: final('public int $p;', 'public int $p { get => abs($this->p); }'),
      attribute: ['#[\\Attribute] class A {}', 'class A {}', 'A is no longer an attribute'],
      'static property': open('public $p;', 'public static $p;', 'A::$p is now static'),
    });
  });

  it('compares parameters', () => {
    judge({
      required: method(final, '()', '($x)', 'A::f() has a new required parameter, $x'),
      'no default': method(final, '($x = 1)', '($x)', 'A::f() now requires $x'),
      'idle default': method(final, '($x = 1, $y)', '($x, $y)'),
      optional: method(final, '()', '($x = 1, ...$rest)'),
      'optional, open': method(open, '()', '($x = 1)', 'warning: A::f() has a new optional'),
      'optional, interface': [
        'interface I { function f(); }',
        'interface I { function f($x = 1); }',
        'I::f() has a new optional parameter',
      ],
      'optional, constructor': open('function __construct() {}', 'function __construct($x = 1) {}'),
      'new constructor': open('', 'function __construct($x) {}', 'A::__construct() was added with'),
      'private constructor': open('', 'private function __construct() {}', 'A::__construct() was'),
      removed: method(final, '($x)', '()', 'A::f() no longer has the parameter $x'),
      renamed: method(final, '($x)', '($y)', 'warning: A::f() renamed $x to $y'),
      'no named arguments': final(
        '/** @no-named-arguments */ function f($x) {}',
        'function f($y) {}',
      ),
      swapped: method(final, '($x, $y)', '($y, $x)', 'A::f() has $x in', 'A::f() has $y in'),
      inserted: method(final, '($y = 1)', '($x = 1, $y = 1)', 'A::f() has $y in another position'),
      reference: method(final, '($x)', '(&$x)', 'A::f() now takes $x by reference'),
      variadic: method(final, '(...$x)', '($x = 1)', 'A::f() takes only one $x'),
      function: ['function f(int $x) {}', 'function f(int|string $x, $y = 1): void {}'],
    });
  });

  it('judges types by variance', () => {
    const family = (code) => `interface P {} class Q implements P {} ${code}`;
    const related = (...texts) =>
      method(...texts).map((text, at) => (at < 2 ? family(text) : text));
    const documented = (doc, type) =>
      open(`/** ${doc} */ function f($x) {}`, `function f(${type} $x) {}`);
    const importing = (code) =>
      `/** @phpstan-type Id int|string */ class T {} /** @psalm-import-type Id from T as Key */ ${code}`;
    judge({
      narrower: related(final, '(P $x)', '(Q $x)', 'A::f() changed the type of $x from P to Q.'),
      wider: related(final, '(Q $x)', '(P $x)'),
      'wider, open': related(
        open,
        '(Q $x)',
        '(P $x)',
        'A::f() changed the type of $x from Q to P, which',
      ),
      'narrower result': related(final, '(): P', '(): Q'),
      'narrower result, open': related(
        open,
        '(): P',
        '(): Q',
        'A::f() changed its return type from P to Q, which',
      ),
      'wider result': related(final, '(): Q', '(): ?Q', 'A::f() changed its return type'),
      respelled: method(
        open,
        '(?int $a, iterable $b, self $c, $d, int $e = null): bool|null',
        '(null|int $a, array|\\Traversable $b, a $c, mixed $d, ?int $e = null): ?bool',
      ),
      static: method(final, '(): static', '(): self'),
      'static, open': method(open, '(): static', '(): self', 'A::f() changed its return type'),
      'void to value': method(final, '(): void', '(): int'),
      'int to float': method(final, '(int $x)', '(float $x)'),
      'built-in classes': method(
        final,
        '(\\LogicException $e): \\Countable',
        '(\\Throwable $e): \\ArrayObject',
      ),
      __toString: open('function __toString() {}', 'function __toString(): string {}'),
      __get: open('function __get($name) {}', 'function __get(string $name) {}'),
      'as documented': documented('@param list<int>|null $x', '?array'),
      'as constants': documented('@param self::MODE_*|null $x', '?int'),
      'less than constants': [
        ...documented('@param self::MODE_*|null $x', 'int'),
        'A::f() changed the type',
      ],
      'as an imported alias': documented('@param Key $x', 'int|string').map(importing),
      'less than an imported alias': [
        ...documented('@param Key $x', 'int').map(importing),
        'A::f() changed the type',
      ],
      'documented result lost': final(
        '/** @return int */ function f() {}',
        'function f(): void {}',
        'A::f() changed its return type',
      ),
      'less than documented': [
        ...documented('@param int|string $x', 'int'),
        'A::f() changed the type',
      ],
      'as the interface says': [
        'interface I { function f(int $x); } class A implements I { function f($x) {} }',
        'interface I { function f(int $x); } class A implements I { function f(int $x) {} }',
      ],
      'as the parent constructor says': [
        'class P { function __construct(int $x) {} } class A extends P { function __construct($w, $x) {} }',
        'class P { function __construct(int $x) {} } class A extends P { function __construct($w, int $x) {} }',
      ],
      'result still documented': open('function f(): int {}', '/** @return int */ function f() {}'),
      property: final(
        'public int $p;',
        'public ?int $p;',
        'A::$p changed its type from int to int|null',
      ),
      'readonly property': final('public readonly ?int $p;', 'public readonly int $p;'),
      'typed property': open('/** @var int */ protected $p;', 'protected int $p;', 'A::$p changed'),
      'typed in a final class': final('/** @var int */ public $p;', 'public int $p;'),
    });
  });

  it('compares values, however they are spelled', () => {
    judge({
      changed: open('const K = 1;', 'const K = 2;', 'A::K changed its value from 1 to 2'),
      'other type': open('const K = 1;', 'const K = 1.0;', 'A::K changed its value from 1 to 1.0'),
      respelled: open("const K = [60, 'a'];", 'const M = 6; const K = array(self::M * 0xA, "a");'),
      case: [
        "enum E: string { case X = 'x'; }",
        "enum E: string { case X = 'y'; }",
        'E::X changed',
      ],
      'now backed': ['enum E { case X; }', 'enum E: int { case X = 1; }'],
      'no longer backed': [
        'enum E: int { case X = 1; }',
        'enum E { case X; }',
        'E no longer implements BackedEnum',
      ],
      defined: [
        ...[1, 2].map((n) => `define('SIZE', ${n}); class A { const K = SIZE; }`),
        'A::K changed its value from 1 to 2',
      ],
      'new case': ['enum E { case X; }', 'enum E { case X; case Y; }', 'warning: E::Y was added'],
      unknown: open('const K = \\V\\X::A;', 'const K = \\V\\X::B;', 'warning: A::K is defined'),
      'unknown alike': open('const K = \\V\\X::A;', 'const L = 1, K = \\V\\X::A;'),
    });
  });

  it("counts a trait's private members, which its users have as their own", () => {
    const trait = (before, after, ...found) => [
      `trait T { ${before} }`,
      `trait T { ${after} }`,
      ...found,
    ];
    judge({
      method: trait('private function f() {}', '', 'T::f() was removed'),
      property: trait('private $p;', '', 'T::$p was removed'),
      constant: trait('private const K = 1;', '', 'T::K was removed'),
      parameter: trait('private function f() {}', 'private function f($x) {}', 'T::f() has a new'),
      type: trait('private ?int $p;', 'private int $p;', 'T::$p changed its type'),
      optional: trait('private function f() {}', 'private function f($x = 1) {}'),
      wider: trait('private function f() {}', 'protected function f() {}'),
      internal: trait('/** @internal */ private function f() {}', ''),
      'of a class': [
        '/** @internal */ trait T { private function f() {} } class A { use T; }',
        '/** @internal */ trait T {} class A { use T; }',
      ],
    });
  });

  it('lets a parameter take the first of any number of arguments', () => {
    judge({
      optional: method(open, '(...$a)', '($b = null, ...$a)'),
      several: method(open, '($x, int ...$a)', '($x, int $b = 1, int $c = 2, int ...$a)'),
      required: method(open, '(...$a)', '($b, ...$a)', 'A::f() now requires $b'),
      narrower: method(open, '(...$a)', '(int $b = 1, ...$a)', 'A::f() changed the type'),
    });
  });

  it('leaves out the tests that stand beside the code', () => {
    const emptied = (header, ...found) => [
      `${header} { function f() {} }`,
      `${header} {}`,
      ...found,
    ];
    judge({
      test: emptied('class TestCase {} class ATest extends TestCase'),
      'for users': emptied(
        'class TestCase {} abstract class ATest extends TestCase',
        'ATest::f() was removed',
      ),
      'no test': emptied('class ATest', 'ATest::f() was removed'),
    });
  });

  it('lets a member give way to a tag and a magic method', () => {
    const tagged = (before, tag, after, ...found) => [
      `class A { ${before} }`,
      `/** ${tag} */ class A { ${after} }`,
      ...found,
    ];
    const [call, f] = ['function __call($n, $a) {}', 'function f() {}'];
    judge({
      method: tagged(f, '@method int f()', call),
      static: tagged(
        `static ${f}`,
        '@method static f()',
        'static function __callStatic($n, $a) {}',
      ),
      property: tagged(
        'public $p;',
        '@property int $p',
        'function __get($n) {} function __set($n, $v) {}',
      ),
      'no magic': tagged(f, '@method int f()', '', 'A::f() was removed'),
      'wrong magic': tagged(`static ${f}`, '@method static f()', call, 'A::f() was removed'),
      prose: tagged(f, '@method int g() Replaces f()', call, 'A::f() was removed'),
      'other tag': tagged(f, '@method int g()', call, 'A::f() was removed'),
      interface: [
        'interface I { function f(); }',
        '/** @method f() */ interface I {}',
        'warning: I::f() is now only a docblock tag',
      ],
    });
  });

  it('follows the hierarchy, and reports each break once', () => {
    const heirs = 'class B extends A {} class C extends B {}';
    judge({
      parent: [
        'interface I {} class P implements I { function f() {} } class A extends P {} ' + heirs,
        'interface I {} class P implements I { function f() {} } class A {} ' + heirs,
        'A no longer extends P',
      ],
      interface: [
        'class A implements \\Countable {}',
        'class A {}',
        'A no longer implements Countable',
      ],
      'removed interface': [
        'interface I {} class A implements I {}',
        'class A {}',
        'I was removed',
      ],
      'inserted parent': ['class A extends \\Exception {}', 'class A extends \\LogicException {}'],
      'other exception': [
        'class A extends \\RuntimeException {}',
        'class A extends \\LogicException {}',
        'A no longer extends RuntimeException',
      ],
      'to a parent': [
        'class A { function f() {} }',
        'class P { function f() {} } class A extends P {}',
      ],
      'to a trait': ['class A { public $p; }', 'trait T { public $p; } class A { use T; }'],
      inherited: [
        `class A { function f() {} } ${heirs}`,
        `class A {} ${heirs}`,
        'A::f() was removed',
      ],
      'heir with a missing parent': [
        'trait T { function f() {} } class A extends \\V\\P { use T; }',
        'trait T {} final class A extends \\V\\P { use T; }',
        'A is now final',
        'T::f() was removed',
      ],
      'interface method': [
        'interface I {} interface J extends I {} abstract class A implements J {}',
        'interface I { function f(); } interface J extends I {} abstract class A implements J {}',
        'I::f() was added',
      ],
      'split interface': [
        'interface I { function f(); }',
        'interface H { function f(); } interface I extends H {}',
      ],
      'built-in interface': ['interface I {}', 'interface I extends \\Countable {}', 'I now asks'],
      'already there': [
        'interface I { function count(): int; }',
        'interface I extends \\Countable { function count(): int; }',
      ],
      'left to the built-in one': [
        'interface I { function count(): int; }',
        'interface I extends \\Countable {}',
      ],
      'abstract method': ['trait T {}', 'trait T { abstract function f(); }', 'T::f() was added'],
    });
  });

  it('does not take an ancestor that cannot be found for a break', () => {
    const within = (head, before, after, ...found) => [
      `${head} { ${before} }`,
      `${head} { ${after} }`,
      ...found,
    ];
    const heir = (method, found) => within('class A extends \\V\\P', method, '', found);
    const DOUBT = 'warning: A::f() was removed. Whether';
    judge({
      unchanged: within('class A extends \\V\\P', '', 'function f() {}'),
      'unmarked override': heir('function f() {}', DOUBT),
      'its own': heir('function f(A $other) {}', 'A::f() was removed.'),
      hook: heir('protected function f() {}', DOUBT),
      marked: heir('#[\\Override] function f() {}', DOUBT),
      tagged: heir('/** {@inheritDoc} */ function f() {}', DOUBT),
      'calls its parent': heir('function f() { return parent::f(); }', DOUBT),
      'new parent': ['class A { function f() {} }', 'class A extends \\V\\P {}', DOUBT],
      'not from ArrayObject': within(
        'class A extends \\ArrayObject',
        'function f() {} function append($x): void {}',
        '',
        'A::f() was removed.',
      ),
      'parent of PHP': within('class A extends \\PDO', 'function f() {}', '', DOUBT),
      'not from an interface': within(
        'class A implements \\V\\I',
        'function f() {}',
        '',
        'A::f() was removed',
      ),
      'not from an exception': within(
        'class A extends \\Exception',
        'function f() {}',
        '',
        'A::f() was removed',
      ),
      'from an exception': within('class A extends \\Exception', 'protected $code = 4;', ''),
      swapped: [
        'class A extends \\V\\P {}',
        'class A extends \\V\\Q {}',
        'warning: A no longer extends V\\P',
      ],
      dropped: ['class A extends \\V\\P {}', 'class A {}', 'A no longer extends V\\P'],
      type: method(final, '(): \\V\\P', '(): \\V\\Q', 'warning: A::f() changed its return type'),
      'type, open': method(open, '(): \\V\\P', '(): \\V\\Q', 'A::f() changed its return type'),
      property: final('public \\V\\P $p;', 'public \\V\\Q $p;', 'A::$p changed its type'),
      'plainly another type': method(
        final,
        '(): int',
        '(): \\V\\Q',
        'A::f() changed its return type',
      ),
    });
  });

  it('exempts internal code, but not what public classes take from it', () => {
    const heirs = 'class A { use T; } class B extends A {}';
    judge({
      tag: ['/** @internal */ class A {}', ''],
      attribute: open('#[S\\Internal] function f() {}', ''),
      namespace: ['namespace Any\\Internal; class A {}', ''],
      supertype: ['/** @internal */ interface I {} class A implements I {}', 'class A {}'],
      inherited: [
        `/** @internal */ trait T { function f() {} } ${heirs}`,
        `/** @internal */ trait T {} ${heirs}`,
        'A::f() was removed',
      ],
      'marked now': open(
        'function f() {}',
        '/** @internal */ function f($x) {}',
        'A::f() has a new required',
        'warning: A::f() is now internal',
      ),
    });
  });

  it('can allow removing what the base deprecated', () => {
    const deprecated = open('/** @deprecated */ function f() {}', '');
    judge({ 'by default': [...deprecated, 'A::f() was removed'] });
    judge(
      {
        method: deprecated,
        class: ['#[S\\Deprecated] interface I {} class A implements I {}', 'class A {}'],
        changed: open('#[\\Deprecated] function f() {}', 'function f($x) {}', 'A::f() has a new'),
        other: open('function g() {}', '', 'A::g() was removed'),
        heir: [
          '/** @deprecated */ class P { function f() {} } class A extends P {}',
          'class A {}',
          'A::f() was removed',
        ],
      },
      '{ severity: error, allow-deprecated-removal: true }',
    );
  });

  it('reaches classes in files that did not change', () => {
    const report = checkChange(
      {
        ...policy(),
        'src/Internal/Base.php': php('class Base { function f() {} }', 'App\\Internal'),
        'src/Internal/Limits.php': php('class Limits { const MOST = 1; }', 'App\\Internal'),
        'src/Desk.php': php('class Desk extends Internal\\Base {}'),
        'src/Logs.php': php('trait Logs {}'),
        'src/Till.php': php(
          'class Box { function open() {} } class Till extends Box { use Logs; }',
        ),
        'src/Shelf.php': php('class Shelf { const SIZE = Internal\\Limits::MOST * 2; }'),
      },
      {
        'src/Internal/Base.php': php('class Base {}', 'App\\Internal'),
        'src/Logs.php': php('trait Logs { final function open() {} }'),
        'src/Internal/Limits.php': php('class Limits { const MOST = 2; }', 'App\\Internal'),
      },
    );
    expect(findings(report)).toMatchObject([
      { symbol: 'App\\Desk::f', file: 'src/Desk.php', line: 4 },
      { message: '`Till::open()` is now final.', file: 'src/Logs.php' },
      { symbol: 'App\\Shelf::SIZE', message: '`Shelf::SIZE` changed its value from `2` to `4`.' },
    ]);
  });

  it('gives places and signatures, and takes no unreadable or moved file for a removal', () => {
    const ledger = (name) =>
      php(`class ${name} {\nfunction a() { return 1; }\nfunction b() { return 2; }\n}`);
    const report = checkChange(
      {
        ...policy(),
        'src/Desk.php': php('class Desk {\nfunction lend(Book $book) {}\n}'),
        'src/Gone.php': php('\nfinal class Gone {}'),
        'src/Ledger.php': ledger('Ledger'),
        'src/Broken.php': php('class Broken { function f() {} }'),
        'src/Heir.php': php('class Heir extends Broken {}'),
        'src/Moved.php': php('interface Moved {}'),
      },
      {
        'src/Desk.php': php('class Desk {\n\nfunction lend(Book $book, int $days) {}\n}'),
        'src/Gone.php': null,
        'src/Ledger.php': null,
        'src/Journal.php': ledger('Journal'),
        'src/Broken.php': php('class Broken { function f( }'),
        'src/Moved.php': null,
        'src/Old/Moved.php': php('interface Moved {}'),
      },
    );
    expect(findings(report)).toMatchObject([
      {
        symbol: 'App\\Desk::lend',
        target: '$days',
        line: 6,
        signatures: {
          before: 'public function lend(Book $book)',
          after: 'public function lend(Book $book, int $days)',
        },
      },
      { file: 'src/Gone.php', line: 5, signatures: { before: 'final class Gone', after: null } },
      { file: 'src/Journal.php', message: '`Ledger` was renamed to `App\\Journal`.' },
    ]);
  });

  it("takes a move out of Composer's autoload for a removal", () => {
    const composer = (...classmap) => ({
      'composer.json': JSON.stringify({ autoload: { classmap } }),
    });
    const [helper, desk] = [php('class Helper {}'), php('final class Desk { const K = 1; }')];
    const report = checkChange(
      { ...policy(), ...composer('src'), 'src/Helper.php': helper, 'src/Desk.php': desk },
      {
        ...composer('lib'),
        'src/Helper.php': null,
        'src/Desk.php': null,
        'tests/Helper.php': helper,
        'lib/Desk.php': desk,
      },
    );
    expect(findings(report)).toMatchObject([
      { symbol: 'App\\Helper', file: 'tests/Helper.php', severity: 'error' },
    ]);
  });

  it('names the version bump', () => {
    const project = new TestProject();
    const desk = (members) => ({ 'src/Desk.php': php(`final class Desk { ${members} }`) });
    project.commit({
      ...policy("{ severity: error, exclude: ['src/Demo.php'] }"),
      ...desk('function f() {}'),
      'src/Demo.php': php('class Demo {}'),
    });
    const bump = (files) => project.write(files).json('check', '--base', 'main').versionBump;
    expect(bump({ ...desk('function f() { g(); } private $p;'), 'src/Demo.php': null })).toBe(
      'patch',
    );
    expect(bump(desk('function f() {} function g() {}'))).toBe('minor');
    expect(bump(desk('/** @deprecated */ function f() {}'))).toBe('minor');
    expect(bump(desk('function g() {}'))).toBe('major');
    expect(bump({ ...desk('function f() {}'), 'src/New.php': php('function fresh() {}') })).toBe(
      'minor',
    );
  });
});
