import { groupBy, unique } from '../collections.js';
import type { Policy, PolicyWaiver } from '../config/policy.js';
import { RULE_OPTIONS } from '../config/rule-options.js';
import type { Comparison } from '../diff/comparison.js';
import type { Revision } from '../frameworks/revision.js';
import { nameMatcher } from '../model/symbols.js';
import { suggestChoice } from '../spelling.js';
import type { ActiveRule } from './engine.js';
import { type InlineWaiver, inlineWaivers } from './inline-waivers.js';
import { nearMatch } from './near-waivers.js';
import { originsOf } from './origin.js';
import type { Finding, WaiverReport } from './result.js';

const MAY_HOLD_WAIVER = /\.(?:php|ya?ml)$/;

interface Waiver extends PolicyWaiver, Partial<Pick<InlineWaiver, 'code' | 'isOnHead'>> {
  isNew: boolean;
  /** The change takes it out. It applies until that is merged, but is not called stale. */
  isDropped?: boolean;
}

export interface WaiverContext {
  /** The policy in force, and the one that the head proposes. */
  policy: Policy;
  headPolicy: Policy;
  rules: ActiveRule[];
  head: Revision;
  comparison?: Comparison;
}

/** Marks the findings that a waiver covers as waived, and says what became of each waiver. */
export function applyWaivers(findings: Finding[], context: WaiverContext): WaiverReport[] {
  const open = findings.filter(({ state }) => state !== 'fixed');
  const byRule = groupBy(open, ({ rule }) => rule);
  const today = new Date().toISOString().slice(0, 10);
  const unused = new Map<WaiverReport, Waiver>();

  const waivers = [...policyWaivers(context), ...commentWaivers(open, context)];
  const reports = waivers.flatMap((waiver) => {
    const { rule, symbol, reason, until = null, isNew, file, line } = waiver;
    const report = (status: WaiverReport['status'], cause?: string): WaiverReport[] => [
      { rule, symbol, reason, until, isNew, status, ...(cause && { cause }), file, line },
    ];
    const cause = causeOfRefusal(waiver, context);
    if (cause) return report('refused', cause);
    if (until !== null && until < today) return waiver.isDropped ? [] : report('expired');

    const covered = (byRule.get(rule) ?? []).filter(coverageOf(waiver, context.head));
    for (const finding of covered) Object.assign(finding, { state: 'waived', reason });
    if (covered.length > 0) return report('applied');
    if (!isNew && (waiver.isDropped || !wasExamined(waiver, context))) return [];
    const stale = report('unused');
    for (const it of stale) unused.set(it, waiver);
    return stale;
  });

  // Only now is it known which findings no other waiver covers.
  const unwaived = open.filter(({ state }) => state !== 'waived');
  return reports.map((report) => {
    const waiver = unused.get(report);
    const didYouMean = waiver && nearMatch(waiver, unwaived, context.head.codebase);
    // A comment has no symbol of its own to correct.
    const applies = didYouMean && (!waiver.code || didYouMean.key === 'rule');
    return applies ? { ...report, didYouMean } : report;
  });
}

function policyWaivers({ policy, headPolicy }: WaiverContext): Waiver[] {
  const keyOf = ({ rule, symbol, target, reason, until }: PolicyWaiver) =>
    JSON.stringify([rule, symbol, target, reason, until]);
  const inBase = new Set(policy.waivers.map(keyOf));
  const inHead = new Set(headPolicy.waivers.map(keyOf));
  const dropped = policy.waivers.filter((waiver) => !inHead.has(keyOf(waiver)));
  return [
    ...headPolicy.waivers.map((waiver) => ({ ...waiver, isNew: !inBase.has(keyOf(waiver)) })),
    ...dropped.map((waiver) => ({ ...waiver, isNew: false, isDropped: true })),
  ];
}

