import type { CheckResult } from '../policy/result.js';
import type { Checkout } from './checkout/checkout.js';
import { LineMap } from './checkout/line-map.js';
import { completeCommits } from './checkout/partial-clone.js';
import type { Remote } from './checkout/remote.js';
import type { Comparison } from './comparison.js';
import type { ChangeEvent } from './event.js';

/** A result as a reviewer sees it: with the line numbers of the pull request's own files. */
export interface PlacedResult {
  result: CheckResult;
  fileUrl: (file: string, line: number, side: 'base' | 'head') => string;
}

/**
 * The check reads the trial merge, but GitHub pins annotations on the pull request's head. Lines
 * differ between the two where the base branch has edited the same file.
 */
export async function mapToPullRequest(
  checkout: Checkout,
  remote: Remote,
  event: ChangeEvent,
  { head }: Comparison,
): Promise<LineMap | undefined> {
  if (event.kind !== 'pull-request' || event.head === head) return undefined;
  try {
    await completeCommits(checkout, remote, [await remote.need(event.head, 'the head')]);
    return new LineMap(checkout, head, event.head);
  } catch {
    // The verdict is known by now, and must not depend on this. The merge's own lines serve.
    return undefined;
  }
}

export function place(
  result: CheckResult,
  repositoryUrl: string,
  lines: LineMap | undefined,
): PlacedResult {
  const moved = <Item extends { file: string; line: number }>(item: Item): Item =>
    lines ? { ...item, line: lines.line(item.file, item.line) } : item;
  const headOf = (file: string) => (lines?.has(file) ? lines.to : result.head);
  return {
    result: {
      ...result,
      findings: result.findings.map((item) => (item.state === 'fixed' ? item : moved(item))),
      changes: result.changes.map((item) => (item.kind === 'removed' ? item : moved(item))),
      waivers: result.waivers.map(moved),
      coverage: result.coverage && {
        ...result.coverage,
        gaps: result.coverage.gaps.map((gap) =>
          gap.line === undefined ? gap : moved({ ...gap, line: gap.line }),
        ),
      },
    },
    fileUrl: (file, line, side) => {
      const commit = side === 'base' ? result.base : headOf(file);
      const path = file.split('/').map(encodeURIComponent).join('/');
      return `${repositoryUrl}/blob/${commit}/${path}#L${line}`;
    },
  };
}
