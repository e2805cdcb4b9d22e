import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { findingsOf, fixture, TestProject } from '../../support/project.js';
import { APPLICATIONS, expectAgreement } from './agreement.js';

test.each(APPLICATIONS)('agrees with what Symfony $version answered', ({ name }) => {
  const answers = JSON.parse(readFileSync(fixture(`symfony/${name}.answers.json`), 'utf8'));
  const { stdout, stderr } = TestProject.fromFixture(`symfony/${name}`).run([
    'routes',
    '--format=json',
  ]);
  expect(stderr).toBe('');
  expectAgreement(JSON.parse(stdout).routes, answers);
});

test('finds the attributes that Symfony ignores, and the objects that no guard is asked about', () => {
  const report = TestProject.fromFixture('symfony/current').json('check');
  const short = (rule) =>
    findingsOf(report, rule)
      .map((finding) => finding.replace(/^new |[\w\\]+\\/g, ''))
      .sort();
  expect(short('valid-attributes')).toEqual([
    'ForgottenImportController::index -> IsGranted',
    'ParentController -> IsGranted',
    'ParentController -> Route',
  ]);
  expect(short('object-authorization')).toEqual([
    'BasicsController::mapped -> Book',
    'GrantedController::roleWithSubject -> Book',
  ]);
  expect(short('duplicate-route')).toEqual([]);
});
