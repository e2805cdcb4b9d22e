import { MAX_CHAIN, MAX_NESTING } from './limits.js';

/** Why a file cannot be read. It never leaves `readPhp`. */
export class Refusal extends Error {
  constructor(
    message: string,
    readonly line: number,
  ) {
    super(message);
  }
}

export function nestedTooDeeply(line: number): Refusal {
  return new Refusal(`the code is nested more than ${MAX_NESTING} levels deep`, line);
}

export function chainedTooLong(line: number): Refusal {
  return new Refusal(`the code chains more than ${MAX_CHAIN} operations`, line);
}
