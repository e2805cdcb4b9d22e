import type { Severity } from '../../config/severity.js';
import type { Change } from '../../diff/change.js';
import { codeBlock } from '../../docs/markdown-text.js';
import type { CheckResult, Finding, WaiverReport } from '../../policy/result.js';
import { clip } from '../escape.js';
import { findingsIn, signatureLines, suggestionOf } from '../findings.js';
import { describeChanges } from '../wording/changes.js';
import { describePolicyChange, describeWaiver } from '../wording/policy.js';
import { type Place, quote, type Style } from '../wording/style.js';
import { paragraphs, type Section } from './layout.js';
import { MAX_TEXT_LENGTH } from './style.js';

const ICONS: Record<Severity, string> = { error: '❌', warning: '⚠️', notice: 'ℹ️' };
const LINE_BREAK = '  \n';
/** About two lines on a phone. Longer help is given once for findings in a row that share it. */
const MAX_REPEATED_HELP_LENGTH = 80;

/** The comment's sections, in the order in which a reviewer needs them. */
export function sectionsOf(result: CheckResult, style: Style): Section[] {
  const waivers = (matches: (waiver: WaiverReport) => boolean) =>
    result.waivers
      .filter(matches)
      .map((waiver) => `${describeWaiver(waiver, style)}${LINE_BREAK}  ${where(waiver, style)}`);
  const background = (heading: string, state: Finding['state']): Section => ({
    heading,
    items: findingsIn(result, state).map((finding) => briefFinding(finding, style)),
    isBackground: true,
  });

  return [
    {
      heading: 'New findings',
      items: findingsIn(result, 'new').map((finding, index, all) =>
        fullFinding(finding, all[index - 1], style),
      ),
      isSpaced: true,
    },
    { heading: '🔓 New waivers to review', items: waivers(({ isNew }) => isNew) },
    {
      heading: 'Waivers that no longer apply',
      items: waivers((it) => !it.isNew && (it.status === 'expired' || it.status === 'refused')),
    },
    {
      heading: '⚙️ Policy changes to review',
      introduction: 'They apply once merged, not to this check.',
      items: result.policyChanges.map((change) => describePolicyChange(change, style)),
    },
    ...changeSections(result.changes, style),
    background('Fixed findings', 'fixed'),
    background('Waived findings', 'waived'),
    {
      heading: 'Unused waivers',
      items: waivers(({ isNew, status }) => !isNew && status === 'unused'),
      isBackground: true,
    },
    {
      heading: 'What the check assumed or left out',
      items: result.warnings.map((warning) => style.prose(warning)),
      isBackground: true,
    },
    background('Existing findings, which do not fail the check', 'existing'),
  ];
}

export function changeSections(changes: readonly Change[], style: Style): Section[] {
  return describeChanges(changes, style).map(({ heading, sentences }) => ({
    heading,
    items: sentences,
  }));
}

function fullFinding(finding: Finding, previous: Finding | undefined, style: Style): string {
  const { severity, rule, message, signatures } = finding;
  const title = `${ICONS[severity]} ${where(finding, style)} (${style.prose(rule)})`;
  return paragraphs([
    `${title}${LINE_BREAK}${style.prose(message)}`,
    signatures ? block('diff', signatureLines(signatures)) : '',
    fixFor(finding, previous, style),
  ]);
}

function fixFor(finding: Finding, previous: Finding | undefined, style: Style): string {
  const { help } = finding;
  const isRepeated = help === previous?.help && finding.suggestion === previous.suggestion;
  if (isRepeated && help.length > MAX_REPEATED_HELP_LENGTH) return '> Same fix as above.';
  const suggestion = suggestionOf(finding);
  return paragraphs([
    help && `> ${style.prose(help)}`,
    suggestion && block('php', suggestion.split('\n')),
  ]);
}

function briefFinding(finding: Finding, style: Style): string {
  const place = where(finding, style, finding.state === 'fixed' ? 'base' : 'head');
  const reason = finding.reason ? ` Waived: ${quote(finding.reason, style)}` : '';
  return `${place} (${style.prose(finding.rule)}): ${style.prose(finding.message)}${reason}`;
}

function where(
  { file, line }: { file: string; line: number },
  style: Style,
  side: Place['side'] = 'head',
): string {
  return style.reference(`${file}:${line}`, { file, line, side });
}

function block(language: string, lines: readonly string[]): string {
  return codeBlock(
    language,
    lines.map((line) => clip(line, MAX_TEXT_LENGTH)),
  );
}
