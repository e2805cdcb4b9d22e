// Laravel's `exists` rules that no longer tie an id from the request to the caller.

import type { Region } from '../../model/regions.js';
import { printExpression } from '../../php/print.js';
import { walkExpression, walkStatements } from '../../php/walk.js';

const EXISTS = /\bexists(?::|\(['"]?)([\w\\]+)/;
const NAMES_CALLER = /\bauth\(|\bAuth::|user\(\)|\$user\b|(company|team|tenant)(_?id)?\(\)/i;

interface ExistsRule {
  /** The field and the table. */
  id: string;
  isScoped: boolean;
}

export function losesRuleScope(old: Region, now: Region): boolean {
  const scoped = existsRules(old).filter(({ isScoped }) => isScoped);
  if (scoped.length === 0) return false;
  const bare = existsRules(now).filter(({ isScoped }) => !isScoped);
  return scoped.some(({ id }) => bare.some((rule) => rule.id === id));
}

function existsRules({ body }: Region): ExistsRule[] {
  const rules: ExistsRule[] = [];
  walkStatements(body, (expression) => {
    for (const { key, value } of expression.kind === 'array' ? expression.items : []) {
      if (!key) continue;
      const parts: string[] = [];
      walkExpression(value, (part) => void parts.push(printExpression(part)));
      const code = parts.join(' ');
      const table = EXISTS.exec(code)?.[1];
      if (table === undefined) continue;
      // Any variable in a rule may stand for the caller, so only a rule without one is bare.
      const isScoped = NAMES_CALLER.test(code);
      if (isScoped || !code.includes('$'))
        rules.push({ id: `${printExpression(key)} ${table}`, isScoped });
    }
  });
  return rules;
}
