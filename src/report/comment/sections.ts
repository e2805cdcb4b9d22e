import { without } from '../../collections.js';
import type { Change } from '../../diff/change.js';
import type { CheckResult, Finding, WaiverReport } from '../../policy/result.js';
import { findingsIn } from '../findings.js';
import { describeChanges } from '../wording/changes.js';
import { coverageWarnings } from '../wording/coverage.js';
import { describePolicyChange, describeWaiver } from '../wording/policy.js';
import type { Style } from '../wording/style.js';
import { causesOf } from './causes.js';
import { briefCause, fullCause } from './findings.js';
import { LINE_BREAK, type Section } from './layout.js';
import type { MarkdownStyle } from './style.js';

/** The report's sections, in the order in which a reviewer needs them. */
export function sectionsOf(result: CheckResult, style: MarkdownStyle): Section[] {
  const { changes, coverage } = result;
  const news = findingsIn(result, 'new');
  const waivers = (matches: (waiver: WaiverReport) => boolean) =>
    result.waivers
      .filter(matches)
      .map((waiver) => `${describeWaiver(waiver, style)}${LINE_BREAK}  ${style.place(waiver)}`);
  const gaps = (isNew: boolean) =>
    (coverage?.gaps ?? [])
      .filter((gap) => gap.isNew === isNew)
      .map(({ file, line, message, remedy }) => {
        const place = line === undefined ? style.code(file) : style.place({ file, line });
        return `${place}: ${style.prose(`${message} ${remedy}`)}`;
      });
  const background = (heading: string, state: Finding['state']): Section => {
    const findings = findingsIn(result, state);
    const items = causesOf(findings, []).map((cause) => briefCause(cause, style));
    return { heading, items, total: findings.length, isBackground: true };
  };
  const needsAttention = ({ status, didYouMean }: WaiverReport) =>
    status === 'expired' || status === 'refused' || didYouMean !== undefined;
  const saidOfGaps = coverage?.gaps.length ? coverageWarnings(coverage) : [];

  return [
    {
      heading: 'New findings',
      items: causesOf(news, changes).map((it, index, all) => fullCause(it, all[index - 1], style)),
      isSpaced: true,
    },
    { heading: '🔓 New waivers to review', items: waivers(({ isNew }) => isNew) },
    {
      heading: 'Waivers that no longer apply',
      items: waivers((it) => !it.isNew && needsAttention(it)),
    },
    {
      heading: '⚙️ Policy changes to review',
      introduction: 'They apply once merged, not to this check.',
      items: result.policyChanges.map((change) => describePolicyChange(change, style)),
    },
    { heading: '⚠️ New in this change, and not read', items: gaps(true) },
    ...changeSections(changes, style, news),
    background('Fixed findings', 'fixed'),
    background('Waived findings', 'waived'),
    {
      heading: 'Unused waivers',
      items: waivers((it) => !it.isNew && it.status === 'unused' && !needsAttention(it)),
      isBackground: true,
    },
    { heading: 'Not read', items: gaps(false), isBackground: true },
    {
      heading: 'What the check assumed or left out',
      items: without(result.warnings, saidOfGaps).map((warning) => style.prose(warning)),
      isBackground: true,
    },
    background('Existing findings, which do not fail the check', 'existing'),
  ];
}

export function changeSections(
  changes: readonly Change[],
  style: Style,
  findings: readonly Finding[] = [],
): Section[] {
  return describeChanges(changes, style, findings).map(({ heading, sentences }) => ({
    heading,
    items: sentences,
  }));
}
