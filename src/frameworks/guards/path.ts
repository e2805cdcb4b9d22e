// What is known at one point of a handler, whichever way a request came there. A point that no
// request reaches is `undefined`.

import { memoize, unique } from '../../collections.js';
import type { Value } from '../../model/value.js';
import type { Expression } from '../../php/syntax.js';
import type { Guard } from '../records.js';

export interface Passed {
  guard: Guard;
  /** Failing it ends the request. A check that only tailors the answer is not enforced. */
  isEnforced: boolean;
  /** Why some requests come here without it. */
  doubt?: string;
}

export interface Local {
  value?: Value;
  class?: string;
  /** The handler's parameters that it was taken from. */
  subjects: string[];
  isUser?: boolean;
  isFromHelper?: boolean;
  /** The call whose result it holds. */
  origin?: Expression;
  /** The checks that passed if it is true, and if it is false. */
  ifTrue?: Passed[];
  ifFalse?: Passed[];
}

export interface Path {
  passed: readonly Passed[];
  locals: ReadonlyMap<string, Local>;
  /** The first call that stored something: a check after it comes too late. */
  wrote?: string;
}

export type Reached = Path | undefined;

/** Where a condition leads. */
export interface Fork {
  ifTrue: Reached;
  ifFalse: Reached;
}

const SOME_PATHS = 'runs for only some requests';

export function eitherWay(path: Reached): Fork {
  return { ifTrue: path, ifFalse: path };
}

export function negate({ ifTrue, ifFalse }: Fork): Fork {
  return { ifTrue: ifFalse, ifFalse: ifTrue };
}

const keyOfGuard = memoize(({ access, ability, subjects }: Guard) =>
  [access, ability, ...subjects].join('\n'),
);

function keyOf({ guard }: Passed): string {
  return keyOfGuard(guard);
}

function isIn(list: readonly Passed[], entry: Passed): boolean {
  const key = keyOf(entry);
  return list.some((other) => keyOf(other) === key);
}

/** Keeps the surest entry for each check. */
function distinct(entries: readonly Passed[]): Passed[] {
  const rank = ({ doubt, isEnforced }: Passed) => (doubt ? 0 : 2) + Number(isEnforced);
  const best = new Map<string, Passed>();
  for (const entry of entries) {
    const known = best.get(keyOf(entry));
    if (!known || rank(entry) > rank(known)) best.set(keyOf(entry), entry);
  }
  return [...best.values()];
}

export function pass(path: Reached, entries: readonly Passed[]): Reached {
  if (!path || entries.length === 0) return path;
  const late = path.wrote && `runs only after \`${path.wrote}()\``;
  const added = entries.map((entry) => ({ ...entry, doubt: entry.doubt ?? late }));
  return { ...path, passed: distinct([...path.passed, ...added]) };
}

export function passedSince(start: Path, end: Reached): Passed[] {
  return end?.passed.filter((entry) => !start.passed.includes(entry)) ?? [];
}

export function withLocal(path: Reached, name: string, local: Local): Reached {
  return path && { ...path, locals: new Map(path.locals).set(name, local) };
}

/** The other way ended the request, so what set this way apart from it is enforced. */
export function enforce(start: Path, end: Reached, otherWay: Path): Reached {
  if (!end || end.passed === start.passed) return end;
  const isNew = (entry: Passed) => !isIn(start.passed, entry) && !isIn(otherWay.passed, entry);
  const passed = end.passed.map((entry) => (isNew(entry) ? { ...entry, isEnforced: true } : entry));
  return settle(start, { ...end, passed });
}

/** Where all ways from `start` have met: drops the checks since then that stopped nobody. */
export function settle(start: Path, end: Reached): Reached {
  if (!end || end.passed === start.passed) return end;
  const passed = end.passed.flatMap((entry) => {
    if (entry.isEnforced || isIn(start.passed, entry)) return entry;
    return entry.doubt ? [] : { ...entry, isEnforced: true };
  });
  return { ...end, passed };
}

/** Forgets the checks since `start` that stopped nobody, where not all ways have met yet. */
export function forgetAsked(start: Path, end: Reached): Reached {
  const counts = (entry: Passed) => entry.isEnforced || isIn(start.passed, entry);
  return end && { ...end, passed: end.passed.filter(counts) };
}

export function joinAll(paths: Reached[], doubt = SOME_PATHS): Reached {
  return paths.reduce((first, second) => join(first, second, doubt), undefined);
}

/** What holds after two ways meet. */
export function join(first: Reached, second: Reached, doubt = SOME_PATHS): Reached {
  if (!first || !second || first === second) return first ?? second;
  const rest = { locals: joinLocals(first, second), wrote: first.wrote ?? second.wrote };
  if (first.passed === second.passed) return { passed: first.passed, ...rest };
  const [left, right] = [first, second].map(({ passed }) => passed.filter((entry) => !entry.doubt));
  const onlyLeft = left?.filter((entry) => !isIn(right ?? [], entry)) ?? [];
  const onlyRight = right?.filter((entry) => !isIn(left ?? [], entry)) ?? [];
  const apart = [...onlyLeft, ...onlyRight];
  const choice = oneOf(onlyLeft, onlyRight);
  const passed = distinct([
    ...[...first.passed, ...second.passed].filter((entry) => !apart.includes(entry)),
    ...(choice ? [choice] : apart.map((entry) => ({ ...entry, doubt }))),
  ]);
  return { passed, ...rest };
}

/** Each way has checks of its own: together they are as strong as the weaker way. */
function oneOf(left: Passed[], right: Passed[]): Passed | undefined {
  const ways = [left, right].map(strongest);
  const all = ways.flat();
  const [first] = all;
  if (!first || ways.some((way) => way.length === 0)) return undefined;
  const isAuthorized = all.every(({ guard }) => guard.access === 'authorized');
  const choices = ways.flatMap((way) => {
    const abilities = unique(way.map(({ guard }) => guard.ability ?? guard.source)).sort();
    return abilities.length > 1 ? `(${abilities.join(' and ')})` : abilities[0]?.split(' or ');
  });
  const guard: Guard = {
    ...first.guard,
    implies: undefined,
    access: isAuthorized ? 'authorized' : 'authenticated',
    ability: isAuthorized ? unique(choices).sort().join(' or ') : null,
    subjects: unique(all.flatMap((entry) => entry.guard.subjects)),
  };
  return { guard, isEnforced: ways.some((way) => way.every((entry) => entry.isEnforced)) };
}

function strongest(entries: Passed[]): Passed[] {
  const at = (access: Guard['access']) => entries.filter(({ guard }) => guard.access === access);
  return at('authorized').length > 0 ? at('authorized') : at('authenticated');
}

function joinLocals(first: Path, second: Path): Path['locals'] {
  if (first.locals === second.locals) return first.locals;
  const locals = new Map([...second.locals, ...first.locals]);
  for (const [name, local] of locals) {
    const [left, right] = [first.locals.get(name), second.locals.get(name)];
    if (left === right) continue;
    const subjects = unique([...local.subjects, ...(right?.subjects ?? [])]);
    locals.set(name, { subjects, isUser: left?.isUser && right?.isUser });
  }
  return locals;
}
