import type { Rule } from '../rule.js';

export const duplicateRoute: Rule<'duplicate-route'> = {
  id: 'duplicate-route',
  summary: 'Not built yet.',
};
