import { inertLine, oneLine } from '../docs/plain-text.js';

/** Text for a terminal or a CI log: it keeps its lines, but no control character or command. */
export function logSafe(text: string): string {
  return text.split(/\r?\n/).map(inertLine).join('\n');
}

/** The lines as a text report. A line break inside one of them cannot start another. */
export function textDocument(lines: readonly string[]): string {
  return lines.map((line) => `${inertLine(line)}\n`).join('');
}

/** JSON that parses to exactly `value`, and is safe to print in a terminal or a CI log. */
export function jsonDocument(value: unknown): string {
  const unsafe = /[\u007f-\u009f\u2028-\u202e\u2066-\u2069]|#(?=\p{Cf}*(?:vso)?\[)/gu;
  const json = JSON.stringify(value, null, 2).replace(
    unsafe,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return `${json}\n`;
}

/** One line of text for an XML element or a double-quoted attribute. */
export function escapeXml(text: string): string {
  return oneLine(text)
    .replace(/[\p{Cs}\ufffe\uffff]/gu, '\ufffd')
    .replace(/[&<>"]|#(?=\p{Cf}*(?:vso)?\[)/gu, (character) => `&#${character.charCodeAt(0)};`);
}

/** At most `length` UTF-16 units, ending in an ellipsis where something was cut. */
export function clip(text: string, length: number): string {
  if (text.length <= length) return text;
  return `${text.slice(0, length - 1).replace(/\p{Cs}$/u, '')}…`;
}
