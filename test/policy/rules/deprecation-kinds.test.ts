import { describe, expect, it } from 'vitest';
import { versionRange } from '../../../src/model/deprecations/version-range.js';
import { checkChange, checkFiles, findingsOf, php } from '../../support/project.js';
import { installed } from '../../support/vendor.js';

const RULE = 'no-deprecated-use';
const LIBRARY = php(`
  interface Book { public function title(); }
  /** @deprecated */ class Ledger implements Book {
    const SIZE = 1; public $pages;
    public function __construct() {} public function add() {} public function title() {}
  }
  trait Inks { public function ink() {} }
  /** @deprecated */ trait Stamps { use Inks; public function stamp() {} }
  trait Dusts { /** @deprecated */ public function dust() {} }
  class Desk {
    use Stamps;
    /** @deprecated */ const MAX = 1;
    /** @deprecated */ protected $drawer;
    /** @deprecated */ public function old() {}
    /** @deprecated */ public function __toString() {}
    public function lend() {} public function ledger(): Ledger {}
  }
  abstract class Job { /** @deprecated */ abstract public function run(); }`);

/** A line's comment gives the severity and the target of each finding that the line must have. */
function expectAsCommented(code, others = {}) {
  const source = php(code);
  const report = checkFiles({ 'src/Library.php': LIBRARY, 'src/Code.php': source, ...others });
  const expected = source
    .split('\n')
    .flatMap((text, index) =>
      (/ \/\/ (.*)/.exec(text)?.[1].split(', ') ?? []).map((one) => `${index + 1} ${one}`),
    );
  const found = report.findings
    .filter(({ file }) => file === 'src/Code.php')
    .map(({ line, severity, target }) => `${line} ${severity} ${target?.replace('App\\', '')}`);
  expect(found.sort()).toEqual(expected.sort());
  return report.findings;
}

const requiring = (version, more = {}) => ({
  'composer.json': JSON.stringify({ require: { php: version }, ...more }),
});

describe('what PHP deprecates', () => {
  it('fails where the lowest allowed version deprecates it, and warns where a later one does', () => {
    const findings = expectAsCommented(
      `function strptime() {}
      class Store extends \\SplObjectStorage { public function detach($object): void {} }
      function f(\\ReflectionClass $class, \\ReflectionParameter $parameter, Store $store, $any) {
        UTF8_encode('a'); // error utf8_encode
        \\FILTER_SANITIZE_STRING; // error FILTER_SANITIZE_STRING
        $parameter->getClass(); // error ReflectionParameter::getClass
        create_function('', ''); // error create_function
        array_map('utf8_decode', $any); // error utf8_decode
        foreach ($class->getMethod('a')->getParameters() as $one) $one->isArray(); // error ReflectionParameter::isArray
        E_STRICT; // warning E_STRICT
        \\DateTime::RFC7231; // warning DateTime::RFC7231
        $class->getProperty('a')->setAccessible(true); // warning ReflectionProperty::setAccessible
        $store->attach($any); // warning SplObjectStorage::attach
        $store->detach($any);
        $any->getClass();
        strptime();
        \\Other\\utf8_encode('a');
        e_strict;
      }`,
      requiring('^8.2'),
    );
    const about = (name) => findings.find(({ target }) => target === name);
    expect(about('create_function').message).toBe(
      '`create_function()` is deprecated since PHP 7.4 or earlier, and was removed in 8.0.',
    );
    expect(about('FILTER_SANITIZE_STRING').help).toContain('Write `htmlspecialchars()` instead.');
  });

  it('is silent on versions that composer.json rules out, and reads its platform', () => {
    const code = (first) => `strftime(''); // ${first} strftime\nutf8_encode('');`;
    expectAsCommented(code('warning'), requiring('>=7.4 <8.2'));
    const platform = { config: { platform: { php: '8.1.9' } } };
    expectAsCommented(code('error'), requiring('~8.0.2 || ~8.1.0', platform));
  });

  it('keeps an old call old, in a project that marks nothing itself', () => {
    const code = (calls) => ({ 'src/f.php': php(`function f() { ${calls} }`) });
    const report = checkChange(
      { ...requiring('^8.2'), ...code("utf8_encode('a'); utf8_decode('a');") },
      code("utf8_encode('a');\nutf8_encode('b');"),
    );
    expect(findingsOf(report, RULE).sort()).toEqual([
      'existing App\\f -> utf8_encode',
      'fixed App\\f -> utf8_decode',
      'new App\\f -> utf8_encode',
    ]);
  });

  it.each([
    ['^8.2', 802, 899],
    ['~8.1', 801, 899],
    ['~8.1.3', 801, 801],
    ['8.1.*', 801, 801],
    ['8.*', 800, 899],
    ['>= 7.4, < 8.2', 704, 801],
    ['>=8.1 <8.3.5', 801, 803],
    ['^7.2.5|^8.0', 702, 899],
    ['8.1 - 8.3', 801, 803],
    ['>=8.3', 803, Infinity],
    ['nonsense', 0, Infinity],
  ])('reads the constraint %s', (constraint, lowest, highest) => {
    expect(versionRange(constraint)).toEqual({ lowest, highest });
  });
});

