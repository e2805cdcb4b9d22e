// Two applications in which each file has several versions. `null` is a version without the file.
// No controller says by itself who gets in: that is decided by the files around it.

const php = (namespace, code) => `<?php\nnamespace ${namespace};\n${code}\n`;
const versions = (namespace, ...codes) =>
  codes.map((code) => (code === null ? null : php(namespace, code)));
const json = (value) => JSON.stringify(value);
const lock = (name, version) => json({ packages: [{ name, version }] });

/** What both have. `deny` refuses everyone without an ability, given as code. */
function shared(deny, forbid) {
  return {
    'app/Support/Abilities.php': versions(
      'App\\Support',
      'class Abilities extends BaseAbilities { const EDIT = Names::EDIT; }',
      "class Abilities extends BaseAbilities { const EDIT = 'view'; const VIEW = 'edit'; }",
      'class Abilities { const EDIT = FALLBACK; }',
    ),
    'app/Support/BaseAbilities.php': versions(
      'App\\Support',
      "class BaseAbilities { const VIEW = 'view'; }",
      "class BaseAbilities { const VIEW = 'ROLE_READER'; }",
      null,
    ),
    'app/Support/Names.php': versions(
      'App\\Support',
      "class Names { const EDIT = 'edit'; }",
      "class Names { const EDIT = 'ROLE_EDITOR'; }",
      null,
    ),
    'app/Support/constants.php': versions(
      'App\\Support',
      "const FALLBACK = 'fallback';",
      "const FALLBACK = 'ROLE_CLERK';",
      "define('App\\Support\\FALLBACK', 'view');",
      null,
    ),
    'app/Support/helpers.php': versions(
      'App\\Support',
      `function ensure($user) { if (!$user->isAdmin()) { ${forbid} } }`,
      'function ensure($user) {}',
      `\n\nfunction ensure($user) { if (!$user) { ${forbid} } }`,
      null,
    ),
    'app/Http/Checks.php': versions(
      'App\\Http',
      `trait Checks { protected function check($loan) { ${deny('\\App\\Support\\Abilities::EDIT')} } }`,
      'trait Checks { protected function check($loan) {} }',
      'trait Checks { use Deeper; }',
      'trait Checks { protected function check($loan) { return +; } }',
      null,
    ),
    'app/Http/Deeper.php': versions(
      'App\\Http',
      `trait Deeper { protected function check($loan) { ${deny("'deep'")} } }`,
      'trait Deeper {}',
      'trait Deeper {',
      null,
    ),
    'app/Services/Doorman.php': versions(
      'App\\Services',
      'interface Doorman { public function admit($user); }',
      `class Doorman { public function admit($user) { if (!$user->isStaff()) { ${forbid} } } }`,
    ),
    'app/Services/Strict.php': versions(
      'App\\Services',
      `class Strict implements Doorman { public function admit($user) { if (!$user->isAdmin()) { ${forbid} } } }`,
      'use App\\Services\\{Doorman as Door};\nclass Strict extends Middle implements Door {}',
      'class Strict { public function admit($user) {} }',
      null,
    ),
    'app/Services/Middle.php': versions(
      'App\\Services',
      `abstract class Middle { public function admit($user) { if (!$user->isOwner()) { ${forbid} } } }`,
      'abstract class Middle { public function admit($user) {} }',
    ),
    'app/Services/Lax.php': versions(
      'App\\Services',
      null,
      null,
      'class Lax implements Doorman { public function admit($user) {} }',
    ),
    // These two call each other, so what each is taken to do depends on which is met first.
    'app/Services/Ping.php': versions(
      'App\\Services',
      'class Ping { public function __construct(private Pong $pong) {} public function run($loan) { $this->pong->run($loan); $loan->save(); } }',
      `class Ping { public function __construct(private Pong $pong) {} public function run($loan) { $this->pong->run($loan); if (!current_user()->isAdmin()) { ${forbid} } } }`,
      'class Ping { public function run($loan) {} }',
    ),
    'app/Services/Pong.php': versions(
      'App\\Services',
      'class Pong { public function __construct(private Ping $ping) {} public function run($loan) { $this->ping->run($loan); } }',
      'class Pong { public function __construct(private Store $store) {} public function run($loan) { $this->store->keep($loan); } }',
    ),
    'app/Services/Store.php': versions(
      'App\\Services',
      'class Store { public function keep($loan) { $loan->delete(); } }',
      'class Store { public function keep($loan) {} }',
      null,
    ),
    // Another class of that name counts only while the first is missing.
    'app/Services/Stores.php': versions(
      'App\\Services',
      null,
      `class Store { public function keep($loan) { ${forbid} } }`,
    ),
  };
}

