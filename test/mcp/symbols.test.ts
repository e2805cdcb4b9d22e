import { symlinkSync } from 'node:fs';
import { expect, it } from 'vitest';
import { php, TestProject } from '../support/project.js';
import { action, controller } from '../support/signal.js';
import { connect, lockFile, withPackage } from './support.js';

const PACKAGE = {
  'RubberStamp.php': php(
    `/**
      * Marks the day of return.
      * @deprecated since 2.0, use Printer
      */
     class RubberStamp { public function press(int $days = 14): void {} }`,
    'Acme',
  ),
  'Lender.php': php(
    `interface Lender {
       /**
        * Hands a book over.
        * @deprecated Use checkOut()
        */
       public function lend(string $isbn): bool;
     }`,
    'Acme',
  ),
  'functions.php': php('/** @internal */ function late_fee(int $days): int {}', 'Acme'),
  'Tests/RubberStampTest.php': php('class RubberStampTest {}', 'Acme\\Tests'),
};

const OWN = {
  'src/LoanDesk.php': php(`/** Where readers queue. */
#[S\\Service(description: 'Lends books')]
final class LoanDesk extends \\Acme\\RubberStamp implements \\Acme\\Lender {
  const OPEN = 9;
  public ?string $clerk = null;
  public function open(): void {}
  public function lend(string $isbn): bool {}
  private function count(): int {}
}`),
};

const symbolsOf = ({ results }) => results.map(({ symbol }) => symbol);

it('looks up the symbols of the project and of its packages', async () => {
  const { ask } = await connect(new TestProject({ ...OWN, ...withPackage('2.1.0', PACKAGE) }));
  const lookup = (symbol) => ask('lookup', { symbol });

  expect(await lookup('\\Acme\\RubberStamp')).toMatchObject({
    found: true,
    signature: 'class RubberStamp',
    description: 'Marks the day of return.',
    deprecated: { since: '2.0', reason: 'use Printer' },
    package: { name: 'acme/desk', version: '2.1.0', versionFrom: 'composer.lock' },
    file: 'vendor/acme/desk/RubberStamp.php',
    line: 8,
    truncated: false,
  });
  expect(await lookup('RubberStamp::press()')).toMatchObject({
    symbol: 'Acme\\RubberStamp::press',
    signature: 'public function press(int $days = 14): void',
    deprecated: { from: 'Acme\\RubberStamp' },
  });
  expect(await lookup('app\\loandesk::LEND')).toMatchObject({
    summary: 'Hands a book over.',
    deprecated: { reason: 'Use checkOut()', from: 'Acme\\Lender::lend' },
  });
  expect(await lookup('Acme\\late_fee')).toMatchObject({ kind: 'function', internal: {} });
  expect(await lookup('LoanDesk::OPEN')).toMatchObject({ signature: 'public const OPEN = 9' });
  expect(await lookup('LoanDesk->clerk')).toMatchObject({ symbol: 'App\\LoanDesk::$clerk' });

  const desk = await lookup('App\\LoanDesk');
  expect(desk).toMatchObject({
    notes: { type: 'service', description: 'Lends books' },
    inherits: ['Acme\\RubberStamp', 'Acme\\Lender'],
  });
  expect([desk.package, desk.deprecated]).toEqual([undefined, undefined]);
  expect(desk.members.map(({ name }) => name)).toEqual(['open', 'lend', 'press', 'OPEN', '$clerk']);

  expect(await lookup('App\\LoanDesk::lnd')).toMatchObject({
    found: false,
    suggestions: ['App\\LoanDesk::lend'],
  });
  const misplaced = await lookup('Other\\RubberStamp');
  expect([misplaced.found, misplaced.suggestions[0]]).toEqual([false, 'Acme\\RubberStamp']);
});

