import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import {
  checkChange,
  checkFiles,
  findingsOf,
  fixture,
  php,
  TestProject,
} from '../../support/project.js';
import { installed } from '../../support/vendor.js';

const RULE = 'no-deprecated-use';

describe('uses', () => {
  let report;
  const findingsIn = (file) => {
    report ??= TestProject.fromFixture('usage/deprecated').json('check');
    return report.findings.filter((finding) => finding.rule === RULE && finding.file === file);
  };

  // In the fixture, a line's comment names the target of each finding that the line must give.
  it.each([
    ['wherever a class name can stand', 'ClassNames'],
    ['of members, through every kind of receiver', 'Members'],
    ['only where every path gives a deprecated receiver', 'Flow'],
    ['outside deprecated code and its tests only', 'Exempt'],
    ["of an interface's method through its implementation, but not of an override", 'Inheritance'],
    ['nowhere in the code that declares them', 'Library'],
  ])('are found %s', (_, name) => {
    const file = `src/${name}.php`;
    const expected = readFileSync(fixture('usage/deprecated', file), 'utf8')
      .split('\n')
      .flatMap((text, index) =>
        (/ \/\/ (.*)/.exec(text)?.[1].split(' ') ?? []).map((target) => `${index + 1} ${target}`),
      );
    const found = findingsIn(file).map(({ line, target }) => `${line} ${target}`);
    expect(found.sort()).toEqual(expected.sort());
  });

  it('belong to the method, class, function or file around them', () => {
    const symbols = (file) => [...new Set(findingsIn(file).map(({ symbol }) => symbol))].sort();
    expect(symbols('src/ClassNames.php')).toEqual([
      'App\\Names',
      'App\\Names::__construct',
      'App\\Names::all',
      'App\\Sheet',
      'src/ClassNames.php',
    ]);
    expect(symbols('src/Inheritance.php')).toEqual([
      'App\\Documented::old',
      'App\\Extended::old',
      'App\\ForDesks::work',
      'App\\inheritance',
    ]);
  });

  it("are reported in the marker's words", () => {
    const all = [...findingsIn('src/ClassNames.php'), ...findingsIn('src/Members.php')];
    const about = (name) => all.find(({ target }) => target === `Lib\\${name}`);
    expect(about('Ledger').message).toBe('`Ledger` is deprecated since 2.0: Use Desk.');
    expect(about('Paper').message).toBe('`Paper` is deprecated since 1.4: Use Desk.');
    expect(about('Desk::MAX').message).toBe('`Desk::MAX` is deprecated since 3.1: Use LIMIT.');
    expect(about('shelve').message).toBe('`shelve()` is deprecated.');
    expect(about('Desk::old').help).toContain('Write `%class%->lend()` instead.');
  });
});

