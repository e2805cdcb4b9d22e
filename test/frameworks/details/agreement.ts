// Each detail is a small application with one page, and says who gets that page. The conformance
// suite holds that against real requests, and `npm test` holds our table against it.

import { expect } from 'vitest';

export const VISITORS = ['anonymous', 'member', 'admin'];

const LEVELS = { anonymous: ['open', 'public'], member: ['authenticated'], admin: ['authorized'] };

/** `admits` is the least privileged visitor who gets the page, or `missing` if it has no route. */
export function expectOurAnswer(
  project,
  { path = '/page', verb = 'GET', admits, level, isUnknown },
) {
  const routes = project.json('routes').routes.filter((route) => route.path === path);
  const route =
    routes.find(({ methods }) => methods.includes(verb)) ??
    routes.find(({ methods }) => methods.includes('ANY'));
  if (admits === 'missing') expect(routes).toEqual([]);
  else if (level) expect(route?.access).toBe(level);
  else expect(route?.access).toBeOneOf([...LEVELS[admits], ...(isUnknown ? ['unknown'] : [])]);
}

/** The same word, from the statuses that the visitors got. */
export function firstAdmitted(statuses) {
  if (statuses.some((status) => status >= 500)) return `broken: ${statuses}`;
  if (statuses.every((status) => status === 404)) return 'missing';
  return VISITORS[statuses.indexOf(200)] ?? 'nobody';
}
