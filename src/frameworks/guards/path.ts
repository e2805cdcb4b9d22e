// What is known at one point of a handler, whichever way a request came there. A point that no
// request reaches is `undefined`.

import { unique } from '../../collections.js';
import type { Guard } from '../records.js';
import { type Local, Locals } from './locals.js';

export interface Passed {
  guard: Guard;
  /** The same for two checks that ask the same. */
  key: string;
  /** Failing it ends the request. A check that only tailors the answer is not enforced. */
  isEnforced: boolean;
  /** Why some requests come here without it. */
  doubt: string | undefined;
}

export interface Path {
  passed: readonly Passed[];
  locals: Locals;
  /** The first call that stored something: a check after it comes too late. */
  wrote: string | undefined;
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

export function passedBy(guard: Guard, isEnforced: boolean): Passed {
  const key = `${guard.access}\n${guard.ability ?? ''}\n${guard.subjects.join('\n')}`;
  return { guard, key, isEnforced, doubt: undefined };
}

function isIn(list: readonly Passed[], { key }: Passed): boolean {
  return list.some((other) => other.key === key);
}

/** Keeps the surest entry for each check. */
function distinct(entries: readonly Passed[]): Passed[] {
  const rank = ({ doubt, isEnforced }: Passed) => (doubt ? 0 : 2) + Number(isEnforced);
  const best = new Map<string, Passed>();
  for (const entry of entries) {
    const known = best.get(entry.key);
    if (!known || rank(entry) > rank(known)) best.set(entry.key, entry);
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
  if (!end || end.passed === start.passed) return [];
  return end.passed.filter((entry) => !start.passed.includes(entry));
}

export function withLocal(path: Reached, name: string, local: Local): Reached {
  return path && { ...path, locals: path.locals.with(name, local) };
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
  const isSettled = (entry: Passed) => entry.isEnforced || isIn(start.passed, entry);
  if (end.passed.every(isSettled)) return end;
  const passed = end.passed
    .filter((entry) => isSettled(entry) || !entry.doubt)
    .map((entry) => (isSettled(entry) ? entry : { ...entry, isEnforced: true }));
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
  return {
    passed: joinPassed(first.passed, second.passed, doubt),
    locals: Locals.join(first.locals, second.locals),
    wrote: first.wrote ?? second.wrote,
  };
}

function joinPassed(first: Path['passed'], second: Path['passed'], doubt: string): Path['passed'] {
  const isSame = first.length === second.length && first.every((entry, at) => entry === second[at]);
  if (isSame) return first;
  const left = first.filter((entry) => !entry.doubt);
  const right = second.filter((entry) => !entry.doubt);
  const onlyLeft = left.filter((entry) => !isIn(right, entry));
  const onlyRight = right.filter((entry) => !isIn(left, entry));
  const apart = onlyLeft.concat(onlyRight);
  const choice = oneOf(onlyLeft, onlyRight);
  const shared = first.concat(second).filter((entry) => !apart.includes(entry));
  return distinct(shared.concat(choice ?? apart.map((entry) => ({ ...entry, doubt }))));
}

/** Each way has checks of its own: together they are as strong as the weaker way. */
function oneOf(left: Passed[], right: Passed[]): Passed | undefined {
  if (left.length === 0 || right.length === 0) return undefined;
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
  return passedBy(
    guard,
    ways.some((way) => way.every((entry) => entry.isEnforced)),
  );
}

function strongest(entries: Passed[]): Passed[] {
  const at = (access: Guard['access']) => entries.filter(({ guard }) => guard.access === access);
  return at('authorized').length > 0 ? at('authorized') : at('authenticated');
}
