import { expect, it } from 'vitest';
import { checkChange, php, TestProject } from '../support/project.js';
import { action, controller } from '../support/signal.js';

const OPEN = [
  action('index', '/loans'),
  action('show', '/loans/{id}'),
  'public function stray() { return $this->a(1); }\n',
];
const BASE = { 'src/Desk.php': controller('Desk', ...OPEN) };

function changesOf(base, edits) {
  const project = new TestProject();
  project.commit(base);
  return project.write(edits).json('diff', '--base', 'main').changes;
}

const brief = ({ kind, symbol, from }) => `${kind} ${symbol}${from ? ` from ${from.symbol}` : ''}`;

it('gives the fields of a changed symbol before and after', () => {
  const changes = changesOf(
    { 'src/Desk.php': controller('Desk', action('a', '/a', 'read'), action('gone', '/gone')) },
    { 'src/Desk.php': controller('Desk', action('a', '/b', 'read'), action('added', '/added')) },
  );
  expect(changes.map(brief)).toEqual([
    'changed App\\Desk::a',
    'added App\\Desk::added',
    'removed App\\Desk::gone',
  ]);
  expect(changes[0].fields).toContainEqual({ field: 'route.path', before: '/a', after: '/b' });
});

it('sees no change in another order of methods, attributes, arguments or tags', () => {
  const service = (attribute, ...methods) => ({
    'src/A.php': php(`${attribute} class A { ${methods.join('')} }`),
  });
  const changes = changesOf(
    service("#[S\\Service('x', ['a', 'b'])]", action('a', '/a', 'one', 'two'), action('b', '/b')),
    service(
      "#[S\\Service(tags: ['b', 'a'], description: 'x')]",
      action('b', '/b'),
      action('a', '/a', 'two', 'one'),
    ),
  );
  expect(changes).toEqual([]);
});

it.each(
  Object.entries({
    'a moved file': [
      { 'src/Desk.php': null, 'src/Http/Desk.php': BASE['src/Desk.php'] },
      'App\\Desk from App\\Desk',
    ],
    'a renamed class': [
      { 'src/Desk.php': null, 'src/Counter.php': controller('Counter', ...OPEN) },
      'App\\Counter from App\\Desk',
    ],
    'a new namespace': [
      { 'src/Desk.php': BASE['src/Desk.php'].replace('App;', 'App\\Http;') },
      'App\\Http\\Desk from App\\Desk',
    ],
    'a renamed method': [
      { 'src/Desk.php': BASE['src/Desk.php'].replace('index', 'all').replace('stray', 'lost') },
      'App\\Desk::all from App\\Desk::index',
    ],
    'a method in another class': [
      {
        'src/Desk.php': controller('Desk', ...OPEN.slice(1)),
        'src/Lister.php': php(`class Lister { ${action('__invoke', '/loans')} }`),
      },
      'App\\Lister::__invoke from App\\Desk::index',
    ],
  }),
)('shows %s as one move, with no new finding', (_, [edits, move]) => {
  const report = checkChange(BASE, edits);
  expect(report.changes.filter(({ kind }) => kind !== 'added').map(brief)).toEqual([
    `moved ${move}`,
  ]);
  expect(report.counts).toMatchObject({ errors: 0, existing: 4, fixed: 0 });
});

it('keeps findings old when a method moves to a parent, or is renamed there', () => {
  const parent = (name) => ({
    'src/Base.php': php(`abstract class Base { function ${name}() { return $this->a(1); } }`),
  });
  const child = { 'src/Desk.php': controller('Desk extends Base') };
  const unchanged = { errors: 0, existing: 2, fixed: 0 };
  expect(
    checkChange({ 'src/Desk.php': controller('Desk', OPEN[2]) }, { ...child, ...parent('stray') })
      .counts,
  ).toMatchObject(unchanged);
  expect(checkChange({ ...child, ...parent('stray') }, parent('lost')).counts).toMatchObject(
    unchanged,
  );
});

it('does not take a copy for a move', () => {
  const report = checkChange(BASE, { 'src/Copy.php': controller('Copy', OPEN[2]) });
  expect(report.counts).toMatchObject({ errors: 2, existing: 4 });
});

it('does not report the users of a renamed class as changed', () => {
  const files = (name) => ({
    'src/Store.php': php(`#[S\\Repository('Keeps loans')] class ${name} {}`),
    'src/User.php': php(`#[S\\Service('x'), S\\DependsOn(${name}::class)] class User {}`),
  });
  expect(changesOf(files('Store'), files('Vault')).map(brief)).toEqual([
    'moved App\\Vault from App\\Store',
  ]);
});
