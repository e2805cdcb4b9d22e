// Details of Laravel's set-up that decide who gets a page.

import { cpSync } from 'node:fs';
import { fixture, TestProject } from '../../support/project.js';
import { phpFile } from '../laravel/project.js';

const PAGE = "Route::get('page', fn () => 'ok')";
const SESSION = '\\Illuminate\\Session\\Middleware\\StartSession::class';
const AUTHENTICATE = '\\Illuminate\\Auth\\Middleware\\Authenticate::class';
const KERNEL = '$this->app->make(\\Illuminate\\Contracts\\Http\\Kernel::class)';
const PUSH_AUTH = "Route::pushMiddlewareToGroup('web', 'auth');";

const formRequest = (more, parameter) => ({
  routes: "Route::get('page', App\\Pages::class);",
  files: {
    'app/AdminRequest.php': phpFile(
      `class AdminRequest extends \\Illuminate\\Foundation\\Http\\FormRequest {
        function authorize() { return Gate::allows('see'); } ${more} }`,
      'App',
    ),
    'app/Pages.php': phpFile(
      `class Pages { function __invoke(${parameter}) { return 'ok'; } }`,
      'App',
    ),
  },
});

/** `boot` is the body of a provider's method, and `builder` follows `withMiddleware()`. */
export const LARAVEL_DETAILS = [
  {
    name: 'can() on a group',
    routes: `Route::can('see')->group(fn () => ${PAGE});`,
    admits: 'admin',
  },
  {
    name: 'can() on a group before 12.30',
    release: '12.10.2',
    routes: `Route::can('see')->group(fn () => ${PAGE});`,
    admits: 'anonymous',
  },
  {
    name: 'can() after a route before 12.30',
    release: '12.10.2',
    routes: `${PAGE}->can('see');`,
    admits: 'admin',
  },
  {
    name: 'can() before a route in a group',
    routes: "Route::can('see')->get('page', fn () => 'ok');",
    admits: 'admin',
  },
  {
    name: 'can() before a route in no group',
    release: '13',
    routes: '',
    boot: "$this->loadRoutesFrom(base_path('routes/loose.php'));",
    files: { 'routes/loose.php': phpFile("Route::can('see')->get('page', fn () => 'ok');") },
    admits: 'anonymous',
  },
  {
    name: 'an insertion beside a default member',
    release: '13',
    middleware: `$middleware->insertAfterInGroup('web', ${SESSION}, 'auth');`,
    admits: 'member',
  },
  {
    name: 'an insertion beside an appended member',
    release: '13',
    middleware:
      "$middleware->web(append: 'cache.headers:public')->insertBeforeInGroup('web', 'cache.headers:public', 'auth');",
    admits: 'anonymous',
  },
  {
    name: 'a replacement of a default member',
    middleware: `$middleware->web(replace: [\\Illuminate\\View\\Middleware\\ShareErrorsFromSession::class => 'auth']);`,
    admits: 'member',
  },
  {
    name: 'a replacement in the wrong group',
    middleware: `$middleware->group('web', [])->replaceInGroup('web', ${SESSION}, 'auth');`,
    admits: 'anonymous',
  },
  {
    name: 'a replacement of an absent global member',
    middleware: `$middleware->replace('Absent', ${AUTHENTICATE});`,
    admits: 'anonymous',
  },
  {
    name: 'a removal of what a group gets appended',
    middleware: "$middleware->web(append: 'auth', remove: 'auth');",
    admits: 'member',
  },
  {
    name: 'a removal of what is appended globally',
    middleware: `$middleware->remove(${AUTHENTICATE})->append(${AUTHENTICATE});`,
    admits: 'anonymous',
  },
  {
    name: 'a second withMiddleware()',
    middleware: "$middleware->web(append: 'auth');",
    builder: '->withMiddleware(fn ($middleware) => $middleware->trustProxies())',
    admits: 'anonymous',
  },
  {
    name: 'a second withRouting()',
    builder: "->withRouting(web: __DIR__.'/../routes/other.php')",
    files: { 'routes/other.php': phpFile("Route::get('other', fn () => 'ok');") },
    admits: 'missing',
  },
  { name: "a push onto the router's group", boot: PUSH_AUTH, admits: 'member' },
  {
    name: 'a push that the kernel writes over',
    boot: `${PUSH_AUTH} ${KERNEL}->appendMiddlewareToGroup('api', 'bindings');`,
    admits: 'anonymous',
  },
  {
    name: 'a push that a change of priority writes over',
    boot: `${PUSH_AUTH} ${KERNEL}->appendToMiddlewarePriority('Other');`,
    admits: 'anonymous',
  },
  {
    name: 'a push after the kernel has written',
    boot: `${KERNEL}->appendMiddlewareToGroup('api', 'bindings'); ${PUSH_AUTH}`,
    admits: 'member',
  },
  {
    name: 'a removal that the kernel takes back',
    middleware: "$middleware->web(append: 'auth');",
    boot: `Route::removeMiddlewareFromGroup('web', 'auth'); ${KERNEL}->appendToMiddlewarePriority('Other');`,
    admits: 'member',
  },
  {
    name: 'a callback for a router that is resolved already',
    boot: `$this->app->afterResolving('router', function () { ${PUSH_AUTH} });`,
    admits: 'anonymous',
  },
  {
    name: "a provider's own callback for that router",
    boot: `$this->callAfterResolving('router', function () { ${PUSH_AUTH} });`,
    admits: 'member',
  },
  {
    name: 'a provider in a list that is switched off',
    builder:
      '->withProviders([App\\Providers\\AuthServiceProvider::class], withBootstrapProviders: false)',
    boot: PUSH_AUTH,
    admits: 'anonymous',
  },
  {
    name: 'middleware that is switched off',
    routes: `${PAGE}->middleware('auth');`,
    boot: "$this->app->instance('middleware.disable', true);",
    admits: 'anonymous',
  },
  {
    name: 'a prefix and a guard from the defaults of variables',
    routes: `Route::prefix(config('area.prefix'))->middleware(config('area.guards'))->group(fn () => ${PAGE});`,
    files: {
      'config/area.php': phpFile(
        "return ['prefix' => env('AREA', 'staff'), 'guards' => explode(',', env('GUARDS', 'web,auth'))];",
      ),
    },
    path: '/staff/page',
    admits: 'member',
  },
  {
    name: 'a file that is required by its bare name',
    routes: "Route::middleware('auth')->group(function () { require 'more.php'; });",
    files: { 'routes/more.php': phpFile(`${PAGE};`) },
    admits: 'member',
  },
  { name: 'a form request', ...formRequest('', 'AdminRequest $request'), admits: 'admin' },
  {
    name: 'a form request with a default',
    release: '13',
    ...formRequest('', '?AdminRequest $request = null'),
    admits: 'anonymous',
  },
  {
    name: 'a form request that does not throw its refusal',
    release: '13',
    ...formRequest(
      "protected function failedAuthorization() { return response('no', 403); }",
      'AdminRequest $request',
    ),
    admits: 'anonymous',
    isUnknown: true,
  },
];

