// What the adapters of packages share in putting an entry point's guards together.

import { accessOf, settleGuards } from '../access/guard.js';
import type { Endpoint, Guard } from './records.js';

export type Place = Pick<Guard, 'file' | 'line'>;

export function plainGuard(
  access: Guard['access'],
  source: string,
  { file, line }: Place,
  ability: string | null = null,
): Guard {
  return { access, source, ability, subjects: [], file, line };
}

export function unknownGuard(source: string, place: Place, cause: string): Guard {
  return { ...plainGuard('unknown', source, place), cause };
}

/** The endpoint with these guards in place of its own. */
export function withGuards(endpoint: Endpoint, given: readonly Guard[]): Endpoint {
  const guards = settleGuards(given);
  return { ...endpoint, guards, access: accessOf(guards) };
}
