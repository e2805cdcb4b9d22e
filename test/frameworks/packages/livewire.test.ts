import { expect, test } from 'vitest';
import { accessIn, afterReplacing, laravelWith, providers, routesIn } from './support.js';

const CLASSES = 'app/Classes.php';
const app = (routes, classes, files = {}) =>
  laravelWith('livewire/livewire', routes, classes, files);
const loans = (methods) => `class Loan extends \\Illuminate\\Database\\Eloquent\\Model {}
  class Loans extends \\Livewire\\Component { ${methods} }`;
const CANCEL = "function cancel() { $this->authorize('cancel'); Loan::query()->delete(); }";

test('an action is an entry point named after its method', () => {
  const routes = routesIn(app("Route::get('loans', App\\Loans::class);", loans(CANCEL)));
  expect(routes).toMatchObject([
    { framework: 'livewire', kind: 'action', handler: 'App\\Loans::cancel', access: 'authorized' },
    { framework: 'livewire', kind: 'page', path: '/loans', access: 'open' },
  ]);
});

test.for([
  ['routed', "Route::get('loans', App\\Loans::class)->middleware('auth');"],
  ['embedded', ''],
])('the action of a %s component may not lose its check', ([, routes]) => {
  const files = app(routes, loans(CANCEL));
  expect(afterReplacing(files, CLASSES, "$this->authorize('cancel');")).toEqual([
    'error no-weakened-authorization App\\Loans::cancel',
  ]);
});

test.for([
  ['sorts', "Route::get('loans', App\\Loans::class);", '$this->order = 1;', false],
  ['writes', "Route::get('loans', App\\Loans::class);", 'Loan::create([]);', true],
  ['writes in a helper', "Route::get('loans', App\\Loans::class);", '$this->store();', true],
  ['writes to the session', "Route::get('loans', App\\Loans::class);", 'session()->save();', false],
  ['writes, embedded', '', 'Loan::create([]);', false],
  [
    'writes, for members',
    "Route::get('loans', App\\Loans::class)->middleware('auth');",
    'Loan::create([]);',
    false,
  ],
])('a new action that %s', ([, routes, body, fails]) => {
  const files = app(routes, loans('private function store() { $this->loan->save(); } /* here */'));
  expect(afterReplacing(files, CLASSES, '/* here */', `function run() { ${body} }`)).toEqual(
    fails ? ['error controller-authorize App\\Loans::run'] : [],
  );
});

test('giving an embedded component a page of its own does not fail', () => {
  const files = app('/* here */', loans(`${CANCEL} function sort() {}`));
  const route = "Route::get('loans', App\\Loans::class)->middleware('auth');";
  expect(afterReplacing(files, 'routes/web.php', '/* here */', route)).toEqual([]);
});

test('an action is as easy to reach as the weakest page of its component', () => {
  const routes = `Route::get('a', App\\Loans::class)->middleware('can:manage');
    Route::get('b', App\\Loans::class)->middleware('auth');`;
  expect(accessIn(app(routes, loans('function sort() {}')))['app.loans@sort']).toBe(
    'authenticated',
  );
});

test("Volt's functions give actions and hooks", () => {
  const files = app("Livewire\\Volt\\Volt::route('fines', 'fines')->middleware('auth');", '', {
    'resources/views/livewire/fines/index.blade.php': `<?php
      use function Livewire\\Volt\\{action, computed, mount, on, protect};
      mount(function () { $this->authorize('see'); });
      $pay = fn () => 1;
      $waive = action(function () { $this->authorize('waive'); })->renderless();
      $total = computed(fn () => 1);
      $helper = protect(fn () => 1);
      on(['paid' => fn () => 1]);
      ?><div>{{ $this->total }}</div>`,
  });
  expect(accessIn(files)).toEqual({
    'GET /fines': 'authorized see',
    'fines.index@paid': 'authenticated',
    'fines.index@pay': 'authenticated',
    'fines.index@waive': 'authorized waive',
  });
});

test('a route finds a multi-file component, a registered one, and says when it finds none', () => {
  const files = app(
    "Route::livewire('a', 'pages::desk'); Route::livewire('b', 'short'); Route::livewire('c', 'gone');",
    `${loans("function mount() { $this->authorize('loans'); }")}
    class Provider extends \\Illuminate\\Support\\ServiceProvider {
      function boot() { \\Livewire\\Livewire::component('short', Loans::class); }
    }`,
    {
      ...providers('App\\Provider'),
      'resources/views/pages/⚡desk/desk.php':
        "<?php new #[Title('Desk')] class extends Livewire\\Component { function mount() { $this->authorize('desk'); } };",
    },
  );
  expect(accessIn(files)).toEqual({
    'GET /a': 'authorized desk',
    'GET /b': 'authorized loans',
    'GET /c': 'unknown',
  });
});

test('a component that cannot be parsed is reported, not passed over', () => {
  const file = 'resources/views/livewire/fines.blade.php';
  const files = app('', '', {
    [file]: '<?php new class extends Livewire\\Component { function pay() {} };',
  });
  expect(afterReplacing(files, file, 'pay()', 'pay(')).toEqual([`error unreadable-source ${file}`]);
});

test('a Folio page has the middleware of its mount and its own', () => {
  const page = (code) => `<?php use function Laravel\\Folio\\{middleware, render}; ${code} ?><p>`;
  const files = laravelWith(
    'laravel/folio',
    '',
    `class Provider extends \\Illuminate\\Support\\ServiceProvider {
      function boot() {
        \\Laravel\\Folio\\Folio::path(resource_path('views/pages'))->uri('/site')->middleware(['desk/*' => ['auth']]);
      }
    }`,
    {
      ...providers('App\\Provider'),
      'resources/views/pages/index.blade.php': '<p>',
      'resources/views/pages/desk/[.App.Loan-isbn].blade.php': '<p>',
      'resources/views/pages/fines/[...ids].blade.php': page("middleware(['can:pay']);"),
      'resources/views/pages/report.blade.php': page(
        "render(function () { Gate::authorize('report'); });",
      ),
    },
  );
  expect(accessIn(files)).toEqual({
    'GET /site': 'open',
    'GET /site/desk/{loan}': 'authenticated',
    'GET /site/fines/{ids}': 'authorized pay',
    'GET /site/report': 'authorized report',
  });
});

test('Folio pages that a package mounts keep their own middleware', () => {
  const file = 'resources/themes/plain/pages/loans.blade.php';
  const files = laravelWith('laravel/folio', '', '', {
    [file]: "<?php use function Laravel\\Folio\\middleware; middleware('auth'); ?>",
  });
  expect(afterReplacing(files, file, "middleware('auth');")).toContain(
    `error no-weakened-authorization ${file}`,
  );
});

test('an action class is authorized only through its default method', () => {
  const files = laravelWith(
    'lorisleiva/laravel-actions',
    `Route::post('a', App\\Waive::class); Route::post('b', [App\\Waive::class, 'other']);
    Lorisleiva\\Actions\\Facades\\Actions::registerRoutes();`,
    `class Waive {
      use \\Lorisleiva\\Actions\\Concerns\\AsAction;
      static function routes($router) { $router->post('c', static::class); }
      function getControllerMiddleware() { return ['auth']; }
      function authorize($request) { return $request->user()->can('waive'); }
      function handle() {}
      function other() {}
    }`,
  );
  expect(accessIn(files)).toEqual({
    'POST /a': 'authorized waive',
    'POST /b': 'authenticated',
    'POST /c': 'authorized waive',
  });
});