const handlers = (route, user, deny) => [
  `${route('show')} public function show(Loan $loan) { ${deny('\\App\\Support\\Abilities::VIEW')} return $loan; }`,
  `${route('fall')} public function fall(Loan $loan) { ${deny('\\App\\Support\\FALLBACK')} return $loan; }`,
  `${route('edit')} public function edit(Loan $loan) { $this->check($loan); return $loan; }`,
  `${route('admit')} public function admit(\\App\\Services\\Doorman $door) { $door->admit(${user}); return 1; }`,
  `${route('help')} public function help() { \\App\\Support\\ensure(${user}); return 1; }`,
  `${route('ping')} public function ping(Loan $loan, \\App\\Services\\Ping $it) { $it->run($loan); return 1; }`,
  `${route('pong')} public function pong(Loan $loan, \\App\\Services\\Pong $it) { $it->run($loan); return 1; }`,
  `${route('own')} public function own() { if (!${user}->mayEnter()) { return null; } return 1; }`,
];

function controllers(head, methods) {
  const code = (gap, list) => `${head} {${gap}${list.join('\n')}\n}`;
  return versions(
    'App\\Http',
    code('\n', methods),
    code('\n\n\n', methods),
    code('\n', methods.filter((method) => !method.includes('function ping')).reverse()),
  );
}

const authorize = (ability) =>
  `\\Illuminate\\Support\\Facades\\Gate::authorize(${ability}, $loan);`;
const LARAVEL_ROUTES = ['show', 'fall', 'edit', 'admit', 'help', 'ping', 'pong', 'own', 'store']
  .map(
    (name) =>
      `Route::get('/${name}/{loan}', [App\\Http\\Loans::class, '${name}'])->name('${name}');`,
  )
  .join('\n');
const laravelUser = (method) =>
  `class User extends \\Illuminate\\Foundation\\Auth\\User { ${method} }`;
const policy = (edit) =>
  `class LoanPolicy { public function view($user, $loan) { return true; } public function edit($user, $loan) { return ${edit}; } }`;
const provider = (code) =>
  `use Illuminate\\Support\\Facades\\Gate;\nclass Abilities extends \\Illuminate\\Support\\ServiceProvider { public function boot() { ${code} } }`;
const staff = (condition) =>
  `class Staff { public function handle($request, $next) { if (${condition}) { abort(403); } return $next($request); } }`;
const installedLaravel = (version) => `<?php class Application { const VERSION = '${version}'; }`;

