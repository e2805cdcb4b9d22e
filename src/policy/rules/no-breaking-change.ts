import { type ApiChange, withoutConsequences } from '../../diff/api/change.js';
import { apiChanges } from '../../diff/api/index.js';
import { hasRouteNews, removedRoutes } from '../../diff/api/routes.js';
import type { Comparison } from '../../diff/comparison.js';
import { shortSymbol } from '../../model/symbols.js';
import type { CheckResult } from '../result.js';
import type { Rule, Violation } from '../rule.js';

export const noBreakingChange: Rule<'no-breaking-change'> = {
  id: 'no-breaking-change',
  summary: 'Code that is written against the public API keeps working.',
  readsOnlyChanges: true,
  compare(comparison, options) {
    const changes = apiChanges(comparison)
      .filter(({ impact }) => impact === 'break' || impact === 'risk')
      .filter(
        ({ removesDeprecated }) => !(removesDeprecated && options['allow-deprecated-removal']),
      );
    return withoutConsequences(changes).map(violation);
  },
};

/** A break calls for a major release even where the policy or a waiver lets it through. */
export function versionBump(
  comparison: Comparison,
  isCovered: (place: Pick<Violation, 'symbol' | 'file'>) => boolean,
): CheckResult['versionBump'] {
  const changes = apiChanges(comparison).filter(isCovered);
  const losesRoute = removedRoutes(comparison).some(
    ({ endpoint, wider }) => !wider && isCovered({ symbol: endpoint.handler, file: endpoint.file }),
  );
  if (losesRoute || changes.some(({ impact }) => impact === 'break')) return 'major';
  const { base, head } = comparison;
  // A file that the change made unreadable may hide a break.
  const broken = [...head.codebase.unreadable.keys()];
  if (broken.some((file) => !base.codebase.unreadable.has(file))) return null;
  return changes.length > 0 || hasRouteNews(comparison) ? 'minor' : 'patch';
}

function violation(change: ApiChange): Violation {
  const { symbol, target, file, line, help, signatures, dependsOn } = change;
  const doubt = dependsOn
    ? ` Whether that is a break depends on \`${dependsOn}\`, which cannot be found.`
    : '';
  const message = `\`${shortSymbol(symbol)}${change.isCallable ? '()' : ''}\` ${change.what}.${doubt}`;
  const ceiling = change.impact === 'risk' ? 'warning' : undefined;
  return { symbol, target, file, line, message, help, ...(signatures && { signatures }), ceiling };
}
