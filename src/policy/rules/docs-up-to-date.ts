import type { Rule } from '../rule.js';

export const docsUpToDate: Rule<'docs-up-to-date'> = {
  id: 'docs-up-to-date',
  summary: 'Not built yet.',
};
