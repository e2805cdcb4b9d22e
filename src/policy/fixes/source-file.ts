import { once } from '../../collections.js';
import type { Codebase } from '../../model/codebase.js';
import type { NameScope, Span } from '../../php/facts.js';
import { Lexer } from '../../php/lexer/lexer.js';
import { END_OF_FILE, type Token } from '../../php/lexer/tokens.js';
import { resolveClassName, sameName, shortName } from '../../php/names.js';
import { type Edit, indentationOf } from './edit.js';

const OPENERS = ['(', '[', '{', 'T_ATTRIBUTE', 'T_CURLY_OPEN', 'T_DOLLAR_OPEN_CURLY_BRACES'];
const CLOSERS = [')', ']', '}'];
const NAMES = ['T_STRING', 'T_NAME_QUALIFIED', 'T_NAME_FULLY_QUALIFIED'];
const MEMBER_ACCESS = ['->', '?->', '::'];

/** A file as text and as tokens. A fix needs those, because the syntax tree keeps no columns. */
export class SourceFile {
  readonly text: string;
  readonly lines: string[];
  private readonly lex = once(() =>
    this.isPhp && !this.codebase.bodies(this.file).error ? tokenize(this.text) : [],
  );

  constructor(
    readonly codebase: Codebase,
    readonly file: string,
  ) {
    this.text = codebase.content(file).text;
    this.lines = this.text.split('\n');
  }

  get isPhp(): boolean {
    return !/\.(ya?ml|xml)$/i.test(this.file);
  }

  get tokens(): Token[] {
    return this.lex();
  }

  /** The tokens that start on `count` lines from `line` on. */
  tokensOn(line: number, count = 1): Token[] {
    return this.tokens.filter((token) => token.line >= line && token.line < line + count);
  }

  linesFrom(line: number, count: number): string[] {
    return this.lines.slice(line - 1, line - 1 + count);
  }

  before(token: Token): Token | undefined {
    return this.tokens[this.tokens.indexOf(token) - 1];
  }

  isMemberName(token: Token): boolean {
    return MEMBER_ACCESS.includes(this.before(token)?.text ?? '');
  }

  namesAt(line: number): NameScope {
    const { scopes } = this.codebase.declarations(this.file);
    return (
      scopes.findLast((scope) => scope.line <= line) ?? { namespace: '', line: 1, imports: [] }
    );
  }

  /** The named function or method around a line. */
  functionAt(line: number): Span | undefined {
    const { classes, functions } = this.codebase.declarations(this.file);
    return [...classes.flatMap(({ methods }) => methods), ...functions].find(
      ({ startLine, endLine }) => startLine <= line && line <= endLine,
    );
  }

  /** The shortest way to write a class on a line without a new import. */
  spellClass(name: string, line: number): string {
    const scope = this.namesAt(line);
    const spellings = [...scope.imports.map(({ alias }) => alias), shortName(name)];
    return spellings.find((one) => sameName(resolveClassName(one, scope), name)) ?? `\\${name}`;
  }

  /** Inserts one line above another, with its indentation. */
  insertAbove(line: number, code: string): Edit {
    const lines = [indentationOf(this.lines[line - 1]) + code];
    return { file: this.file, line, removed: [], lines };
  }

  /** Replaces the text between two offsets. */
  replace(start: number, end: number, code: string): Edit {
    const before = this.text.slice(0, start).split('\n');
    const removed = this.linesFrom(before.length, this.text.slice(start, end).split('\n').length);
    const [rest = ''] = this.text.slice(end).split('\n', 1);
    const lines = `${before.at(-1)}${code}${rest}`.split('\n');
    return { file: this.file, line: before.length, removed, lines };
  }
}

export function isName({ type }: Token): boolean {
  return NAMES.includes(type);
}

/** 1 for a bracket that opens, -1 for one that closes. */
export function depthChange({ type }: Token): number {
  return Number(OPENERS.includes(type)) - Number(CLOSERS.includes(type));
}

/** From `first` on, the first token outside further brackets that is one of `types`. */
export function nextOnLevel(first: Token | undefined, types: string[]): Token | undefined {
  let depth = 0;
  for (let token = first; token && depth >= 0; token = token.next) {
    if (depth === 0 && types.includes(token.type)) return token;
    depth += depthChange(token);
  }
  return undefined;
}

function tokenize(text: string): Token[] {
  const lexer = new Lexer(text);
  const tokens: Token[] = [];
  for (
    let token = lexer.after(lexer.last);
    token.type !== END_OF_FILE;
    token = lexer.after(token)
  ) {
    tokens.push(token);
  }
  return tokens;
}
