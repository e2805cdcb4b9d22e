import { expect, test } from 'vitest';
import { renderReport } from '../../src/report/formats.js';
import { application } from '../frameworks/laravel/project.js';
import { checkChange } from '../support/project.js';

test('routes that lose a guard which was not understood are listed once', () => {
  const within = (middleware) =>
    application(`Route::middleware([${middleware}])->group(function () {
      Route::get('loans', fn () => 1);
      Route::get('fines', fn () => 2);
      Route::get('holds', fn () => 3);
    });`);
  const comment = renderReport('markdown', checkChange(within("'desk'"), within('')));
  expect(comment).toContain('Each of 3 routes that the findings name **now has no guard**');
  expect(comment.split('<details>')[0].match(/GET \/fines/g)).toHaveLength(1);
});
