import { expect, it } from 'vitest';
import { application } from '../frameworks/laravel/project.js';
import { checkChange, findingsOf, php } from '../support/project.js';
import { action, controller } from '../support/signal.js';

const OLD = { 'src/Old.php': php('/** @deprecated */ class Old {}') };
const desk = (methods) => ({ 'src/Desk.php': php(`class Desk {\n${methods}\n}`) });
const INLINE = 'function lend($book) { return (new Old())->write($book); }';
const CALLER = 'function lend($book) { return $this->ledger()->write($book); }';
const HELPER = 'private function ledger() { return new Old(); }';

it.each([
  ['extracted into a method', INLINE, CALLER + HELPER, ['existing App\\Desk::ledger']],
  ['inlined from a method', CALLER + HELPER, INLINE, ['existing App\\Desk::lend']],
  [
    'extracted and also kept',
    INLINE,
    `function lend($book) { $this->ledger(); return new Old(); } ${HELPER}`,
    ['new App\\Desk::ledger', 'existing App\\Desk::lend'],
  ],
  [
    'traded for one in a method that is not called',
    INLINE,
    `function lend($book) { return write($book); } ${HELPER}`,
    ['new App\\Desk::ledger', 'fixed App\\Desk::lend'],
  ],
])('follows a deprecated use that is %s', (_, before, after, expected) => {
  const report = checkChange({ ...OLD, ...desk(before) }, desk(after));
  expect(findingsOf(report, 'no-deprecated-use')).toEqual(
    expected.map((finding) => `${finding} -> App\\Old`),
  );
});

it("follows a closure to another path by its route's name", () => {
  const routes = (prefix, guard) =>
    application(`Route::get('${prefix}/ping', fn () => 1)->name('ping');
      Route::get('${prefix}/loans', fn () => 2)->name('loans')->middleware('${guard}');`);
  const report = checkChange(routes('', 'can:lend'), routes('/v1', 'auth'));
  expect(findingsOf(report, 'controller-authorize')).toEqual(['existing GET /v1/ping']);
  expect(findingsOf(report, 'no-weakened-authorization')).toEqual(['new GET /v1/loans -> lend']);
});

it('follows closures without a name into a prefix, but takes no other for them', () => {
  const routes = (...paths) =>
    application(paths.map((path) => `Route::get('${path}', fn () => 1);`).join('\n'));
  const report = checkChange(
    routes('/list', '/loans/list', '/{page}'),
    routes('/v2/loans/list', '/v2/list', '/admin/all/list', '/users/{id}'),
  );
  expect(findingsOf(report, 'controller-authorize')).toEqual([
    'new GET /admin/all/list',
    'new GET /users/{id}',
    'existing GET /v2/loans/list',
    'existing GET /v2/list',
    'fixed GET /{page}',
  ]);
});

it('does not let an old open route gain a verb', () => {
  const classes = 'class Desk { function a() {} function b() {} function c() {} }';
  const routes = (...calls) =>
    application(
      calls
        .map((call, index) => `Route::${call}'/${index}', 'App\\Desk@${'abc'[index]}');`)
        .join('\n'),
      classes,
    );
  const report = checkChange(
    routes('get(', 'get(', 'any('),
    routes("match(['get', 'delete'], ", 'any(', 'post('),
  );
  expect(findingsOf(report, 'controller-authorize').filter((line) => /^new/.test(line))).toEqual([
    'new App\\Desk::a -> DELETE',
    'new App\\Desk::b -> ANY',
  ]);
});

it('keeps a duplicate old when both routes move, but not when it finds another rival', () => {
  const routes = (...paths) => ({
    'src/Desk.php': controller(
      'Desk',
      ...paths.map((path, index) => action(`m${index}`, path, 'read')),
    ),
  });
  const report = checkChange(
    routes('/a', '/a', '/b', '/b', '/c'),
    routes('/v1/a', '/v1/a', '/b', '/c', '/c'),
  );
  expect(findingsOf(report, 'duplicate-route')).toEqual([
    'new App\\Desk::m3 -> GET /c',
    'existing App\\Desk::m1 -> GET /v1/a',
    'fixed App\\Desk::m3 -> GET /b',
  ]);
});

it('follows a property into a trait, and a dependency into a new class', () => {
  const work = 'function work() { return count($this->items()) + 1; }';
  const report = checkChange(
    { ...OLD, ...desk(`private Old $kept; function __construct(Old $ledger) {} ${work}`) },
    {
      ...desk(`use Keeps; function __construct(Clerk $clerk) {} ${work}`),
      'src/Keeps.php': php('trait Keeps { private Old $kept; }'),
      'src/Clerk.php': php('class Clerk { function __construct(private Old $ledger) {} }'),
      'src/Other.php': php('class Other { private Old $more; }'),
    },
  );
  expect(findingsOf(report, 'no-deprecated-use')).toEqual([
    'new App\\Other -> App\\Old',
    'existing App\\Clerk::__construct -> App\\Old',
    'existing App\\Keeps -> App\\Old',
  ]);
});

it('keeps a call old when its receiver gains a type, but no other call of that name', () => {
  const shelf = { 'src/Shelf.php': php('class Shelf { /** @deprecated */ function take() {} }') };
  const report = checkChange(
    {
      ...shelf,
      ...desk('function a($one) {\n$one->take();\n} function b($any) {\n$any->take();\n}'),
    },
    desk(
      'function a(Shelf $one) {\n$one->take();\n} function b($any, Shelf $new) {\n$any->take();\n$new->take();\n}',
    ),
  );
  expect(findingsOf(report, 'no-deprecated-use')).toEqual([
    'new App\\Desk::b -> App\\Shelf::take',
    'existing App\\Desk::a -> App\\Shelf::take',
  ]);
});

it.each([
  ['keeps its old finding', [], ['read'], ['existing App\\Desk::legacy']],
  ['leaves none to excuse another', ['read'], [], ['new App\\Desk::show', 'fixed App\\Desk::show']],
])("a route whose handler's name is reused %s", (_, oldGuards, newGuards, expected) => {
  const report = checkChange(
    { 'src/Desk.php': controller('Desk', action('show', '/loans')) },
    {
      'src/Desk.php': controller(
        'Desk',
        action('legacy', '/loans', ...oldGuards),
        action('show', '/admin', ...newGuards),
      ),
    },
  );
  expect(findingsOf(report, 'controller-authorize')).toEqual(expected);
});
