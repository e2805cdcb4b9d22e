import type { Listing } from './commit-tree.js';
import type { KnownId } from './disk-tree.js';
import { Ledger } from './ledger.js';

/** What a server keeps of one repository between two calls, so that it need not read all again. */
export class Memory {
  readonly ids = new Ledger<KnownId>();
  /** By commit. */
  readonly listings = new Map<string, Listing>();
}
