import { expect, test } from 'vitest';
import { TestProject } from '../../support/project.js';
import { application, bootstrap, phpFile, routesOf } from './project.js';

const route = (path) => `Route::get('${path}', \\App\\Ping::class)`;
const routeFile = (path) => phpFile(`${route(path)};`);

function provider(body, name = 'Provider') {
  return {
    'bootstrap/providers.php': phpFile(`return [App\\${name}::class];`),
    [`app/${name}.php`]: phpFile(
      `class ${name} extends \\Illuminate\\Support\\ServiceProvider { ${body} }`,
      'App',
    ),
  };
}

function gapsOf(files) {
  const { coverage } = new TestProject(files).json('check');
  return coverage.gaps
    .filter(({ kind }) => kind !== 'outside-inputs')
    .map(({ kind, file }) => `${kind} ${file}`);
}

test('follows a registrar, a file and a closure that differ by branch', () => {
  const { routes } = routesOf(
    application(
      `if (env('OPEN')) $shop = Route::prefix('shop'); else $shop = Route::prefix('shop')->middleware('auth');
      $shop->name('shop.')->group(fn () => ${route('cart')});
      require env('NEW') ? __DIR__.'/new.php' : __DIR__.'/old.php';
      function area($name) { if (known($name)) return Route::prefix('a'); return Route::prefix('b'); }
      area('x')->get('c', App\\Ping::class);`,
      '',
      { 'routes/new.php': routeFile('new'), 'routes/old.php': routeFile('old') },
    ),
  );
  expect(routes.map(({ path, access, constraints }) => [path, access, ...constraints])).toEqual([
    ['/a/c', 'open', 'if known($name)'],
    ['/b/c', 'open', 'if !known($name)'],
    ['/new', 'open', "if env('NEW')"],
    ['/old', 'open', "unless env('NEW')"],
    ['/shop/cart', 'open', "if env('OPEN')"],
    ['/shop/cart', 'authenticated', "if !env('OPEN')"],
  ]);
});

test('lists a route once whose only difference is the folder of the installation', () => {
  const { routes } = routesOf(
    application(`$folder = folder();
      $all = $folder ? Route::prefix($folder)->middleware('auth') : Route::middleware('auth');
      $all->group(fn () => ${route('page')});`),
  );
  expect(routes).toMatchObject([{ path: '/page', access: 'authenticated', constraints: [] }]);
});

test.for([
  [
    'a closure',
    "function register() { $this->app->singleton('shop', fn () => new Shop()); }",
    'App\\Facade',
  ],
  ['a property', "public $singletons = ['shop' => Shop::class];", 'App\\Facade'],
  [
    'an alias of the service',
    "function register() { $this->app->alias(Shop::class, 'shop'); }",
    'App\\Facade',
  ],
  [
    'a global name',
    `function register() { $this->app->instance('shop', new Shop());
      \\Illuminate\\Foundation\\AliasLoader::getInstance()->alias('Store', Facade::class); }`,
    'Store',
  ],
  ['a real-time facade', '', 'Facades\\App\\Shop'],
])('follows a facade that is bound by %s', ([, body, name]) => {
  const classes = `class Shop { function routes() { ${route('shop')}->middleware('auth'); } }
    class Facade extends \\Illuminate\\Support\\Facades\\Facade { static function getFacadeAccessor() { return 'shop'; } }`;
  const { access, stderr } = routesOf(application(`${name}::routes();`, classes, provider(body)));
  expect({ access, stderr }).toEqual({ access: { '/shop': 'authenticated' }, stderr: '' });
});

test("takes a setting's default for a text, and lets it decide no condition", () => {
  const { byPath } = routesOf(
    application(
      `Route::prefix(config('shop.prefix').'/v1')->group(fn () => ${route('a')});
      if (config('shop.payment') === 'card') ${route('card')};
      Route::get(config('blog.path'), App\\Ping::class);
      Route::get(config('areas.help.path'), App\\Ping::class);`,
      '',
      {
        ...provider("function register() { $this->mergeConfigFrom(__DIR__.'/blog.php', 'blog'); }"),
        'app/blog.php': phpFile("return ['path' => 'blog'];"),
        'config/areas/help.php': phpFile("return ['path' => 'help'];"),
        'config/shop.php': phpFile(
          "return ['prefix' => trim(env('A', '/shop/'), '/'), 'payment' => env('B', 'cash')];",
        ),
      },
    ),
  );
  expect(byPath(({ constraints }) => constraints)).toEqual({
    '/blog': [],
    '/card': ["if config('shop.payment') === 'card'"],
    '/help': [],
    '/shop/v1/a': [],
  });
});

