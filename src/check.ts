// Kept apart from gate.ts, whose types the library does not ship.

import { runGate } from './gate.js';
import type { CheckOptions } from './options.js';
import type { CheckResult } from './policy/result.js';

/** Runs the gate. A result that fails is still a result: it rejects only if it cannot run. */
export function check(options: CheckOptions = {}): Promise<CheckResult> {
  return new Promise((resolve) => resolve(runGate(options).result));
}
