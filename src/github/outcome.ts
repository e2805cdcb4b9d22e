import { without } from '../collections.js';
import { type MarkdownOptions, renderFailure, renderMarkdown } from '../report/markdown.js';
import { headline } from '../report/summary.js';
import type { Evaluation } from './evaluate.js';
import type { Runner } from './runner.js';
import type { Fix } from './suggestions/find.js';
import { renderFixes } from './suggestions/markdown.js';

/** What there is to tell, whether or not the check could run. */
export interface Outcome {
  verdict: 'passed' | 'failed' | 'error';
  /** One plain line. */
  headline: string;
  /** The commit that was checked, once known. */
  head?: string;
  /** Whether it is worth a comment of its own. */
  isNews: boolean;
  /** Absent where none were looked for, so that earlier suggestions are not known to be stale. */
  fixes?: Fix[];
  /** The whole report. */
  markdown: (maxBytes?: number) => string;
  /** The report without old findings, and without the fixes that were posted as suggestions. */
  comment: (maxBytes: number, suggested: Fix[]) => string;
}

export function outcomeOf(
  { placed, comparison }: Evaluation,
  key: string,
  runner: Runner,
  fixes?: Fix[],
): Outcome {
  const { result, fileUrl } = placed;
  const options = { fileUrl, fullReportUrl: runner.runUrl, title: titleFor(key) };
  const render = (shown: Fix[], { maxBytes, isComment }: MarkdownOptions) => {
    const ending = renderFixes(shown, fileUrl, maxBytes);
    const room = maxBytes === undefined ? undefined : maxBytes - Buffer.byteLength(ending);
    return renderMarkdown(result, { ...options, isComment, maxBytes: room }) + ending;
  };
  return {
    verdict: result.passed ? 'passed' : 'failed',
    headline: headline(result),
    head: comparison.head,
    isNews:
      result.changes.length > 0 ||
      result.policyChanges.length > 0 ||
      (result.coverage?.gaps ?? []).some((gap) => gap.isNew) ||
      result.waivers.some((waiver) => waiver.isNew) ||
      result.findings.some((finding) => finding.state === 'new' || finding.state === 'fixed'),
    fixes,
    markdown: (maxBytes) => render(fixes ?? [], { maxBytes }),
    comment: (maxBytes, suggested) =>
      render(without(fixes ?? [], suggested), { maxBytes, isComment: true }),
  };
}

export function outcomeOfError(message: string, key: string): Outcome {
  const markdown = () => renderFailure(message, { title: titleFor(key) });
  return {
    verdict: 'error',
    headline: `The check could not run. ${message}`,
    isNews: true,
    markdown,
    comment: markdown,
  };
}

function titleFor(key: string): string | undefined {
  return key === '' ? undefined : `Signal Gate (${key})`;
}
