import { describe, expect, it } from 'vitest';
import { renderChanges } from '../../src/report/changes.js';
import { change, endpoint } from './support.js';

const render = (format, changes) =>
  renderChanges(format, { version: 1, base: 'abc', head: null, changes });
const sentences = (...changes) => render('text', changes).match(/(?<=^ {2}- ).*/gm);
const carrying = (route, now) => ({
  endpoints: [{ ...endpoint(now), was: [{ symbol: 'App\\Loans::run', route }] }],
});
const routed = (...args) => ({ endpoints: [endpoint(...args)] });

describe('access', () => {
  it.each([
    ['authorized a b', 'authorized a', 'no longer requires `b`'],
    ['authorized a', 'authorized b', 'now requires `b` instead of `a`'],
    ['authorized a', 'authorized a b', 'now also requires `b`'],
    ['authorized a', 'open', 'no longer requires `a` and now has no guard'],
    ['authorized a', 'public PUBLIC_ACCESS', 'no longer requires `a` and is now public'],
    ['authorized a', 'authenticated', 'no longer requires `a` and now admits any signed-in user'],
    ['authenticated', 'open', 'no longer requires signing in and now has no guard'],
    ['authenticated', 'unknown', 'now has a guard that the source does not explain'],
    ['open', 'authenticated', 'now requires signing in'],
    ['open', 'authorized a b c', 'now requires `a`, `b` and `c`'],
    ['open', 'authorized', 'now checks a role or ability'],
    ['open', 'public', 'is now public'],
  ])('from %s to %s', (before, after, words) => {
    const records = [before, after].map((it) => routed('GET /x', ...it.split(' ')));
    expect(sentences(change(...records))).toEqual([`\`GET /x\` ${words}`]);
  });

  it('comes first, with what was loosened at the top', () => {
    expect(
      sentences(
        change(null, { type: 'value_object', description: 'A book' }, { subject: 'class' }),
        change(null, routed('GET /guarded', 'authorized', 'a'), { symbol: 'A::a' }),
        change(null, routed('GET /open'), { symbol: 'A::b' }),
        change(routed('GET /gone'), null, { symbol: 'A::c' }),
        change(routed('GET /up'), routed('GET /up', 'authenticated'), { symbol: 'A::d' }),
        change(routed('GET /down', 'authenticated'), routed('GET /down', 'public')),
      ),
    ).toEqual([
      '`GET /down` no longer requires signing in and is now public',
      '`GET /up` now requires signing in',
      'Added `GET /open`, which has no guard',
      'Added `GET /guarded`, which requires `a`',
      'Removed `GET /gone`',
      'Added value object `Loans::run`: A book',
    ]);
  });

  it('follows a route to its new handler', () => {
    expect(
      sentences(
        change(routed('GET /x', 'authorized', 'a'), null),
        change(null, carrying('GET /x', 'GET /x'), { symbol: 'App\\Other::run' }),
      ),
    ).toEqual([
      '`GET /x` no longer requires `a` and now has no guard',
      '`GET /x` is now handled by `Other::run`',
    ]);
  });

  it('follows a handler to its new route, and leaves out the routes that stay', () => {
    const record = ({ endpoints }) => ({ endpoints: [endpoint('GET /same'), ...endpoints] });
    expect(
      sentences(change(record(routed('GET /a')), record(carrying('GET /a', 'GET /b')))),
    ).toEqual(['`GET /a` is now `GET /b`']);
  });

  it('tells of a lost ability once, though the attribute and the endpoint both lose it', () => {
    const before = { ...routed('GET /x', 'authorized', 'a'), authorize: [{ ability: 'a' }] };
    expect(sentences(change(before, { ...routed('GET /x'), authorize: [] }))).toHaveLength(1);
  });

  it('tells of a documented ability that the framework never enforced', () => {
    const before = { ...routed('GET /a'), authorize: [{ ability: 'a' }] };
    expect(sentences(change(before, { ...carrying('GET /a', 'GET /b'), authorize: [] }))).toEqual([
      '`GET /a` is now `GET /b`',
      '`Loans::run` no longer requires `a`',
    ]);
  });
});