it('is not misled by short names, tags or a broken package file', async () => {
  const facade = `/**
    * @method static (callable(int): bool)|null get(string $key)
    * @property-read int $size Of the store
    * @deprecated
    */ class Cache {}`;
  const files = {
    'Cache.php': php(facade, 'Acme'),
    'DateTime.php': php('class DateTime {}', 'Acme'),
    'Broken.php': php('class Broken { const }', 'Acme'),
    'Request.php': php('class Request {}', 'Acme'),
    'functions.php': '<?php function request() {}',
  };
  const { ask } = await connect(new TestProject({ ...OWN, ...withPackage('1.0.0', files) }));
  const lookup = (symbol) => ask('lookup', { symbol });

  expect(await lookup('Cache::get')).toMatchObject({
    signature: '@method static (callable(int): bool)|null get(string $key)',
    deprecated: { from: 'Acme\\Cache' },
    line: 5,
  });
  expect((await lookup('Cache::$size')).signature).toBe('@property-read int $size Of the store');
  expect(await lookup('request')).toMatchObject({ kind: 'function' });
  expect(await lookup('Request')).toMatchObject({
    found: false,
    suggestions: ['Acme\\Request', 'request'],
  });
  expect((await lookup('DateTime')).reason).toContain('part of PHP itself');
  expect((await lookup('Acme\\Broken')).reason).toContain('Broken.php:4 cannot be read');
});

it("tells PHP's own ancestors from those that are missing", async () => {
  const shelf = php('class Shelf extends \\Gone\\Base implements \\Countable {}');
  const { ask } = await connect(new TestProject({ 'src/Shelf.php': shelf }));
  expect((await ask('lookup', { symbol: 'Shelf' })).unknownSources).toEqual(['Gone\\Base']);
  expect((await ask('lookup', { symbol: 'Shelf::fill' })).reason).toContain(
    'inherit one from: Gone\\Base',
  );
});

it('searches both, and prefers the project', async () => {
  const project = new TestProject({ ...OWN, ...withPackage('2.1.0', PACKAGE) });
  const { ask } = await connect(project);
  const search = (query, more = {}) => ask('search', { query, ...more });

  const stamps = await search('stamp');
  expect(stamps.results[0]).toMatchObject({
    symbol: 'Acme\\RubberStamp',
    deprecated: { since: '2.0' },
    package: { version: '2.1.0' },
  });
  expect(symbolsOf(stamps)).not.toContain('Acme\\Tests\\RubberStampTest');
  expect(symbolsOf(await search('day of return'))).toEqual(['Acme\\RubberStamp']);
  expect(symbolsOf(await search('lateFee'))).toEqual(['Acme\\late_fee']);
  expect(symbolsOf(await search('readers queue'))).toEqual(['App\\LoanDesk']);
  expect(symbolsOf(await search('stamp', { scope: 'project' }))).toEqual([]);
  expect(symbolsOf(await search('lend', { scope: 'acme/desk' }))[0]).toBe('Acme\\Lender::lend');

  project.write({
    'src/Lender.php': php('class Lender {}'),
    'src/A/Card.php': php('class Card {}', 'App\\A'),
    'src/B/Card.php': php('class Card {}', 'App\\B'),
  });
  expect(symbolsOf(await search('Lender')).slice(0, 2)).toEqual(['App\\Lender', 'Acme\\Lender']);
  expect(await ask('lookup', { symbol: 'Card' })).toMatchObject({
    found: false,
    suggestions: ['App\\A\\Card', 'App\\B\\Card'],
  });
});

it('looks up every symbol that it finds', async () => {
  const project = new TestProject({
    ...withPackage('2.1.0', { 'Odd.php': php('class LoanSlip { const LOAN = 1; }', 'Elsewhere') }),
    'src/Loans.php': controller(
      'Loans',
      action('show', '/loans/{id<\\d+>}'),
      action('all', '/loans'),
    ),
    'src/Loan.php': php('enum Loan { case Open; } function loan() {} const LOAN = 1;'),
    'src/globals.php': "<?php define('LOAN_DAYS', 14); function loan_fee() {} trait Loanable {}",
    'src/Old.php': php(
      'if (PHP_VERSION_ID < 80000) { class LoanClock { function old() {} } } ' +
        'else { class LoanClock { public $now; function now() {} } }',
    ),
    'src/Twin.php': php('class LoanClock { function twin() {} }'),
  });
  const { ask } = await connect(project);
  const { results } = await ask('search', { query: 'loan', limit: 200 });
  expect(new Set(results.map(({ kind }) => kind)).size).toBe(9);
  for (const { symbol, kind } of results) {
    expect(await ask('lookup', { symbol })).toMatchObject({ found: true, symbol, kind });
  }
  for (const symbol of ['GET /loans', 'get /loans', '/loans']) {
    expect((await ask('lookup', { symbol })).endpoints).toMatchObject([
      { path: '/loans', access: 'open', handler: 'App\\Loans::all', file: 'src/Loans.php' },
    ]);
  }
  expect(await ask('lookup', { symbol: 'PUT /loans' })).toMatchObject({ found: false });
});

