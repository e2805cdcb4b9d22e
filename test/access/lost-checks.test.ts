import { expect, test } from 'vitest';
import { expectFindings, laravelFiles, newFindings, summaryOf, symfonyFiles } from './tables.js';

const LOST = ['warning no-lost-check'];
const WEAKENED = ['error no-weakened-authorization'];
const DOUBTFUL = ['warning no-weakened-authorization'];

const signedIn = (rows) => laravelFiles(rows.map((row) => ({ signedIn: true, ...row })));
const BY_ID = { path: '{id}', parameters: 'Request $request, int $id' };

const ROSTER = `class Roster {
  static function has(string $duty): bool { return in_array($duty, auth()->user()->rights); }
}`;

const PLUGIN = {
  'signal.json': '{ "input": "plugin/" }',
  'plugin/moorings.php': `<?php
    function clear_moorings() {
      «if (!current_user_can('edit_moorings')) { wp_die(); }→»
      update_option('moorings', []);
    }`,
};

test('a condition on the user that is gone is reported', async () => {
  await expectFindings(signedIn, {
    'around a write': {
      body: `$user = $request->user();
        «if ($user->hasRole('purser')) {→»
        $user->credit = $request->credit;
        «}→»
        $user->save();`,
      gives: LOST,
    },
    'one of two refusals': {
      body: `«abort_unless(Roster::has('watch'), 403);→»
        abort_if($request->integer('knots') > 8, 403);`,
      classes: [ROSTER],
      gives: WEAKENED,
    },
    'a refusal before a check in a branch': {
      body: `«abort_unless(Roster::has('watch'), 403);→»
        if ($request->has('night')) { Gate::authorize('sail-at-night'); }`,
      classes: [ROSTER],
      gives: WEAKENED,
    },
    'a helper that is asked for another right': {
      body: "$this->insist(«'helm'→'galley'»);",
      members: 'function insist($duty) { abort_unless(Roster::has($duty), 403); }',
      classes: [ROSTER],
      gives: DOUBTFUL,
    },
    'one of two refusals, by a helper that names no right': {
      body: `«abort_unless(Roster::has('watch'), 403);→»
        abort_if($request->integer('knots') > 8, 403);`,
      classes: [ROSTER.replace('rights', 'duties')],
      gives: LOST,
    },
    'a refusal by an empty answer': {
      body: "«if (!Roster::has('charts')) { return response()->noContent(); }→»",
      answer: 'return Boat::all();',
      classes: [ROSTER],
      gives: WEAKENED,
    },
    'a condition that goes with what it protected': {
      body: '«if ($request->user()->is_admin) { Boat::query()->delete(); }→»',
      gives: [],
    },
  });
});

test('a query that is no longer limited to the user is reported', async () => {
  await expectFindings(signedIn, {
    'a where': {
      ...BY_ID,
      answer: "return Boat::«where('owner_id', Auth::id())->→»findOrFail($id);",
      gives: LOST,
    },
    'a relation of the user': {
      ...BY_ID,
      answer: 'return «$request->user()->boats()->→Boat::»findOrFail($id);',
      gives: LOST,
    },
    'an exists rule': {
      parameters: 'Mooring $form',
      classes: [
        String.raw`class Mooring extends FormRequest { function rules() {
          $exists = \Illuminate\Validation\Rule::exists('boats', 'id')«->where('owner_id', Auth::id())→»;
          return ['boat' => [$exists]];
        } }`,
      ],
      gives: LOST,
    },
    'a filter that is not about the user': {
      answer: "return Boat::where('owner_id', Auth::id())«->where('afloat', true)→»->get();",
      gives: [],
    },
    'a limit that moves into a local scope': {
      answer: "return Boat::«where('owner_id', Auth::id())→owned()»->get();",
      model: "«→function scopeOwned($query) { $query->where('owner_id', auth()->id()); }»",
      gives: [],
    },
    'a limit that becomes a policy': {
      ...BY_ID,
      body: `$boat = Boat::«where('owner_id', Auth::id())->→»findOrFail($id);
        «→Gate::authorize('board', $boat);»`,
      policy: 'function board(User $user, Boat $boat) { return $user->id === $boat->owner_id; }',
      gives: [],
    },
  });
});

