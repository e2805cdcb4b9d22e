import { renderFailure, renderMarkdown } from '../report/markdown.js';
import { headline } from '../report/summary.js';
import type { Evaluation } from './evaluate.js';
import type { Runner } from './runner.js';

/** What there is to tell, whether or not the check could run. */
export interface Outcome {
  verdict: 'passed' | 'failed' | 'error';
  /** One plain line. */
  headline: string;
  /** The commit that was checked, once known. */
  head?: string;
  /** Whether it is worth a comment of its own. */
  isNews: boolean;
  markdown: (maxBytes?: number) => string;
}

export function outcomeOf(
  { placed, comparison }: Evaluation,
  key: string,
  runner: Runner,
): Outcome {
  const { result, fileUrl } = placed;
  const options = { fileUrl, fullReportUrl: runner.runUrl, title: titleFor(key) };
  return {
    verdict: result.passed ? 'passed' : 'failed',
    headline: headline(result),
    head: comparison.head,
    isNews:
      result.changes.length > 0 ||
      result.policyChanges.length > 0 ||
      result.waivers.some((waiver) => waiver.isNew) ||
      result.findings.some((finding) => finding.state === 'new' || finding.state === 'fixed'),
    markdown: (maxBytes) => renderMarkdown(result, { ...options, maxBytes }),
  };
}

export function outcomeOfError(message: string, key: string): Outcome {
  return {
    verdict: 'error',
    headline: `The check could not run. ${message}`,
    isNews: true,
    markdown: () => renderFailure(message, { title: titleFor(key) }),
  };
}

function titleFor(key: string): string | undefined {
  return key === '' ? undefined : `Signal Gate (${key})`;
}
