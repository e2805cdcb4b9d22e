import { expect, test } from 'vitest';
import { checkChange, checkFiles, findingsOf } from '../../support/project.js';
import { application, routesOf } from './project.js';

const summary = ({ access, guards }) =>
  [access, ...guards.flatMap(({ ability }) => ability ?? [])].join(' ');

function summaries(routes, classes = '') {
  return Object.values(routesOf(application(routes.join('\n'), classes)).byPath(summary));
}

/** The table is sorted by path. */
const pathOf = (index) => String(index).padStart(2, '0');

test("reads the usual ways to write a middleware, and is not misled by a late or a guest's check", () => {
  const NEXT = 'return $next($request);';
  const NULLSAFE = `if ($request->user()?->cannot('x')) abort(403); ${NEXT}`;
  const cases = [
    [
      "return $request->user()?->isAdmin() ? $next($request) : redirect('/');",
      'authorized isAdmin',
    ],
    ["return Auth::check() ? redirect('/') : $next($request);", 'public'],
    [
      "return match (Auth::user()->role) { 'b', 'c' => $next($request), default => abort(403) };",
      'authorized b or c',
    ],
    [
      `foreach ($roles as $role) { if (Auth::user()->hasRole($role)) ${NEXT} } abort(403);`,
      'authorized a or b',
    ],
    [
      '$page = $next($request); abort_unless(Auth::user()->isAdmin(), 403); return $page;',
      'unknown isAdmin',
    ],
    [NULLSAFE, 'open'],
    [NULLSAFE, 'authorized x', "'auth'"],
  ];
  const found = summaries(
    cases.map(
      ([, , other = ''], at) =>
        `Route::view('${pathOf(at)}', 'v')->middleware(['App\\M${at}:b,a', ${other}]);`,
    ),
    cases
      .map(
        ([body], at) => `class M${at} { function handle($request, $next, ...$roles) { ${body} } }`,
      )
      .join('\n'),
  );
  expect(found).toEqual(cases.map(([, expected]) => expected));
});

test("reads the gate's responses and callbacks", () => {
  const cases = {
    "$it = Gate::inspect('a'); if ($it->denied()) abort(403);": 'authorized a',
    "Gate::forUser(Auth::user())->inspect('a')->authorize();": 'authorized a',
    "if (! Gate::inspect('a')) throw new Exception();": 'open',
    'Gate::allowIf(fn ($u) => $u->isAdmin());': 'authorized $user->isAdmin()',
    'Gate::allowIf(function (User $who) { return $who->isAdmin(); });':
      'authorized $user->isAdmin()',
    'Gate::denyIf(fn ($u) => $u->isAdmin());': 'authorized !($user->isAdmin())',
    "abort_if(Auth::user()?->cannot('a'), 403);": 'open',
  };
  const routes = Object.keys(cases).map(
    (body, at) => `Route::get('${pathOf(at)}', function () { ${body} });`,
  );
  expect(summaries(routes)).toEqual(Object.values(cases));
});

test('doubts the middleware of a constructor that has no middleware() to call', () => {
  const body = "{ function __construct() { $this->middleware('auth'); } function __invoke() {} }";
  const found = summaries(
    ["Route::get('a', App\\Bare::class);", "Route::get('b', App\\Based::class);"],
    `abstract class Controller {} class Bare extends Controller ${body}
    class Based extends \\Illuminate\\Routing\\Controller ${body}`,
  );
  expect(found).toEqual(['unknown', 'authenticated']);
});

test('reports the Middleware class that is no attribute', () => {
  const classes =
    "use Illuminate\\Routing\\Controllers\\Middleware; #[Middleware('auth')] class Posts {}";
  expect(findingsOf(checkFiles(application('', classes)), 'valid-attributes')).toEqual([
    'new App\\Posts -> Illuminate\\Routing\\Controllers\\Middleware',
  ]);
});

test('tells of a lost kind of sign-in, and of a lost guard that is not understood', () => {
  const changes = {
    admin: ["'auth:admin'", "'auth'"],
    default: ["'auth:web'", "'auth'"],
    order: ["'auth:a,b'", "'auth:b,a'"],
    package: ["'auth', 'two-factor'", "'auth'"],
    renamed: ["'auth', 'two-factor'", "'auth', 'mfa'"],
    understood: ["'auth', 'staff'", "'auth', 'can:staff'"],
    verified: ["'auth', 'verified'", "'auth'"],
  };
  const [base, head] = [0, 1].map((side) =>
    application(
      Object.entries(changes)
        .map(([path, lists]) => `Route::view('${path}', 'v')->middleware([${lists[side]}]);`)
        .join('\n'),
    ),
  );
  const report = checkChange(base, head);
  expect(report.passed).toBe(true);
  expect(findingsOf(report, 'no-weakened-authorization')).toEqual([
    'new GET /admin -> auth:admin',
    'new GET /package -> middleware two-factor',
    'new GET /verified -> verified',
  ]);
  expect(report.changes.map(({ symbol }) => symbol)).toEqual(
    ['admin', 'package', 'renamed', 'understood', 'verified'].map((path) => `GET /${path}`),
  );
});

test('takes a record that must belong to a guarded one as guarded', () => {
  const bodies = {
    equal: 'abort_unless($note->post_id === $post->id, 404);',
    is: 'if (! $note->post->is($post)) { abort(404); }',
    unchecked: '',
    reversed: 'abort_if($note->post_id === $post->id, 404);',
    either: 'abort_unless($note->post_id === $post->id || $note->shared, 404);',
  };
  const routes = Object.entries(bodies).map(
    ([path, body]) =>
      `Route::get('${path}/{post}/{note}', function (Post $post, Note $note) { ${body} })->can('view', 'post');`,
  );
  expect(findingsOf(checkFiles(application(routes.join('\n'))), 'object-authorization')).toEqual(
    ['unchecked', 'reversed', 'either'].map((path) => `new GET /${path}/{post}/{note} -> Note`),
  );
});

test('finds a check that a helper returns, or that is made on an injected guard or gate', () => {
  const HELPERS = `
    function __construct(
      private \\Illuminate\\Contracts\\Auth\\Guard $door,
      private \\Illuminate\\Contracts\\Auth\\Access\\Gate $rules,
    ) {}
    private function isKnown() { return auth()->check(); }
    private function isBoss() { return Auth::user()->is_admin; }`;
  const cases = [
    ["if (! $this->isKnown()) return redirect('/');", 'authenticated'],
    ['abort_unless($this->isBoss(), 403);', 'authorized is_admin'],
    ["return Auth::user()->isAdmin() ? view('v') : redirect('/');", 'authorized isAdmin'],
    ["if ($this->door->guest()) return redirect('/');", 'authenticated'],
    ["if ($this->rules->denies('edit')) return redirect('/');", 'authorized edit'],
  ];
  const found = summaries(
    cases.map((_, at) => `Route::get('${pathOf(at)}', App\\C${at}::class);`),
    cases
      .map(([body], at) => `class C${at} { ${HELPERS}\n function __invoke() { ${body} }\n }`)
      .join('\n'),
  );
  expect(found).toEqual(cases.map(([, expected]) => expected));
});

test("finds spatie's routes where only their namespace is imported", () => {
  const controller = `<?php namespace App\\Http\\Controllers;
    use Spatie\\RouteAttributes as Routing;
    class Desk { #[Routing\\Attributes\\Get('desk')] function show() {} }`;
  const { access } = routesOf(application('', '', { 'app/Http/Controllers/Desk.php': controller }));
  expect(access).toEqual({ '/desk': 'open' });
});
