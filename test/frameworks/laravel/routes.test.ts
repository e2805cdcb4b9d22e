import { expect, test } from 'vitest';
import { checkChange, findingsOf, TestProject } from '../../support/project.js';
import { application, bootstrap, phpFile, routesOf } from './project.js';

test('keeps a route that may not be declared, with its condition', () => {
  const { byPath } = routesOf(
    application(`
      if (config('app.debug')) Route::get('a', App\\Ping::class);
      elseif (! env('B')) Route::get('b', App\\Ping::class);
      if (false) Route::get('never', App\\Ping::class);
      env('C') && Route::get('c', App\\Ping::class);
      foreach (locales() as $locale) Route::get("$locale/d", App\\Ping::class);
      switch (env('E')) { case 'on': Route::get('e', App\\Ping::class); break; }
      Feature::when('x', fn () => Route::get('f', App\\Ping::class));
      Route::domain('x.test')->prefix(env('G'))->group(fn () => Route::get('{id}', App\\Ping::class)->whereNumber('id'));
      if (! env('REST')) return;
      Route::get('rest', App\\Ping::class);`),
  );
  expect(byPath(({ constraints }) => constraints)).toEqual({
    '/a': ["if config('app.debug')"],
    '/b': ["if !config('app.debug')", "if !env('B')"],
    '/c': ["if env('C')"],
    '/<$locale>/d': ['for each of locales()'],
    '/e': ["if env('E') is 'on'"],
    '/f': ['inside Feature::when()'],
    "/<env('G')>/{id}": ['host x.test', 'placeholder 1 matches [0-9]+'],
    '/rest': ["if env('REST')"],
  });
});

test('does not count on middleware that may not apply', () => {
  const { access } = routesOf(
    application(
      `
      $list = ['auth'];
      if (env('X')) $list[] = 'can:x';
      Route::get('partly', App\\Ping::class)->middleware($list);
      Route::get('ternary', App\\Ping::class)->middleware(env('X') ? ['auth'] : []);
      Route::get('harmless', App\\Ping::class)->middleware(env('X') ? ['throttle:5'] : []);
      Route::get('guard-name', App\\Ping::class)->middleware('auth:'.env('GUARD'));
      Route::get('unevaluated', App\\Ping::class)->middleware(env('LIST'));
      Route::get('unknown-exclusion', App\\Ping::class)->middleware('auth')->withoutMiddleware(env('X'));
      $route = Route::get('later', App\\Ping::class);
      if (env('X')) $route->middleware('auth');
      $route = Route::get('excluded-later', App\\Ping::class)->middleware('auth');
      if (env('X')) $route->withoutMiddleware('auth');
      Route::get('when', App\\Ping::class)->when(env('X'), fn ($route) => $route->middleware('auth'));
      Route::get('constructor', App\\Moody::class);
      Route::group(options(), fn () => Route::get('unknown-group', App\\Ping::class));
      Route::localized(fn () => Route::get('macro', App\\Ping::class));
      if (env('X')) Route::get('same-condition', App\\Ping::class)->middleware('auth');`,
      `class Moody extends \\Illuminate\\Routing\\Controller {
        function __construct() { if (config('site.private')) $this->middleware('auth'); }
        function __invoke() {}
      }`,
    ),
  );
  expect(access).toEqual({
    '/partly': 'authenticated',
    '/ternary': 'unknown',
    '/harmless': 'open',
    '/guard-name': 'authenticated',
    '/unevaluated': 'unknown',
    '/unknown-exclusion': 'unknown',
    '/later': 'unknown',
    '/excluded-later': 'unknown',
    '/when': 'unknown',
    '/constructor': 'unknown',
    '/unknown-group': 'unknown',
    '/macro': 'unknown',
    '/same-condition': 'authenticated',
  });
});