describe('with a base', () => {
  const DEPRECATED = '/** @deprecated */';
  const desk = (marker = DEPRECATED, name = 'old') =>
    php(`class Desk { ${marker} public function ${name}() { return strlen('a') + count([1]); } }
      class Shelf { public function old() {} }`);
  const clerk = (body, header = 'class Clerk') =>
    php(`${header} {\npublic function work(Desk $desk) {\n${body}\n} }`);
  const changed = (base, edits) => findingsOf(checkChange(base, edits), RULE).sort();
  const OLD = 'existing App\\Clerk::work -> App\\Desk::old';
  const NEW = 'new App\\Clerk::work -> App\\Desk::old';

  it('blames the use that was added, and fails', () => {
    const report = checkChange(
      { 'src/Desk.php': desk(), 'src/Clerk.php': clerk('$desk->old(1);') },
      { 'src/Clerk.php': clerk('$desk->old(2);\n$desk->old(1);') },
    );
    expect(report.findings.map(({ state, line }) => `${state} ${line}`)).toEqual([
      'new 6',
      'existing 7',
    ]);
    expect(report.passed).toBe(false);
  });

  it('shows a removed use as fixed', () => {
    expect(
      changed(
        { 'src/Desk.php': desk(), 'src/Clerk.php': clerk('$desk->old(); $desk->old();') },
        { 'src/Clerk.php': clerk('$desk->old();') },
      ),
    ).toEqual([OLD, 'fixed App\\Clerk::work -> App\\Desk::old']);
  });

  it('counts the uses from before a deprecation as old, in unchanged files too', () => {
    const base = {
      'src/Desk.php': desk(''),
      'src/Clerk.php': clerk('$desk->old();'),
      'src/Ledger.php': php(`class Ledger {} ${DEPRECATED} class Older {}`),
      'src/Idle.php': php('function idle(Desk $desk, Ledger $a, Older $b) { $desk->old(); }'),
    };
    expect(
      changed(base, {
        'src/Desk.php': desk(),
        'src/Clerk.php': clerk('$desk->old(); $desk->old();'),
        'src/Ledger.php': php(`#[S\\Deprecated('x')] class Ledger {} ${DEPRECATED} class Older {}`),
      }),
    ).toEqual([
      OLD,
      'existing App\\idle -> App\\Desk::old',
      'existing App\\idle -> App\\Ledger',
      NEW,
    ]);
  });

  it.each([
    [
      'a return type changes',
      {
        'src/Make.php': php('function make(): Shelf {}'),
        'src/Clerk.php': clerk('make()->old();'),
      },
      {
        'src/Make.php': php('function make(): Desk {}'),
        'src/Clerk.php': clerk('1; make()->old();'),
      },
    ],
    [
      'the parent changes',
      { 'src/Clerk.php': clerk('$this->old();', 'class Clerk extends Shelf') },
      { 'src/Clerk.php': clerk('$this->old();', 'class Clerk extends Desk') },
    ],
    [
      'the code around it is no longer deprecated',
      { 'src/Clerk.php': clerk('$desk->old();', `${DEPRECATED} class Clerk`) },
      { 'src/Clerk.php': clerk('$desk->old();') },
    ],
    [
      'its trait gets a first user',
      { 'src/Clerk.php': clerk('$this->old();', 'trait Clerk') },
      {
        'src/Clerk.php': clerk('1; $this->old();', 'trait Clerk'),
        'src/Aide.php': php('class Aide extends Desk { use Clerk; }'),
      },
    ],
    [
      'its class is renamed',
      { 'src/Aide.php': clerk('$desk->old(); echo 1, 2, 3;', 'class Aide') },
      { 'src/Aide.php': null, 'src/Clerk.php': clerk('$desk->old(); echo 1, 2, 3;') },
    ],
    [
      'its target is renamed and deprecated at once',
      { 'src/Desk.php': desk('', 'lend'), 'src/Clerk.php': clerk('$desk->lend();') },
      { 'src/Desk.php': desk(), 'src/Clerk.php': clerk('$desk->old();') },
    ],
    [
      'its target moves to another namespace and is deprecated at once',
      {
        'src/Desk.php': desk('').replace('namespace App', 'namespace Office'),
        'src/Clerk.php': clerk('$desk->old();', 'use Office\\Desk; class Clerk'),
      },
      { 'src/Desk.php': desk(), 'src/Clerk.php': clerk('$desk->old();') },
    ],
  ])('keeps a use old when %s', (_, base, edits) => {
    expect(changed({ 'src/Desk.php': desk(), ...base }, edits)).toEqual([OLD]);
  });

  it('does not blame a class for the uses in a trait that it starts to use', () => {
    const base = { 'src/Desk.php': desk(), 'src/Works.php': clerk('$desk->old();', 'trait Works') };
    expect(changed(base, { 'src/Aide.php': php('class Aide { use Works; }') })).toEqual([]);
  });

  it('blames a change that points an old call at a deprecated method', () => {
    expect(
      changed(
        { 'src/Desk.php': desk(), 'src/Clerk.php': clerk('$it = new Shelf();\n$it->old();') },
        { 'src/Clerk.php': clerk('$it = new Desk();\n$it->old();') },
      ),
    ).toEqual([NEW]);
  });
});

