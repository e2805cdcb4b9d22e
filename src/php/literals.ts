// The values of string and number literals.

import { decodeBytes } from './decode.js';
import { Refusal } from './refusal.js';
import type { ExpressionOf } from './syntax.js';

const LARGEST_INTEGER = 2n ** 63n - 1n;
const LARGEST_CODE_POINT = 0x10ffff;

/** Neighbouring byte escapes match as one, because together they may spell a character. */
const ESCAPE = /((?:\\(?:[xX][\da-fA-F]{1,2}|[0-7]{1,3}))+)|\\u\{([\da-fA-F]+\})?|\\([^])/g;

const ESCAPED_CHARACTERS: Record<string, string> = {
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
  e: '\x1b',
  f: '\f',
  '\\': '\\',
  $: '$',
};

/** The value of a string that embeds nothing, given with its quotes. */
export function stringValue(literal: string, line: number): string {
  const text = literal.slice(1, -1);
  if (!text.includes('\\')) return text;
  return literal.startsWith('"') ? unescapeText(text, '"', line) : text.replace(/\\([\\'])/g, '$1');
}

/** Resolves the escapes of a double-quoted string. A heredoc has no quote. */
export function unescapeText(text: string, quote: string, line: number): string {
  return text.replace(ESCAPE, (escape, bytes?: string, codePoint?: string, character?: string) => {
    if (bytes) return decodeBytes(Buffer.from(bytes.slice(1).split('\\').map(byteValue)));
    if (character) return character === quote ? quote : (ESCAPED_CHARACTERS[character] ?? escape);
    const value = parseInt(codePoint ?? '', 16);
    if (value <= LARGEST_CODE_POINT) return String.fromCodePoint(value);
    throw new Refusal('syntax error, invalid \\u{…} escape in a string', line);
  });
}

function byteValue(escape: string): number {
  return /^x/i.test(escape) ? parseInt(escape.slice(1), 16) : parseInt(escape, 8) % 256;
}

export function numberValue(literal: string, line: number): ExpressionOf<'int' | 'float'> {
  if (/^(?:0|[1-9]\d{0,17})$/.test(literal)) return { kind: 'int', digits: literal, line };
  const text = literal.replaceAll('_', '').toLowerCase();
  const plain = text.replace(/^0(?=\d+$)/, '0o');
  const isWhole = text.startsWith('0x') || !/[.e]/.test(text);
  // The first comparison spares BigInt a literal of any length.
  if (isWhole && Number(plain) <= 2 ** 63 && BigInt(plain) <= LARGEST_INTEGER) {
    return { kind: 'int', digits: String(BigInt(plain)), line };
  }
  const digits = String(Number(plain));
  return { kind: 'float', digits: /^\d+$/.test(digits) ? `${digits}.0` : digits, line };
}
