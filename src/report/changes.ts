import type { Change } from '../diff/change.js';
import { escapeText } from '../docs/markdown-text.js';
import type { Coverage } from '../policy/result.js';
import { plural } from '../spelling.js';
import { layOut, paragraphs } from './comment/layout.js';
import { changeSections } from './comment/sections.js';
import { markdownStyle } from './comment/style.js';
import { jsonDocument, textDocument } from './escape.js';
import { textList } from './text.js';
import { describeChanges } from './wording/changes.js';
import { coverageLines } from './wording/coverage.js';
import { PLAIN } from './wording/style.js';

export interface ChangeReport {
  version: 1;
  base: string | null;
  head: string | null;
  changes: Change[];
  coverage?: Coverage;
}

const RENDERERS = {
  text: ({ changes, coverage }) =>
    textDocument([
      ...describeChanges(changes, PLAIN).flatMap((it) => textList(it.heading, it.sentences)),
      ...coverageLines(coverage),
      total(changes),
    ]),
  markdown: ({ changes, coverage }) =>
    layOut(
      paragraphs([`### ${total(changes)}`, ...coverageLines(coverage).map(escapeText)]),
      changeSections(changes, markdownStyle()),
    ),
  json: jsonDocument,
} satisfies Record<string, (report: ChangeReport) => string>;

export type ChangeFormat = keyof typeof RENDERERS;

export const CHANGE_FORMATS = Object.keys(RENDERERS) as readonly ChangeFormat[];

export function renderChanges(format: ChangeFormat, report: ChangeReport): string {
  return RENDERERS[format](report);
}

function total({ length }: readonly Change[]): string {
  return length === 0 ? 'No documentation changes' : plural(length, 'documentation change');
}