describe('beyond the inputs', () => {
  it('reads installed packages, and the packages that they build on', () => {
    const report = checkFiles({
      'src/Clerk.php': php('function work(\\Acme\\Desk $desk) { $desk->old(); acme_old(); }'),
      ...installed({
        'Desk.php': php('class Desk extends Table {}', 'Acme'),
        'Table.php': php('class Table { /** @deprecated */ public function old() {} }', 'Acme'),
        'functions.php': '<?php /** @deprecated */ function acme_old() {}',
      }),
    });
    expect(findingsOf(report, RULE).sort()).toEqual([
      'new App\\work -> Acme\\Table::old',
      'new App\\work -> acme_old',
    ]);
  });

  it('finds a class in a package that claims every namespace', () => {
    const report = checkFiles({
      'src/Clerk.php': php('new \\Loose\\Ledger();'),
      'vendor/composer/autoload_psr4.php': "<?php\n'' => array($vendorDir . '/loose'),\n",
      'vendor/loose/Loose/Ledger.php': php('/** @deprecated */ class Ledger {}', 'Loose'),
    });
    expect(findingsOf(report, RULE)).toEqual(['new src/Clerk.php -> Loose\\Ledger']);
  });

  it("reads the project's other classes", () => {
    const report = checkFiles({
      'src/Clerk.php': php('new Ledger();'),
      'legacy/Ledger.php': php('/** @deprecated */ class Ledger {}'),
    });
    expect(findingsOf(report, RULE)).toEqual(['new src/Clerk.php -> App\\Ledger']);
  });
});

it('gets through cycles, deep loops and types that keep growing', () => {
  const report = checkFiles({
    'src/Odd.php': php(`class A extends B { public function old() {} }
      class B extends A { public function old() {} }
      class Desk { /** @deprecated */ public function old() {} public function me(): static {} }
      function odd(A $a, $b) {
        $a->old();
        ${'while ($b) { $b = [$b]; '.repeat(40)}${'}'.repeat(40)}
        $c = $d = new Desk();
        ${'$c = [$c, $d]; $d = [$d, [$c]];'.repeat(200)}
        (new Desk())${'->me()'.repeat(900)}->old();
      }`),
  });
  expect(findingsOf(report, RULE)).toEqual(['new App\\odd -> App\\Desk::old']);
});

it('finds the version in a tag, with its package', () => {
  const tags = {
    'since Symfony 7.4, use Desk instead': ' since Symfony 7.4: use Desk instead.',
    'since doctrine/orm 2.1': ' since doctrine/orm 2.1.',
    'as of 1.2': ' since 1.2.',
    'since version 3.0. Use Desk': ' since 3.0: Use Desk.',
    'in favour of Desk': ': in favour of Desk.',
    'Use Desk 2.0': ': Use Desk 2.0.',
    '2.1.0-beta1 Use Desk': ' since 2.1.0-beta1: Use Desk.',
    'since 3.0.0-RC.2, gone soon': ' since 3.0.0-RC.2: gone soon.',
    '1.2.x_y': ' since 1.2.x_y.',
    '2.1.0-odd one': ': 2.1.0-odd one.',
    'Use {@see Desk::lend()} or {@link Shelf the shelf}':
      ': Use `Desk::lend()` or the shelf (`Shelf`).',
  };
  const code = Object.keys(tags).map(
    (tag, index) => `/** @deprecated ${tag} */ class Old${index} {} new Old${index}();`,
  );
  const { findings } = checkFiles({ 'src/Old.php': php(code.join('\n')) });
  expect(findings.map(({ message }) => message.split('is deprecated')[1])).toEqual(
    Object.values(tags),
  );
});

it('knows constants that are made with define(), and counts a use in one once', () => {
  const report = checkFiles({
    'src/constants.php': `<?php
      /** @deprecated */ class Old { const DAYS = 1; }
      /** @deprecated */ define('OLD_DAYS', 1);
      define('DAYS', Old::DAYS);
      function days() { return OLD_DAYS; }`,
  });
  expect(findingsOf(report, RULE)).toEqual([
    'new src/constants.php -> Old',
    'new days -> OLD_DAYS',
  ]);
});