it('finds the members of a deprecated class or trait, unless something that stays has them', () => {
  expectAsCommented(`
    function f(Desk $desk) {
      $desk->ledger()->add(); // error Ledger::add
      $desk->ledger()->pages; // error Ledger::$pages
      $desk->ledger()::SIZE; // error Ledger::SIZE
      $desk->stamp(); // error Stamps::stamp
      $desk->ink(); // error Inks::ink
      $desk->ledger()->title();
      (new Ledger())->add(); // error Ledger
      (new Journal())->pages; // error Ledger::$pages
      (new Shelf())->fill(); // warning Rack::fill
    }
    /** @deprecated Use {@see Shelf}. */ class Rack { public function fill() {} }
    class Shelf extends Rack {} // error Rack
    class Journal extends Ledger { // error Ledger
      public function __construct() { parent::__construct(); } // warning Ledger::__construct
      public function add() { parent::add(); } // warning Ledger::add
    }
    /** @deprecated */ class Diary extends Ledger { // notice Ledger
      public function write() { $this->add(); }
    }`);
});

it('finds a conversion to a string', () => {
  expectAsCommented(`
    function f(Desk $desk, string $text) {
      echo $desk; // error Desk::__toString
      print $desk; // error Desk::__toString
      "a $desk"; // error Desk::__toString
      (string) $desk; // error Desk::__toString
      $text .= $desk; // error Desk::__toString
      $desk . $text; // error Desk::__toString
      sprintf('%s', $desk); // error Desk::__toString
      "a {$desk->lend()}" . count([$desk]);
    }`);
});

it('finds a conversion that a declared type or a string function makes', () => {
  expectAsCommented(`
    class Sign {
      public function __construct(int $size, ?string ...$lines) {}
      public function keep(string|\\Stringable $line, $any) {}
    }
    function label(Desk $desk): string {
      $sign = new Sign(1, 'a', $desk); // error Desk::__toString
      $sign->keep($desk, $desk);
      trim($desk); // error Desk::__toString
      implode(', ', [$desk]); // error Desk::__toString
      $desk == 'a'; // error Desk::__toString
      $desk === 'a';
      fn (): string => $desk; // error Desk::__toString
      fn () => $desk;
      if (rand()) { return $desk; } // error Desk::__toString
    }`);
});

it('only warns where a named constructor calls the deprecated one', () => {
  expectAsCommented(`
    class Fine {
      /** @deprecated */ public function __construct() {}
      public static function late() { return new self(); } // warning Fine::__construct
    }
    new Fine(); // error Fine::__construct`);
});

