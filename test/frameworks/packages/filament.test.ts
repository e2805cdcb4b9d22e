import { expect, test } from 'vitest';
import { TestProject } from '../../support/project.js';
import { phpFile } from '../laravel/project.js';
import { accessIn, afterReplacing, laravelWith, providers } from './support.js';

const RESOURCE = 'app/Filament/Resources/Loans/LoanResource.php';

function panel(calls = '', classes = '') {
  return laravelWith(
    'filament/filament',
    '',
    `class Desk extends \\Filament\\PanelProvider {
      function panel($panel) {
        return $panel->path('desk')
          ->authMiddleware([\\Filament\\Http\\Middleware\\Authenticate::class])
          ->discoverResources(in: app_path('Filament/Resources'), for: 'App\\Filament\\Resources')${calls};
      }
    }
    ${classes}`,
    {
      ...providers('App\\Desk'),
      [RESOURCE]: phpFile(
        `use Filament\\Actions\\{Action, ActionGroup, DeleteAction};
        class LoanResource extends \\Filament\\Resources\\Resource {
          static function getPages() {
            return ['index' => ListLoans::route('/'), 'edit' => EditLoan::route('/{record}/edit')];
          }
          static function table($table) {
            return $table->recordActions([
              DeleteAction::make(),
              Action::make('link')->url('/'),
              ActionGroup::make([Action::make('move')->action(fn () => 1)])->visible(auth()->user()->can('move')),
              Action::make('renew')->visible(fn () => auth()->user()->can('renew'))->action(fn () => 1),
              Action::make('waive')->hidden(fn () => ! auth()->user()->can('waive'))->action(fn () => 1),
              Action::make('lose')->authorize('lose')->action(fn () => 1),
              Action::make('remind')->visible(fn ($record) => $record->isLate())->action(fn () => 1),
            ]);
          }
        }
        class ListLoans extends \\Filament\\Resources\\Pages\\ListRecords {}
        class EditLoan extends \\Filament\\Resources\\Pages\\EditRecord { function archive() {} }`,
        'App\\Filament\\Resources\\Loans',
      ),
    },
  );
}

const BUTTON = 'app.filament.resources.loans.loan-resource';

test('a panel serves the pages of its resources, and their actions', () => {
  expect(accessIn(panel('->login()'))).toEqual({
    'GET /desk/login': 'public',
    'GET /desk/loans': 'authenticated',
    'GET /desk/loans/{record}/edit': 'authenticated',
    'app.filament.resources.loans.edit-loan@archive': 'authenticated',
    [`${BUTTON}@deleteAction`]: 'authenticated',
    [`${BUTTON}@loseAction`]: 'authorized lose',
    [`${BUTTON}@moveAction`]: 'authorized move',
    [`${BUTTON}@remindAction`]: 'authenticated',
    [`${BUTTON}@renewAction`]: 'authorized renew',
    [`${BUTTON}@waiveAction`]: 'authorized waive',
  });
});

test("a resource asks only what its model's policy has a method for", () => {
  const files = panel();
  files['app/Policies/LoanPolicy.php'] = phpFile(
    `class LoanPolicy {
      function update($user) { return $user->is_admin; }
      function delete($user) { return $user->is_admin; }
    }`,
    'App\\Policies',
  );
  expect(accessIn(files)).toMatchObject({
    'GET /desk/loans': 'authenticated',
    'GET /desk/loans/{record}/edit': 'authorized update',
    [`${BUTTON}@deleteAction`]: 'authorized delete',
  });
});

test('paths follow slugs, clusters and tenants, and a panel may add routes', () => {
  const files = panel(
    `->tenant(Team::class)->pages([\\Filament\\Pages\\Dashboard::class, LateFines::class, Stock::class])
    ->authenticatedRoutes(fn () => Route::get('export', Ping::class))`,
    `class Money extends \\Filament\\Clusters\\Cluster {}
    class LateFines extends \\Filament\\Pages\\Page { static $cluster = Money::class; }
    class Stock extends \\Filament\\Pages\\Page { static $slug = 'shelves'; static $routeMiddleware = 'can:count'; }`,
  );
  expect(accessIn(files)).toMatchObject({
    'GET /desk/export': 'authenticated',
    'GET /desk/{tenant}': 'authenticated',
    'GET /desk/{tenant}/money/late-fines': 'authenticated',
    'GET /desk/{tenant}/shelves': 'authorized count',
  });
});

