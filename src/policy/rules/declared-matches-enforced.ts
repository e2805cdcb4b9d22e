import type { Rule } from '../rule.js';

export const declaredMatchesEnforced: Rule<'declared-matches-enforced'> = {
  id: 'declared-matches-enforced',
  summary: 'Not built yet.',
};
