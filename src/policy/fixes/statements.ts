import type { Token } from '../../php/lexer/tokens.js';
import type { LineRange } from '../../source/hunks.js';
import { depthChange, nextOnLevel, type SourceFile } from './source-file.js';

const CONTINUATIONS = ['T_ELSE', 'T_ELSEIF', 'T_CATCH', 'T_FINALLY', 'T_OBJECT_OPERATOR', ';'];

/** A statement or an attribute that has its lines to itself. */
export interface WholeLines extends LineRange {
  tokens: Token[];
}

/** The outermost ones that begin and end within some lines. */
export function statementsOn(source: SourceFile, { line, count }: LineRange): WholeLines[] {
  const statements: WholeLines[] = [];
  let tokens: Token[] = [];
  let depth = 0;
  for (const token of source.tokensOn(line, count)) {
    if (tokens.length === 0 && !startsStatement(token, source.before(token))) continue;
    tokens.push(token);
    const [first = token] = tokens;
    depth += depthChange(token);
    if (depth > 0 || (depth === 0 && !endsStatement(first, token))) continue;
    if (depth === 0)
      statements.push({ line: first.line, count: token.line - first.line + 1, tokens });
    [tokens, depth] = [[], 0];
  }
  return statements;
}

function startsStatement(token: Token, before: Token | undefined): boolean {
  if (depthChange(token) < 0 || CONTINUATIONS.includes(token.type)) return false;
  if (before?.line === token.line) return false;
  return token.type === 'T_ATTRIBUTE' || !before || [';', '{', '}', ':'].includes(before.type);
}

function endsStatement(first: Token, { type, line, next }: Token): boolean {
  if (next?.line === line) return false;
  if (first.type === 'T_ATTRIBUTE') return type === ']';
  return type === ';' || (type === '}' && !CONTINUATIONS.includes(next?.type ?? ''));
}

/** It is the old statement with parts left out, or it starts with the same call and arguments. */
export function isEditOf(now: Token[], old: Token[]): boolean {
  const open = old.find(({ type }) => type === '(');
  const close = nextOnLevel(open?.next, [')']);
  const start = close && close !== open?.next ? old.slice(0, old.indexOf(close) + 1) : old;
  return isSubsequence(now, old) || isSameCode(now.slice(0, start.length), start);
}

export function isSubsequence(part: Token[], whole: Token[]): boolean {
  let matched = 0;
  for (const { text } of whole) if (text === part[matched]?.text) matched++;
  return matched === part.length;
}

export function isSameCode(first: Token[], second: Token[]): boolean {
  return first.length === second.length && isSubsequence(first, second);
}
