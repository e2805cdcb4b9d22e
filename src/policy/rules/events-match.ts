import type { Rule } from '../rule.js';

export const eventsMatch: Rule<'events-match'> = { id: 'events-match', summary: 'Not built yet.' };
