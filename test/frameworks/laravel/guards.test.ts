import { expect, test } from 'vitest';
import { checkChange, checkFiles, findingsOf, TestProject } from '../../support/project.js';
import { application, bootstrap, phpFile, routesOf } from './project.js';

const middleware = (name, body) =>
  `class ${name} { function handle($request, $next) { ${body} return $next($request); } }`;
const route = (path, names) => `Route::get('${path}', App\\Ping::class)->middleware(${names});`;

const CLASSES = [
  middleware('Locale', "if (! $request->segment(1)) return redirect('/en');"),
  middleware('Office', 'abort_unless(Network::contains($request->ip()), 403);'),
  middleware(
    'VerifyToken',
    'if (! Tokens::find($request->bearerToken())) return response("", 401);',
  ),
  `class Strict extends \\Illuminate\\Auth\\Middleware\\Authenticate {
    function handle($request, $next, ...$guards) { return parent::handle($request, $next, ...$guards); }
  }`,
  `class Lax extends \\Illuminate\\Auth\\Middleware\\Authenticate {
    function handle($request, $next, ...$guards) {
      if ($request->query('preview')) return $next($request);
      return parent::handle($request, $next, ...$guards);
    }
  }`,
  `class Relay {
    function handle($request, $next) {
      if (Auth::check()) return $next($request);
      return $this->cached($request, $next);
    }
    function cached($request, $next) { $page = $next($request); return $page; }
  }`,
  middleware('Members', "if (Auth::guest()) return redirect('/login');"),
  'class Heir extends Members { function handle($in, $on) { return parent::handle($in, $on); } }',
  'class Shared extends \\Inertia\\Middleware {}',
].join('\n');

test('says why a middleware is not understood, unless it is an ordinary member of a group', () => {
  const { access, byPath } = routesOf(
    application(
      [
        route('plain', '[]'),
        route('office', 'App\\Office::class'),
        route('package', "'two-factor'"),
        route('token', "'api'"),
        route('strict', 'App\\Strict::class'),
        route('lax', 'App\\Lax::class'),
        route('relay', 'App\\Relay::class'),
        route('heir', 'App\\Heir::class'),
        route('cycle', "'one'"),
        route('login', "['guest', 'captcha']"),
        route('role', "'role:writer|editor'"),
        "Route::get('missing', [App\\Ping::class, 'gone']);",
      ].join('\n'),
      CLASSES,
      {
        'bootstrap/app.php': bootstrap(`
          $middleware->web([App\\Locale::class, App\\Shared::class, Vendor\\Tracker::class]);
          $middleware->api([App\\VerifyToken::class]);
          $middleware->group('one', ['two'])->group('two', ['one', 'auth']);
          $middleware->append(App\\Locale::class);`),
      },
    ),
  );
  expect(access).toEqual({
    '/plain': 'open',
    '/office': 'unknown',
    '/package': 'unknown',
    '/token': 'authenticated',
    '/strict': 'authenticated',
    '/lax': 'unknown',
    '/relay': 'open',
    '/heir': 'authenticated',
    '/cycle': 'authenticated',
    '/login': 'public',
    '/role': 'authorized',
    '/missing': 'unknown',
  });
  expect(byPath(({ guards }) => guards[0]?.cause ?? guards[0]?.ability)).toMatchObject({
    '/package': 'the middleware `two-factor` is not in the project',
    '/missing': '`Ping::gone()` is not in the project',
    '/role': 'editor or writer',
  });
});

test('takes the guards that the policy names', () => {
  const { access } = routesOf(
    application(
      [
        route('class', 'App\\Office::class'),
        route('alias', "'two-factor:sms'"),
        route('group', "'hooks'"),
        "Route::get('call', fn () => mustBeStaff());",
        "Route::get('attribute', App\\Marked::class);",
      ].join('\n'),
      `${CLASSES} #[StaffOnly] class Marked { function __invoke() {} }`,
      {
        'bootstrap/app.php': bootstrap("$middleware->group('hooks', [App\\VerifyToken::class]);"),
        'signal.policy.yml': `guards:
  middleware: { Office: authorized, two-factor: authenticated, hooks: public }
  calls: { mustBeStaff: authorized }
  attributes: { StaffOnly: authorized }`,
      },
    ),
  );
  expect(access).toEqual({
    '/class': 'authorized',
    '/alias': 'authenticated',
    '/group': 'public',
    '/call': 'authorized',
    '/attribute': 'authorized',
  });
});

