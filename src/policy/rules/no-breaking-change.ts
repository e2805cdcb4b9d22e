import type { RuleOptions } from '../../config/rule-options.js';
import type { Comparison } from '../../diff/comparison.js';
import type { CheckResult } from '../result.js';
import type { Rule } from '../rule.js';

export const noBreakingChange: Rule<'no-breaking-change'> = {
  id: 'no-breaking-change',
  summary: 'Not built yet.',
};

export function versionBump(
  comparison: Comparison,
  options: RuleOptions<'no-breaking-change'>,
): CheckResult['versionBump'] {
  throw new Error(`Not built yet: ${typeof comparison} ${typeof options}`);
}
