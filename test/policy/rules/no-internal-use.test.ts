import { expect, it } from 'vitest';
import { checkChange, checkFiles, findingsOf, php } from '../../support/project.js';
import { installed } from '../../support/vendor.js';

const RULE = 'no-internal-use';
const ATTRIBUTE = "#[S\\Internal('Ask the module')]";
const TAG = '/** @internal */';

/** The namespaces among `users` that are warned about using a class of `home`. */
function outsiders(marker, home, users, more = {}) {
  const files = users.map((user, index) => [
    `src/User${index}.php`,
    php(`function f(\\${home}\\Ledger $ledger) {}`, user),
  ]);
  const report = checkFiles({
    'src/Ledger.php': php(`${marker} class Ledger {}`, home),
    ...Object.fromEntries(files),
    ...more,
  });
  return report.findings
    .filter(({ rule }) => rule === RULE)
    .map(({ symbol }) => symbol.replace(/\\f$/, ''));
}

it.each([ATTRIBUTE, TAG])('keeps %s inside the nearest #[Module]', (marker) => {
  const users = ['Shop\\Pay\\Tax', 'Shop\\Pay\\Tax\\Rates', 'Shop\\Pay', 'Shop\\Pay\\Taxi'];
  const modules = {
    'src/Pay.php': php("#[S\\Module('Pay')] class Pay {}", 'Shop\\Pay'),
    'src/Tax.php': php("#[S\\Module('Tax')] class Tax {}", 'Shop\\Pay\\Tax'),
  };
  expect(outsiders(marker, 'Shop\\Pay\\Tax\\Books', users, modules)).toEqual(users.slice(2));
});

it.each([
  [ATTRIBUTE, 'Shop\\Pay\\Books', ['Shop\\Pay\\Tax'], ['Shop\\Stock']],
  [TAG, 'App\\Pay\\Books', ['App\\Pay', 'App\\Stock'], ['Plugin']],
  [TAG, 'Shop\\Pay', ['Shop\\Stock', 'shop'], ['Shopping']],
  ['/** @psalm-internal Shop\\Stock */', 'Shop\\Pay', ['Shop\\Stock\\Bins'], ['Shop\\Mail']],
  ['/** Has {@internal a note}. */', 'Shop\\Pay', ['Other'], []],
])('without a #[Module], finds the module of %s in %s', (marker, home, inside, outside) => {
  expect(outsiders(marker, home, [...inside, ...outside])).toEqual(outside);
});

it("takes a root of composer.json for the project's own name", () => {
  const composer = JSON.stringify({ autoload: { 'psr-4': { 'Acme\\Shop\\': 'src' } } });
  const users = ['Acme\\Shop\\Pay', 'Acme\\Shop\\Stock'];
  expect(
    outsiders(ATTRIBUTE, 'Acme\\Shop\\Pay\\Books', users, { 'composer.json': composer }),
  ).toEqual(['Acme\\Shop\\Stock']);
});

it('bounds a bare @internal by the package, which may have several root namespaces', () => {
  const roots = { 'App\\': 'src', 'Domain\\': 'src' };
  const composer = JSON.stringify({ autoload: { 'psr-4': roots } });
  expect(
    outsiders(TAG, 'Domain\\Pay', ['App\\Web', 'Plugin'], { 'composer.json': composer }),
  ).toEqual(['Plugin']);
});

it("lets tests and scripts into the project's modules, but not into a package's", () => {
  const uses = 'new \\App\\Pay\\Ledger(); (new \\Acme\\Desk())->open();';
  const report = checkFiles({
    'src/Ledger.php': php(`${ATTRIBUTE} class Ledger {}`, 'App\\Pay'),
    'src/LedgerTest.php': php(uses, 'Checks'),
    'src/script.php': `<?php ${uses}`,
    'src/Sibling.php': php('(new Desk())->open();', 'Acme'),
    ...installed({ 'Desk.php': php(`class Desk { ${TAG} public function open() {} }`, 'Acme') }),
  });
  expect(findingsOf(report, RULE)).toEqual([
    'new src/LedgerTest.php -> Acme\\Desk::open',
    'new src/script.php -> Acme\\Desk::open',
  ]);
});

it('warns of a new use, and takes those from before the marker for old', () => {
  const ledger = (marker) =>
    php(`class Ledger { ${marker} public function post() {} }`, 'App\\Pay');
  const user = (name) =>
    php(`function ${name}(\\App\\Pay\\Ledger $l) { $l->post(); }`, 'App\\Stock');
  const report = checkChange(
    { 'src/Ledger.php': ledger(''), 'src/Count.php': user('count') },
    { 'src/Ledger.php': ledger(ATTRIBUTE), 'src/Order.php': user('order') },
  );
  expect(findingsOf(report, RULE)).toEqual([
    'new App\\Stock\\order -> App\\Pay\\Ledger::post',
    'existing App\\Stock\\count -> App\\Pay\\Ledger::post',
  ]);
  expect(report.findings[0].message).toBe(
    '`Ledger::post()` is internal to `App\\Pay`: Ask the module.',
  );
  expect(report.passed).toBe(true);
});
