import { describe, expect, it } from 'vitest';
import { checkFiles, findingsOf, php, TestProject } from '../../support/project.js';

const STRICT = { 'signal.policy.yml': 'extends: [strict]' };

it('dependencies-match compares in both directions', () => {
  const report = checkFiles({
    ...STRICT,
    'src/A.php': php(`
      interface Store {} class SqlStore implements Store {} enum Mode {}
      #[S\\Service('x'), S\\DependsOn(SqlStore::class), S\\DependsOn(Gone::class)]
      class Desk { function __construct(Store $s, ?Mailer $m, Mode $o, \\DateTimeImmutable $t, int $n) {} }
      #[S\\Event('x')] class Lent { function __construct(Book $book) {} }
      #[S\\Service('x'), S\\DependsOn(Store::class)] class Heir extends \\Lib\\Unknown {}`),
  });
  expect(findingsOf(report, 'dependencies-match')).toEqual([
    'new App\\Desk -> App\\Gone',
    'new App\\Desk -> App\\Mailer',
  ]);
});

it('events-match takes short names, full names and supertypes', () => {
  const report = checkFiles({
    ...STRICT,
    'src/A.php': php(`
      interface LoanEvent {} class Lent implements LoanEvent {}
      class Desk { #[S\\Emits(Lent::class), S\\Emits('Renewed')] function lend() {} }
      #[S\\ListensTo('Lent'), S\\ListensTo(LoanEvent::class), S\\ListensTo(Renewed::class)]
      #[S\\ListensTo('Returned'), S\\ListensTo(\\Other\\Lent::class)] class Ear {}`),
  });
  expect(findingsOf(report, 'events-match')).toEqual([
    'new App\\Ear -> Other\\Lent',
    'new App\\Ear -> Returned',
  ]);
});

it('require-description wants one for a class and for a route', () => {
  const report = checkFiles({
    ...STRICT,
    'src/A.php': php(`#[S\\Service(' ')] class A {
      #[S\\Route('get', '/a')] function a() {}
      #[S\\Route('get', '/b', 'Described')] function b() {} }`),
  });
  expect(findingsOf(report, 'require-description')).toEqual(['new App\\A', 'new App\\A::a']);
});

describe('docs-up-to-date', () => {
  const service = (name, text) => ({
    [`src/${name}.php`]: php(`#[S\\Service('${text}')] class ${name} {}`),
  });
  const start = () =>
    new TestProject({
      'signal.policy.yml': 'rules: { docs-up-to-date: error }',
      ...service('A', 'a'),
      ...service('B', 'b'),
    });
  const passes = (project) => project.json('check', '--base', 'main').passed;

  it('lets old staleness pass until the change alters the documentation', () => {
    const project = start();
    project.commit();
    expect(passes(project.write({ 'src/C.php': php('class C {}') }))).toBe(true);
    expect(passes(project.write(service('A', 'changed')))).toBe(false);
    project.run(['generate']);
    expect(passes(project)).toBe(true);
  });

  it("expects what generate writes with the head's own exclusions", () => {
    const project = start();
    project.run(['generate']);
    project.commit();
    expect(passes(project.write({ 'signal.json': '{ "exclude": ["src/B.php"] }' }))).toBe(false);
    project.run(['generate']);
    expect(passes(project)).toBe(true);
  });
});
