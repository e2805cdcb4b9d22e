import { sameName } from '../php/names.js';
import type { Example } from './examples.js';
import type { Incident, Observation, Thrown } from './harness.js';
import { type Exit, MAX_OUTPUT_MIB } from './process.js';

export interface Run {
  exit: Exit;
  /** Absent where PHP was killed or crashed. */
  seen?: Observation;
}

export interface Problem {
  message: string;
  incident?: Incident;
}

/** What PHP throws at a name that does not exist. */
const UNKNOWN_NAME = /^(?:Call to undefined |Undefined (?:class )?constant |\w+ .+ not found$)/;

/** Why the example failed, if it did. */
export function problemOf(
  { expectation }: Pick<Example, 'expectation'>,
  { exit, seen }: Run,
  timeout: number,
): Problem | undefined {
  if (exit.exceeded === 'time') return { message: `It did not end within ${timeout} s.` };
  if (exit.exceeded === 'output') return { message: `It printed more than ${MAX_OUTPUT_MIB} MiB.` };
  if (seen?.fatal) return { message: `Fatal error: ${seen.fatal.message}`, incident: seen.fatal };
  if (!seen) return endedEarly(exit);

  const { thrown, warning, started, finished } = seen;
  const mustThrow = started && expectation.kind === 'throw';
  const unmet = mustThrow ? throwProblem(expectation.exception, seen) : undefined;
  if (unmet) return unmet;
  if (thrown && !mustThrow) return { message: thrownText(thrown), incident: thrown };
  if (warning) return { message: `Warning: ${warning.message}`, incident: warning };
  if (exit.code === 0 && started) return undefined;
  return finished || thrown ? { message: `PHP ${endOf(exit)} after its end.` } : endedEarly(exit);
}

function throwProblem(exception: string | undefined, seen: Observation): Problem | undefined {
  const { thrown, finished } = seen;
  const demand = `It must throw${exception ? ` ${exception}` : ''}`;
  if (!thrown) return { message: `${demand}, but ${finished ? 'threw nothing' : 'exited'}.` };
  const { expected } = thrown;
  if (exception && !expected && !isSlip(thrown)) {
    return { message: `${demand}, but there is no such class. It threw ${thrown.class}.` };
  }
  const isMet = isSlip(thrown)
    ? sameName(thrown.class, expected ?? '')
    : !expected || thrown.isExpected;
  return isMet
    ? undefined
    : { message: `${demand}, but failed with ${thrownText(thrown)}`, incident: thrown };
}

/** A mistake in the example is not the exception that it documents, unless it names that class. */
function isSlip({ class: name, message }: Thrown): boolean {
  if (name === 'Error') return UNKNOWN_NAME.test(message);
  return ['AssertionError', 'ParseError', 'CompileError'].includes(name);
}

function thrownText({ class: name, message }: Thrown): string {
  return message === '' ? name : `${name}: ${message}`;
}

function endedEarly(exit: Exit): Problem {
  return { message: `PHP ${endOf(exit)}.` };
}

function endOf({ code, signal }: Exit): string {
  return signal ? `was ended by ${signal}` : `exited with status ${code}`;
}
