import { sortedBy } from '../../collections.js';
import type { Revision } from '../../frameworks/revision.js';
import { shortSymbol } from '../../model/symbols.js';
import type { MarkerKind } from '../../model/usage/marked-names.js';
import type { Region } from '../../model/regions.js';
import { type NameFilter, type Target, type Use, usesIn } from '../../model/usage/uses.js';
import type { Violation } from '../rule.js';

const LONGEST_REASON = 300;

export type Objection = Pick<Violation, 'message' | 'help'> & { target: string };

/** A rule against using code that has some marker. */
export interface MarkerRule extends MarkerKind {
  isExempt?(region: Region): boolean;
  objectTo(target: Target, use: Use, revision: Revision): Objection | undefined;
}

/** One violation for each use that the rule objects to, whichever class its receiver may be. */
export function violationsIn(
  region: Region,
  isWanted: NameFilter,
  rule: MarkerRule,
  revision: Revision,
): Map<Use['node'], Violation> {
  const violations = new Map<Use['node'], Violation>();
  if (rule.isExempt?.(region)) return violations;
  for (const use of usesIn(region, isWanted)) {
    const { node } = use;
    if ('class' in node && violations.has(node.class) && node.class.kind === 'class') continue;
    const objections = use.targets.flatMap((target) => rule.objectTo(target, use, revision) ?? []);
    const [first] = sortedBy(objections, ({ target }) => target);
    if (!first || objections.length < use.targets.length) continue;
    violations.set(node, {
      ...first,
      symbol: region.symbol,
      file: region.site.file,
      line: node.line,
    });
  }
  return violations;
}

/** A target as a sentence names it. */
export function describe({ kind, symbol }: Target): string {
  const parentheses = kind === 'method' || kind === 'function' ? '()' : '';
  return `\`${shortSymbol(symbol)}${parentheses}\``;
}

/** Ends a sentence, and adds the marker's own words if it has any. */
export function withReason(sentence: string, reason: string): string {
  if (reason === '') return `${sentence}.`;
  const text = reason.length > LONGEST_REASON ? `${reason.slice(0, LONGEST_REASON)}…` : reason;
  return `${sentence}: ${text}${/[.!?…]$/.test(text) ? '' : '.'}`;
}