it('warns of a type that only a docblock has, and of an override that is not needed', () => {
  expectAsCommented(`
    /** @method static list<Ledger> all() */
    class Counter extends Desk { // warning Ledger
      const MAX = 2; // warning Desk::MAX
      /** @var array{a: class-string<Ledger>} */ public $kinds; // warning Ledger
      public function __construct(protected $drawer) {} // warning Desk::$drawer
      public function old() { parent::old(); } // warning Desk::old
      /** @deprecated */ public function __toString() {}
      /** @param Ledger $both */
      public function a(Ledger $both) {} // error Ledger
      /** @return Ledger::SIZE */
      public function b() { // warning Ledger
        /** @var Ledger[] $all */
        $all = []; // warning Ledger
      }
      /** Not a Ledger. {@see Ledger}
       * @see Ledger */
      public function c() {}
    }
    class Maid { use Dusts; public function dust() {} } // warning Dusts::dust
    interface Sized { /** @deprecated */ const SIZE = 1; /** @deprecated */ public function size(); }
    class Box implements Sized { const SIZE = 2; public function size() {} } // warning Sized::SIZE
    class Sweep extends Job { public function run() {} }`);
});

it('gives only a notice in the branch that serves older releases', () => {
  expectAsCommented(
    `class Clerk {
      public function a(Desk $desk) {
        if (method_exists($desk, 'lend')) {
          $desk->old(); // error Desk::old
        } else { $desk->old(); } // notice Desk::old
        if (!\\class_exists(Desk::class)) { new Ledger(); } // notice Ledger
        if (class_exists(Ledger::class)) { new Ledger(); } // notice Ledger
        if (method_exists($desk, 'old')) { $desk->old(); } // notice Desk::old
        function_exists('mb_convert_encoding') ? 1 : utf8_encode(''); // notice utf8_encode
        \\PHP_VERSION_ID < 80200 && utf8_encode(''); // notice utf8_encode
        \\PHP_VERSION_ID >= 80200 && utf8_encode(''); // error utf8_encode
        if (70000 > \\Kernel::VERSION_ID) { $desk->old(); } // notice Desk::old
        if (version_compare(app()->version(), '11.0', '>=')) {} else { $desk->old(); } // notice Desk::old
        if (version_compare('8.2', PHP_VERSION) > 0) { $desk->old(); } // notice Desk::old
        if (false === method_exists($desk, 'lend')) { $desk->old(); } // notice Desk::old
        match (true) { is_callable([$desk, 'lend']) => 1, default => $desk->old() }; // notice Desk::old
        defined('Desk::LIMIT') ? 1 : Desk::MAX; // notice Desk::MAX
        extension_loaded('mbstring') || utf8_encode(''); // notice utf8_encode
        if (!class_exists(Desk::class)) { fn (Ledger $one) => 1; } // notice Ledger
        if (!class_exists(Desk::class)) { new class extends Ledger {}; } // notice Ledger
        new class extends Ledger {}; // error Ledger
        $isNew = method_exists($desk, 'lend');
        if (!$isNew) { $desk->old(); } // notice Desk::old
        if ($this->isOld()) { $desk->old(); } // notice Desk::old
        if (method_exists($desk, 'lend') && rand()) {} else { $desk->old(); } // error Desk::old
        if (!defined('DEBUG')) { $desk->old(); } // error Desk::old
        $desk->old(); // error Desk::old
        if (method_exists($desk, 'lend')) { return; }
        $desk->old(); // notice Desk::old
      }
      private function isOld() { return PHP_MAJOR_VERSION < 8; }
    }
    if (class_exists(Desk::class)) { class Bridge extends Desk {} }
    else { class Bridge extends Ledger {} } // notice Ledger`,
    requiring('^8.2'),
  );
});

