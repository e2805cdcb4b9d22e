import type { CheckOptions } from './options.js';
import type { CheckResult } from './policy/result.js';
/** Runs the gate. A result that fails is still a result: it rejects only if it cannot run. */
export declare function check(options?: CheckOptions): Promise<CheckResult>;
