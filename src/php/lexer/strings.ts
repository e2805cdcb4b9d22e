// Strings with variables in them, and heredocs. Both become the tokens of a double-quoted string.

import { unescapeText } from '../literals.js';
import { LABEL, type Cursor } from './cursor.js';
import { type Token } from './tokens.js';

export interface CodeScanner extends Cursor {
  /** Scans code up to and including the `}` that closes the newest token. */
  scanEmbeddedCode(): void;
}

const EMBEDDED = String.raw`\$[A-Za-z_\x80-\uffff{]|\{\$`;
const DOUBLE_QUOTED_STOP = new RegExp(String.raw`\\[^]|"|${EMBEDDED}`, 'g');
const BACKTICK_STOP = new RegExp(String.raw`\\[^]|\x60|${EMBEDDED}`, 'g');
const HEREDOC_STOP = new RegExp(String.raw`\\.|\n|${EMBEDDED}`, 'g');
const NOWDOC_STOP = /\n/g;
const HEREDOC_START = new RegExp(String.raw`<<<[ \t]*(["']?)(${LABEL})\1(?=\r?\n)\r?`, 'y');
const INDENTED_LABEL = new RegExp(String.raw`([ \t]*)(${LABEL})`, 'y');
const NAME = new RegExp(LABEL, 'y');
const BRACED_NAME = new RegExp(String.raw`${LABEL}(?=[[}])`, 'y');
const ARROW = /\??->(?=[A-Za-z_\x80-\uffff])/y;
const OFFSET = new RegExp(
  String.raw`\[(?:\$?${LABEL}|-?(?:0[xX][\da-fA-F_]+|0[bBoO][\d_]+|\d[\d_]*))\]`,
  'y',
);

/** Where the string that opens here ends, or -1 if it embeds anything. */
export function endOfPlainString(cursor: Cursor, quoteAt: number): number {
  const { source } = cursor;
  if (source[quoteAt] === '`') return -1;
  if (source[quoteAt] === '"') {
    const stop = nextStop(cursor, DOUBLE_QUOTED_STOP, quoteAt + 1);
    return stop?.[0] === '"' ? stop.index + 1 : -1;
  }
  for (let close = quoteAt; (close = source.indexOf("'", close + 1)) >= 0;) {
    let backslashes = 0;
    while (source[close - backslashes - 1] === '\\') backslashes++;
    if (backslashes % 2 === 0) return close + 1;
  }
  throw cursor.refuse('unclosed string');
}

export function scanQuoted(scanner: CodeScanner, quoteAt: number): void {
  const quote = scanner.source.charAt(quoteAt);
  const { line } = scanner.emit(quote, quoteAt + 1, quote);
  for (;;) {
    const stop = nextStop(scanner, quote === '"' ? DOUBLE_QUOTED_STOP : BACKTICK_STOP);
    if (!stop) throw scanner.refuse('unclosed string', line);
    if (stop.index > scanner.offset) {
      const part = scanner.emit('T_ENCAPSED_AND_WHITESPACE', stop.index);
      part.text = unescapeText(part.text, quote, part.line);
    }
    if (stop[0] === quote) break;
    scanEmbedded(scanner, stop[0]);
  }
  scanner.emit(quote, scanner.offset + 1);
}

