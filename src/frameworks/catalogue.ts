// Kept apart from the records, whose types the library exports, as it refers to the analysis.

import type { AccessContext } from '../access/analysis.js';
import type { Endpoint, Gap, Inventory } from './records.js';

/** Everything that the adapters found in one revision, sorted. */
export interface Catalogue extends Inventory {
  /** A handler that a framework routes appears as the framework has it, not as it is documented. */
  endpoints: Endpoint[];
  /** The endpoints as Signal's attributes document them. */
  declaredEndpoints: Endpoint[];
  /** The endpoints in the order in which their routers try them. */
  routingOrder: Endpoint[];
  /** The names of the adapters that are switched on. */
  frameworks: string[];
  /** What to write to raise one of a framework's endpoints to a level. */
  guardAdvice?: (
    framework: string,
    level: 'authenticated' | 'authorized',
  ) => { help: string; suggestion?: string } | undefined;
  warnings: string[];
  gaps: Gap[];
  /** For work that reads only this catalogue and its code. See `keepForCommit`. */
  keep<Result>(given: unknown, work: () => Result): Result;
  /** The analysis of access, in the words of the project's framework. */
  access(): AccessContext;
}
