import { codeBlock, codeSpan, escapeProse } from '../../docs/markdown-text.js';
import { link } from '../../report/comment/style.js';
import { clip } from '../../report/escape.js';
import type { PlacedResult } from '../places.js';
import type { Fix } from './find.js';

const MAX_MESSAGE_LENGTH = 1000;
/** The findings matter more than their fixes, and keep most of a report's room. */
const SHARE_OF_REPORT = 0.25;

/** A review comment. There is none for code that a fenced block cannot hold exactly. */
export function renderSuggestion({ fixer, finding }: Fix, lines: string[]): string | undefined {
  const block = exactBlock('suggestion', lines);
  if (block === undefined) return undefined;
  const message = escapeProse(clip(finding.message, MAX_MESSAGE_LENGTH));
  return [`${message} (${codeSpan(finding.rule)})`, fixer.advice, block].join('\n\n');
}

/** The end of a report: as many fixes as there is room for, as patches to apply by hand. */
export function renderFixes(
  fixes: Fix[],
  fileUrl: PlacedResult['fileUrl'],
  reportBytes = Infinity,
): string {
  let section = '\n#### Suggested fixes\n';
  let isEmpty = true;
  for (const { fixer, edit } of fixes) {
    const { file, line, removed, lines } = edit;
    const place = link(codeSpan(`${file}:${line}`), fileUrl(file, line, 'head'));
    const patch = [...removed.map((text) => `-${text}`), ...lines.map((text) => `+${text}`)];
    const block = exactBlock('diff', patch) ?? codeBlock('diff', patch);
    const item = `\n${place}: ${fixer.advice}\n\n${block}\n`;
    if (Buffer.byteLength(section + item) > reportBytes * SHARE_OF_REPORT) continue;
    section += item;
    isEmpty = false;
  }
  return isEmpty ? '' : section;
}

/** A block that keeps tabs. There is none if the code has anything else that is unsafe to show. */
function exactBlock(language: string, lines: string[]): string | undefined {
  const spaced = lines.map((line) => line.replaceAll('\t', ' '));
  const [opening, ...rest] = codeBlock(language, spaced).split('\n');
  const isIntact = spaced.every((line, index) => line === rest[index]);
  return isIntact ? [opening, ...lines, rest.at(-1)].join('\n') : undefined;
}
