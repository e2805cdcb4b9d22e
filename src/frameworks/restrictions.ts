// What an endpoint asks for that neither its access level nor its abilities tell.

import { type Guard, requirementOf } from '../access/guard.js';
import { atomsOf } from '../access/requirement.js';
import { unique } from '../collections.js';
import type { Endpoint } from './records.js';

/** These say that a handler or a component's page was not found, and stand for no guard. */
const MISSING_HANDLER = ['handler', 'controller', 'page'];

/** The checks of the sign-in that not every signed-in user passes. */
export function signInsOf({ guards }: Endpoint): string[] {
  const narrow = guards.filter(
    (guard) =>
      guard.access === 'authenticated' &&
      atomsOf(requirementOf(guard)).every(({ isNarrow }) => isNarrow),
  );
  return unique(narrow.flatMap(({ ability }) => ability ?? [])).sort();
}

export function isUnclear({ access, source }: Guard): boolean {
  return access === 'unknown' && !MISSING_HANDLER.includes(source);
}

/** The guards that are not understood, where a known one decides the level. */
export function unclearGuardsOf({ access, guards }: Endpoint): string[] {
  if (access === 'unknown') return [];
  return unique(guards.filter(isUnclear).map(({ ability, source }) => ability ?? source)).sort();
}