export function laravelDetail({
  release = '12',
  routes = `${PAGE};`,
  middleware = '',
  builder = '',
  boot = '',
  files = {},
}) {
  const project = new TestProject();
  cpSync(fixture('laravel/common'), project.folder, { recursive: true });
  return project.write({
    'composer.json': JSON.stringify(manifestOf(release)),
    'bootstrap/app.php':
      phpFile(`return Illuminate\\Foundation\\Application::configure(dirname(__DIR__))
      ->withRouting(web: __DIR__.'/../routes/web.php')
      ->withMiddleware(function ($middleware) { $middleware->redirectGuestsTo('/login'); ${middleware} })
      ${builder}->withExceptions()->create();`),
    'bootstrap/providers.php': phpFile(
      'return [App\\Providers\\AuthServiceProvider::class, App\\Provider::class];',
    ),
    'app/Provider.php': phpFile(
      `class Provider extends \\Illuminate\\Support\\ServiceProvider { function boot() { ${boot} } }`,
      'App',
    ),
    'routes/web.php': phpFile(routes),
    ...files,
  });
}

export function manifestOf(release) {
  return {
    require: { 'laravel/framework': release.includes('.') ? release : `^${release}.0` },
    autoload: { 'psr-4': { 'App\\': 'app/' } },
    ...(release === '13' && { config: { platform: { php: '8.5.0' } } }),
  };
}
