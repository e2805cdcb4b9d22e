import { expect, it } from 'vitest';
import { application } from '../frameworks/laravel/project.js';
import { checkChange, findingsOf, php } from '../support/project.js';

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
