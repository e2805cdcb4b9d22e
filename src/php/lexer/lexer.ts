// Feeds php-parser's parser. The library's own lexer builds each token a character at a time, loses
// its state on look-ahead, and misreads heredocs and attribute arguments.

import { MAX_NESTING } from '../limits.js';
import { nestedTooDeeply } from '../refusal.js';
import { Cursor, LABEL } from './cursor.js';
import { endOfBlockComment, endOfLineComment, nextOpenTag } from './skip.js';
import { endOfPlainString, scanHeredoc, scanQuoted, type CodeScanner } from './strings.js';
import {
  CAST,
  CASTS,
  END_OF_FILE,
  KEYWORDS,
  OPERATORS,
  type Token,
  type TokenType,
} from './tokens.js';

const GAP = String.raw`(?:[ \t\r\n]|/\*(?:[^*]|\*(?!/))*\*/|(?://|#(?!\[))[^\r\n]*[\r\n])+`;
const DIGITS = String.raw`\d+(?:_\d+)*`;

const DOCBLOCK_START = /\/\*\*[ \t\r\n]/y;
const CAST_SHAPE = /\([ \t]*[a-z]{3,7}[ \t]*\)/iy;
const ENUM_NAME = new RegExp(`${GAP}(?!extends|implements)${LABEL}`, 'iy');
const YIELD_FROM = new RegExp(String.raw`${GAP}from(?![\w\x80-\uffff])`, 'iy');
const SET_SUFFIX = /\(set\)/iy;
const OPERATOR =
  /\?->|\.\.\.|<=>|[=!]==|(?:\*\*|<<|>>|\?\?)=?|[-+*/.%&|^=!<>]=|[-=<|]>|::|\+\+|--|&&|\|\|/y;
const RADIX_NUMBER = /0(?:x[\da-f]+(?:_[\da-f]+)*|b[01]+(?:_[01]+)*|o[0-7]+(?:_[0-7]+)*)/iy;
const DECIMAL_NUMBER = new RegExp(
  String.raw`(?:${DIGITS}(?:\.(?:${DIGITS})?)?|\.${DIGITS})(?:[eE][-+]?${DIGITS})?`,
  'y',
);
const BACKSLASH = 92;

export interface Comment {
  token: Token;
  /** The token of code before it. */
  after: Token;
  /** Whether that token ends on the comment's first line. */
  followsCode: boolean;
}

export class Lexer extends Cursor implements CodeScanner {
  /** Those that contain the marker. */
  readonly comments: Comment[] = [];
  private inHtml = true;
  private stringDepth = 0;

  constructor(
    source: string,
    private readonly marker?: string,
  ) {
    super(source);
  }

  after(token: Token): Token {
    while (token.next === undefined) this.scanRun();
    return token.next;
  }

  /** Starts in the middle of the file. */
  enterCodeAt(offset: number, line: number): void {
    this.jumpTo(offset, line);
    this.inHtml = false;
  }

  /** Ends the file at the newest token. */
  halt(): void {
    this.offset = this.source.length;
  }

  scanEmbeddedCode(): void {
    const { line } = this.last;
    if (++this.stringDepth > MAX_NESTING) throw nestedTooDeeply(line);
    for (let depth = 1; depth > 0;) {
      const before = this.last;
      this.scan();
      const type = before.next?.type;
      if (type === '{') depth++;
      else if (type === '}') depth--;
      else if (type === END_OF_FILE) throw this.refuse("unclosed '{' in a string", line);
    }
    this.stringDepth--;
  }

  /** Stops where the parser may want to skip a block or halt. */
  private scanRun(): void {
    let type: TokenType;
    do {
      this.scan();
      type = this.last.type;
    } while (type !== '{' && type !== ';' && type !== END_OF_FILE);
  }

  private scan(): void {
    if (this.inHtml) this.scanHtml();
    else this.scanCode();
  }

  private scanHtml(): void {
    const tag = nextOpenTag(this);
    const htmlEnd = tag?.index ?? this.source.length;
    if (htmlEnd > this.offset) this.emit('T_INLINE_HTML', htmlEnd, '');
    this.inHtml = false;
    if (tag?.[0] === '<?=') this.emit('T_ECHO', htmlEnd + 3);
    else this.offset += tag?.[0].length ?? 0;
  }

  private scanCode(): void {
    const { source } = this;
    let start = this.offset;
    if (start >= source.length) {
      this.emit(END_OF_FILE, start);
      return;
    }
    let code = source.charCodeAt(start);
    while ((code === 32 || code === 10 || code === 9 || code === 13) && ++start < source.length) {
      code = source.charCodeAt(start);
    }
    this.offset = start;
    if (start === source.length) return;
    if (isLabelStart(code)) this.scanName(start);
    else if (isDigit(code)) this.scanNumber();
    else this.scanSymbol(source.charAt(start), start);
  }

