import { codeBlock, escapeText } from '../docs/markdown-text.js';
import type { CheckResult, Finding } from '../policy/result.js';
import { plural } from '../spelling.js';
import { layOut, layOutWithin, paragraphs } from './comment/layout.js';
import { sectionsOf } from './comment/sections.js';
import { type FileUrl, link, markdownStyle } from './comment/style.js';
import { clip } from './escape.js';
import { BLINDNESS, findingCounts, otherCounts } from './summary.js';
import { describeCoverage } from './wording/coverage.js';
import { describeVersionBump } from './wording/policy.js';
import { capitalise } from './wording/style.js';

export interface MarkdownOptions {
  /** For a pull request: the findings that the change did not touch are counted, not listed. */
  isComment?: boolean;
  /** The most UTF-8 bytes to give. The verdict and the counts are kept whatever it is. */
  maxBytes?: number;
  /** The address of a line. Without it, places are not links. */
  fileUrl?: FileUrl;
  /** Where a shortened report sends its reader. */
  fullReportUrl?: string;
  /** Plain text. Default: `Signal Gate`. */
  title?: string;
}

const MAX_TITLE_LENGTH = 200;
const MAX_FAILURE_LENGTH = 4000;
/** A linked place takes about 200 bytes, so one list gets about a tenth of a shortened report. */
const BYTES_PER_LISTED_PLACE = 2000;

export function renderMarkdown(result: CheckResult, options: MarkdownOptions = {}): string {
  const { fileUrl, maxBytes = Infinity, isComment } = options;
  const style = markdownStyle(fileUrl);
  const opening = paragraphs([
    `### ${verdictOf(result, titleOf(options))}`,
    [style.strong(capitalise(findingCounts(result))), ...otherCounts(result)].join(' · '),
    thresholdNote(result),
    describeVersionBump(result, style) ?? '',
    [
      result.coverage && escapeText(describeCoverage(result.coverage)),
      isComment && oldFindingsNote(result, options),
    ]
      .filter(Boolean)
      .join(' '),
  ]);
  const listed = isComment ? withoutOldFindings(result) : result;
  const whole = layOut(opening, sectionsOf(listed, style));
  if (Buffer.byteLength(whole) <= maxBytes) return whole;

  const sparing = markdownStyle(fileUrl, Math.floor(maxBytes / BYTES_PER_LISTED_PLACE));
  const notice = shortenedNotice(options);
  return layOutWithin(opening, sectionsOf(listed, sparing), { maxBytes, notice });
}

function verdictOf({ passed, coverage }: CheckResult, title: string): string {
  if (!coverage?.isBlind) return passed ? `✅ ${title} passed` : `❌ ${title} failed`;
  return passed ? `⚠️ ${title} passed, but ${BLINDNESS}` : `❌ ${title} failed, and ${BLINDNESS}`;
}

/** What a new waiver covers is news. The waiver's own symbol may not tell how much that is. */
function withoutOldFindings(result: CheckResult): CheckResult {
  const newWaivers = result.waivers.filter(({ isNew }) => isNew);
  const isOld = ({ state, rule, reason }: Finding) =>
    state === 'existing' ||
    (state === 'waived' && !newWaivers.some((it) => it.rule === rule && it.reason === reason));
  return { ...result, findings: result.findings.filter((finding) => !isOld(finding)) };
}

function oldFindingsNote(result: CheckResult, { fullReportUrl }: MarkdownOptions): string {
  const total = result.findings.length - withoutOldFindings(result).findings.length;
  if (total === 0) return '';
  const where = fullReportUrl ? link('the job summary', fullReportUrl) : '`--format summary`';
  return `For ${plural(total, 'older finding')}, see ${where}.`;
}

/** The report of a check that could not run. */
export function renderFailure(message: string, options: { title?: string } = {}): string {
  return `${paragraphs([
    `### ❌ ${titleOf(options)} could not run`,
    codeBlock('text', clip(message, MAX_FAILURE_LENGTH).split(/\r?\n/)),
    'Nothing was checked, so this is not a pass.',
  ])}\n`;
}

function titleOf({ title = 'Signal Gate' }: { title?: string }): string {
  return escapeText(clip(title, MAX_TITLE_LENGTH));
}

/** Explains a verdict that the counts alone would contradict. */
function thresholdNote({ passed, failOn, counts }: CheckResult): string {
  const hasErrors = counts.errors > 0;
  return passed === hasErrors && failOn !== 'error' ? `\`fail-on\` is set to \`${failOn}\`.` : '';
}

function shortenedNotice({ fullReportUrl }: MarkdownOptions): string {
  const whole = fullReportUrl
    ? `See ${link('the full report', fullReportUrl)}.`
    : 'For the full report, run `signal-gate check --format markdown` with the same base.';
  return `> This report was shortened to fit. ${whole}`;
}
