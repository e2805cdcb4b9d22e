// `if ($user?->cannot('edit')) abort(403)` stops no guest, for whom the answer is `null`.

import type { Expression } from '../../php/syntax.js';
import type { Guard } from '../records.js';
import { passedSince, type Path, type Reached } from './path.js';

const MISSES_GUESTS = 'lets a guest pass, for whom `?->` gives `null`';

export function isNullsafe(expression: Expression): boolean {
  if (expression.kind !== 'methodCall' && expression.kind !== 'property') return false;
  return expression.nullsafe === true || isNullsafe(expression.receiver);
}

/** Guests come this way too, with none of the checks since `start`. */
export function withGuests(start: Path, end: Reached): Reached {
  const asked = passedSince(start, end).filter(({ isEnforced }) => !isEnforced);
  const passed = end?.passed.map((entry) =>
    asked.includes(entry) ? { ...entry, doubt: entry.doubt ?? MISSES_GUESTS } : entry,
  );
  return end && passed && { ...end, passed };
}

export function onlyMissesGuests({ ability, cause }: Guard): boolean {
  return ability !== null && cause?.endsWith(MISSES_GUESTS) === true;
}

/** Such a check is whole where another guard keeps guests out. */
export function settleGuests(guards: Guard[]): Guard[] {
  const isClosed = guards.some(
    ({ access }) => access === 'authenticated' || access === 'authorized',
  );
  if (!isClosed) return guards;
  return guards.map((guard) =>
    onlyMissesGuests(guard) ? { ...guard, access: 'authorized', cause: undefined } : guard,
  );
}
