import { expect, test } from 'vitest';
import { endpointsOf, expectLevels, laravelFiles, symfonyFiles } from './tables.js';

const formRequest = (members = '') => [
  `class Launch extends FormRequest {
    function authorize() { return Gate::allows('launch'); }
    ${members}
  }`,
];

const SKIPS_HELP_PAGES = `if ($request->routeIs('row.help.*')) { return $next($request); }
  abort_unless(Auth::check(), 401);`;

test('the level of a Laravel route follows from its middleware', () => {
  expectLevels(laravelFiles, {
    'a feature switch': {
      middleware: "abort_unless(config('harbour.regatta'), 403);",
      level: 'open',
    },
    'a refusal that only a signed-in user can meet': {
      middleware: 'if (Auth::check() && Auth::user()->barred_at) { abort(403); }',
      level: 'open',
    },
    'the same through optional()': {
      middleware: 'if (optional($request->user())->barred_at) { abort(403); }',
      level: 'open',
    },
    'signing in the holder of a token': {
      middleware: "Auth::login(User::where('api_token', $request->bearerToken())->firstOrFail());",
      level: 'authenticated',
    },
    'signing in the holder of a token, if there is one': {
      middleware: `$user = User::where('api_token', $request->bearerToken())->first();
        if ($user) { Auth::setUser($user); }`,
      level: 'open',
    },
    'a route that routeIs() exempts': {
      middleware: SKIPS_HELP_PAGES,
      routeName: 'help.tides',
      level: 'open',
    },
    'a route that routeIs() does not exempt': {
      middleware: SKIPS_HELP_PAGES,
      routeName: 'helpers',
      level: 'authenticated',
    },
  });
});

test('the level of a Laravel route follows from its handler', () => {
  expectLevels(laravelFiles, {
    'a link that signs its holder in': {
      body: "Auth::loginUsingId(decrypt($request->input('t')));",
      level: 'public',
    },
    'a check on each item of a list that is counted first': {
      body: `$boats = Boat::all();
        abort_if($boats->count() < 1, 404);
        foreach ($boats as $boat) { Gate::authorize('sail', $boat); }`,
      level: 'authorized',
    },
    'one page for guests and a redirect for members': {
      answer: "return Auth::check() ? redirect('/berth') : view('harbour');",
      level: 'open',
    },
    'a service of the project in a property named auth': {
      members: 'function __construct(private Flags $auth) {}',
      classes: ['class Flags { function authenticate($flag) { return strtoupper($flag); } }'],
      body: '$this->auth->authenticate($request->flag);',
      level: 'open',
    },
    'a signature that must match': {
      body: `$expected = hash_hmac('sha256', $request->getContent(), config('tides.secret'));
        if (!hash_equals($expected, $request->header('X-Tide'))) { return response('', 400); }`,
      level: 'authenticated',
    },
    'a token that must only be present': {
      body: "abort_unless($request->has('token'), 400);",
      level: 'open',
    },
    'a mailed token that is looked up': {
      body: `$boat = Boat::where('invitation_token', $request->query('token'))->first();
        if (!$boat) { return redirect('/'); }`,
      level: 'authenticated',
    },
    'a 403 on a setting, then one on the request': {
      body: `abort_unless(config('harbour.word'), 403);
        if ($request->query('word') === config('harbour.word')) { return ['ok']; }`,
      answer: 'abort(403);',
      level: 'unknown',
    },
    'a 401 in a catch': {
      parameters: 'Request $request, \\Acme\\Keypad $keypad',
      body: 'try { $keypad->enter($request->digits); } catch (\\Exception) { abort(401); }',
      level: 'unknown',
    },
    'a redirect to an identity provider': {
      answer: "return \\Laravel\\Socialite\\Facades\\Socialite::driver('club')->redirect();",
      level: 'public',
    },
    'a check of each record of a list that is not empty': {
      body: `$boats = Boat::all();
        if ($boats->isEmpty()) { return back(); }
        foreach ($boats as $boat) { Gate::authorize('board', $boat); }`,
      level: 'authorized',
    },
    'a check of each record of a list that may be empty': {
      body: "foreach (Boat::all() as $boat) { Gate::authorize('board', $boat); }",
      level: 'unknown',
    },
    'an array that doubles 60 times': {
      body: `$crew = [$request->name];
        ${'$crew = [$crew, $crew];'.repeat(60)}
        Gate::authorize('muster', $crew);`,
      level: 'authorized',
    },
    'an array that is spread into itself 60 times': {
      body: `$crew = ['cook'];
        ${'$crew = [...$crew, ...$crew];'.repeat(60)}
        Gate::authorize('muster', $crew);`,
      level: 'authorized',
    },
  });
});

