// The fixture applications, and how our table is held against what Laravel itself answered.

import { cpSync } from 'node:fs';
import { expect } from 'vitest';
import { fixture, TestProject } from '../../support/project.js';

/** `unknown` lists the paths whose access the source does not tell. */
const MODERN_UNKNOWN = ['/body/caught/{post}', '/body/sometimes/{post}', '/own/optional'];

export const APPLICATIONS = [
  { name: 'classic', release: '10', constraint: '^10.0', more: { 'laravel/ui': '^4.0' } },
  { name: 'modern', release: '12', constraint: '^12.0', unknown: MODERN_UNKNOWN },
  { name: 'modern', release: '13', constraint: '^13.0', unknown: MODERN_UNKNOWN },
  { name: 'attributes', release: '13', constraint: '^13.0' },
];

export function projectOf(name) {
  const project = new TestProject();
  for (const part of ['common', name]) {
    cpSync(fixture('laravel', part), project.folder, { recursive: true });
  }
  return project;
}

/** The application with a lock file, but with nothing installed. */
export function lockedProject(name, version) {
  const laravel = 'laravel/framework';
  return projectOf(name).write({
    'composer.json': JSON.stringify({ require: { [laravel]: '*' } }),
    'composer.lock': JSON.stringify({ packages: [{ name: laravel, version: `v${version}` }] }),
  });
}

export function answersFile({ name, release }) {
  return fixture('laravel/answers', `${name}-${release}.json`);
}

function theirRow({ domain, method, uri, name, action }) {
  const verbs = method.split('|').filter((verb) => verb !== 'HEAD');
  const isInline = action === 'Closure' || /^\\?Illuminate\\/.test(action);
  const [className, member = '__invoke'] = action.replace(/^\\/, '').split('@');
  const path = `/${uri.replace(/^\//, '').replace(/:\w+/g, '')}`;
  const handler = isInline ? 'inline' : `${className}::${member}`;
  return [
    verbs.length > 5 ? 'ANY' : verbs.join('|'),
    (domain ?? '') + path,
    name,
    handler.toLowerCase(),
  ].join(' ');
}

function ourRow({ constraints, methods, path, name, handler }) {
  const domain = constraints.find((constraint) => constraint.startsWith('host '))?.slice(5) ?? '';
  const shown = handler.includes('::') ? handler.toLowerCase() : 'inline';
  return [methods.join('|'), domain + path, name, shown].join(' ');
}

/** Every handler of the fixtures answers 200, so any other status is a guard's. */
function observedAccess({ action, uri, statuses }) {
  const success = action.endsWith('RedirectController') ? [301, 302] : [200];
  const firstAdmitted = statuses.findIndex((status) => success.includes(status));
  // No request has the shared secret that this route asks for.
  if (uri === 'own/secret' && firstAdmitted < 0) return 'authenticated';
  return ['anyone', 'authenticated', 'authorized'][firstAdmitted] ?? 'nobody';
}

export function expectAgreement(project, answers, unknown = []) {
  const { stdout, stderr } = project.run(['routes', '--format', 'json']);
  // Only what a fixture leaves out on purpose may be named.
  const isDeliberate = (line) => /^warning: \S*(UnusedServiceProvider|unmounted)\.php/.test(line);
  expect(stderr.split('\n').filter((line) => line && !isDeliberate(line))).toEqual([]);
  const { routes } = JSON.parse(stdout);
  expect(routes.map(ourRow).sort()).toEqual(answers.map(theirRow).sort());

  const observed = new Map(answers.map((answer) => [theirRow(answer), observedAccess(answer)]));
  const known = routes.filter(({ access }) => access !== 'unknown');
  const claimed = ({ access }) => (access === 'open' || access === 'public' ? 'anyone' : access);
  expect(known.map((route) => `${ourRow(route)}: ${claimed(route)}`)).toEqual(
    known.map((route) => `${ourRow(route)}: ${observed.get(ourRow(route))}`),
  );
  expect(routes.filter((route) => !known.includes(route)).map(({ path }) => path)).toEqual(unknown);
}
