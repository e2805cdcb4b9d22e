import { codeSpan, escapeProse } from '../../docs/markdown-text.js';
import { clip } from '../escape.js';
import type { Place, Style } from '../wording/style.js';

export type FileUrl = (file: string, line: number, side: Place['side']) => string;

/** No single text from the project may crowd out the rest. The JSON report has it whole. */
export const MAX_TEXT_LENGTH = 2000;

export function markdownStyle(fileUrl?: FileUrl): Style {
  const code = (text: string) => codeSpan(clip(text, MAX_TEXT_LENGTH));
  return {
    code,
    prose: (text) => escapeProse(clip(text, MAX_TEXT_LENGTH)),
    strong: (words) => `**${words}**`,
    reference: (name, { file, line, side }) =>
      fileUrl ? link(code(name), fileUrl(file, line, side)) : code(name),
  };
}

export function link(markdown: string, url: string): string {
  const destination = url
    .replace(/[\s\p{Cc}<>\\`|]/gu, encodeURIComponent)
    .replaceAll('(', '%28')
    .replaceAll(')', '%29');
  return `[${markdown}](${destination})`;
}
