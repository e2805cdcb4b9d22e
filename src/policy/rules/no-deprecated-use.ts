import type { Rule } from '../rule.js';

export const noDeprecatedUse: Rule<'no-deprecated-use'> = {
  id: 'no-deprecated-use',
  summary: 'Not built yet.',
};
