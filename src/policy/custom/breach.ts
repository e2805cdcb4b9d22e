import type { Violation } from '../rule.js';

export type Mode = 'require' | 'forbid';

/** How a class, a method or an endpoint fails one condition. */
export interface Breach extends Pick<Violation, 'target' | 'help' | 'ceiling'> {
  /** Completes a sentence that starts with its name. */
  fact: string;
  line?: number;
}
