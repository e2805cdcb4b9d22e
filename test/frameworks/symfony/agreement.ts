// Compares `routes` with what a running Symfony answered.

import { expect } from 'vitest';

export const APPLICATIONS = [
  { name: 'current', version: '7.4' },
  { name: 'legacy', version: '6.4' },
];

const FIRST_LET_IN = {
  open: 'anonymous',
  public: 'anonymous',
  authenticated: 'member',
  authorized: 'admin',
};

/** They answer everybody with a redirect, so no status tells who is let in. */
const REDIRECTS = ['/moved', '/sign-out'];
/** Their guard never stops anybody, which the source leaves in doubt. */
const IDLE_GUARDS = ['/body/caught', '/body/in-closure'];

function handlerOf({ controller }) {
  if (controller === '' || controller.startsWith('Symfony\\')) return null;
  const named = controller.replace('app.pages', 'App\\Pages\\PageController');
  return named.includes('::') ? named : `${named}::__invoke`;
}

/** A route must be `unknown` exactly where the same verb lets in different visitors. */
function expectedLevel(path, letIn) {
  if (REDIRECTS.includes(path)) return 'anonymous';
  const visitors = letIn.split(' or ').filter((visitor) => visitor !== 'nobody');
  return visitors.length > 1 || IDLE_GUARDS.includes(path) ? 'unknown' : visitors[0];
}

export function expectAgreement(routes, answers) {
  const theirs = Object.entries(answers).flatMap(([name, answer]) =>
    Object.entries(answer.letIn).map(
      ([verb, letIn]) =>
        `${name} ${verb} ${answer.path} ${handlerOf(answer)} ${expectedLevel(answer.path, letIn)}`,
    ),
  );
  const ours = routes.flatMap(({ name, methods, path, handler, access }) => {
    const verbs = methods[0] === 'ANY' ? 'GET POST PUT PATCH DELETE OPTIONS'.split(' ') : methods;
    const method = handler.includes('::') ? handler : null;
    return verbs.map(
      (verb) => `${name} ${verb} ${path} ${method} ${FIRST_LET_IN[access] ?? access}`,
    );
  });
  expect(ours.sort()).toEqual(theirs.sort());
}
