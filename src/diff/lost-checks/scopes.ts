// The queries that a function still makes, and no longer ties to the caller or to a parent record.

import type { Operation, Profile, Scope } from '../../access/profile.js';
import { survivors, unmatched } from './matching.js';

export function lostScopes(before: Profile, after: Profile): Scope[] {
  const lostCount = before.scopes.length - after.scopes.length;
  const gainsCheck =
    after.checks.length > before.checks.length ||
    unmatched(after.checks, before.checks).length > unmatched(before.checks, after.checks).length;
  if (lostCount <= 0 || gainsCheck) return [];
  const unscoped = ({ operations }: Profile) =>
    operations.filter(({ isScoped }) => isScoped === false).length;
  const hasBareQuery = unscoped(after) > unscoped(before);
  const kept = survivors(before.operations, after.operations);
  // A new call that is handed the user may well limit its query by them. A log entry does not.
  const handed = ({ operations }: Profile) =>
    operations
      .filter(
        ({ takesCaller, isScoped }) => takesCaller && (!hasBareQuery || isScoped !== undefined),
      )
      .map(({ name }) => ({ text: name }));
  if (unmatched(handed(after), handed(before)).length > 0) return [];
  const goesOn = ({ query, text: call, position }: Scope) => {
    const next: Operation | undefined = before.operations[position + 1];
    const users = after.operations.filter(({ text }) => text?.includes(query));
    const isTiedAnyway = after.scopes.some((scope) => scope.query.startsWith(query));
    const isHandedIn = after.builders.some((name) => query.startsWith(name) || call.includes(name));
    return !isTiedAnyway && (isHandedIn || (users.length > 0 && (!next || kept.has(next))));
  };
  return unmatched(before.scopes, after.scopes)
    .filter((scope) => hasBareQuery || goesOn(scope))
    .slice(0, lostCount);
}