test('finds route files through modules, folders and counting loops', () => {
  const { access } = routesOf(
    application(
      `Route::middleware('auth')->group(module_path('blog', 'routes/web.php'));
      foreach (File::allFiles(__DIR__.'/parts') as $file) require $file->getPathname();
      for ($v = 1; $v <= 2; $v++) Route::get("v$v", App\\Ping::class);
      foreach (App\\Area::cases() as $area) Route::get(match ($area) { App\\Area::A => 'first', default => 'other' }, App\\Ping::class);
      Route::prefix('late')->group(App\\Late::routes(...));`,
      `enum Area { case A; case B; } class Late { static function routes() { ${route('x')}; } }`,
      {
        'Modules/Blog/module.json': '{"name": "Blog", "files": ["start.php"]}',
        'Modules/Blog/start.php': routeFile('started'),
        'Modules/Blog/routes/web.php': routeFile('blog'),
        'routes/parts/deep/a.php': routeFile('part'),
      },
    ),
  );
  expect(Object.keys(access)).toEqual([
    '/blog',
    '/first',
    '/late/x',
    '/other',
    '/part',
    '/started',
    '/v1',
    '/v2',
  ]);
  expect(access['/blog']).toBe('authenticated');
});

test('doubts middleware that a condition removes, or that a deferred provider adds', () => {
  const removed = bootstrap(
    "$middleware->group('web', ['auth']); if (env('X')) $middleware->web(remove: 'auth');",
  );
  expect(
    routesOf(application(`${route('a')};`, '', { 'bootstrap/app.php': removed })).access,
  ).toEqual({ '/a': 'unknown' });

  const files = provider("function boot() { Route::pushMiddlewareToGroup('web', 'auth'); }");
  files['app/Provider.php'] = files['app/Provider.php'].replace(
    'ServiceProvider {',
    'ServiceProvider implements \\Illuminate\\Contracts\\Support\\DeferrableProvider {',
  );
  expect(routesOf(application(`${route('a')};`, '', files)).access).toEqual({ '/a': 'unknown' });
});

test('ends a walk of data that it does not know', () => {
  const { access } = routesOf(
    application(
      `function walk($node) { foreach ($node->children as $child) walk($child); } walk(tree()); ${route('a')};`,
    ),
  );
  expect(access).toEqual({ '/a': 'open' });
});

test.for([
  [
    'a route file that nothing mounts',
    '',
    '',
    { 'routes/admin.php': routeFile('x') },
    'route-file routes/admin.php',
  ],
  [
    "a module's route file",
    '',
    '',
    { 'mods/a/Routes/web.php': routeFile('x') },
    'route-file mods/a/Routes/web.php',
  ],
  [
    'a method that nothing calls',
    '',
    `class Shop { function routes() { ${route('x')}; } }`,
    {},
    'setup-call app/Classes.php',
  ],
  ["a package's macro", 'Route::webhooks("x");', '', {}, 'setup-call routes/web.php'],
  [
    "a package's path",
    "Vendor\\Chat::serve('/chat', App\\Ping::class);",
    '',
    {},
    'setup-call routes/web.php',
  ],
  ["a package's routes()", 'Vendor\\Shop::routes();', '', {}, 'setup-call routes/web.php'],
  [
    'a router that is handed away',
    'plugins()->extend($router);',
    '',
    {},
    'setup-call routes/web.php',
  ],
  [
    'a router that is not known',
    "$api = app('api'); $api->get('x', 'Shop@x');",
    '',
    {},
    'setup-call routes/web.php',
  ],
  ['a file with a computed name', 'require theme();', '', {}, 'setup-call routes/web.php'],
  [
    'a provider with a computed name',
    '',
    '',
    provider('function register() { $this->app->register(plugin()); }'),
    'setup-call app/Provider.php',
  ],
])('names %s', ([, routes, classes, files, gap]) => {
  expect(gapsOf(application(`${route('a')}; ${routes}`, classes, files))).toEqual([gap]);
});

test('names nothing in an ordinary application', () => {
  const files = application(
    `${route('a')}; if (Route::has('login')) ${route('b')}; Broadcast::routes(); Vendor\\Shop::ignoreRoutes();`,
    "class Menu { function active() { return Route::current()->parameter('a', 1) ?? Route::is('a', 'b'); } }",
    {
      'routes/console.php': phpFile("Artisan::command('x', fn () => 1);"),
      'routes/channels.php': phpFile("Broadcast::channel('x', fn () => true);"),
      'tests/routes.php': routeFile('tested'),
    },
  );
  expect(gapsOf(files)).toEqual([]);
});
