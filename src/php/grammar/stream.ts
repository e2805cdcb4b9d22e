import { Lexer } from '../lexer/lexer.js';
import { END_OF_FILE, type Token, type TokenType } from '../lexer/tokens.js';
import { MAX_NESTING } from '../limits.js';
import { nestedTooDeeply, Refusal } from '../refusal.js';
import { BUILDERS, type Builder } from './builders.js';
import { LibraryParser } from './library.js';
import type { IdentifierNode, NameNode } from './nodes.js';

const LONGEST_QUOTE = 30;

/** Joins php-parser to our lexer. A node keeps its first token in place of positions and comments. */
export class TokenStream extends LibraryParser {
  protected scanner = new Lexer('');
  protected current: Token = this.scanner.last;
  protected previous: Token = this.current;
  private nesting = 0;

  protected open(scanner: Lexer): void {
    this.scanner = scanner;
    this.current = scanner.last;
    this.nesting = 0;
    this.next();
  }

  override next(): this {
    this.previous = this.current;
    this.current = this.current.next ?? this.scanner.after(this.current);
    this.token = this.current.type;
    return this;
  }

  override peek(): TokenType {
    return this.scanner.after(this.current).type;
  }

  override text(): string {
    return this.current.text;
  }

  override position(): undefined {
    return undefined;
  }

  override node(kind: keyof typeof BUILDERS): (...fields: unknown[]) => object {
    const build: Builder = BUILDERS[kind];
    return build.bind(undefined, this.current);
  }

  override expect(type: TokenType | TokenType[]): boolean {
    if (this.token === type || (Array.isArray(type) && type.includes(this.token))) return true;
    return this.error(type);
  }

  /** php-parser also takes the end of the file for one, and so would pass a truncated file. */
  override expectEndOfStatement(): boolean {
    this.consume(';');
    return true;
  }

  override error(expected?: TokenType | TokenType[]): never {
    const hint = typeof expected === 'string' && expected.length === 1;
    this.raiseError(
      `unexpected ${describe(this.current)}${hint ? `, expecting '${expected}'` : ''}`,
    );
  }

  override raiseError(message: string): never {
    const { line } = this.token === END_OF_FILE ? this.previous : this.current;
    const problem = message.replace(/^(?:Fatal|Parse) Error ?: +/, '');
    throw new Refusal(`syntax error, ${problem}`, Math.max(line, 1));
  }

  /** The name stays as written, for `resolveClassName`. */
  override read_namespace_name(): NameNode {
    if (!this.atName()) this.error();
    const token = this.take();
    return { kind: 'name', token, name: token.text };
  }

  /** A member's name, which may be a keyword. */
  protected readIdentifier(): IdentifierNode {
    if (!this.atIdentifier()) this.error();
    const token = this.take();
    return { kind: 'identifier', token, name: token.text };
  }

  /** Where a class is named, PHP's grammar also takes `static`. */
  protected readClassName(): NameNode {
    if (this.at('T_STATIC')) this.token = 'T_STRING';
    return this.read_namespace_name();
  }

  override read_name_list(): NameNode[] {
    const names = [this.readClassName()];
    while (this.accept(',')) names.push(this.readClassName());
    return names;
  }

  override read_extends_from(): NameNode | null {
    return this.accept('T_EXTENDS') ? this.readClassName() : null;
  }

  protected atIdentifier(): boolean {
    return this.token === 'T_STRING' || (this.is('IDENTIFIER') && /^\w+$/.test(this.text()));
  }

  protected atName(): boolean {
    const { token } = this;
    return (
      token === 'T_STRING' || token === 'T_NAME_QUALIFIED' || token === 'T_NAME_FULLY_QUALIFIED'
    );
  }

  protected at(type: TokenType): boolean {
    return this.token === type;
  }

  protected take(): Token {
    return this.next().previous;
  }

  protected consume(type: TokenType): Token {
    if (this.token !== type) this.error(type);
    return this.take();
  }

  protected accept(type: TokenType): boolean {
    if (this.token !== type) return false;
    this.next();
    return true;
  }

  protected nested<Result>(read: () => Result): Result {
    this.descend();
    const result = read();
    this.ascend();
    return result;
  }

  protected descend(): void {
    if (++this.nesting > MAX_NESTING) throw nestedTooDeeply(this.current.line);
  }

  protected ascend(): void {
    this.nesting--;
  }
}

function describe({ type, text }: Token): string {
  if (type === END_OF_FILE) return 'end of file';
  if (type === 'T_INLINE_HTML') return 'text outside PHP tags';
  if (type === 'T_CONSTANT_ENCAPSED_STRING' || type === '"') return 'string';
  const shown = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  const escape = (control: string): string =>
    `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`;
  return `'${shown.replace(/\p{Cc}/gu, escape)}'`;
}
