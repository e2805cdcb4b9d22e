import { expect, it } from 'vitest';
import { application } from '../../frameworks/laravel/project.js';
import { checkChange, checkFiles, findingsOf, php } from '../../support/project.js';
import { action, controller } from '../../support/signal.js';

it('counts the public methods that can be called as actions, wherever they come from', () => {
  const report = checkFiles({
    'src/Base.php': php(
      'abstract class Base { public function inherited() {} abstract public function todo(); }',
    ),
    'src/Tools.php': php('trait Tools { public function lent() {} public function hidden() {} }'),
    'src/Desk.php': php(`#[S\\Controller('x')] abstract class Desk extends Base {
      use Tools { hidden as private; }
      public function __construct() {}
      public function __toString() {}
      public function __invoke() {}
      public static function make() {}
      protected function helper() {}
      function implicit() {}
      ${action('good', '/good', 'read')}
    }`),
  });
  const expected = ['inherited', '__invoke', 'implicit', 'lent'].map(
    (name) => `new App\\Desk::${name}`,
  );
  expect(findingsOf(report, 'controller-route')).toEqual(expected);
  expect(findingsOf(report, 'controller-authorize')).toEqual(expected);
  expect(report.passed).toBe(false);
});

it('wants an Authorize for a Route in any class, once for each class that serves it', () => {
  const report = checkFiles({
    'src/A.php': php(`class Plain { ${action('open', '/a')} public function other() {} }`),
    'src/B.php': php(
      `abstract class Base { ${action('shared', '/b')} } class Child extends Base {}`,
    ),
    'src/C.php': php(`trait Unused { ${action('orphan', '/c')} }`),
  });
  expect(findingsOf(report, 'controller-authorize')).toEqual([
    'new App\\Plain::open',
    'new App\\Child::shared',
    'new App\\Unused::orphan',
  ]);
  expect(findingsOf(report, 'controller-route')).toEqual([]);
  expect(report.findings[0]).toMatchObject({
    file: 'src/A.php',
    line: 5,
    suggestion: "#[S\\Authorize(ability: '…')]",
  });
});

it('fails only for what the change brings in, and tells what it mends', () => {
  const report = checkChange(
    { 'src/Desk.php': controller('Desk', action('old', '/old'), action('mended', '/mended')) },
    {
      'src/Desk.php': controller(
        'Desk',
        action('added', '/added'),
        action('old', '/old'),
        action('mended', '/mended', 'read'),
      ),
    },
  );
  expect(findingsOf(report, 'controller-authorize')).toEqual([
    'new App\\Desk::added',
    'existing App\\Desk::old',
    'fixed App\\Desk::mended',
  ]);
});

it('sees a method that a changed parent gives to an unchanged controller', () => {
  const report = checkChange(
    { 'src/Base.php': php('class Base {}'), 'src/Desk.php': controller('Desk extends Base') },
    { 'src/Base.php': php('class Base { public function leak() {} }') },
  );
  expect(findingsOf(report, 'controller-route')).toEqual(['new App\\Desk::leak']);
});

it("leaves the helpers that a framework's controller inherits alone", () => {
  const files = application(
    "Route::get('/desk', [App\\Desk::class, 'show'])->middleware('auth');",
    `abstract class Base { public function respond() {} }
    class Desk extends Base { public function show() {} public function forgotten() {} }`,
  );
  expect(findingsOf(checkFiles(files), 'controller-route')).toEqual(['new App\\Desk::forgotten']);
});

it('checks an application that has only its routes', () => {
  const { 'app/Classes.php': _, ...files } = application("Route::get('/ping', fn () => 1);");
  expect(findingsOf(checkFiles(files), 'controller-authorize')).toEqual(['new GET /ping']);
});

it('takes an empty ability for no guard', () => {
  const report = checkFiles({ 'src/Desk.php': controller('Desk', action('blank', '/a', ' ')) });
  expect(findingsOf(report, 'controller-authorize')).toEqual(['new App\\Desk::blank']);
});