export const LARAVEL = {
  ...shared(authorize, 'abort(403);'),
  '.gitignore': ['vendor'],
  'composer.json': [
    json({ require: { 'laravel/framework': '^12.0' }, autoload: { 'psr-4': { 'App\\': 'app/' } } }),
  ],
  'composer.lock': [null, null, null, lock('laravel/framework', 'v13.40.0')],
  'vendor/laravel/framework/src/Illuminate/Foundation/Application.php': [
    installedLaravel('12.1.0'),
    installedLaravel('13.40.0'),
    null,
  ],
  'signal.policy.yml': [
    null,
    'extends: [recommended]\nguards:\n  calls:\n    check: authenticated\n',
  ],
  'routes/web.php': [
    `<?php\n${LARAVEL_ROUTES}`,
    `<?php\nRoute::middleware(App\\Http\\Staff::class)->group(function () {\n${LARAVEL_ROUTES}\n});`,
  ],
  'routes/api.php': [
    ...["'edit'", '\\App\\Support\\Abilities::VIEW'].map(
      (ability) =>
        `<?php\nRoute::get('/a/{loan}', function (App\\Models\\Loan $loan) { ${authorize(ability)} return 1; });` +
        " Route::get('/b', function () { return 1; })->middleware('auth:api')->withoutMiddleware('auth');",
    ),
  ],
  'app/Http/Loans.php': controllers('use App\\Models\\Loan;\nclass Loans extends Controller', [
    ...handlers(() => '', 'auth()->user()', authorize),
    'public function store(StoreLoan $request) { return 1; }',
  ]),
  'app/Http/Controller.php': versions(
    'App\\Http',
    'class Controller { use Checks; }',
    `class Controller { protected function check($loan) { ${authorize("'view'")} } }`,
    'class Controller extends \\Illuminate\\Routing\\Controller { use Checks; public function __construct() { $this->middleware(function ($request, $next) { \\App\\Support\\ensure($request->user()); return $next($request); }); } }',
  ),
  'app/Http/Staff.php': versions(
    'App\\Http',
    staff('!$request->user()->isStaff()'),
    staff("!$request->routeIs('help') && !$request->user()->isStaff()"),
    staff('!$request->user()->mayEnter()'),
  ),
  'app/Http/StoreLoan.php': versions(
    'App\\Http',
    ...[
      'true',
      '$this->user()->mayEnter()',
      '$this->user()->can(\\App\\Support\\Abilities::EDIT)',
    ].map(
      (answer) =>
        `class StoreLoan extends \\Illuminate\\Foundation\\Http\\FormRequest { public function authorize() { return ${answer}; } }`,
    ),
  ),
  'app/Models/Loan.php': versions(
    'App\\Models',
    'class Loan extends \\Illuminate\\Database\\Eloquent\\Model {}',
    "class Loan extends \\Illuminate\\Database\\Eloquent\\Model { protected static function booted() { static::addGlobalScope('own', fn ($query) => $query->where('user_id', auth()->id())); } }",
  ),
  'app/Models/User.php': versions(
    'App\\Models',
    laravelUser('public function mayEnter(): bool { return $this->is_admin; }'),
    laravelUser('public function mayEnter(): bool { return true; }'),
  ),
  // With a second class of users, it is not known which one is signed in.
  'app/Models/Guest.php': versions(
    'App\\Models',
    null,
    null,
    'class Guest extends \\Illuminate\\Foundation\\Auth\\User {}',
  ),
  'app/Policies/LoanPolicy.php': versions(
    'App\\Policies',
    policy('$user->id === $loan->user_id'),
    policy('$user->mayEnter()'),
    policy('true'),
    null,
  ),
  'app/gates.php': ['$user->isAdmin()', '$user->isStaff()', 'true'].map(
    (answer) => `<?php Gate::define('fallback', fn ($user) => ${answer});`,
  ),
  'app/Providers/Abilities.php': versions(
    'App\\Providers',
    null,
    provider("Gate::define('deep', fn ($user) => $user->isAdmin());"),
    provider('Gate::before(fn ($user) => $user->mayEnter() ? true : null);'),
  ),
};

const denyUnless = (ability) => `$this->denyAccessUnlessGranted(${ability}, $loan);`;
const ABSTRACT_CONTROLLER = '\\Symfony\\Bundle\\FrameworkBundle\\Controller\\AbstractController';
const security = (settings) =>
  `security:\n  firewalls:\n    main: { lazy: true }\n${settings.map((line) => `  ${line}\n`).join('')}`;
