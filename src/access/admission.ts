// Which requests get through a function that has been walked.

import { neededFor } from './proven-guards.js';
import type { Frame } from './frame.js';
import { FALSE, type Formula } from './logic.js';
import { decisionOf } from './meanings.js';
import { refusalOfAnswer } from './responses.js';
import { optionsOf, type Refusal } from './terms.js';

export interface Admission {
  admitted: Formula;
  /** The requests that are turned away as if they were not allowed, whatever the reason. */
  denied: Formula;
  /** The requests that get each of the answers. */
  answers: Formula[];
  /** For a handler that only redirects: the requests for which it does its work. */
  worked?: Formula;
}

interface Outcome {
  reach: Formula;
  refusal: Refusal | undefined;
  /** The same for the outcomes of one `return`. */
  exit: object;
}

function outcomesOf({ exits, throws, logic }: Frame): Outcome[] {
  const returned = exits.flatMap((exit) =>
    optionsOf(exit.value).map(({ when, term }) => ({
      reach: logic.and(exit.state.reach, when),
      refusal: refusalOfAnswer(term),
      exit,
    })),
  );
  const exited = throws
    .filter(({ kind }) => kind === 'exit')
    .map((exit) => ({ reach: exit.state.reach, refusal: exit.refusal, exit }));
  return [...exited, ...returned].filter(({ reach }) => reach !== FALSE);
}

function reachOf(outcomes: readonly Outcome[], { logic }: Frame): Formula {
  return logic.any(outcomes.map(({ reach }) => reach));
}

/**
 * A handler admits the requests that get an answer. A redirect, an error or an empty answer is a
 * refusal, unless it is what follows the handler's work.
 */
export function admissionToHandler(frame: Frame): Admission {
  const { analysis, logic } = frame;
  const outcomes = outcomesOf(frame);
  const plain = outcomes.filter(({ refusal }) => !refusal);
  const soft = outcomes.filter(({ refusal }) => refusal && refusal !== 'denial');
  const hard = reachOf(
    outcomes.filter(({ refusal }) => refusal === 'denial'),
    frame,
  );
  const denied = logic.or(analysis.denied, hard);

  const worked = finalWork(frame, logic.or(reachOf(plain, frame), denied));
  const answers = [...plain, ...soft.filter(({ reach }) => logic.overlap(reach, worked))];
  // The last exit is the answer if there is no other, or if a check stands before it alone. A
  // handler whose one response is a 404 or a 410 answers nobody.
  const last = soft.findLast(({ refusal }) => refusal === 'other') ?? soft.at(-1);
  const closing = soft.filter(({ exit }) => exit === last?.exit);
  const needs = (some: Outcome[]) => neededFor(reachOf(some, frame), analysis.conditions);
  const standsLast = last?.exit === frame.exits.at(-1);
  const isAnswer =
    answers.length === 0
      ? outcomes.length > 1 || last?.refusal !== 'invalid'
      : standsLast && !logic.implies(needs(answers), needs(closing));
  if (isAnswer) answers.push(...closing);
  const exits = [...new Set(answers.map(({ exit }) => exit))];
  return {
    admitted: withEarlyWrites(reachOf(answers, frame), frame),
    denied,
    answers: exits.map((one) =>
      reachOf(
        answers.filter(({ exit }) => exit === one),
        frame,
      ),
    ),
    worked: plain.length === 0 ? worked : undefined,
  };
}

/** The requests for which something is done that nobody follows up with more, or with an answer. */
function finalWork({ analysis, logic }: Frame, concluded: Formula): Formula {
  let later = concluded;
  let final = FALSE;
  for (const { reach } of analysis.effects.toReversed()) {
    if (!logic.overlap(reach, later)) final = logic.or(final, reach);
    later = logic.or(later, reach);
  }
  return final;
}

/** A check that follows a write comes too late. A write that only the refused meet is a log. */
function withEarlyWrites(answered: Formula, frame: Frame): Formula {
  const { analysis, logic } = frame;
  let admitted = answered;
  for (const { reach, write } of analysis.effects) {
    if (write === undefined || logic.implies(reach, answered)) continue;
    if (answered !== FALSE && !logic.overlap(reach, answered)) continue;
    const doubt = `comes after \`${write}()\` has changed data`;
    const isEarly = analysis.invent(frame.originAt(0, 'a write comes first', { doubt }));
    admitted = logic.or(admitted, logic.and(reach, isEarly));
  }
  return admitted;
}

/** Middleware admits the requests that it hands on. */
export function admissionToMiddleware(frame: Frame): Admission {
  const { analysis, logic } = frame;
  const { handedOn } = analysis;
  const outcomes = outcomesOf(frame);
  const thrown = frame.throws.map(({ state, refusal }) => ({
    reach: state.reach,
    refusal,
    exit: state,
  }));
  const stopped = reachOf(
    [...thrown, ...outcomes.filter(({ refusal }) => refusal === 'denial')],
    frame,
  );
  const doubt = 'comes after the handler has run';
  const isLate = analysis.invent(frame.originAt(0, 'the handler runs first', { doubt }));
  const refused = reachOf(
    [...outcomes, ...thrown].filter(({ refusal }) => refusal !== 'invalid'),
    frame,
  );
  return {
    admitted: logic.without(handedOn, logic.without(stopped, isLate)),
    denied: logic.without(refused, handedOn),
    answers: [handedOn],
  };
}

/** A predicate, such as a policy's method, admits the requests for which it says yes. */
export function admissionToPredicate(frame: Frame, line: number): Admission {
  const { logic } = frame;
  const admitted = logic.any(
    frame.exits.map(({ state, value }) => logic.and(state.reach, decisionOf(value, line, frame))),
  );
  return { admitted, denied: logic.not(admitted), answers: [admitted] };
}
