import { sortedBy } from '../../collections.js';
import type { Revision } from '../../frameworks/revision.js';
import { shortSymbol } from '../../model/symbols.js';
import type { MarkerKind } from '../../model/usage/marked-names.js';
import type { Region } from '../../model/regions.js';
import type { Target } from '../../model/usage/targets.js';
import type { NameFilter, Use } from '../../model/usage/uses.js';
import type { Violation } from '../rule.js';

const LONGEST_REASON = 300;

export interface Objection extends Pick<Violation, 'message' | 'help' | 'ceiling'> {
  target: string;
  /** It is not reported, but it is counted, so that an allowed use cannot excuse another one. */
  isAllowed?: true;
}

export type UseViolation = Violation & Objection;

/** A rule against using code that has some marker. */
export interface MarkerRule extends MarkerKind {
  /** A file with one of these words may have a use even where nothing has the marker. */
  builtinWords?(): string[];
  usesIn(region: Region, isWanted: NameFilter): Use[];
  isExempt?(region: Region): boolean;
  objectTo(target: Target, use: Use, revision: Revision): Objection | undefined;
}

/** One violation for each use that the rule objects to, whichever class its receiver may be. */
export function violationsIn(
  region: Region,
  isWanted: NameFilter,
  rule: MarkerRule,
  revision: Revision,
): Map<Use['node'], UseViolation> {
  const violations = new Map<Use['node'], UseViolation>();
  if (rule.isExempt?.(region)) return violations;
  for (const use of rule.usesIn(region, isWanted)) {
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
      variant: variantOf(node),
    });
  }
  return violations;
}

/** A docblock or an override in the base does not excuse a use in code. */
export function variantOf({ kind }: Use['node']): string | undefined {
  return kind === 'docblock' || kind === 'override' ? kind : undefined;
}

/** A target as a sentence names it. */
export function describe({ kind, symbol }: Pick<Target, 'kind' | 'symbol'>): string {
  const parentheses = kind === 'method' || kind === 'function' ? '()' : '';
  return `\`${shortSymbol(symbol)}${parentheses}\``;
}

/** Ends a sentence, and adds the marker's own words if it has any. */
export function withReason(sentence: string, reason: string): string {
  if (reason === '') return `${sentence}.`;
  const text = reason.length > LONGEST_REASON ? `${reason.slice(0, LONGEST_REASON)}…` : reason;
  return `${sentence}: ${text}${/[.!?…]$/.test(text) ? '' : '.'}`;
}
