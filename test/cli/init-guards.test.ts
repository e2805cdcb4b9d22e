import { expect, test } from 'vitest';
import { application } from '../frameworks/laravel/project.js';
import { TestProject } from '../support/project.js';

test('init suggests only what can tell one caller from another', () => {
  const project = new TestProject(
    application(
      `Route::get('a', App\\Login::class)->middleware(['feature:signup', App\\Closed::class]);
      Route::get('b', App\\Report::class)->middleware('tenant-member');`,
      `class Closed { function handle($request, $next) { abort_if(config('auth.closed'), 403); return $next($request); } }
      class Login {
        function __invoke() { Auth::guard('web'); $this->ensureLoginIsOpen(); }
        private function ensureLoginIsOpen() { abort_unless(config('auth.login'), 404, 'No user can sign in'); }
      }
      class Report { function __invoke() { $this->rules->requireRole('staff'); } }`,
    ),
  );
  project.run(['init']);
  const suggested = project.read('signal.policy.yml').match(/(?<=^# {5})'.*/gm);
  expect(suggested).toEqual(["'tenant-member': authenticated", "'requireRole': authorized"]);
});
