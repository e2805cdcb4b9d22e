import { expect, it } from 'vitest';
import { findingsOf, TestProject } from '../support/project.js';
import { LARAVEL } from './projects.js';

const APPLICATION = 'vendor/laravel/framework/src/Illuminate/Foundation/Application.php';
const firstVersions = Object.fromEntries(
  Object.entries(LARAVEL).flatMap(([file, [first]]) => (first === null ? [] : [[file, first]])),
);

it('reads an unchanged base again when another Laravel is installed', () => {
  const project = new TestProject();
  project.commit(firstVersions);
  const openRoutes = (installed) => {
    const report = project.write({ [APPLICATION]: installed }).json('check', '--base', 'main');
    return findingsOf(report, 'controller-authorize').filter((line) => line.includes('/b'));
  };
  // From 13.39 on, `withoutMiddleware('auth')` also takes `auth:api` away.
  const [older, newer] = LARAVEL[APPLICATION];
  expect(openRoutes(older)).toEqual([]);
  expect(openRoutes(newer)).toEqual(['existing GET /api/b']);
  expect(openRoutes(null)).toEqual([]);
});

it("fails a warm check when the trait of a controller's parent loses its guard", () => {
  const project = new TestProject();
  project.commit(firstVersions);
  expect(project.run(['check', '--base', 'main']).status).toBe(0);
  const trait = 'app/Http/Checks.php';
  const report = project.write({ [trait]: LARAVEL[trait][1] }).json('check', '--base', 'main');
  expect(report.passed).toBe(false);
  expect(findingsOf(report, 'no-weakened-authorization')).toEqual([
    expect.stringContaining('new App\\Http\\Loans::edit'),
  ]);
});

it('follows calls from deep inside closures without running out of stack', () => {
  const nested = (code) =>
    `${'\\DB::transaction(function () { if (x()) { '.repeat(11)}${code}${' } });'.repeat(11)}`;
  const methods = Array.from(
    { length: 45 },
    (_, index) =>
      `function step${index}() { ${nested(`$this->step${index + 1}();`)} abort_unless(auth()->user()->isAdmin(), 403); }`,
  );
  const project = new TestProject({
    'composer.json': firstVersions['composer.json'],
    'routes/web.php': "<?php Route::get('/deep', [App\\Steps::class, 'step0']);",
    'app/Steps.php': `<?php namespace App; class Steps { ${methods.join('\n')} }`,
  });
  expect(project.json('routes').routes).toMatchObject([{ path: '/deep', access: 'authorized' }]);
});
