import type { Rule } from '../rule.js';

export const requireDescription: Rule<'require-description'> = {
  id: 'require-description',
  summary: 'Not built yet.',
};