/** Scans the heredoc or nowdoc that starts here, if one does. */
export function scanHeredoc(scanner: CodeScanner, start: number): boolean {
  if (scanner.source.startsWith('<<<<<<< ', start))
    throw scanner.refuse('unresolved merge conflict');
  const header = scanner.match(HEREDOC_START, start);
  if (!header) return false;
  const isNowdoc = header[1] === "'";
  const { line } = scanner.emit('"', start + header[0].length);
  // The first part starts with the header's line break, so that every line follows one.
  const parts: Token[] = [];
  for (let from = scanner.offset; ;) {
    const stop = nextStop(scanner, isNowdoc ? NOWDOC_STOP : HEREDOC_STOP, from);
    if (!stop) throw scanner.refuse(`unclosed heredoc ${header[2]}`, line);
    from = stop.index + 1;
    if (stop[0] !== '\n') {
      parts.push(scanner.emit('T_ENCAPSED_AND_WHITESPACE', stop.index));
      scanEmbedded(scanner, stop[0]);
      from = scanner.offset;
      continue;
    }
    const closing = scanner.match(INDENTED_LABEL, from);
    if (!closing || closing[2] !== header[2]) continue;
    parts.push(scanner.emit('T_ENCAPSED_AND_WHITESPACE', stop.index));
    scanner.emit('"', from + closing[0].length, header[2]);
    parts.forEach((part, index) => {
      const lines = dedent(scanner, part, closing[1] ?? '', index === parts.length - 1);
      const text = lines.slice(index === 0 ? 1 : 0).join('\n');
      part.text = isNowdoc ? text : unescapeText(text, '', part.line);
    });
    return true;
  }
}

function dedent(cursor: Cursor, part: Token, indentation: string, isLast: boolean): string[] {
  if (indentation.includes(' ') && indentation.includes('\t')) {
    throw cursor.refuse("a heredoc's closing line mixes tabs and spaces");
  }
  const lines = part.text.split('\n');
  return lines.map((text, index) => {
    if (index === 0) return text;
    if (text.startsWith(indentation)) return text.slice(indentation.length);
    const isWholeLine = isLast || index < lines.length - 1;
    if (isWholeLine && indentation.startsWith(text)) return '';
    throw cursor.refuse('a line of a heredoc lacks the indentation of its end', part.line + index);
  });
}

function nextStop(cursor: Cursor, pattern: RegExp, from = cursor.offset): RegExpExecArray | null {
  let stop = cursor.match(pattern, from);
  while (stop?.[0].startsWith('\\')) stop = cursor.match(pattern, stop.index + 2);
  return stop;
}

function scanEmbedded(scanner: CodeScanner, opening: string): void {
  if (opening === '{$') {
    scanner.emit('T_CURLY_OPEN', scanner.offset + 1);
    scanner.scanEmbeddedCode();
  } else if (opening === '${') {
    scanner.emit('T_DOLLAR_OPEN_CURLY_BRACES', scanner.offset + 2);
    const nameEnd = scanner.endOf(BRACED_NAME);
    if (nameEnd >= 0) scanner.emit('T_STRING_VARNAME', nameEnd);
    scanner.scanEmbeddedCode();
  } else {
    scanVariable(scanner);
  }
}

/** `$a`, `$a->b` or `$a[key]`. */
function scanVariable(cursor: Cursor): void {
  cursor.emit('T_VARIABLE', cursor.endOf(NAME, cursor.offset + 1));
  const arrowEnd = cursor.endOf(ARROW);
  if (arrowEnd >= 0) {
    const isNullsafe = cursor.source[cursor.offset] === '?';
    cursor.emit(isNullsafe ? 'T_NULLSAFE_OBJECT_OPERATOR' : 'T_OBJECT_OPERATOR', arrowEnd);
    cursor.emit('T_STRING', cursor.endOf(NAME));
  } else if (cursor.source[cursor.offset] === '[') {
    const end = cursor.endOf(OFFSET);
    if (end < 0) throw cursor.refuse('invalid array key in a string');
    cursor.emit('[', cursor.offset + 1);
    const key = cursor.source.slice(cursor.offset, end - 1);
    if (key.startsWith('$')) cursor.emit('T_VARIABLE', end - 1);
    else if (/^(?:0|[1-9]\d*)$/.test(key)) cursor.emit('T_LNUMBER', end - 1);
    else cursor.emit('T_CONSTANT_ENCAPSED_STRING', end - 1, `'${key}'`);
    cursor.emit(']', end);
  }
}