test('a form request guards only if Laravel builds it and its refusal throws', () => {
  expectLevels(laravelFiles, {
    'a plain one': { parameters: 'Launch $form', classes: formRequest(), level: 'authorized' },
    'a nullable one': { parameters: '?Launch $form', classes: formRequest(), level: 'authorized' },
    'one with a default': {
      parameters: '?Launch $form = null',
      classes: formRequest(),
      level: 'open',
    },
    'a refusal that is returned': {
      parameters: 'Launch $form',
      classes: formRequest("function failedAuthorization() { return redirect('/'); }"),
      level: 'unknown',
    },
    'a refusal that is left to the parent': {
      parameters: 'Launch $form',
      classes: formRequest('function failedAuthorization() { parent::failedAuthorization(); }'),
      level: 'authorized',
    },
    'one that never asks': {
      parameters: 'Launch $form',
      classes: formRequest('function passesAuthorization() { return true; }'),
      level: 'unknown',
    },
    'one in a union type': {
      parameters: 'Launch|Request $form',
      classes: formRequest(),
      level: 'open',
    },
    'a refusal that is thrown': {
      parameters: 'Launch $form',
      classes: formRequest('function failedAuthorization() { throw new \\DomainException(); }'),
      level: 'authorized',
    },
  });
});

test('the level of a Symfony route follows from its handler', () => {
  expectLevels(symfonyFiles, {
    'a getUser() that denies guests': {
      members: `function getUser(): object {
        $user = parent::getUser();
        if ($user === null) { throw new AccessDeniedException(); }
        return $user;
      }`,
      body: '$this->getUser();',
      level: 'authenticated',
    },
    'a getter whose name only sounds like a privilege': {
      body: "if (!$this->getUser()->getSuperstructure()) { return $this->redirect('/boat'); }",
      level: 'unknown',
    },
    'a getter that is a privilege': {
      body: "if (!$this->getUser()->isSuperAdmin()) { return $this->redirect('/boat'); }",
      level: 'authorized',
    },
    'a denial on a parameter of the container': {
      body: "if (!$this->getParameter('regatta')) { throw new AccessDeniedException(); }",
      level: 'open',
    },
  });
});

test('a document is public by its path, and its neighbour is not', () => {
  const routes = ['/.well-known/security.txt', '/robots.txt', '/crew.txt']
    .map((path) => `Route::get('${path}', fn () => 'text');`)
    .join('\n');
  const levels = endpointsOf(laravelFiles([], routes)).map(({ path, access }) => [path, access]);
  expect(Object.fromEntries(levels)).toEqual({
    '/.well-known/security.txt': 'public',
    '/robots.txt': 'public',
    '/crew.txt': 'open',
  });
});

test('a helper is followed when an autoloaded file loads it by glob()', () => {
  const [endpoint] = endpointsOf({
    ...laravelFiles([{ body: 'skippers_only();' }]),
    'composer.json': JSON.stringify({
      require: { 'laravel/framework': '^12.0' },
      autoload: { 'psr-4': { 'App\\': 'app/' }, files: ['support/load.php'] },
    }),
    'support/load.php': "<?php foreach (glob(__DIR__.'/parts/*.php') as $part) require $part;",
    'support/parts/crew.php':
      "<?php function skippers_only() { abort_unless(auth()->user()->can('steer'), 403); }",
  });
  expect(endpoint.access).toBe('authorized');
});

test.each([
  ['7.3.*', 'open'],
  ['7.4.*', 'authorized'],
])('with Symfony %s, #[IsSignatureValid] leaves a route %s', (version, level) => {
  const attribute = '#[\\Symfony\\Component\\HttpKernel\\Attribute\\IsSignatureValid]';
  expectLevels((rows) => symfonyFiles(rows, { version }), { signed: { attribute, level } });
});

test.each([
  ['dev', 'open'],
  ['all', 'authorized'],
])('with SecurityBundle registered for %s, #[IsGranted] leaves a route %s', (stage, level) => {
  const bundles = String.raw`<?php return [
    Symfony\Bundle\FrameworkBundle\FrameworkBundle::class => ['all' => true],
    Symfony\Bundle\SecurityBundle\SecurityBundle::class => ['${stage}' => true],
  ];`;
  expectLevels((rows) => ({ ...symfonyFiles(rows), 'config/bundles.php': bundles }), {
    granted: { attribute: "#[IsGranted('ROLE_SKIPPER')]", level },
  });
});