function commentWaivers(findings: Finding[], { head, comparison }: WaiverContext): Waiver[] {
  const { codebase, catalogue } = head;
  // Routes and their guards also stand outside the inputs, some of them in YAML.
  const files = new Set(codebase.files);
  const add = ({ file }: { file: string }) =>
    files.has(file) || (MAY_HOLD_WAIVER.test(file) && files.add(file));
  findings.forEach(add);
  for (const endpoint of catalogue.endpoints) {
    add(endpoint);
    endpoint.guards.forEach(add);
  }
  const waivers = inlineWaivers(codebase, [...files]);
  if (!comparison) return waivers.map((waiver) => ({ ...waiver, isNew: false }));

  const { base, moves, replacedFiles } = comparison;
  const baseFiles = unique([...replacedFiles, ...waivers.map(({ file }) => file)]);
  const unclaimed = new Set(waivers.length > 0 ? inlineWaivers(base.codebase, baseFiles) : []);
  const newFindings = findings.filter(({ state }) => state === 'new');
  // An old comment that now stands above other code, and excuses something new there, is new.
  const excusesNewCode = (waiver: InlineWaiver) =>
    !waiver.isOnHead &&
    newFindings.some((finding) => finding.rule === waiver.rule && standsAt(waiver, finding));
  return waivers.map((waiver) => {
    const old = [...unclaimed].find(
      ({ rule, reason, symbol, isOnHead, code }) =>
        rule === waiver.rule &&
        reason === waiver.reason &&
        isOnHead === waiver.isOnHead &&
        moves.successorsOf(symbol).includes(waiver.symbol) &&
        (code.text === waiver.code.text || !excusesNewCode(waiver)),
    );
    if (old) unclaimed.delete(old);
    return { ...waiver, isNew: !old };
  });
}

function causeOfRefusal({ rule, symbol, reason, isNew }: Waiver, context: WaiverContext) {
  const known = [...Object.keys(RULE_OPTIONS), ...context.headPolicy.custom.keys()];
  if (rule === '' || reason === '') {
    return 'It needs a rule and a reason: `signal-gate-ignore RULE: reason`.';
  }
  if (!known.includes(rule)) return `There is no rule \`${rule}\`. ${suggestChoice(rule, known)}`;
  if (!isNew) return undefined;
  if (!context.policy.allowNewWaivers) {
    return 'The policy of the base does not let a change waive its own findings.';
  }
  return symbol.includes('*') ? 'A pattern applies only once it is merged.' : undefined;
}

function coverageOf(waiver: Waiver, { codebase }: Revision): (finding: Finding) => boolean {
  const { symbol, target, code, isOnHead } = waiver;
  if (code && !isOnHead) return (finding) => standsAt(waiver, finding);
  const isSymbol = nameMatcher([symbol]);
  const isTarget = nameMatcher([target ?? '*']);
  return (finding) =>
    standsAt(waiver, finding) ||
    (isTarget(finding.target ?? '') && originsOf(finding.symbol, codebase).symbols.some(isSymbol));
}

function standsAt({ file, code }: Pick<Waiver, 'file' | 'code'>, finding: Finding): boolean {
  if (!code || finding.file !== file) return false;
  return code.from <= finding.line && finding.line <= code.to;
}

/** A waiver is only called stale if its rule looked at its symbol in this run. */
function wasExamined(
  { rule, symbol }: Waiver,
  { rules, head, comparison }: WaiverContext,
): boolean {
  const check = rules.find(({ id }) => id === rule)?.check;
  if (!check) return true;
  if (!comparison) return check.inspect !== undefined;
  if (!check.readsOnlyChanges) return true;
  if (symbol.includes('*')) return false;
  const { codebase } = head;
  const files = [
    ...originsOf(symbol, codebase).files,
    codebase.findFunction(symbol)?.file ?? symbol,
  ];
  return files
    .filter((file) => codebase.isInput(file))
    .every((file) => comparison.changedFiles.includes(file));
}