describe('documentation', () => {
  const cached = (ttl, key) => ({ cached: { ttl, key, description: '' } });
  const throws = (exception, description = '') => ({ throws: [{ exception, description }] });
  const route = (description) => ({ route: { method: 'get', path: '/', description, tags: [] } });

  it.each([
    [{}, { deprecated: { reason: 'Use b', since: '2' } }, 'is now deprecated since 2 (Use b)'],
    [{ internal: { reason: '' } }, { internal: null }, 'is no longer internal'],
    [{ type: 'service' }, { type: 'job' }, 'changed from service to job'],
    [{ description: 'a' }, { description: 'b' }, 'is now described as “b”'],
    [route('a'), route('b'), 'now describes its route as “b”'],
    [{ authorize: [{ ability: 'a' }] }, { authorize: [] }, 'no longer requires `a`'],
    [cached(1, 'k'), cached(60, 'k'), 'is now cached for 60 seconds'],
    [cached(1, 'k'), cached(1, 'l'), 'is now cached under `l`'],
    [{ priority: 1 }, { priority: 0 }, 'now has the priority `0`'],
    [throws('App\\A'), throws('App\\B'), 'now throws `B` instead of `A`'],
    [throws('App\\A'), throws('Lib\\A'), 'now throws `Lib\\A` instead of `App\\A`'],
    [throws('A'), throws('A', 'At night'), 'has new notes on `A`'],
    [{ queue: 'q' }, { tags: ['t'], emits: [] }, 'no longer has a queue; now has the tag `t`'],
  ])('from %j to %j', (before, after, words) => {
    expect(sentences(change(before, after))).toEqual([`\`Loans::run\` ${words}`]);
  });

  it.each([
    ['App\\Loans::start', '`Loans::run` was renamed from `Loans::start`'],
    ['Old\\Loans::run', '`Loans::run` moved from `Old` to `App`'],
    ['Loans::run', '`Loans::run` moved from the global namespace to `App`'],
    ['App\\Loans::run', '`Loans::run` moved from `old.php` to `src/Loans.php`'],
  ])('tells of a move from %s', (symbol, sentence) => {
    const move = change({}, {}, { kind: 'moved', from: { symbol, file: 'old.php' } });
    expect(sentences(move)).toEqual([sentence]);
  });
});

describe('MCP capabilities', () => {
  const tool = (name, properties = {}, required = []) => ({
    capabilities: [
      {
        kind: 'tool',
        name,
        description: 'Finds',
        uri: null,
        inputSchema: { properties, required },
      },
    ],
  });

  it('are known by name', () => {
    expect(sentences(change(tool('old'), tool('new')))).toEqual([
      'Removed tool `old`',
      'Added tool `new`: Finds',
    ]);
  });

  it('tell of other completions', () => {
    const offering = (values) => ({
      capabilities: [{ ...tool('find').capabilities[0], completions: { a: { values } } }],
    });
    expect(sentences(change(offering(['x']), offering(['y'])))).toEqual([
      'The tool `find` has different completions',
    ]);
  });

  it('tell what a client must now send', () => {
    const before = tool('find', { a: { type: 'string' }, b: {} }, ['a']);
    const after = tool('find', { a: { type: 'integer' }, c: {}, d: {} }, ['a', 'c']);
    expect(sentences(change(before, after))).toEqual([
      'The tool `find` now requires `c`, now accepts `d`, no longer accepts `b` and has a different schema for `a`',
    ]);
  });
});

it('gives the changes as Markdown and as JSON, and says when there are none', () => {
  const changes = [change(null, routed('GET /x'))];
  expect(render('markdown', changes)).toBe(
    '### 1 documentation change\n\n#### Endpoints\n\n- Added `GET /x`, which **has no guard**\n',
  );
  expect(JSON.parse(render('json', changes))).toMatchObject({ version: 1, changes });
  expect(render('text', [])).toBe('No documentation changes\n');
});
