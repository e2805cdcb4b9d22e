import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { application } from '../frameworks/laravel/project.js';
import { COMPOSER, controller, IMPORT_CONTROLLERS } from '../frameworks/symfony/support.js';
import { checkChange, checkFiles, findingsOf, php, ROOT, TestProject } from '../support/project.js';

/** Each rule is its settings, and the findings that it must give as `show` prints them. */
function expectFindings(files, rules, show) {
  const custom = Object.entries(rules).map(([id, [rule]]) => `  ${id}: { ${rule} }`);
  const policy = `extends: []\ncustom:\n${custom.join('\n')}`;
  const { findings } = checkFiles({ ...files, 'signal.policy.yml': policy });
  for (const [id, [, ...expected]] of Object.entries(rules)) {
    const found = findings.filter(({ rule }) => rule === id).map(show);
    expect.soft(found.sort(), id).toEqual(expected.sort());
  }
}

const shortTarget = ({ target }) => target.split('\\').at(-1);
const CORE = "select: { namespace: 'App\\Core' }";
const LAYERS = {
  'src/Core/Plant.php': php(
    `use App\\Store\\{Bin, Box, Crate, Jam, Label, Pallet, Rack, Stacks, Unused};
    /** @template T */
    #[Label] class Plant extends Rack implements \\Countable {
      use Stacks;
      /** @var list<Bin>|T|nonsense */ public $bins;
      /** @throws Jam */
      function move(Crate $crate, Seed $seed, \\App\\Shared\\Id $id): \\Psr\\Log\\LoggerInterface {
        new Box(Pallet::class, Crate::SLOTS, new \\Random\\Randomizer());
      }
    }
    class Seed {}`,
    'App\\Core',
  ),
  'src/Store/All.php': php(
    'class Bin { public \\App\\Shared\\Id $id; } class Box extends Bin {} class Crate {} class Jam {}',
    'App\\Store',
  ),
  'src/Shared/Id.php': php('class Id {}', 'App\\Shared'),
};

it('counts annotations, the tags of analysers, and global classes that are not of PHP', () => {
  const files = {
    'composer.json': JSON.stringify({ require: { 'illuminate/support': '^12.0' } }),
    'src/Core/Plant.php': php(
      `use App\\Store\\{Bin, Box, Crate}; use Acme\\Checks;
      /**
       * @phpstan-import-type Row from Bin as Line
       * @psalm-require-extends Box
       * @TODO Tidy up.
       */
      trait Plant {
        /** @Checks\\NotBlank() */ public $name;
        /** @phpstan-assert-if-true !Crate $value */
        function move($value) { \\DB::table(new \\SplQueue()); }
      }`,
      'App\\Core',
    ),
  };
  const rule = `${CORE}, require: { depends-only-on: [] }`;
  expectFindings(files, { only: [rule, 'Bin', 'Box', 'Crate', 'DB', 'NotBlank'] }, shortTarget);
});

it('tells kinds of dependency apart, and keeps a layer to an allow-list', () => {
  const store = "dependency: { namespace: 'App\\Store' }";
  expectFindings(
    LAYERS,
    {
      all: [
        `${CORE}, forbid: { ${store} }`,
        ...['Bin', 'Box', 'Crate', 'Jam', 'Label', 'Pallet', 'Rack', 'Stacks'],
      ],
      made: [`${CORE}, forbid: { ${store}, use: new }`, 'Box'],
      built: [`${CORE}, forbid: { ${store}, use: [extends, trait] }`, 'Rack', 'Stacks'],
      named: [`${CORE}, forbid: { ${store}, use: [name, constant] }`, 'Crate', 'Pallet'],
      documented: [`${CORE}, forbid: { ${store}, use: docblock }`, 'Bin', 'Jam'],
      inherited: [
        'select: { name: Box }, forbid: { dependency: { name: Id }, inherited: true }',
        'Id',
      ],
      direct: ['select: { name: Box }, forbid: { dependency: { name: Id } }'],
      heirs: [`${CORE}, forbid: { dependency: { extends: 'App\\Store\\Bin' } }`, 'Box'],
      only: [
        `${CORE}, require: { depends-only-on: { namespace: 'App\\Store', except: { name: 'B*' } } }`,
        ...['Bin', 'Box', 'Id', 'LoggerInterface'],
      ],
      among: [
        `select: { path: src/Core }, require: { depends-only-on: [{ path: src/Store }], among: { path: src } }`,
        'Id',
      ],
      nothing: [
        `select: { path: src/Core }, require: { depends-only-on: [], use: docblock }`,
        ...['Bin', 'Jam'],
      ],
    },
    shortTarget,
  );
});

