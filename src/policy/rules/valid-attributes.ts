import type { Rule } from '../rule.js';

export const validAttributes: Rule<'valid-attributes'> = {
  id: 'valid-attributes',
  summary: 'Not built yet.',
};
