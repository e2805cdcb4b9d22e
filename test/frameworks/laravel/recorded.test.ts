import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { answersFile, APPLICATIONS, expectAgreement, lockedProject } from './applications.js';

/** The package is not part of the conformance suite: docs/laravel.md says how this was recorded. */
const SPATIE = { name: 'spatie', release: '12' };

test.for([...APPLICATIONS, SPATIE])(
  '$name agrees with the recorded answers of Laravel $release, with nothing installed',
  (application) => {
    const { version, routes } = JSON.parse(readFileSync(answersFile(application), 'utf8'));
    expectAgreement(lockedProject(application.name, version), routes, application.unknown);
  },
);

test('names each guard, and the records that no guard is about', () => {
  const project = lockedProject('modern', '12.0.0');
  const { routes } = project.json('routes');
  const guardsAt = (path) =>
    routes
      .find((route) => route.path === path)
      .guards.map(({ source, ability, subjects }) =>
        [source, ability, ...subjects].join(' ').trim(),
      );
  expect(guardsAt('/posts/{post}/edit')).toEqual(['authorizeResource update post']);
  expect(guardsAt('/staff/queue')).toEqual(['middleware auth', 'middleware can:moderate moderate']);
  expect(guardsAt('/body/guessed/{post}')).toEqual(['authorize() guessed post']);
  expect(guardsAt('/body/unless/{post}')).toEqual(['Gate::any delete or update post']);
  expect(guardsAt('/body/helper/{post}')).toEqual(['Gate::authorize archive post']);
  expect(guardsAt('/body/byRequest/{post}')).toContain(
    'UpdatePostRequest::authorize() update post',
  );
  expect(guardsAt('/own/role')).toContain('middleware role:editor editor');

  const unchecked = project
    .json('check')
    .findings.filter(({ rule }) => rule === 'object-authorization')
    .map(({ symbol, target }) => `${symbol} ${target}`.replace(/[\w\\]+\\/g, ''));
  expect(unchecked.sort()).toEqual([
    'GET /unscoped/{post}/{comment} Comment',
    'GuardedController::answerIgnored Post',
    'GuardedController::byOpenRequest Post',
    'PostController::export Post',
  ]);
});

test('reports the attributes that a release ignores', () => {
  const ignoredBy = (version) =>
    lockedProject('attributes', version)
      .json('check')
      .findings.filter(({ rule }) => rule === 'valid-attributes')
      .map(({ symbol, help }) => `${symbol.replace(/.*\\/, '')} until ${/\d+\.\d+/.exec(help)}`);
  expect(ignoredBy('13.4.0')).toEqual([
    'LegacyController::__invoke until 13.8',
    'MemberController until 13.5',
    'PostController::show until 13.20',
  ]);
  expect(ignoredBy('13.20.0')).toEqual([]);
  expect(ignoredBy('12.9.0')).toContain('PostController::update until 13.0');
});
