import { MAX_TOKENS } from '../limits.js';
import { Refusal } from '../refusal.js';
import { END_OF_FILE, type Token, type TokenType } from './tokens.js';

export const LABEL = '[A-Za-z_\\x80-\\uffff][\\w\\x80-\\uffff]*';

/** A position in the source that only moves forward, and the chain of tokens behind it. */
export class Cursor {
  offset = 0;
  /** The newest token. At first it is a blank one that stands before the source. */
  last: Token = createToken(END_OF_FILE, '', 0, 0, 0);
  /** The docblock that the next token will carry. */
  doc: Token | undefined;
  protected lineStart = 0;
  private count = 0;
  private line = 1;
  private lineEnd: number;

  constructor(readonly source: string) {
    this.lineEnd = this.find('\n', 0);
  }

  /** The offset must not lie on a line before one that was asked for earlier. */
  lineAt(offset: number): number {
    while (offset > this.lineEnd) {
      this.line++;
      this.lineStart = this.lineEnd + 1;
      this.lineEnd = this.find('\n', this.lineStart);
    }
    return this.line;
  }

  protected jumpTo(offset: number, line: number): void {
    this.offset = offset;
    this.line = line;
    this.lineEnd = this.find('\n', offset);
  }

  /** Like `indexOf`, but gives the end of the source when there is none. */
  find(text: string, from: number): number {
    const found = this.source.indexOf(text, from);
    return found < 0 ? this.source.length : found;
  }

  /** Where a sticky pattern's match ends, or -1. */
  endOf(pattern: RegExp, from = this.offset): number {
    pattern.lastIndex = from;
    return pattern.test(this.source) ? pattern.lastIndex : -1;
  }

  match(pattern: RegExp, from = this.offset): RegExpExecArray | null {
    pattern.lastIndex = from;
    return pattern.exec(this.source);
  }

  /** Moves to `end`, and gives what was passed as a token outside the chain. */
  take(type: TokenType, end: number, text = this.source.slice(this.offset, end)): Token {
    const token = createToken(type, text, this.offset, end, this.lineAt(this.offset));
    this.offset = end;
    if (++this.count > MAX_TOKENS)
      throw new Refusal(`the file has more than ${MAX_TOKENS} tokens`, token.line);
    return token;
  }

  emit(type: TokenType, end: number, text?: string): Token {
    const token = this.take(type, end, text);
    token.doc = this.doc;
    this.doc = undefined;
    this.last.next = token;
    this.last = token;
    return token;
  }

  refuse(problem: string, line = this.lineAt(this.offset)): Refusal {
    return new Refusal(`syntax error, ${problem}`, line);
  }
}

function createToken(
  type: TokenType,
  text: string,
  start: number,
  end: number,
  line: number,
): Token {
  return { type, text, start, end, line, doc: undefined, next: undefined };
}
