import type { Rule } from '../rule.js';

export const noWeakenedAuthorization: Rule<'no-weakened-authorization'> = {
  id: 'no-weakened-authorization',
  summary: 'Not built yet.',
};
