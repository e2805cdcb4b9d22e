// A handler that lacks what the other handlers of its class ask.

import { expect, test } from 'vitest';
import { laravelFiles, newFindings } from './tables.js';

/** What is said of the new handler `extra`, which only loads a boat, beside the given ones. */
async function warningsBeside(handlers, { middleware = "'auth'", model = '' } = {}) {
  const method = (name, check = '') =>
    `function ${name}(int $id) { ${check} return Boat::findOrFail($id); }`;
  const route = (name) =>
    `Route::get('/{id}/${name}', [App\\Row0\\Office::class, '${name}'])->middleware([${middleware}]);`;
  const methods = handlers.map((name) => method(name, `Gate::authorize('${name}-boats');`));
  const office = `class Office { ${methods.join('\n')}\n«→${method('extra')}» }`;
  const routes = `${handlers.map(route).join('')}«→${route('extra')}»`;
  const findings = await newFindings(laravelFiles([{ model, classes: [office] }], routes));
  return findings.filter(({ rule }) => rule === 'controller-authorize').map((one) => one.message);
}

const BACK_OFFICE = { middleware: "'auth', 'can:enter-office'" };

test('a right that all handlers ask does not excuse one that asks nothing more', async () => {
  expect(await warningsBeside(['show', 'edit', 'destroy'], BACK_OFFICE)).toEqual([
    '`GET /{id}/extra` lets in everyone with `enter-office`, though 3 of the 4 handlers of its class check more.',
  ]);
});

test('a class may ask for more only to change something', async () => {
  expect(await warningsBeside(['store', 'edit', 'destroy'], BACK_OFFICE)).toEqual([]);
});

test('a global scope does not excuse a handler whose siblings ask an ability as well', async () => {
  const model = `static function booted() {
    static::addGlobalScope('own', fn ($query) => $query->where('team_id', auth()->user()->team_id));
  }`;
  expect(await warningsBeside(['show', 'edit', 'destroy'], { model })).toEqual([
    expect.stringContaining('lets in any signed-in user, though 3 of the 4 handlers'),
  ]);
});
