import type { Rule } from '../rule.js';

export const throwsMatch: Rule<'throws-match'> = { id: 'throws-match', summary: 'Not built yet.' };
