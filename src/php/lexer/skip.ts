// Passing over source without making tokens of it: comments, HTML and whole blocks.

import type { Cursor } from './cursor.js';
import { endOfPlainString, scanHeredoc, scanQuoted, type CodeScanner } from './strings.js';
import type { Token } from './tokens.js';

// A bare `<?` opens code only before white space, which leaves `<?xml` alone.
const OPEN_TAG = /<\?(?:=|(?:php)?(?=[ \t\r\n]|$))/gi;
const LINE_COMMENT_END = /[\r\n]|\?>/g;
/** The braces, and all that can hide one. */
const BLOCK_LANDMARK = /[{}'"`]|\/[/*]|#(?!\[)|<<<|\?>/g;

export function nextOpenTag(cursor: Cursor): RegExpExecArray | null {
  return cursor.match(OPEN_TAG);
}

export function endOfLineComment(cursor: Cursor): number {
  return cursor.match(LINE_COMMENT_END)?.index ?? cursor.source.length;
}

export function endOfBlockComment(cursor: Cursor): number {
  const close = cursor.source.indexOf('*/', cursor.offset + 2);
  if (close < 0) throw cursor.refuse('unclosed comment');
  return close + 2;
}

/** Makes the matching `}` the next token after this `{`. */
export function skipBlock(scanner: CodeScanner, opening: Token): void {
  // Code inside a string was scanned along with the string.
  if (opening !== scanner.last) return;
  for (let depth = 1; depth > 0;) {
    const end = scanner.endOf(BLOCK_LANDMARK);
    if (end < 0) throw scanner.refuse("unclosed '{'", opening.line);
    const mark = scanner.source[end - 1];
    if (mark === '{' || mark === '}') {
      depth += mark === '{' ? 1 : -1;
      scanner.offset = end;
    } else {
      skipLandmark(scanner, mark, end);
    }
  }
  scanner.last = opening;
  scanner.doc = undefined;
  scanner.offset--;
  scanner.emit('}', scanner.offset + 1, '}');
}

/** The landmark is known by its last character. */
function skipLandmark(scanner: CodeScanner, mark: string | undefined, end: number): void {
  scanner.offset = end - 1;
  switch (mark) {
    case '#':
    case '/':
      scanner.offset = endOfLineComment(scanner);
      break;
    case '*':
      scanner.offset = end - 2;
      scanner.offset = endOfBlockComment(scanner);
      break;
    case '<':
      scanHeredoc(scanner, end - 3);
      break;
    case '>':
      scanner.offset = nextOpenTag(scanner)?.index ?? scanner.source.length;
      break;
    default: {
      const plainEnd = endOfPlainString(scanner, scanner.offset);
      if (plainEnd < 0) scanQuoted(scanner, scanner.offset);
      else scanner.offset = plainEnd;
    }
  }
}
