// Follows a request both ways from a condition.

import type { Expression } from '../../php/syntax.js';
import { entriesFor, LOGICAL, test } from './expressions.js';
import type { Frame } from './frame.js';
import {
  enforce,
  type Fork,
  join,
  pass,
  type Passed,
  passedSince,
  type Path,
  type Reached,
  settle,
} from './path.js';
import { unknownCheck } from './user-checks.js';

/** One of the two ways on from a condition. */
export interface Way {
  run(path: Path): Reached;
  /** It ends in a 401 or a 403. */
  denies: boolean;
}

/** Runs a condition and both ways on from it. A check counts where failing it ends the request. */
export function branch(condition: Expression, ways: [Way, Way], path: Path, frame: Frame): Reached {
  const { ifTrue, ifFalse } = withUnknownCheck(condition, ways, path, frame);
  const returnCount = () => frame.returns.ifTrue.length + frame.returns.ifFalse.length;
  const earlierReturns = returnCount();
  const [first, second] = [ifTrue && ways[0].run(ifTrue), ifFalse && ways[1].run(ifFalse)];
  if (!ifTrue || !ifFalse || (first && second)) return settle(path, join(first, second));
  // A helper's `return` ends no request: that is up to its caller.
  if (!frame.responds && returnCount() > earlierReturns) return first ?? second;
  return first ? enforce(path, first, ifFalse) : enforce(path, second, ifTrue);
}

/** A condition that decides over a 401 or 403 is some check, even if it is no known one. */
function withUnknownCheck(condition: Expression, ways: [Way, Way], path: Path, frame: Frame): Fork {
  const fork = test(condition, path, frame);
  // Beside a check that somebody is signed in, the rest of a condition may still ask for more.
  const isCompound = condition.kind === 'binary' && LOGICAL.has(condition.operator);
  const explains = ({ guard }: Passed) => !isCompound || guard.access !== 'authenticated';
  const isAsked = [fork.ifTrue, fork.ifFalse].some(
    (way) => !way || passedSince(path, way).some(explains),
  );
  const check = !isAsked && ways[0].denies !== ways[1].denies && unknownCheck(condition);
  if (!check) return fork;
  const entries = entriesFor([check], condition.line, path, frame);
  return ways[0].denies
    ? { ...fork, ifFalse: pass(fork.ifFalse, entries) }
    : { ...fork, ifTrue: pass(fork.ifTrue, entries) };
}