test('a limit is missed wherever it stood', async () => {
  await expectFindings(signedIn, {
    'all that a local scope did': {
      answer: 'return Boat::owned()->get();',
      model: "function scopeOwned($query) { return $query«->where('owner_id', auth()->id())→»; }",
      gives: LOST,
    },
    'an exists rule that is a string': {
      body: "$request->validate(['boat' => 'exists:boats,id«,owner_id,'.Auth::id()→'»]);",
      gives: LOST,
    },
    'an exists rule that is only spelled anew': {
      body: `$request->validate([
        'boat' => «'exists:boats,id,owner_id,'.Auth::id()→"exists:boats,id,owner_id,{$request->user()->id}"»,
      ]);`,
      gives: [],
    },
    'a filter by an enum': {
      classes: [
        `class Register { function count(Rig $rig) {
          return Boat::query()«->where('rig', $rig)→»->count();
        } }
        enum Rig: string { case Sloop = 'sloop'; }`,
      ],
      gives: [],
    },
    'a filter on a list': {
      answer:
        "return view('boats', [Boat::all()«->filter(fn ($boat) => Gate::allows('view', $boat))→»]);",
      gives: LOST,
    },
    'beside a new log entry that names the user': {
      ...BY_ID,
      body: `$boat = Boat::«where('owner_id', Auth::id())->→»findOrFail($id);
        «→logger('boarded', ['by' => Auth::id()]);»`,
      answer: 'return $boat;',
      gives: LOST,
    },
    'an abort_unless in a class that no route reaches': {
      classes: [
        `class Scrapyard { function scrap(Boat $boat) {
          «abort_unless($boat->owner_id === auth()->id(), 403);→»
          $boat->delete();
        } }`,
      ],
      gives: LOST,
    },
  });
});

test('a new global scope makes up for the limits on its own model alone', async () => {
  const scoped = (name) => String.raw`class ${name} extends \Illuminate\Database\Eloquent\Model {
    «→static function booted() {
      static::addGlobalScope('own', fn ($query) => $query->where('owner_id', auth()->id()));
    }»
  }`;
  const loading = (name) => `return ${name}::«where('owner_id', Auth::id())->→»findOrFail($id);`;
  await expectFindings(signedIn, {
    'its own': { ...BY_ID, answer: loading('Kayak'), classes: [scoped('Kayak')], gives: [] },
    another: { ...BY_ID, answer: loading('Boat'), classes: [scoped('Canoe')], gives: LOST },
  });
});

test('a loss is reported in Symfony code that no known route leads to', async () => {
  await expectFindings(symfonyFiles, {
    'a query extension of API Platform': {
      classes: [
        String.raw`class OwnBoats implements \ApiPlatform\Doctrine\Orm\Extension\QueryCollectionExtensionInterface {
          function __construct(private \Symfony\Bundle\SecurityBundle\Security $security) {}
          function applyToCollection(\Doctrine\ORM\QueryBuilder $builder): void {
            «$builder->andWhere('o.owner = :me')->setParameter('me', $this->security->getUser());→»
          }
        }`,
      ],
      gives: LOST,
    },
    'a controller that some other loader routes': {
      classes: [
        String.raw`class Crane extends \Symfony\Bundle\FrameworkBundle\Controller\AbstractController {
          function lift() {
            «$this->denyAccessUnlessGranted('ROLE_DOCKER');→»
            return $this->render('lifted.html.twig');
          }
        }`,
      ],
      gives: LOST,
    },
  });
});

test('a loss is reported in a project with no framework, and its line is quoted', async () => {
  const findings = await newFindings(PLUGIN);
  expect(summaryOf(findings)).toEqual(LOST);
  expect(findings[0].message).toContain("current_user_can('edit_moorings')");
});

test('a custom rule named no-lost-check takes the place of the built-in one', async () => {
  const findings = await newFindings({
    ...PLUGIN,
    'plugin/Tide.php': '<?php «→class Tide {}»',
    'signal.policy.yml': `custom:
  no-lost-check:
    select: { kind: class }
    require: { attribute: Checked }`,
  });
  expect(findings.map(({ rule, symbol }) => [rule, symbol])).toEqual([['no-lost-check', 'Tide']]);
});

test('a new handler that lacks the check of its siblings is a warning', async () => {
  const route = (name, check = '') => String.raw`
    Route::get('/boats/{id}/${name}', function (int $id) {
      $boat = App\Row0\Boat::findOrFail($id);
      ${check}
      return $boat->${name};
    })->middleware('auth');`;
  const siblings = ['crew', 'log', 'sails'].map((name) =>
    route(name, "Gate::authorize('board', $boat);"),
  );
  const routes = `${siblings.join('')}«→${route('papers')}»`;
  const findings = await newFindings(laravelFiles([{ signedIn: true }], routes));
  expect(summaryOf(findings)).toEqual(['warning object-authorization']);
  expect(findings[0].message).toContain('3 of 4 handlers that load `Boat` ask `board`');
});
