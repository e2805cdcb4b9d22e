import { expect, test } from 'vitest';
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
