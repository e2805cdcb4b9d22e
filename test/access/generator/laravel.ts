// How the generated code is spelled in a Laravel project.

import { ABILITIES, pick } from './rules.js';

const IMPORTS = [
  'App\\Models\\Post',
  'App\\Models\\User',
  'Illuminate\\Auth\\Access\\AuthorizationException',
  'Illuminate\\Http\\Request',
  'Illuminate\\Support\\Facades\\Auth',
  'Illuminate\\Support\\Facades\\Gate',
];

const SHARED_FILES = {
  'composer.json': JSON.stringify({
    require: { 'laravel/framework': '^12.0', 'spatie/laravel-permission': '^6.0' },
    autoload: { 'psr-4': { 'App\\': 'app/' } },
  }),
  'bootstrap/app.php': `<?php
return Illuminate\\Foundation\\Application::configure(basePath: dirname(__DIR__))
    ->withRouting(web: __DIR__.'/../routes/web.php')
    ->create();`,
  'app/Models/User.php': `<?php namespace App\\Models;
class User extends \\Illuminate\\Foundation\\Auth\\User { use \\Spatie\\Permission\\Traits\\HasRoles; }`,
  'app/Models/Post.php': `<?php namespace App\\Models;
class Post extends \\Illuminate\\Database\\Eloquent\\Model {}`,
  'app/Http/Controllers/Controller.php': `<?php namespace App\\Http\\Controllers;
abstract class Controller { use \\Illuminate\\Foundation\\Auth\\Access\\AuthorizesRequests; }`,
};

function spellingsOf(right, { post, request, user }) {
  const current = user ?? 'auth()->user()';
  if (right === 'signed-in') {
    return user
      ? [`(${user} !== null)`, `!is_null(${user})`]
      : ['auth()->check()', 'Auth::check()', '!Auth::guest()', `(${request}->user() !== null)`];
  }
  if (right === 'owner') {
    return [
      `(${post}->user_id === ${user ? `${user}?->id` : 'auth()->id()'})`,
      `(${current} && ${current}->id == ${post}->user_id)`,
    ];
  }
  const question = ABILITIES.includes(right) ? `can('${right}', ${post})` : `hasRole('${right}')`;
  const ofUser = [
    `(${current} !== null && ${current}->${question})`,
    `(${current}?->${question} ?? false)`,
    `(${user ?? `${request}->user()`}?->${question} === true)`,
  ];
  if (user || !ABILITIES.includes(right)) return ofUser;
  return [...ofUser, `Gate::allows('${right}', ${post})`, `!Gate::denies('${right}', ${post})`];
}

export const laravel = {
  name: 'Laravel',
  folder: 'app',
  imports: IMPORTS,
  controllers: {
    namespace: 'App\\Http\\Controllers',
    parent: '\\App\\Http\\Controllers\\Controller',
  },
  services: [],
  ask: ({ right, spelling }, scope) => pick(spellingsOf(right, scope), spelling),
  raises: () => ['abort(403)', 'throw new AuthorizationException()', 'abort(404)'],
  refusals: () => [`redirect('/')`, `response()->json(['error' => 'No.'], 403)`],
  enforcements({ rule, yes, no }, { post, isController }) {
    if (ABILITIES.includes(rule.right)) {
      const gate = isController ? '$this->' : 'Gate::';
      return [`${gate}authorize('${rule.right}', ${post});`];
    }
    return [
      `abort_unless(${yes}, 403);`,
      `abort_if(${no}, 403);`,
      `throw_unless(${yes}, AuthorizationException::class);`,
    ];
  },
  flag: ({ request }) => `${request}->boolean('preview')`,
  mode: ({ request }) => `${request}->input('mode')`,
  read: ({ post }) => `${post}->title`,
  write: ({ post }) => `${post}->save();`,
  invalid: () => 'abort(422);',
  answer: ({ post }) => `response()->json(['title' => ${post}->title])`,
  redirect: () => `redirect('/posts')`,
  routeAttribute: () => '',

  /** A policy is found by the name of its model, so each case has a model of its own. */
  decider: (id, { post, user }) => ({
    namespace: 'App\\Policies',
    name: `Post${id}Policy`,
    signature: `public function update(?User ${user}, Post ${post}): bool`,
    opening: '',
    members: [],
    record: `\\App\\Models\\Post${id}`,
    question: `$this->authorize('update', ${post});`,
    files: {
      [`app/Models/Post${id}.php`]: `<?php namespace App\\Models;\nclass Post${id} extends Post {}`,
    },
  }),

  projectFiles(routes) {
    const lines = routes.map(
      ({ path, controller, action }) =>
        `Route::post('${path}', [${controller}::class, '${action}']);`,
    );
    const head = '<?php\nuse Illuminate\\Support\\Facades\\Route;';
    return { ...SHARED_FILES, 'routes/web.php': [head, ...lines].join('\n') };
  },
};