test('a panel may not come to admit every user', () => {
  const files = panel(
    '',
    `class User implements \\Filament\\Models\\Contracts\\FilamentUser {
      function canAccessPanel($panel) { return $this->is_admin; }
    }`,
  );
  expect(afterReplacing(files, 'app/Classes.php', '$this->is_admin', 'true')).toContain(
    'error no-weakened-authorization App\\Filament\\Resources\\Loans\\ListLoans::mount',
  );
});

test('an action may not lose its condition', () => {
  const condition = "->visible(fn () => auth()->user()->can('renew'))";
  expect(afterReplacing(panel(), RESOURCE, condition)).toEqual([
    'error no-weakened-authorization App\\Filament\\Resources\\Loans\\LoanResource::renewAction',
  ]);
});

test.for([
  [
    '$this->is_admin || $this->is_intern',
    ['error no-weakened-authorization App\\User::canAccessPanel'],
  ],
  ['$this->is_admin', ['error no-weakened-authorization App\\User::canAccessPanel']],
  ["$this->hasRole('desk') && $this->is_admin", []],
  ["$this->is_admin && $this->hasRole('desk') && $this->hasRole('keys')", []],
])('`canAccessPanel()` is compared by what it asks: %s', ([body, findings]) => {
  const before = "$this->is_admin && $this->hasRole('desk')";
  const files = panel(
    '',
    `class User implements \\Filament\\Models\\Contracts\\FilamentUser {
      function canAccessPanel($panel): bool { return ${before}; }
    }`,
  );
  const found = afterReplacing(files, 'app/Classes.php', before, body);
  expect(found).toEqual(findings);
});

test('a resource may extend that of a plug-in', () => {
  const files = panel(
    '->resources([KeyResource::class])',
    `class KeyResource extends \\Keys\\TokenResource {
      static function getPages() { return ['index' => ListKeys::route('/')]; }
    }`,
  );
  expect(accessIn(files)).toMatchObject({ 'GET /desk/keys': 'authenticated' });
});

test("an action class of the project's own is read where it is used", () => {
  const condition = "->visible(fn () => auth()->user()->can('shred'))";
  const files = panel(
    '',
    `abstract class StaffAction extends \\Filament\\Actions\\Action {
      function setUp(): void { parent::setUp(); $this->label('Staff')${condition}; }
    }
    class ShredAction extends StaffAction {
      function setUp(): void { parent::setUp(); $this->action(fn ($record) => $record->delete()); }
    }
    class BindAction extends \\Filament\\Actions\\Action {
      static function getDefaultName() { return 'rebind'; }
      static function make($name = null) { return parent::make($name)->authorize('bind')->action(fn () => 1); }
    }
    class HelpAction extends \\Filament\\Actions\\Action {}`,
  );
  files[RESOURCE] = files[RESOURCE].replace(
    'DeleteAction::make(),',
    '\\App\\ShredAction::make(), \\App\\BindAction::make(), \\App\\HelpAction::make(),',
  );
  const access = accessIn(files);
  expect(access[`${BUTTON}@shredAction`]).toBe('authorized shred');
  expect(access[`${BUTTON}@rebindAction`]).toBe('authorized bind');
  expect(access).not.toHaveProperty([`${BUTTON}@helpAction`]);
  expect(afterReplacing(files, 'app/Classes.php', condition)).toContain(
    'error no-weakened-authorization App\\Filament\\Resources\\Loans\\LoanResource::shredAction',
  );
});

test("an installed plug-in is named as not read, and the project's own is not", () => {
  const gapsWith = (plugin) =>
    new TestProject(panel(`->plugins([${plugin}])`, 'class Own { function register($panel) {} }'))
      .json('routes')
      .coverage.gaps.map(({ kind }) => kind);
  expect(gapsWith('new Own, \\Keys\\KeysPlugin::make()')).toContain('package');
  expect(gapsWith('new Own')).not.toContain('package');
});

test('the table of routes calls an action by its class', () => {
  expect(new TestProject(panel()).run(['routes']).stdout).toMatch(
    /^POST +LoanResource::renewAction +action +authorized +renew$/m,
  );
});
