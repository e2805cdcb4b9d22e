import type { Rule } from '../rule.js';

export const dependenciesMatch: Rule<'dependencies-match'> = {
  id: 'dependencies-match',
  summary: 'Not built yet.',
};
