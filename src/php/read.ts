import { Context } from './convert/context.js';
import { convertStatements } from './convert/statements.js';
import { DIRECTIVE_MARKER, directivesOf } from './directives.js';
import type { BodyStart, FileFacts, NameScope } from './facts.js';
import { PhpParser } from './grammar/statements.js';
import { Lexer } from './lexer/lexer.js';
import { MAX_FILE_BYTES } from './limits.js';
import { Refusal } from './refusal.js';
import type { Statement } from './syntax.js';

export type Depth = 'declarations' | 'bodies';

/** What git holds in place of a file that is kept in Git LFS. As PHP, it would declare nothing. */
const LFS_POINTER = /^version https:\/\/(git-lfs|hawser)\.github\.com\/spec\/v1\r?\n/;

const parser = new PhpParser();

/**
 * What a file declares, or why it cannot be read. At the depth `declarations`, the bodies of
 * methods, functions and hooks are passed over, and so is a syntax error inside one.
 */
export function readPhp(text: string, depth: Depth): FileFacts {
  if (text.length > MAX_FILE_BYTES) {
    return unreadable(`the file is larger than ${MAX_FILE_BYTES / 1024 / 1024} MB`, 1);
  }
  if (LFS_POINTER.test(text)) {
    return unreadable('git holds only a pointer to it, because it is stored in Git LFS', 1);
  }
  const readsBodies = depth === 'bodies';
  const lexer = new Lexer(text, readsBodies ? DIRECTIVE_MARKER : undefined);
  try {
    const nodes = parser.parseFile(lexer, !readsBodies);
    const context = new Context(text, readsBodies);
    const facts: FileFacts = { scopes: context.scopes, classes: [], functions: [], constants: [] };
    const statements = convertStatements(nodes, context, facts);
    if (facts.scopes.length === 0) context.enterNamespace('', 1);
    if (!readsBodies) return facts;
    const directives = lexer.comments.flatMap(directivesOf);
    return { ...facts, statements, directives };
  } catch (error) {
    if (error instanceof Refusal) return unreadable(error.message, error.line);
    const line = Math.max(lexer.last.line, 1);
    if (error instanceof RangeError) return unreadable('the code is nested too deeply', line);
    return unreadable(`the reader failed (${String(error)})`, line);
  }
}

/** `undefined` if it has a fault, which reading the whole file will tell. */
export function readBody(
  text: string,
  start: BodyStart,
  scopes: NameScope[],
): Statement[] | undefined {
  const lexer = new Lexer(text);
  lexer.enterCodeAt(start.offset, start.line);
  const context = new Context(text, true);
  context.resume(start, scopes);
  try {
    return convertStatements(parser.parseBody(lexer), context);
  } catch {
    return undefined;
  }
}

export function unreadable(message: string, line: number): FileFacts {
  return { scopes: [], classes: [], functions: [], constants: [], error: { message, line } };
}
