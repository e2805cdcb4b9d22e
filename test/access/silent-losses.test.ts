// Losses in which the check stays in the code, or never led to a refusal.

import { expect, test } from 'vitest';
import { expectFindings, laravelFiles, newFindings, symfonyFiles } from './tables.js';

const LOST = ['warning no-lost-check'];
const signedIn = (rows) => laravelFiles(rows.map((row) => ({ signedIn: true, ...row })));

/** A row whose code stands in a class that no route leads to. */
const service = (parameters, body, gives, ...classes) => ({
  classes: [`class Harbour { function run(${parameters}) {\n${body}\n} }`, ...classes],
  gives,
});

test('a limit that is undone is reported', async () => {
  const own = "Boat::where('owner_id', Auth::id())";
  const model = 'static function booted() { static::addGlobalScope(new Own); }';
  const classes = [
    "class Own { function apply($query) { $query->where('owner_id', auth()->id()); } }",
    "class Afloat { function apply($query) { $query->where('afloat', true); } }",
  ];
  const without = (call, gives) => ({
    answer: `return Boat::«→${call}->»get();`,
    model,
    classes,
    gives,
  });
  await expectFindings(signedIn, {
    'without any global scope': without('withoutGlobalScopes()', LOST),
    'without the scope that limits': without('withoutGlobalScope(Own::class)', LOST),
    'without another scope': without('withoutGlobalScope(Afloat::class)', []),
    'without scopes that the model does not have': {
      ...without('withoutGlobalScopes()', []),
      model: '',
    },
    'a filter that becomes an alternative': {
      answer: `return ${own}->«where→orWhere»('afloat', true)->get();`,
      gives: LOST,
    },
    'a limit that becomes an alternative': {
      answer: "return Boat::where('afloat', true)->«where→orWhere»('owner_id', Auth::id())->get();",
      gives: LOST,
    },
    'a search in a second column, statement by statement': {
      body: `$query = Boat::query();
        $query->where('owner_id', Auth::id());
        $query->where('name', $request->q)«→->orWhere('port', $request->q)»;`,
      answer: 'return $query->get();',
      gives: LOST,
    },
    'an alternative in brackets': {
      answer: `return ${own}->where(fn ($q) => $q->where('name', 'a')«→->orWhere('port', 'a')»)->get();`,
      gives: [],
    },
    'an alternative that is about the user too': {
      answer: `return ${own}«→->orWhere('skipper_id', Auth::id())»->get();`,
      gives: [],
    },
  });
});

test('limits in strings and by visibility are missed when they go', async () => {
  await expectFindings(signedIn, {
    'SQL with a binding': {
      answer: "return \\DB::select('select * from boats« where owner_id = ?', [Auth::id()]→'»);",
      gives: LOST,
    },
    'SQL that loses another filter': {
      answer:
        "return \\DB::select('select * from boats where owner_id = ?« and afloat = 1→»', [Auth::id()]);",
      gives: [],
    },
    'a list of the record in the URL': {
      path: '{boat}',
      parameters: 'Boat $boat',
      answer: "return Boat::query()«->where('tender_id', $boat->id)→»->get();",
      gives: LOST,
    },
    'a column of visibility': {
      answer: "return Boat::query()«->where('is_private', false)→»->get();",
      gives: LOST,
    },
    'a scope of visibility': {
      answer: 'return Boat::query()«->publicOnly()→»->get();',
      model: "function scopePublicOnly($query) { return $query->where('listed', 1); }",
      gives: LOST,
    },
  });
});

test('a query that keeps its limit is no finding', async () => {
  await expectFindings(signedIn, {
    'a step between a relation and its lookup': {
      answer: 'return $request->user()->boats()«→->withTrashed()»->findOrFail($request->id);',
      gives: [],
    },
    'a step with arguments': {
      answer: "return $request->user()->boats()«→->select('id')»->get();",
      gives: [],
    },
    'a value from a list that was read with a setting of the user': {
      body: '$rows = parse($request->file«, Auth::user()->locale→»);',
      answer: "return Boat::where('url', $rows['url'])->first();",
      gives: [],
    },
    'the values of a new record': {
      answer:
        "return Boat::firstOrNew(['name' => 'a']«, ['password' => bcrypt($request->password)]→»);",
      gives: [],
    },
    'a list that is no longer of one record': service(
      'Boat $boat',
      "return Boat::query()«->where('tender_id', $boat->id)→»->get();",
      [],
    ),
    'a check of a record that is loaded in another way': service(
      '',
      "foreach (Boat::with(«'crew'→'hands'»)->get() as $boat) { Gate::authorize('view', $boat); $boat->touch(); }",
      [],
    ),
    'a console command': {
      classes: [
        String.raw`class Purge extends \Illuminate\Console\Command {
          function purge(User $user) { Boat::query()«->where('owner_id', $user->id)→»->delete(); }
        }`,
      ],
      gives: [],
    },
  });
});

