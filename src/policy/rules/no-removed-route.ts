import type { Rule } from '../rule.js';

export const noRemovedRoute: Rule<'no-removed-route'> = {
  id: 'no-removed-route',
  summary: 'Not built yet.',
};
