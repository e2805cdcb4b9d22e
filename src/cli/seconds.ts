import { InvalidArgumentError } from 'commander';

const MOST_SECONDS = 86_400;

/** Reads a flag that gives a time limit. */
export function seconds(text: string): number {
  const value = Number(text);
  if (value > 0 && value <= MOST_SECONDS) return value;
  throw new InvalidArgumentError(`Give a number above 0, and at most ${MOST_SECONDS}.`);
}
