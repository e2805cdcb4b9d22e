import type { Condition, Selection } from './custom-rule-schema.js';
import type { FrameworkLayer } from './framework-schema.js';
import type { Level } from './policy-schema.js';

export const POLICY_FILE = 'signal.policy.yml';

export interface RuleSettings {
  severity: Level;
  include: string[];
  exclude: string[];
  /** The rule's own options, validated against its entry in `RULE_OPTIONS`. */
  options: Record<string, unknown>;
}

export interface CustomRule {
  select: Selection;
  require: Condition[];
  forbid: Condition[];
  message?: string;
  help?: string;
}

export interface PolicyWaiver {
  rule: string;
  symbol: string;
  target?: string;
  reason: string;
  until?: string;
  file: string;
  line: number;
}

type GuardLevels = Record<string, 'public' | 'authenticated' | 'authorized'>;

/** The project's own guards by name, as the policy spells them. */
export interface CustomGuards {
  attributes: GuardLevels;
  middleware: GuardLevels;
  calls: GuardLevels;
  /** What the policy says under `frameworks`, file by file. */
  frameworks?: FrameworkLayer[];
}

/** A policy with everything that it extends merged in. */
export interface Policy {
  /** The settings of built-in and custom rules alike. A rule that is absent is off. */
  rules: Map<string, RuleSettings>;
  custom: Map<string, CustomRule>;
  guards: CustomGuards;
  waivers: PolicyWaiver[];
  allowNewWaivers: boolean;
}
