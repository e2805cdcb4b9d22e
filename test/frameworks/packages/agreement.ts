import { expect } from 'vitest';
import { fixture, TestProject } from '../../support/project.js';

const FIRST_LET_IN = {
  open: 'guest',
  public: 'guest',
  authenticated: 'member',
  authorized: 'admin',
};
/** Their pages are guarded, but by nothing that runs again for an action. */
const LIVEWIRE_UNKNOWN = ['/livewire/update#mounted@save', '/livewire/update#once@save'];

export const APPLICATIONS = [
  { name: 'livewire', package: 'livewire/livewire', major: 4, unknown: LIVEWIRE_UNKNOWN },
  {
    name: 'livewire',
    package: 'livewire/livewire',
    major: 3,
    unknown: LIVEWIRE_UNKNOWN,
    // Livewire 3 lets the browser call a trait's hook. The gate treats it as the hook that it is.
    unlisted: ['/livewire/update#booted@bootForStaff'],
  },
  { name: 'api-platform', package: 'api-platform/core', major: 4, unknown: [] },
  { name: 'api-platform', package: 'api-platform/core', major: 3, unknown: [] },
];

export function answersFile({ name, major }) {
  return fixture(`packages/${name}-${major}.answers.json`);
}

export function projectOf(application) {
  const project = TestProject.fromFixture(`packages/${application.name}`);
  const manifest = JSON.parse(project.read('composer.json'));
  manifest.require[application.package] = `^${application.major}.0`;
  project.write({ 'composer.json': JSON.stringify(manifest) });
  if (application.name !== 'livewire' || application.major > 3) return project;
  // Single-file components came with Livewire 4.
  const routes = project.read('routes/web.php').replace(/^Route::livewire.*\n/m, '');
  return project.write({
    'routes/web.php': routes,
    'resources/views/pages/⚡fines.blade.php': null,
  });
}

/** The same entry points, each at the level of the first visitor whom the package lets through. */
export function expectAgreement(routes, answers, { name, unknown, unlisted = [] }) {
  const keyOf = ({ methods, path }) => (name === 'livewire' ? path : `${methods} ${path}`);
  const read = routes.map((route) => [keyOf(route), FIRST_LET_IN[route.access] ?? route.access]);
  const doubted = unknown.map((key) => [key, 'unknown']);
  expect(Object.keys(answers)).toEqual(expect.arrayContaining([...unknown, ...unlisted]));
  const hooks = unlisted.map((key) => [key, answers[key]]);
  expect(Object.fromEntries([...read, ...hooks])).toEqual({
    ...answers,
    ...Object.fromEntries(doubted),
  });
}