it('fails on a dependency that a change adds, and not on those that were there', () => {
  const policy = `custom: { only: { ${CORE}, require: { depends-only-on: [] } } }`;
  const plant = (types) => ({
    'src/Plant.php': php(`class Plant { public ${types} $a; }`, 'App\\Core'),
  });
  const report = checkChange(
    { ...plant('\\A\\Old'), 'signal.policy.yml': policy },
    plant('\\A\\Old|\\A\\Added'),
  );
  expect(findingsOf(report, 'only')).toEqual([
    'new App\\Core\\Plant -> A\\Added',
    'existing App\\Core\\Plant -> A\\Old',
  ]);
});

it('asks for one of several attributes, or for none of them', () => {
  const code = `class Desk {
    #[\\X\\Open] function a() {} #[\\X\\Staff('desk')] function b() {}
    #[\\X\\Staff('')] function c() {} function d() {} }`;
  const [methods, either] = ['select: { kind: method }', "attribute: ['X\\Open', 'X\\Staff']"];
  expectFindings(
    { 'src/Desk.php': php(code) },
    {
      one: [`${methods}, require: { ${either} }`, 'd'],
      valued: [`${methods}, require: { ${either}, argument: 0, pattern: '.' }`, 'a', 'c', 'd'],
      none: [`${methods}, forbid: { ${either} }`, 'a', 'b', 'c'],
    },
    ({ symbol }) => symbol.at(-1),
  );
});

const routeIn = ({ severity, message }) => `${severity} ${/ (\/[^`]*)/.exec(message)[1]}`;

it('asks for a role, which a higher role gives and an alternative does not', () => {
  const admin = "select: { route: { path: '/admin/*' } }";
  expectFindings(
    {
      ...COMPOSER,
      'config/routes.yaml': IMPORT_CONTROLLERS,
      'config/packages/security.yaml':
        'security:\n  role_hierarchy: { ROLE_OWNER: ROLE_ADMIN }\n  firewalls: { main: { lazy: true } }',
      'src/Pages.php': controller('Pages', {
        '/admin/same': "#[IsGranted('ROLE_ADMIN')]",
        '/admin/higher': "#[IsGranted('ROLE_OWNER')]",
        '/admin/either': `#[IsGranted(new Expression("is_granted('ROLE_ADMIN') or is_granted('ROLE_CLERK')"))]`,
        '/admin/member': "#[IsGranted('IS_AUTHENTICATED')]",
        '/admin/open': '',
        '/shop': "#[IsGranted('ROLE_ADMIN')]",
      }),
    },
    {
      role: [
        `${admin}, require: { ability: ROLE_ADMIN }`,
        ...['error /admin/either', 'error /admin/member', 'error /admin/open'],
      ],
      either: [
        `${admin}, require: { ability: [ROLE_ADMIN, ROLE_CLERK] }`,
        'error /admin/member',
        'error /admin/open',
      ],
      level: [`${admin}, require: { access: authenticated }`, 'error /admin/open'],
      closed: [`select: { name: Pages }, forbid: { access: [open, public] }`, 'error /admin/open'],
      placed: [
        "select: { route: { ability: ROLE_ADMIN, path: '/s*' } }, forbid: { access: authorized }",
        'error /shop',
      ],
    },
    routeIn,
  );
});

it('holds closures to it too, and only warns where a guard cannot be read', () => {
  expectFindings(
    application(`Route::get('admin/a', fn () => 1)->can('manage');
      Route::get('admin/b', fn () => 1)->middleware('auth');
      Route::get('admin/c', App\\Ping::class)->middleware(pick());
      Route::get('shop', App\\Ping::class);`),
    {
      admin: [
        "select: { route: { path: '/admin/*' } }, require: { ability: manage }",
        ...['error /admin/b', 'warning /admin/c'],
      ],
    },
    routeIn,
  );
});

it.each([
  ['forbid: { depends-only-on: [] }', 'Put it under `require`'],
  ['require: { ability: A, access: open }', 'needs exactly one of'],
  ['require: { attribute: A, use: new }', 'for its `use`'],
  ['require: { attribute: [] }', 'must not be empty'],
  ['forbid: { dependency: {}, use: nwe }', 'Did you mean `new`?'],
])('refuses %s', (condition, problem) => {
  const policy = `custom: { mine: { select: {}, ${condition} } }`;
  const project = new TestProject({ 'src/A.php': '<?php', 'signal.policy.yml': policy });
  expect(project.run(['check'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(problem),
  });
});

it("loads each policy on the manual's page, and prints what the page shows", () => {
  const page = readFileSync(join(ROOT, 'docs/custom-rules.md'), 'utf8');
  const blocks = (language) =>
    [...page.matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\`$`, 'gms'))].map(
      ([, text]) => text,
    );
  const example = readFileSync(join(ROOT, 'examples/deptrac/event-sourcing.yml'), 'utf8');
  const reports = [...blocks('yaml'), example].map((policy) =>
    checkFiles({ 'signal.policy.yml': policy, 'src/Example.php': blocks('php')[0] }),
  );
  expect(reports.flatMap(({ warnings }) => warnings)).toEqual([]);
  expect(reports[0].findings.map(({ message }) => `${message}\n`)).toEqual(blocks('text'));
});