it('tells a test of the release from a test of data', () => {
  expectAsCommented(`
    use Composer\\InstalledVersions;
    function f(Desk $desk, $value, $parser) {
      $version = \\PHP_VERSION_ID;
      if ($version < 80000) { $desk->old(); } // notice Desk::old
      if (-1 === version_compare(PHP_VERSION, '8.2')) { $desk->old(); } // notice Desk::old
      if (version_compare(PHP_VERSION, '8.2') === 1) { $desk->old(); } // error Desk::old
      if (version_compare(PHP_VERSION, '8.2') !== -1) { $desk->old(); } // error Desk::old
      if (InstalledVersions::satisfies($parser, 'a/b', '<2.0')) { $desk->old(); } // notice Desk::old
      if (InstalledVersions::satisfies($parser, 'a/b', '^1.4')) { $desk->old(); } // notice Desk::old
      if (InstalledVersions::satisfies($parser, 'a/b', '>=2.0')) { $desk->old(); } // error Desk::old
      if (Rules::satisfies($value)) { $desk->old(); } // error Desk::old
      if (!(new \\ReflectionClass($desk))->hasMethod('lend')) { $desk->old(); } // notice Desk::old
      switch (true) {
        case method_exists($desk, 'lend'): $desk->old(); break; // error Desk::old
        default: $desk->old(); // notice Desk::old
      }
      $class = Desk::class;
      if (!class_exists($class)) { $desk->old(); } // notice Desk::old
      if (class_exists(Desk::class)) { $desk->old(); } // error Desk::old
      if (!class_exists($value)) { $desk->old(); } // error Desk::old
      if (method_exists($value, 'toArray')) { return; }
      if ($value->format !== Archive::FORMAT_VERSION) { $desk->old(); } // error Desk::old
      $desk->old(); // error Desk::old
    }`);
});

it('allows the code that announces a deprecation', () => {
  expectAsCommented(`
    @trigger_error(Ledger::class . ' is deprecated', \\E_USER_DEPRECATED);
    trigger_error(Ledger::class); // error Ledger
    class_alias(Desk::class, Ledger::class);
    function f($book) {
      if ($book instanceof Ledger) { // notice Ledger
        trigger_deprecation('a/b', '2.1', 'Passing a "%s" is deprecated.', Ledger::class);
        $book->add(); // notice Ledger::add
      }
      new Ledger(); // error Ledger
    }`);
});

describe('with a base', () => {
  const changed = (before, after) =>
    checkChange(
      { 'src/Library.php': LIBRARY, 'src/Code.php': php(before) },
      { 'src/Code.php': php(after) },
    )
      .findings.filter(({ state }) => state === 'new')
      .map(({ severity, symbol, line }) => `${severity} ${symbol}:${line}`);

  it('gives a notice where a new use comes with a new marker around it', () => {
    expect(
      changed(
        `function a() { new Ledger(); }\n/** @deprecated */ function b() {}\nfunction c() {}`,
        `/** @deprecated */ function a() { new Ledger(); }
        /** @deprecated */ function b() { new Ledger(); }
        /** @deprecated */ function c() { new Ledger(); new Ledger(); }
        /** @deprecated */ class D { function e(Desk $desk) { $desk->old(); } }
        /** @deprecated */ class F { function g(): F { return $this->g(); } }`,
      ),
    ).toEqual(['notice App\\c:6', 'notice App\\D::e:7']);
  });

  it('lets neither a fallback nor a docblock excuse a new use', () => {
    const fallback = "if (!method_exists($desk, 'lend')) { $desk->old(); }";
    expect(
      changed(
        `function a(Desk $desk) {\n${fallback} }\n/** @return Ledger */ function b() {}`,
        `function a(Desk $desk) { $desk->old();\n${fallback} }\nfunction b() { new Ledger(); }`,
      ),
    ).toEqual(['error App\\a:4', 'error App\\b:6']);
  });
});

it.each([
  ['packages', ['Acme\\Old']],
  ['[project, php]', ['App\\Ledger', 'utf8_encode']],
])('counts only what is deprecated by %s', (owners, targets) => {
  const report = checkFiles({
    'signal.policy.yml': `rules: { ${RULE}: { deprecated-by: ${owners} } }`,
    'src/Code.php': php(`/** @deprecated */ class Ledger {}
      new Ledger(); new \\Acme\\Old(); utf8_encode('');`),
    ...installed({ 'Old.php': php('/** @deprecated */ class Old {}', 'Acme') }),
  });
  expect(report.findings.map(({ target }) => target).sort()).toEqual(targets);
});
