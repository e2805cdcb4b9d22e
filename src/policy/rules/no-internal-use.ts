import type { Rule } from '../rule.js';

export const noInternalUse: Rule<'no-internal-use'> = {
  id: 'no-internal-use',
  summary: 'Not built yet.',
};
