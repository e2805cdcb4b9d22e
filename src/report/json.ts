import type { CheckResult } from '../policy/result.js';
import { jsonDocument } from './escape.js';

export function renderJson(result: CheckResult): string {
  return jsonDocument(result);
}
