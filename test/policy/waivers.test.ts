import { expect, it } from 'vitest';
import { checkChange, checkFiles, findingsOf, php } from '../support/project.js';
import { action, controller } from '../support/signal.js';

const RULE = 'controller-authorize';
const IGNORE = `// signal-gate-ignore ${RULE}: A probe\n`;
const desk = (...methods) => ({ 'src/Desk.php': controller('Desk', ...methods) });
const waive = (symbol, more = '') =>
  `  - { rule: ${RULE}, symbol: '${symbol}', reason: A probe${more} }\n`;
const policy = (...waivers) => ({ 'signal.policy.yml': `waivers:\n${waivers.join('')}` });
const statuses = ({ waivers }) =>
  waivers.map(({ status, isNew }) => `${isNew ? 'new' : 'old'} ${status}`);

it('lets a change waive an exact symbol, and marks that waiver as new', () => {
  const report = checkChange(desk(), {
    ...desk(action('ping', '/ping')),
    ...policy(waive('\\App\\Desk::ping()')),
  });
  expect(report.findings).toMatchObject([{ state: 'waived', reason: 'A probe' }]);
  expect(report.waivers).toMatchObject([
    { isNew: true, status: 'applied', file: 'signal.policy.yml', line: 2 },
  ]);
  expect(report.passed).toBe(true);
});

it('takes a comment above the attributes, below them or on the line, for that method alone', () => {
  const report = checkChange(
    desk(IGNORE + action('old', '/old')),
    desk(
      `${IGNORE}/** Docs. */\n${action('a', '/a')}`,
      action('b', '/b').replace('public', `${IGNORE}public`),
      action('c', '/c').replace(/\n$/, ` ${IGNORE}`),
      action('d', '/d'),
      IGNORE + action('renamed', '/old'),
    ),
  );
  expect(findingsOf(report, RULE).filter((line) => line.startsWith('new'))).toEqual([
    'new App\\Desk::d',
  ]);
  expect(statuses(report)).toEqual(['new applied', 'new applied', 'new applied', 'old applied']);
});

it('refuses new waivers where the base forbids them, and keeps the old', () => {
  const forbidding = `allow-new-waivers: false\nwaivers:\n${waive('App\\Desk::a')}`;
  const report = checkChange(
    { ...desk(), 'signal.policy.yml': forbidding },
    {
      ...desk(action('a', '/a'), action('b', '/b'), IGNORE + action('c', '/c')),
      ...policy(waive('App\\Desk::a'), waive('App\\Desk::b')),
    },
  );
  expect(statuses(report)).toEqual(['old applied', 'new refused', 'new refused']);
  expect(report.counts).toMatchObject({ errors: 2, waived: 1 });
});

it('waives nothing past its date, and reports one that matches nothing', () => {
  const report = checkFiles({
    ...desk(action('a', '/a'), action('b', '/b')),
    ...policy(
      waive('App\\Desk::a', ', until: 2001-01-01'),
      waive('App\\Desk::b', ', until: 2999-01-01'),
      waive('App\\Gone::c'),
    ),
  });
  expect(statuses(report)).toEqual(['old expired', 'old applied', 'old unused']);
  expect(findingsOf(report, RULE)).toEqual(['new App\\Desk::a', 'waived App\\Desk::b']);
});

it('applies a merged pattern, and needs no message text', () => {
  const report = checkChange(
    { ...desk(), ...policy(waive('App\\Desk::*')) },
    desk(action('a', '/a')),
  );
  expect(findingsOf(report, RULE)).toEqual(['waived App\\Desk::a']);
});

it("covers every class that uses a trait by one waiver or exclusion of the trait's", () => {
  const files = {
    'src/Pings.php': php(`trait Pings { ${action('ping', '/ping')} }`),
    'src/Users.php': php('class A { use Pings; } class B { use Pings; }'),
  };
  expect(checkFiles(files).counts.errors).toBe(2);
  expect(checkFiles({ ...files, ...policy(waive('App\\Pings::ping')) }).counts).toMatchObject({
    errors: 0,
    waived: 2,
  });
  const excluded = `rules: { ${RULE}: { exclude: [src/Pings.php] } }`;
  expect(checkFiles({ ...files, 'signal.policy.yml': excluded }).findings).toEqual([]);
});

it('does not call a waiver stale because its file was not read', () => {
  const report = checkChange(
    {
      'src/Old.php': php("#[S\\Deprecated('No')] class Old {}"),
      'src/User.php': php('class User { function a() { new Old(); } }'),
      'signal.policy.yml':
        "waivers: [{ rule: no-deprecated-use, symbol: 'App\\User::a', reason: Later }]",
    },
    { 'src/Unrelated.php': php('class Unrelated {}') },
  );
  expect(report.waivers).toEqual([]);
});