test('reads routes/ by convention where the mounting is dynamic, and says so', () => {
  const files = (group) =>
    application("Route::get('page', App\\Ping::class); require __DIR__.'/auth.php';", '', {
      'bootstrap/app.php': bootstrap(
        '',
        `using: fn () => Route::middleware('${group}')->group(files())`,
      ),
      'routes/api.php': phpFile("Route::get('data', App\\Ping::class);"),
      'routes/auth.php': phpFile("Route::get('login', App\\Ping::class)->middleware('guest');"),
      'routes/console.php': phpFile("Artisan::command('x', fn () => 1);"),
    });
  const { routes, access, stderr } = routesOf(files('web'));
  expect(routes).toHaveLength(3);
  expect(access).toEqual({ '/api/data': 'open', '/login': 'public', '/page': 'open' });
  expect(stderr).toMatch(
    /bootstrap\/app.php:3: .* by convention.*: routes\/api.php, routes\/web.php\./,
  );
  expect(routesOf(files('auth')).access['/page']).toBe('unknown');
});

test('finds the providers of modules and packages, and a subclass of the application', () => {
  const provider = (name, path) =>
    phpFile(
      `class ${name} extends \\Illuminate\\Support\\ServiceProvider {
      function boot() { Route::get('${path}', \\App\\Ping::class)->middleware('web'); }
    }`,
      'Modules',
    );
  const { access } = routesOf({
    ...application(
      '',
      `class Site extends \\Illuminate\\Foundation\\Application {}
      class Http extends \\Illuminate\\Foundation\\Http\\Kernel { protected $middlewareGroups = ['web' => ['auth']]; }`,
    ),
    'routes/web.php': '<?php',
    'bootstrap/app.php': phpFile(`$app = new App\\Site(__DIR__);
      $app->singleton(Illuminate\\Contracts\\Http\\Kernel::class, App\\Http::class);`),
    'composer.json': JSON.stringify({
      require: { 'illuminate/support': '^12' },
      extra: { laravel: { providers: ['Modules\\Own'] } },
    }),
    'app/Own.php': provider('Own', 'own'),
    'Modules/Blog/module.json': JSON.stringify({ providers: ['Modules\\Blog'] }),
    'Modules/Blog/Blog.php': provider('Blog', 'blog'),
    'Modules/Other/module.json': '{ broken',
  });
  expect(access).toEqual({ '/blog': 'authenticated', '/own': 'authenticated' });
});

test('flags a route that replaces another, but not the two sides of a condition', () => {
  const classes = 'class Pages { function old() {} function young() {} }';
  const old = "Route::get('page', [App\\Pages::class, 'old'])->middleware('auth');";
  const young = old.replace('old', 'young');
  const base = application(old, classes);
  const duplicates = (routes) =>
    findingsOf(checkChange(base, { 'routes/web.php': phpFile(routes) }), 'duplicate-route');
  expect(duplicates(`${old}\n${young}`)).toEqual(['new App\\Pages::young -> GET /page']);
  expect(duplicates(`if (env('X')) { ${old} } else { ${young} }`)).toEqual([]);
});

test('marks a route whose handler is deprecated', () => {
  const { byPath } = routesOf(
    application(
      "Route::get('old', App\\Old::class); Route::get('new', App\\Ping::class);",
      '/** @deprecated */ class Old { function __invoke() {} }',
    ),
  );
  expect(byPath(({ deprecated }) => deprecated)).toEqual({ '/old': true, '/new': false });
});

test.for([
  ['a syntax error', "Route::get('a', "],
  ['endless recursion', 'function again() { again(); } again();'],
  [
    'a huge loop',
    `$n = [${'1,'.repeat(99)}]; foreach ($n as $a) foreach ($n as $b) foreach ($n as $c) foreach ($n as $d) $x = 1;`,
  ],
])('fails a change that gives a route file %s', ([, code]) => {
  const project = new TestProject();
  project.commit(application("Route::get('a', App\\Ping::class);"));
  const report = project.write({ 'routes/web.php': phpFile(code) }).json('check', '--base', 'main');
  expect(report.passed).toBe(false);
  expect(findingsOf(report, 'unreadable-source')).toEqual(['new routes/web.php']);
  expect(report.changes).toEqual([]);
});
