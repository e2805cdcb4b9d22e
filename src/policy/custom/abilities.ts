import { abilitiesOf } from '../../frameworks/endpoints.js';
import type { Endpoint } from '../../frameworks/records.js';
import { nameMatcher } from '../../model/symbols.js';

/** Whether everyone who gets in has one of these roles or abilities. `*` stands for any text. */
export function requiresAbility(endpoint: Endpoint, wanted: string[]): boolean {
  const implied = endpoint.guards.flatMap(({ implies = [] }) => implies);
  return [...abilitiesOf(endpoint), ...implied].some(nameMatcher(wanted));
}