it('finds what a package has by a question', async () => {
  const { ask } = await connect(new TestProject({ ...OWN, ...withPackage('2.1.0', PACKAGE) }));
  const answer = await ask('search', { query: 'where are the stamps pressed' });
  expect(symbolsOf(answer)[0]).toBe('Acme\\RubberStamp::press');
});

it('sees edits, new files and new packages without a restart', async () => {
  const project = new TestProject();
  project.commit({ 'src/Shelf.php': php('class Shelf {}'), '.gitignore': 'vendor/' });
  const { ask } = await connect(project);
  expect(symbolsOf(await ask('search', { query: 'shelf' }))).toEqual(['App\\Shelf']);

  project.write({
    'src/Shelf.php': null,
    'src/Rack.php': php('/** @deprecated */ class Rack {}'),
    ...withPackage('1.0.0', { 'Tools.php': php('class Tools { function shelf() {} }', 'Acme') }),
  });
  expect(symbolsOf(await ask('search', { query: 'shelf' }))).toEqual(['Acme\\Tools::shelf']);
  expect(await ask('lookup', { symbol: 'App\\Rack' })).toMatchObject({ deprecated: {} });
  expect(await ask('lookup', { symbol: 'App\\Rack', ref: 'main' })).toMatchObject({ found: false });

  project.write({
    'vendor/acme/desk/Tools.php': php('class Tools { function cabin() {} }', 'Acme'),
  });
  expect(symbolsOf(await ask('search', { query: 'cabin' }))).toEqual(['Acme\\Tools::cabin']);
});

it('sees an edit to a route file, and keeps warning of a broken one', async () => {
  const routes = (path) => ({ 'routes/web.php': `<?php Route::get('${path}', fn () => 1);` });
  const project = new TestProject();
  project.commit({
    'composer.json': JSON.stringify({ require: { 'laravel/framework': '^12.0' } }),
    'app/Desk.php': php('class Desk {}'),
    ...routes('/old'),
  });
  const { ask } = await connect(project);
  const isFound = async (symbol, ref) => (await ask('lookup', { symbol, ref })).found;
  expect(await isFound('GET /old')).toBe(true);
  project.write(routes('/new'));
  expect([await isFound('GET /old'), await isFound('GET /new')]).toEqual([false, true]);
  expect(await isFound('GET /old', 'main')).toBe(true);

  project.write({ 'routes/web.php': '<?php Route::get(' });
  for (const query of ['desk', 'desk again']) {
    const { warnings } = await ask('search', { query });
    expect(warnings).toContainEqual(expect.stringContaining('routes/web.php:1 cannot be read'));
  }
});

it('does not pass installed code off as another version', async () => {
  const project = new TestProject({ ...OWN, ...withPackage('2.1.0', PACKAGE) });
  const unlocked = project.commit({ 'composer.lock': null });
  const without = project.commit({ 'composer.lock': '{ "packages": [] }' });
  const old = project.commit({ 'composer.lock': lockFile('1.0.0') });
  project.commit({ 'composer.lock': lockFile('2.1.0') });
  const { ask } = await connect(project);
  const stamp = (ref) => ask('lookup', { symbol: 'Acme\\RubberStamp', ref });
  const reason = 'acme/desk 1.0.0 cannot be read: 2.1.0 is installed instead.';

  expect(await stamp('main')).toMatchObject({ package: { version: '2.1.0' }, warnings: [] });
  expect(await stamp(without)).toMatchObject({ found: false });
  expect(await stamp(old)).toMatchObject({ found: false, reason });
  expect(await ask('search', { query: 'stamp', ref: old })).toMatchObject({
    results: [],
    warnings: [reason],
  });
  const desk = await ask('lookup', { symbol: 'App\\LoanDesk', ref: old });
  expect(desk.unknownSources).toEqual(['Acme\\RubberStamp', 'Acme\\Lender']);
  expect(JSON.stringify(desk.members)).not.toContain('deprecated');
  expect((await ask('versions', { ref: old })).packages).toMatchObject([{ problem: reason }]);
  expect((await ask('check', { ref: old })).warnings[0]).toContain('as they are installed');
  expect(await stamp(unlocked)).toMatchObject({
    package: { version: '2.1.0', versionFrom: 'installed' },
    warnings: [expect.stringContaining('installed versions stand in')],
  });

  project.write({ ...withPackage('dev-main', {}), 'composer.lock': lockFile('dev-main', 'b2') });
  expect((await stamp(undefined)).reason).toContain('its commit a1 is installed instead');
});

