import { codeSpan, escapeProse } from '../../docs/markdown-text.js';
import { clip } from '../escape.js';
import type { Place, Style } from '../wording/style.js';
import { fold, paragraphs } from './layout.js';

export type FileUrl = (file: string, line: number, side: Place['side']) => string;

type Line = Omit<Place, 'side'>;

export interface MarkdownStyle extends Style {
  /** A line of a file. */
  place(line: Line, side?: Place['side']): string;
  /** A name that leads to its line, or else is followed by it. */
  named(name: string, line: Line, side: Place['side']): string;
  /** A list that is a block of its own, and folds when it is long. */
  bullets(items: readonly string[]): string;
}

/** No single text from the project may crowd out the rest. The JSON report has it whole. */
export const MAX_TEXT_LENGTH = 2000;
/** A longer list within an item shows only `UNFOLDED_BULLETS`. */
const MAX_UNFOLDED_LIST = 6;
const UNFOLDED_BULLETS = 4;
const MAX_PATH_LENGTH = 32;
/** A path or a route between backticks that has a backtick of its own. */
const PATH_WITH_BACKTICK =
  /(?<=^|[\s(])`((?:[A-Z|]+ )?(?=[^\s]*[/.])[^\s`]+`\S*?)`(?=[.,:;)]*(?:\s|$))/;

/** A list within an item is cut after `maxListed` entries. */
export function markdownStyle(fileUrl?: FileUrl, maxListed = Infinity): MarkdownStyle {
  const code = (text: string) => codeSpan(clip(text, MAX_TEXT_LENGTH));
  const reference = (name: string, { file, line, side }: Place) =>
    fileUrl ? link(code(name), fileUrl(file, line, side)) : code(name);
  // On a phone a whole path takes three lines, and the link has it anyway.
  const place = ({ file, line }: Line, side: Place['side'] = 'head') =>
    reference(`${fileUrl ? shortPath(file) : file}:${line}`, { file, line, side });
  const bullets = (items: readonly string[]) => foldedList(items, maxListed);
  return {
    code,
    reference,
    place,
    bullets,
    prose: (text) => prose(clip(text, MAX_TEXT_LENGTH)),
    strong: (words) => `**${words}**`,
    named: (name, line, side) =>
      fileUrl ? reference(name, { ...line, side }) : `${code(name)} at ${place(line)}`,
    list: (items) => `\n${bullets(items).replace(/^(?=.)/gm, '  ')}`,
  };
}

/** Without as many leading folders as it takes to fit a line. */
function shortPath(file: string): string {
  const parts = file.split('/');
  while (parts.length > 1 && parts.join('/').length > MAX_PATH_LENGTH) parts.shift();
  const end = parts.join('/');
  return end === file ? file : `…/${end}`;
}

function foldedList(items: readonly string[], maxListed: number): string {
  const list = (some: readonly string[]) => some.map((item) => `- ${item}`).join('\n');
  if (items.length <= MAX_UNFOLDED_LIST) return list(items);
  const rest = items.slice(UNFOLDED_BULLETS);
  const omission = rest.length > maxListed ? `_${rest.length - maxListed} not shown._` : '';
  return paragraphs([
    list(items.slice(0, UNFOLDED_BULLETS)),
    fold(`${rest.length} more`, [list(rest.slice(0, maxListed)), omission]),
  ]);
}

function prose(text: string): string {
  // The odd parts are paths. Escaping trims the others, so their outer spaces are put back.
  return text
    .split(PATH_WITH_BACKTICK)
    .map((part, index, { length }) => {
      if (index % 2 === 1) return codeSpan(part);
      const before = index > 0 && /^\s/.test(part) ? ' ' : '';
      const after = index < length - 1 && /\S\s+$/.test(part) ? ' ' : '';
      return `${before}${escapeProse(part)}${after}`;
    })
    .join('');
}

export function link(markdown: string, url: string): string {
  const destination = url
    .replace(/[\s\p{Cc}<>\\`|]/gu, encodeURIComponent)
    .replaceAll('(', '%28')
    .replaceAll(')', '%29');
  return `[${markdown}](${destination})`;
}