  private scanSymbol(symbol: string, start: number): void {
    const following = this.source.charAt(start + 1);
    switch (symbol) {
      case ')':
      case '[':
      case ']':
      case '{':
      case '}':
      case ',':
      case ';':
      case '~':
      case '@':
        this.emit(symbol, start + 1, symbol);
        return;
      case '$':
        if (!isLabelStart(following.charCodeAt(0))) break;
        this.emit('T_VARIABLE', this.endOfLabel(start + 1));
        return;
      case '(':
        this.scanParenthesis(start);
        return;
      case "'":
      case '"':
      case '`':
        this.scanString(start);
        return;
      case '\\':
        if (!isLabelStart(following.charCodeAt(0))) break;
        this.emit('T_NAME_FULLY_QUALIFIED', this.endOfName(start));
        return;
      case '#':
        if (following === '[') this.emit('T_ATTRIBUTE', start + 2, '#[');
        else this.scanComment(endOfLineComment(this));
        return;
      case '/':
        if (following !== '/' && following !== '*') break;
        this.scanComment(following === '/' ? endOfLineComment(this) : endOfBlockComment(this));
        return;
      case '.':
        if (!isDigit(following.charCodeAt(0))) break;
        this.scanNumber();
        return;
      case '<':
        if (following === '<' && scanHeredoc(this, start)) return;
        break;
      case '?':
        if (following !== '>') break;
        this.emit(';', start + 2);
        if (this.source[this.offset] === '\n') this.offset++;
        this.inHtml = true;
        return;
    }
    const end = following === ' ' ? -1 : this.endOf(OPERATOR);
    if (end < 0) this.emit(symbol, start + 1, symbol);
    else this.emit(OPERATORS.get(this.source.slice(start, end)) ?? symbol, end);
  }

  private scanParenthesis(start: number): void {
    const end = this.endOf(CAST_SHAPE);
    const cast =
      end >= 0 &&
      CASTS.get(
        this.source
          .slice(start + 1, end - 1)
          .trim()
          .toLowerCase(),
      );
    if (cast) this.emit(CAST, end, cast);
    else this.emit('(', start + 1, '(');
  }

  private scanString(quoteAt: number): void {
    const end = endOfPlainString(this, quoteAt);
    if (end < 0) scanQuoted(this, quoteAt);
    else this.emit('T_CONSTANT_ENCAPSED_STRING', end, this.source.slice(quoteAt, end));
  }

  private scanNumber(): void {
    const radixEnd = this.endOf(RADIX_NUMBER);
    const { text } = this.emit('T_LNUMBER', radixEnd < 0 ? this.endOf(DECIMAL_NUMBER) : radixEnd);
    if (/^0[\d_]*$/.test(text) && /[89]/.test(text)) throw this.refuse(`invalid number ${text}`);
  }

  private scanName(start: number): void {
    const labelEnd = this.endOfLabel(start);
    const before = this.last.type;
    if (before === 'T_OBJECT_OPERATOR' || before === 'T_NULLSAFE_OBJECT_OPERATOR') {
      this.emit('T_STRING', labelEnd);
      return;
    }
    const end = this.endOfName(labelEnd);
    if (end > labelEnd) {
      this.emit('T_NAME_QUALIFIED', end);
      return;
    }
    const text = this.source.slice(start, end);
    const word = text.toLowerCase();
    const keyword = KEYWORDS.get(word);
    if (keyword !== undefined) this.scanKeyword(keyword, text, end);
    else if (word !== 'b' || !this.scanBinaryString(end)) this.emit('T_STRING', end, text);
  }

  private scanKeyword(type: TokenType, text: string, end: number): void {
    if (type === 'T_PUBLIC' || type === 'T_PROTECTED' || type === 'T_PRIVATE') {
      this.emit(type, Math.max(end, this.endOf(SET_SUFFIX, end)));
    } else if (type === 'T_ENUM' && this.endOf(ENUM_NAME, end) < 0) {
      this.emit('T_STRING', end, text);
    } else if (type === 'T_YIELD' && this.endOf(YIELD_FROM, end) >= 0) {
      this.emit('T_YIELD_FROM', YIELD_FROM.lastIndex, 'yield from');
    } else {
      this.emit(type, end, text);
    }
  }

  private scanBinaryString(quoteAt: number): boolean {
    const quote = this.source[quoteAt];
    if (quote !== "'" && quote !== '"') return scanHeredoc(this, quoteAt);
    this.scanString(quoteAt);
    return true;
  }

  private scanComment(end: number): void {
    const isDocblock = this.endOf(DOCBLOCK_START) >= 0;
    const token = this.take('T_COMMENT', end);
    if (isDocblock) this.doc = token;
    if (this.marker && token.text.includes(this.marker)) {
      this.comments.push({ token, after: this.last, followsCode: this.last.end > this.lineStart });
    }
  }

  private endOfLabel(start: number): number {
    const { source } = this;
    let end = start + 1;
    for (; end < source.length; end++) {
      const code = source.charCodeAt(end);
      if (!isLabelStart(code) && !isDigit(code)) break;
    }
    return end;
  }

  /** Passes every `\Segment` that follows. */
  private endOfName(from: number): number {
    const { source } = this;
    let end = from;
    while (source.charCodeAt(end) === BACKSLASH && isLabelStart(source.charCodeAt(end + 1))) {
      end = this.endOfLabel(end + 1);
    }
    return end;
  }
}

function isLabelStart(code: number): boolean {
  return (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95 || code >= 128;
}

function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}
