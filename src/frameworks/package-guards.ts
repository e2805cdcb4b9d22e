// What the adapters of packages share in putting an entry point's guards together.

import type { AccessContext } from '../access/analysis.js';
import type { Definitions } from '../access/definitions.js';
import { accessOf, settleGuards } from '../access/guard.js';
import { NO_READING } from '../access/index.js';
import { accessFields } from './endpoint-access.js';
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

/** Gives each ability the body of the policy or voter that decides it. */
export function linkGuards(guards: Guard[], context: AccessContext, definitions: Definitions) {
  return guards.flatMap((guard) => {
    if (guard.access !== 'authorized' || guard.appliesTo) return guard;
    const parts = { ...guard, methods: [], path: '', objects: [], reading: NO_READING };
    return accessFields({ ...parts, guards: [guard] }, context, definitions).guards;
  });
}
