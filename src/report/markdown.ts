import { codeBlock, escapeText } from '../docs/markdown-text.js';
import type { CheckResult } from '../policy/result.js';
import { layOut, paragraphs } from './comment/layout.js';
import { sectionsOf } from './comment/sections.js';
import { type FileUrl, link, markdownStyle } from './comment/style.js';
import { clip } from './escape.js';
import { findingCounts, otherCounts } from './summary.js';
import { describeVersionBump } from './wording/policy.js';

export interface MarkdownOptions {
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

export function renderMarkdown(result: CheckResult, options: MarkdownOptions = {}): string {
  const style = markdownStyle(options.fileUrl);
  const title = titleOf(options);
  const opening = paragraphs([
    result.passed ? `### ✅ ${title} passed` : `### ❌ ${title} failed`,
    [style.strong(capitalise(findingCounts(result))), ...otherCounts(result)].join(' · '),
    thresholdNote(result),
    describeVersionBump(result, style) ?? '',
  ]);
  return layOut(opening, sectionsOf(result, style), {
    maxBytes: options.maxBytes,
    notice: shortenedNotice(options),
  });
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

function capitalise(words: string): string {
  return words.charAt(0).toUpperCase() + words.slice(1);
}
