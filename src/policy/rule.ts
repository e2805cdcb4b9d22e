import { uniqueBy } from '../collections.js';
import type { RuleId, RuleOptions } from '../config/rule-options.js';
import type { Severity } from '../config/severity.js';
import type { Comparison } from '../diff/comparison.js';
import type { Revision } from '../frameworks/revision.js';
import type { MarkerRule } from './marked-uses/marker-rule.js';
import type { Finding } from './result.js';

/** What a rule reports. Its symbol and target identify it across revisions; its line does not. */
export interface Violation extends Pick<
  Finding,
  'symbol' | 'file' | 'line' | 'message' | 'help' | 'suggestion' | 'signatures'
> {
  target?: string;
  /** Tells apart violations with one symbol and target: an old one excuses only its own variant. */
  variant?: string;
  /** The highest severity that it can have, whatever the policy says. */
  ceiling?: Severity;
}

/** One violation for each symbol and target, where several routes of a handler share a fault. */
export function distinct(violations: Violation[]): Violation[] {
  return uniqueBy(violations, ({ symbol, target }) => `${symbol}\0${target}`);
}

export interface Inspection<Options> {
  revision: Revision;
  options: Options;
  /** The inputs whose bodies are worth reading: those that differ, or all if there is no base. */
  files: readonly string[];
  /** Absent if there is no base. `revision` is its base or its head. */
  comparison?: Comparison;
  /** Those of all active rules, which share one pass through the files. */
  markerRules: readonly MarkerRule[];
}

export interface Check<Options = Record<string, unknown>> {
  /** Runs on the head and on the base. What only the head has is new. */
  inspect?(inspection: Inspection<Options>): Violation[];
  /** Runs once, if there is a base. All that it reports is new. */
  compare?(comparison: Comparison, options: Options): Violation[];
  /** For a rule against using marked code. The same options give the same object. */
  markerRule?(options: Options): MarkerRule;
  /** It looks only into `files`, so its silence on another file does not make a waiver stale. */
  readsOnlyChanges?: true;
  /** What it finds in the base depends on neither `files` nor `comparison`, and can be kept. */
  readsBaseAlone?: true;
}

export interface Rule<Id extends RuleId = RuleId> extends Check<RuleOptions<Id>> {
  id: Id;
  /** One sentence that says what must hold. */
  summary: string;
}
