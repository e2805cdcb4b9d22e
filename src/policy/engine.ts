import type { Policy, RuleSettings } from '../config/policy.js';
import { isAtLeast, type Severity } from '../config/severity.js';
import type { Comparison } from '../diff/comparison.js';
import type { Revision } from '../frameworks/revision.js';
import { pathMatcher } from '../source/patterns.js';
import { customCheck } from './custom/index.js';
import type { MarkerRule } from './marked-uses/marker-rule.js';
import { originsOf } from './origin.js';
import { pairViolations } from './pairing.js';
import type { Finding } from './result.js';
import type { Check, Violation } from './rule.js';
import { RULES } from './rules/index.js';

export interface ActiveRule {
  id: string;
  check: Check;
  settings: RuleSettings;
  severity: Severity;
  /** See `Inspection`. */
  markerRules: readonly MarkerRule[];
}

export function activeRules(policy: Policy): ActiveRule[] {
  const rules = [...policy.rules].flatMap(([id, settings]) => {
    const custom = policy.custom.get(id);
    const check = custom ? customCheck(custom) : RULES.find((rule) => rule.id === id);
    const { severity } = settings;
    return check && severity !== 'off' ? [{ id, check, settings, severity }] : [];
  });
  const markerRules = rules.flatMap(
    ({ check, settings }) => check.markerRule?.(settings.options) ?? [],
  );
  return rules.map((rule) => ({ ...rule, markerRules }));
}

/** A rule's findings as new, existing or fixed. Waivers come later. */
export function runRule(rule: ActiveRule, head: Revision, comparison?: Comparison): Finding[] {
  const { check, settings, markerRules } = rule;
  const inspect = (revision: Revision, files: readonly string[]) =>
    check.inspect?.({ revision, options: settings.options, files, comparison, markerRules }) ?? [];
  const isCovered = coverage(settings, head, comparison);
  const report = (violations: Violation[], state: Finding['state']) =>
    violations.filter(isCovered).map((violation) => toFinding(rule, violation, state));

  if (!comparison) return report(inspect(head, head.codebase.files), 'new');

  const after = inspect(head, comparison.changedFiles);
  const inspectBase = () => inspect(comparison.base, comparison.replacedFiles);
  const before = check.readsBaseAlone
    ? comparison.base.catalogue.keep([rule.id, settings.options], inspectBase)
    : inspectBase();
  const { existing, fixed } = pairViolations(before, after, comparison);
  const added = after.filter((violation) => !existing.has(violation));
  // A finding in a file that can no longer be read is not known to be fixed.
  const readable = fixed.filter(
    ({ file }) => !head.codebase.unreadable.has(comparison.moves.fileInHead(file)),
  );
  // Nor is a warning that has given way to an error.
  const worsened = new Set(added.filter(({ ceiling }) => !ceiling).map(({ symbol }) => symbol));
  const mended = readable.filter(
    ({ symbol, ceiling, target }) => !ceiling || target || !worsened.has(symbol),
  );
  return [
    ...report([...added, ...(check.compare?.(comparison, settings.options) ?? [])], 'new'),
    ...report([...existing], 'existing'),
    ...report(mended, 'fixed'),
  ];
}

/** Applies a rule's `include` and `exclude`. A file that the change moves away is still covered. */
export function coverage(
  { include, exclude }: RuleSettings,
  head: Revision,
  comparison?: Comparison,
) {
  if (include.length === 0 && exclude.length === 0) return () => true;
  const [isIncluded, isExcluded] = [pathMatcher(include), pathMatcher(exclude)];
  const covers = (files: string[]) =>
    (include.length === 0 || files.some(isIncluded)) && !files.some(isExcluded);
  return ({ symbol, file }: Pick<Violation, 'symbol' | 'file'>) => {
    const files = [file, ...originsOf(symbol, head.codebase).files];
    return covers(files) || covers(files.map((path) => comparison?.moves.fileInBase(path) ?? path));
  };
}

function toFinding(rule: ActiveRule, violation: Violation, state: Finding['state']): Finding {
  const { symbol, target = null, ceiling, variant, file, line, ...texts } = violation;
  const severity = ceiling && isAtLeast(rule.severity, ceiling) ? ceiling : rule.severity;
  return { rule: rule.id, severity, state, symbol, target, file, line, ...texts };
}