test("reads a form request's authorize()", () => {
  const answers = {
    Absent: undefined,
    Allows: 'true',
    Stub: 'false',
    Opaque: '$this->hasValidCode()',
    Inspects: "Gate::inspect('update', $this->post)",
    Owner: "$this->user()->id === $this->route('post')->user_id",
    SignedIn: 'Auth::check()',
  };
  const { byPath } = routesOf(
    application(
      Object.keys(answers)
        .map(
          (name) =>
            `Route::put('${name}/{post}', fn (App\\${name} $request, App\\Post $post) => 1);`,
        )
        .join('\n'),
      Object.entries(answers)
        .map(([name, answer]) => {
          const method = answer ? `function authorize() { return ${answer}; }` : '';
          return `class ${name} extends \\Illuminate\\Foundation\\Http\\FormRequest { ${method} }`;
        })
        .join('\n') + 'class Post extends \\Illuminate\\Database\\Eloquent\\Model {}',
    ),
  );
  expect(
    byPath(({ access, guards }) => [access, ...guards.flatMap(({ subjects }) => subjects)]),
  ).toEqual({
    '/Absent/{post}': ['open'],
    '/Allows/{post}': ['open'],
    '/Stub/{post}': ['unknown'],
    '/Opaque/{post}': ['unknown'],
    '/Inspects/{post}': ['authorized', 'post'],
    '/Owner/{post}': ['authorized', 'post'],
    '/SignedIn/{post}': ['authenticated'],
  });
});

test('reads mount() as the handler of a Livewire page', () => {
  const files = application(
    "Route::get('plain', App\\Plain::class); Route::livewire('edit', App\\Edit::class);",
    `class Plain extends \\Livewire\\Component { function save() {} }
     class Edit extends \\Livewire\\Component { function mount() { $this->authorize('edit'); } }`,
  );
  expect(routesOf(files).access).toEqual({ '/plain': 'open', '/edit': 'authorized' });
  expect(findingsOf(checkFiles(files), 'controller-route')).toEqual([]);
});

test('finds a guard that a constructor builds or enforces, and one that a variable carries', () => {
  const { access } = routesOf(
    application(
      ['Built', 'Direct', 'Strict', 'Lenient', 'Kept', 'Owned']
        .map((name) => `Route::get('${name}/{post}', App\\${name}::class);`)
        .join('\n'),
      `abstract class Base extends \\Illuminate\\Routing\\Controller { function __invoke() {} }
      class Built extends Base {
        function __construct() { $list = []; $name = 'auth'; $list[] = $name; $this->middleware($list); }
      }
      class Direct extends Base { function __construct() { Gate::authorize('enter'); } }
      abstract class Hooked extends Base {
        function __construct() { $this->middleware(function ($request, $next) { $this->hook(); return $next($request); }); }
        protected function hook() {}
      }
      class Lenient extends Hooked {}
      class Strict extends Hooked { protected function hook() { Gate::authorize('enter'); } }
      class Kept {
        function __invoke($request) {
          $me = $request->user();
          if (! $me) return redirect('/login');
          return 'ok';
        }
      }
      class Owned {
        function __invoke($post) { abort_unless($post->author->is(Auth::user()), 404); }
      }`,
    ),
  );
  expect(access).toEqual({
    '/Built/{post}': 'authenticated',
    '/Direct/{post}': 'authorized',
    '/Lenient/{post}': 'open',
    '/Strict/{post}': 'authorized',
    '/Kept/{post}': 'authenticated',
    '/Owned/{post}': 'authorized',
  });
});

test('fails a new open route, and passes one that is guarded, public or waived', () => {
  const report = checkChange(application(''), {
    'routes/web.php': phpFile(`
      Route::get('open', fn () => 1);
      Route::get('guarded', fn () => 1)->middleware('auth');
      Route::get('login', fn () => 1)->middleware('guest');
      // signal-gate-ignore controller-authorize: the landing page
      Route::get('waived', fn () => 1);`),
  });
  expect(report.passed).toBe(false);
  expect(findingsOf(report, 'controller-authorize')).toEqual([
    'new GET /open',
    'waived GET /waived',
  ]);
  expect(report.findings[0]).toMatchObject({
    file: 'routes/web.php',
    line: 3,
    help: expect.stringContaining("->middleware('auth')"),
  });
});

test('sees a guard go when only bootstrap/app.php changes', () => {
  const base = application(route('page', "'staff'"), '', {
    'bootstrap/app.php': bootstrap("$middleware->group('staff', ['auth', 'can:moderate']);"),
  });
  const report = checkChange(base, {
    'bootstrap/app.php': bootstrap("$middleware->group('staff', ['auth']);"),
  });
  expect(findingsOf(report, 'no-weakened-authorization')).toEqual([
    'new App\\Ping::__invoke -> moderate',
  ]);
});

test('passes a check that moves from the route into the handler', () => {
  const handler = (body) => `class Edit { function __invoke($post) { ${body} } }`;
  const edit = "Route::put('{post}', App\\Edit::class)";
  const report = checkChange(
    application(`${edit}->can('update', 'post');`, handler('')),
    application(`${edit};`, handler("Gate::authorize('update', $post);")),
  );
  expect(report.findings).toEqual([]);
});

test('init suggests the middleware and the calls that are not understood', () => {
  const project = new TestProject(
    application(
      `${route('office', "['auth', App\\Office::class]")} Route::get('call', App\\Staff::class);`,
      `${CLASSES} class Staff { function __invoke() { $this->rules->requireRole('staff'); } }`,
    ),
  );
  project.commit();
  project.run(['init']);
  expect(project.read('signal.policy.yml')).toMatch(/App\\Office[^]*requireRole/);
});