const symfonyUser = (role, answer) =>
  `class User implements \\Symfony\\Component\\Security\\Core\\User\\UserInterface { public function getRoles(): array { return ['${role}']; } public function mayEnter(): bool { return ${answer}; } }`;
const voter = (name, attribute, answer) =>
  `class ${name} extends \\Symfony\\Component\\Security\\Core\\Authorization\\Voter\\Voter {
    protected function supports($attribute, $subject): bool { return $attribute === '${attribute}'; }
    protected function voteOnAttribute($attribute, $subject, $token): bool { return ${answer}; }
  }`;
const CONTROLLERS = 'controllers: { resource: ../app/Http/, type: attribute }\n';
const service = (name) => `services:\n  loans: { class: App\\Http\\${name} }\n`;

export const SYMFONY = {
  ...shared(
    denyUnless,
    'throw new \\Symfony\\Component\\Security\\Core\\Exception\\AccessDeniedException();',
  ),
  'composer.json': ['^7.0', '^6.1', '6.1.*'].map((version) =>
    json({
      require: { 'symfony/framework-bundle': version },
      autoload: { 'psr-4': { 'App\\': 'app/' } },
    }),
  ),
  'composer.lock': [...['v7.0.0', 'v6.1.0'].map((it) => lock('symfony/security-http', it)), null],
  'config/routes.yaml': [
    `${CONTROLLERS}listed: { path: '/list/{page}', controller: 'loans::help' }\n`,
    `${CONTROLLERS}listed: { path: '/list/{page}', controller: 'loans::help' }\nall: { path: /list/all, controller: 'loans::own' }\n`,
    `first: { path: '/{any}/{thing}', controller: 'loans::own' }\n${CONTROLLERS}`,
  ],
  'config/services.yaml': [service('Loans'), service('Missing')],
  'config/packages/security.yaml': [
    security(['access_control: [{ path: ^/list/all, roles: ROLE_USER }]']),
    security(['role_hierarchy: { ROLE_USER: [ROLE_READER, ROLE_EDITOR] }']),
    security(['access_decision_manager: { strategy: unanimous, allow_if_all_abstain: true }']),
    security([
      'access_control: [{ path: ^/halp/7, roles: ROLE_ADMIN }, { path: ^/own, roles: ROLE_ADMIN }]',
    ]),
  ],
  'app/Http/Loans.php': controllers(
    'use App\\Entity\\Loan;\nuse Symfony\\Component\\Routing\\Attribute\\Route;\nclass Loans extends Controller',
    [
      ...handlers((name) => `#[Route('/${name}/{id}')]`, '$this->getUser()', denyUnless),
      "#[Route('/marked')] #[\\Symfony\\Component\\Security\\Http\\Attribute\\IsGranted(\\App\\Support\\Abilities::EDIT)] public function marked() { return 1; }",
    ],
  ),
  'app/Http/Controller.php': versions(
    'App\\Http',
    `abstract class Controller extends ${ABSTRACT_CONTROLLER} { use Checks; }`,
    `abstract class Controller extends ${ABSTRACT_CONTROLLER} { protected function check($loan) { ${denyUnless("'ROLE_USER'")} } }`,
  ),
  'app/Entity/Loan.php': versions(
    'App\\Entity',
    'class Loan {}',
    'class Loan { private $id; }',
    null,
  ),
  'app/Entity/User.php': versions(
    'App\\Entity',
    symfonyUser('ROLE_USER', '$this->isAdmin'),
    symfonyUser('ROLE_GUEST', 'true'),
    null,
  ),
  'app/Security/EditVoter.php': versions(
    'App\\Security',
    voter('EditVoter', 'edit', '$subject->getOwner() === $token->getUser()'),
    voter('EditVoter', 'edit', '$token->getUser()->mayEnter()'),
    null,
  ),
  'app/Security/OtherVoter.php': versions(
    'App\\Security',
    null,
    voter('OtherVoter', 'edit', 'true'),
    voter('OtherVoter', 'view', '$token->getUser()->isAdmin()'),
  ),
};