it("reads a ref's own packages where they are committed", async () => {
  const project = new TestProject();
  const stamp = (code) => ({ 'RubberStamp.php': php(code, 'Acme') });
  const files = { ...OWN, ...withPackage('1.0.0', stamp('class RubberStamp { const ONE = 1; }')) };
  project.commit({ ...files, '.gitignore': '' });
  project.write(withPackage('2.1.0', PACKAGE));
  const { ask } = await connect(project);
  expect(await ask('lookup', { symbol: 'RubberStamp', ref: 'main' })).toMatchObject({
    package: { version: '1.0.0' },
    members: [{ name: 'ONE' }],
  });
});

it('says why a package or a lock file cannot be read', async () => {
  const locked = ['absent', 'linked', 'moved'].map((name) => ({
    name: `acme/${name}`,
    version: '1',
  }));
  const recorded = [locked[1], { ...locked[2], 'install-path': '../../web/moved' }];
  const project = new TestProject({
    ...OWN,
    'composer.lock': JSON.stringify({ packages: locked }),
    'vendor/composer/installed.json': JSON.stringify({ packages: recorded }),
    'vendor/acme/other/README.md': '',
  });
  symlinkSync('other', project.path('vendor/acme/linked'));
  const { ask } = await connect(project);
  expect((await ask('versions')).warnings).toEqual([
    'acme/absent 1 cannot be read: it is not installed.',
    'acme/linked 1 cannot be read: it is installed as a link.',
    'acme/moved 1 cannot be read: it is installed outside vendor/.',
  ]);
  project.write({ 'composer.lock': '<<<<<<< HEAD', 'vendor/composer/installed.json': null });
  expect((await ask('versions')).warnings[0]).toContain('composer.lock cannot be read');
});

it('works round a broken file and a broken policy, and names them', async () => {
  const broken = { 'src/Broken.php': php('class {'), 'signal.policy.yml': 'rules: [' };
  const { ask } = await connect(new TestProject({ ...OWN, ...broken }));
  expect(await ask('search', { query: 'LoanDesk', limit: 1 })).toMatchObject({
    results: [{ symbol: 'App\\LoanDesk' }],
    warnings: [
      expect.stringContaining('signal.policy.yml'),
      expect.stringContaining('Broken.php:4'),
    ],
  });
  expect(await ask('lookup', { symbol: 'App\\LoanDesk' })).toMatchObject({ found: true });
});

it('bounds its answers, says so, and gives the rest in pages', async () => {
  const numbers = Array.from({ length: 300 }, (_, index) => index);
  const methods = numbers.map((n) => `/** ${'Word '.repeat(80)}*/ function act${n}() {}`);
  const parts = numbers.slice(0, 110).map((n) => [`P${n}.php`, php(`class Part${n} {}`, 'Acme')]);
  const { ask } = await connect(
    new TestProject({
      'src/Huge.php': php(`/** ${'Long '.repeat(40_000)}*/ class Huge { ${methods.join('\n')} }`),
      ...withPackage('1.0.0', Object.fromEntries(parts)),
    }),
  );
  const names = [];
  for (let offset = 0; offset !== undefined;) {
    const answer = await ask('lookup', { symbol: 'App\\Huge', offset, limit: 200 });
    expect(JSON.stringify(answer).length).toBeLessThan(41_000);
    expect(answer).toMatchObject({ truncated: true, total: 300 });
    expect(answer.cuts[0]).toBe('Shortened: summary, description');
    names.push(...answer.members.map(({ name }) => name));
    offset = answer.nextOffset;
  }
  expect(names).toEqual(numbers.map((n) => `act${n}`));

  expect((await ask('search', { query: 'Huge', limit: 1 })).cuts[0]).toContain(
    'results[0].summary',
  );
  const { results, cuts } = await ask('search', { query: 'part' });
  expect(results).toHaveLength(20);
  expect(cuts).toEqual([
    expect.stringContaining('10 more match'),
    expect.stringContaining('offset 20'),
  ]);
});
