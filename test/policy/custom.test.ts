import { expect, it } from 'vitest';
import { checkChange, checkFiles, findingsOf, php } from '../support/project.js';

const FILES = {
  'src/Http/Desk.php': php(
    `use App\\Data\\Loans; use Lib\\Audited;
    #[S\\Controller('x', ['api'])] class Desk {
      function __construct(private Loans $loans) {}
      #[S\\Route('post', '/v1/loans'), S\\Authorize('loans.create'), Audited(level: 'low')] function store() {}
      #[S\\Route('put', '/loans'), S\\Authorize('Update'), S\\Validates('days')] function update() { Loans::class; }
      #[S\\Route('get', '/v1/loans'), S\\Authorize(\\Lib\\Can::READ)] function index() {}
      private function helper() {}
    }`,
    'App\\Http',
  ),
  'src/Data/Loans.php': php("#[S\\Repository('x')] class Loans {} class LoanRow {}", 'App\\Data'),
  'lib/Audited.php': '<?php namespace Lib; class Audited { function __construct($level) {} }',
};

const RULES = {
  writes: [
    'select: { route: { methods: [POST, put] } }, require: { attribute: Validates }',
    ['Desk::store'],
  ],
  versioned: [
    "select: { route: true }, require: { attribute: Route, argument: path, pattern: '^/v1/' }",
    ['Desk::update'],
  ],
  abilities: [
    "select: { route: { path: '*loans' } }, forbid: { attribute: Authorize, argument: 0, pattern: '[A-Z]' }",
    ['Desk::update', 'Desk::index'],
  ],
  layers: ['select: { type: controller }, forbid: { dependency: { type: repository } }', ['Desk']],
  'method-layers': [
    "select: { visibility: public }, forbid: { dependency: { namespace: 'App\\Data' } }",
    ['Desk::update'],
  ],
  needs: ["select: { tag: api }, require: { dependency: { name: '*Row' } }", ['Desk']],
  foreign: [
    "select: { attribute: 'Lib\\Audited' }, require: { attribute: 'Lib\\Audited', argument: 0, pattern: high }",
    ['Desk::store'],
  ],
  paths: ["select: { path: 'src/Data/**' }, require: { attribute: Repository }", ['LoanRow']],
  hidden: [
    'select: { attribute: Controller, visibility: private }, require: { attribute: Internal }',
    ['Desk::helper'],
  ],
  prefix: ["select: { namespace: 'App\\Dat' }, require: { attribute: Service }", []],
};

it('selects, requires and forbids', () => {
  const custom = Object.entries(RULES).map(([id, [rule]]) => `  ${id}: { ${rule} }`);
  const { findings } = checkFiles({
    ...FILES,
    'signal.policy.yml': `custom:\n${custom.join('\n')}`,
  });
  for (const [id, [, expected]] of Object.entries(RULES)) {
    const symbols = findings
      .filter(({ rule }) => rule === id)
      .map(({ symbol }) => symbol.split('\\').at(-1));
    expect(symbols, id).toEqual(expected);
  }
  const unknown = findings.find(
    ({ rule, symbol }) => rule === 'abilities' && symbol.endsWith('index'),
  );
  expect(unknown.severity).toBe('warning');
});

it("uses the team's message, and tells old findings from new", () => {
  const policy = `custom: { layers: { ${RULES.layers[0]}, message: Go through a service. } }`;
  const report = checkChange(
    { ...FILES, 'signal.policy.yml': policy },
    {
      'src/Http/Desk.php': `${FILES['src/Http/Desk.php']}\n#[S\\Controller('y')] class Shop { private Loans $loans; }`,
    },
  );
  expect(findingsOf(report, 'layers')).toEqual([
    'new App\\Http\\Shop -> App\\Data\\Loans',
    'existing App\\Http\\Desk -> App\\Data\\Loans',
  ]);
  expect(report.findings[0].message).toBe('Go through a service.');
});

it('warns of a short attribute name that means nothing', () => {
  const { warnings } = checkFiles({
    'src/Desk.php': '<?php #[Attribute] class Audited {}',
    'signal.policy.yml': `custom:
  own:
    select: { attribute: [Rout, Audited, 'Admin*', IsGranted, 'App\\Any'] }
    forbid: { dependency: { attribute: OnlyForStaff } }`,
  });
  expect(warnings).toEqual([
    expect.stringContaining('unknown attribute `Rout`. Did you mean `Route`?'),
    expect.stringContaining('unknown attribute `OnlyForStaff`. Give its full name'),
  ]);
});
