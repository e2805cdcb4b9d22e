// What an endpoint asks for that neither its access level nor its abilities tell.

import { unique } from '../../collections.js';
import type { Endpoint } from '../records.js';

/** Checks of the sign-in that not every signed-in user passes. */
const NARROW_SIGN_IN = /^(auth:.*|verified|password\.confirm|IS_AUTHENTICATED_FULLY)$/;
/** These say that the handler was not found, and stand for no guard. */
const MISSING_HANDLER = ['handler', 'controller'];

export function signInsOf({ guards }: Endpoint): string[] {
  const abilities = guards.flatMap(({ access, ability }) =>
    access === 'authenticated' && ability ? ability : [],
  );
  return unique(abilities.filter((ability) => NARROW_SIGN_IN.test(ability))).sort();
}

/** The guards that are not understood, where a known one decides the level. */
export function unclearGuardsOf({ access, guards }: Endpoint): string[] {
  if (access === 'unknown') return [];
  const unclear = guards.filter(
    (guard) => guard.access === 'unknown' && !MISSING_HANDLER.includes(guard.source),
  );
  return unique(unclear.map(({ ability, source }) => ability ?? source)).sort();
}