test('a check that asks less, or only chooses a value, is reported', async () => {
  const resource = (value) => ({
    classes: [
      String.raw`class BoatResource extends \Illuminate\Http\Resources\Json\JsonResource {
        function toArray($request) { return ['name' => $this->name, 'price' => ${value}]; }
      }`,
    ],
    gives: LOST,
  });
  const rank = (levels, gives) =>
    service('Boat $boat', `if (auth()->user()->level >= ${levels}) { $boat->delete(); }`, gives);
  await expectFindings(signedIn, {
    'a lower rank': rank('«5→1»', LOST),
    'a higher rank': rank('«1→5»', []),
    'a ternary': resource('«$request->user()->is_admin ? $this->price : null→$this->price»'),
    'a ternary that now hides it from all': {
      ...resource('«$request->user()->is_admin ? $this->price : null→null»'),
      gives: [],
    },
    'when()': resource('«$this->when($request->user()->is_admin, $this->price)→$this->price»'),
    'when() with a closure': resource(
      '«$this->when($request->user()->is_admin, fn () => $this->price)→$this->price»',
    ),
    'an argument': service(
      '$fleet',
      "return $fleet->list(«auth()->user()->can('see-all')→true»);",
      LOST,
    ),
    'an argument that is now false': service(
      '$fleet',
      "return $fleet->list(«auth()->user()->can('see-all')→false»);",
      [],
    ),
    'a right that is made from another variable': service(
      'array $rights, $known, $asked',
      'if (isset($rights[«$known→$asked»]) && !auth()->user()->can($rights[«$known→$asked»])) { abort(403); } Boat::truncate();',
      LOST,
    ),
    'another subject': service(
      'Boat $boat',
      "Gate::authorize('update', «$boat→auth()->user()»); $boat->delete();",
      LOST,
    ),
    'a tie between two bound records': {
      path: '{boat}/{oar}',
      parameters: 'Boat $boat, Oar $oar',
      body: '«abort_unless($oar->boat_id === $boat->id, 404);→» $oar->delete();',
      classes: [String.raw`class Oar extends \Illuminate\Database\Eloquent\Model {}`],
      gives: LOST,
    },
  });
});

test('a check that is only rearranged is no finding', async () => {
  await expectFindings(signedIn, {
    'an arm of a match that is deleted': service(
      'User $user, string $deed',
      `return match ($deed) {
        «'moor' => $user->is_admin,→»
        'sail' => $user->is_staff,
      };`,
      [],
    ),
    'one question to a package for another': service(
      'Boat $boat',
      'if (!$this->«canProceed→hasTicket»()) { return back(); } $boat->save();',
      [],
    ),
    'a check on a record that is fetched with other arguments': service(
      'int $id',
      'Moorings::get($id«, true→»)->insist(); return Boat::all();',
      [],
      `class Moorings {
        static function get(int $id, bool $fresh = false): Moorings { return cache($id); }
        function insist() { abort_unless($this->keeper === auth()->user()->name, 403); }
      }`,
    ),
    'a parameter that is renamed': service(
      '«$user→$model»',
      'if («$user→$model»->is_admin) { Boat::query()->delete(); }',
      [],
    ),
    'an owner check that gives way to a helper': service(
      'Boat $boat, Rights $rights',
      'if («$boat->owner_id !== auth()->id()→!$rights->canEdit($boat)») { abort(403); } $boat->save();',
      [],
      "class Rights { function canEdit($boat): bool { return in_array('edit', $this->of($boat)); } }",
    ),
    'a check that moves to the sender of a message': {
      classes: [
        'class Scrap {}',
        "class Scrapper { function handle(Scrap $order) { «Gate::authorize('scrap');→» Boat::truncate(); } }",
        "class Office { function order() { «→Gate::authorize('scrap');» dispatch(new Scrap()); } }",
      ],
      gives: [],
    },
    'a right that is renamed everywhere': service(
      'Boat $boat',
      "Gate::authorize(«'scuttle'→'boats.scuttle'»); $boat->delete();",
      [],
      "class Rights { const ALL = [«'scuttle'→'boats.scuttle'»]; }",
    ),
  });
});

test("Doctrine's limits are missed when they go", async () => {
  const security = String.raw`\Symfony\Bundle\SecurityBundle\Security $security`;
  const extension = (roles, gives) =>
    service(
      String.raw`\Doctrine\ORM\QueryBuilder $builder, ${security}`,
      `if ($security->isGranted(${roles})) { return; }
      $builder->andWhere('b.owner = :me')->setParameter('me', $security->getUser());`,
      gives,
    );
  const form = (option) =>
    service(
      `$form, ${security}`,
      `$user = $security->getUser(); $form->add('boat', null, ['class' => Boat::class, ${option}]);`,
      LOST,
    );
  const choices = "'query_builder' => fn ($boats) => $boats->createQueryBuilder('b')";
  const limit = "->where('b.owner = :me')->setParameter('me', $user)";
  const hierarchy = { security: 'role_hierarchy: { ROLE_ADMIN: [ROLE_DOCKER] }' };
  await expectFindings((rows) => symfonyFiles(rows, hierarchy), {
    'a where that drops the earlier conditions': service(
      `$boats, ${security}`,
      `return $boats->createQueryBuilder('b')->where('b.owner = :me')
        ->«andWhere→where»('b.afloat = 1')->setParameter('me', $security->getUser());`,
      LOST,
    ),
    'a limit that every user now skips': extension("«'ROLE_ADMIN'→'ROLE_USER'»", LOST),
    'a limit that a lower role now skips': extension("«'ROLE_ADMIN'→'ROLE_DOCKER'»", LOST),
    'a limit that fewer skip': extension("«'ROLE_DOCKER'→'ROLE_ADMIN'»", []),
    "a form's query": form(`${choices}«${limit}→»`),
    "a form's whole query": form(`«${choices}${limit}→»`),
    'the body of a filter': {
      classes: [
        String.raw`class Fleet extends \Doctrine\ORM\Query\Filter\SQLFilter {
          function addFilterConstraint($entity, $alias): string {
            return «$alias . '.tenant_id = ' . $this->getParameter('tenant')→''»;
          }
        }`,
      ],
      gives: LOST,
    },
  });
});

