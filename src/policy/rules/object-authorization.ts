import type { Rule } from '../rule.js';

export const objectAuthorization: Rule<'object-authorization'> = {
  id: 'object-authorization',
  summary: 'Not built yet.',
};
