// The queries that a function still makes, and no longer ties to the caller or to a parent record.

import type { Operation, Profile, Scope } from '../../access/profile.js';
import { uniqueBy } from '../../collections.js';
import { survivors, timesWritten, unmatched } from './matching.js';

const READS_DATA = /^(get|find|fetch|load)/;
/** A function with more operations than this, of which under half are kept, is written anew. */
const SHORT_FUNCTION = 20;

/** A new check may well do the work of what is gone. */
export function gainsCheck(before: Profile, after: Profile): boolean {
  const count = ({ checks }: Profile) => checks.filter(({ isValue }) => !isValue).length;
  return count(after) > count(before);
}

export function lostScopes(before: Profile, after: Profile): Scope[] {
  const lostCount = before.scopes.length - after.scopes.length;
  if (lostCount <= 0 || gainsCheck(before, after)) return [];
  const change = (isCounted: (operation: Operation) => unknown) =>
    after.operations.filter(isCounted).length - before.operations.filter(isCounted).length;
  const hasBareQuery = change(({ isScoped }) => isScoped === false) > 0;
  const hasBareLookup = change(({ isScoped, isLookup }) => isLookup && isScoped === false) > 0;
  // A new call that is handed the user may well limit its query by them. A log entry does not.
  const handed = ({ operations }: Profile) =>
    operations
      .filter(
        ({ name, takesCaller, mayLimit, isScoped }) =>
          mayLimit ||
          (takesCaller && (!hasBareQuery || isScoped !== undefined || READS_DATA.test(name))),
      )
      .map(({ name }) => ({ text: name }));
  if (unmatched(handed(after), handed(before)).length > 0) return [];

  const kept = survivors(before.operations, after.operations);
  const { length } = before.operations;
  if (length > SHORT_FUNCTION && kept.size * 2 < length) return [];
  const goesOn = ({ query, text: call, position }: Scope) => {
    const next = before.operations.slice(position + 1).find(({ isValue }) => !isValue);
    const users = after.operations.filter(({ text }) => text?.includes(query));
    const isTiedAnyway = after.scopes.some((scope) => scope.query.startsWith(query));
    const isHandedIn = after.builders.some((name) => query.startsWith(name) || call.includes(name));
    return !isTiedAnyway && (isHandedIn || (users.length > 0 && (!next || kept.has(next))));
  };
  // If the call is still there, then what has changed lies in the function that it calls.
  const isStillMade = (scope: Scope) => {
    const call =
      scope.tie === 'caller' || scope.text === scope.query
        ? undefined
        : before.operations[scope.position]?.call;
    if (call && timesWritten(call, after) >= timesWritten(call, before)) return true;
    const isSame = ({ text }: Operation) => text?.endsWith(scope.text);
    const isHandedOn = ({ text, isScoped }: Operation) =>
      !isScoped && text?.includes(`(${scope.text}`);
    return (after.operations.some(isSame) && change(isSame) >= 0) || change(isHandedOn) > 0;
  };
  // Most ties to another record only fetch related data. They guard records that an id chooses.
  const isMissed = (scope: Scope) => {
    const isOfFinder = scope.tie === 'party' && READS_DATA.test(scope.text);
    const isLoose =
      (scope.tie === 'parent' && !scope.isOfRequest) || scope.tie === 'secret' || isOfFinder;
    return isLoose ? hasBareLookup : hasBareQuery || goesOn(scope);
  };
  const lost = unmatched(before.scopes, after.scopes).filter(
    (one) => !isStillMade(one) && isMissed(one),
  );
  return uniqueBy(lost, ({ query }) => query).slice(0, lostCount);
}

export function lostTies(before: Profile, after: Profile): Profile['ties'] {
  const isKept = after.ties.length >= before.ties.length || gainsGuard(before, after);
  return isKept ? [] : unmatched(before.ties, after.ties);
}

function gainsGuard(before: Profile, after: Profile): boolean {
  return gainsCheck(before, after) || after.scopes.length > before.scopes.length;
}

/** The calls of the head that undo a limit of a query that the base had too. */
export function newWidenings(before: Profile, after: Profile): Scope[] {
  if (gainsGuard(before, after)) return [];
  const kept = new Set(survivors(before.operations, after.operations).values());
  const isOfOldQuery = ({ position }: Scope) =>
    after.operations.slice(position, position + 2).some((operation) => kept.has(operation));
  const added =
    after.widenings.length > before.widenings.length
      ? unmatched(after.widenings, before.widenings)
      : [];
  const gone = unmatched(before.scopes, after.scopes).map(({ text }) =>
    text.replace(/^(andW|w)/, 'orW'),
  );
  const madeOptional = after.scopes.filter(
    ({ text }) => text.startsWith('orW') && gone.includes(text),
  );
  return [...added.filter(isOfOldQuery), ...madeOptional].slice(0, 1);
}