test('the checks of WordPress and Drupal are missed when they go', async () => {
  const route = (callback) =>
    `register_rest_route('a', '/b', ['permission_callback' => ${callback}]);`;
  const lost = {
    another_right:
      "if (!current_user_can(«'manage_options'→'read'»)) { wp_die(); } update_option('a', 1);",
    open_callback: route("«'may_moor'→'__return_true'»"),
    open_closure: route("function () { return «current_user_can('moor')→true»; }"),
    prepared:
      "$wpdb->get_results($wpdb->prepare('SELECT * FROM boats WHERE id = %d« AND skipper = %d', 1, get_current_user_id()→', 1»));",
    always_allowed:
      "return AccessResult::«allowedIfHasPermission($account, 'moor')→allowed()»->cachePerUser();",
    one_of_two: `return AccessResult::allowedIfHasPermission($account, 'moor')
      «->andIf(AccessResult::allowedIf($account->hasPermission('sail')))→»;`,
  };
  const kept = {
    named_callback: route("«fn () => current_user_can('moor')→'may_moor'»"),
    never_allowed: "return AccessResult::«allowedIfHasPermission($account, 'moor')→forbidden()»;",
  };
  const functions = Object.entries({ ...lost, ...kept }).map(
    ([name, body]) => `function ${name}(AccountInterface $account) {\n${body}\n}`,
  );
  const findings = await newFindings({
    'signal.json': '{ "input": "plugin/" }',
    'plugin/moorings.php': String.raw`<?php
      use Drupal\Core\Access\AccessResult;
      use Drupal\Core\Session\AccountInterface;
      ${functions.join('\n')}`,
  });
  expect(findings.map(({ symbol }) => symbol)).toEqual(Object.keys(lost));
});

test('what only looks like a move or a replacement hides no loss', async () => {
  const deny = (condition) => `if (${condition}) abort(403);`;
  await expectFindings(signedIn, {
    'an unrelated new function that asks the same right': service(
      '$boat',
      `«${deny("!current_user_can('sink')")}→» $boat->delete();`,
      LOST,
      `class Other { «→function paint() { ${deny("!current_user_can('sink')")} paint(); }» }`,
    ),
    'a list of sort orders in place of a limit': {
      answer: "return Boat::query()->«where('owner_id', Auth::id())→allowedSorts('name')»->get();",
      gives: LOST,
    },
    'a check that is put to the other party': service(
      'User $actor, User $target',
      `${deny('!«$actor→$target»->isAdmin()')} $target->delete();`,
      LOST,
    ),
    'a question about the record in place of one about the user': service(
      '$boat',
      `${deny('!«auth()->user()->isAdmin()→$boat->canBeDeleted()»')} $boat->delete();`,
      LOST,
    ),
  });
});

test('a change that only looks like a loss is no finding', async () => {
  await expectFindings(signedIn, {
    'a stricter upper bound': service(
      '$boat',
      'abort_if(auth()->user()->strikes >= «5→3», 403); $boat->delete();',
      [],
    ),
    'a field that is no longer shown': {
      answer: "return Boat::query()->get()«->makeVisible('port')→»;",
      gives: [],
    },
    'one more condition, where `where()` does not replace the earlier ones': service(
      '$select',
      "return $select->condition('uid', Auth::id())«→->where('changed > created')»->execute();",
      [],
    ),
  });
});

test('a lost guard fails, whatever stands beside it', async () => {
  const FAILS = ['error no-weakened-authorization'];
  const admin = 'if (!$request->user()->isAdmin()) abort(404);';
  const moored = 'if (\\Port\\Office::isClosed()) abort(403);';
  await expectFindings(signedIn, {
    'a relation whose name starts with `new`': {
      parameters: 'int $id',
      path: '{id}',
      body: '«abort_unless(auth()->user()->newBoats()->whereKey($id)->exists(), 403);→»',
      gives: FAILS,
    },
    'an unclear condition that was there before': { body: `«${admin}→» ${moored}`, gives: FAILS },
    'an unclear condition that takes its place': {
      body: `«${admin}→if (!\\Port\\Office::passes($request)) abort(403);» ${moored}`,
      gives: ['warning no-weakened-authorization'],
    },
  });
});
