import type { CustomRule } from '../../config/policy.js';
import type { Check } from '../rule.js';

export function customCheck(rule: CustomRule): Check {
  throw new Error(`Not built yet: ${rule.message}`);
}
