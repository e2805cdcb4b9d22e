import { GateError } from '../errors.js';

export type KeyPath = readonly PropertyKey[];

/** A parsed JSON or YAML file that can still tell where each value stood. */
export interface DataDocument {
  file: string;
  data: unknown;
  /** The line of a value's key, or of the nearest one above it that exists. */
  lineOf(path: KeyPath): number;
}

/** A fault at a place in a JSON or YAML file. */
export class DocumentError extends GateError {
  constructor(
    readonly file: string,
    readonly line: number,
    readonly problem: string,
  ) {
    super(`${file}:${line}: ${problem}`);
  }
}

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split('\n').length;
}
