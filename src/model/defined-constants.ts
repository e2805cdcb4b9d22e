// Constants that `define()` makes. They are calls, not declarations, so only bodies show them.

import { getOrCreate, memoize } from '../collections.js';
import { sameName, shortName, withoutLeadingBackslash } from '../php/names.js';
import { printExpression } from '../php/print.js';
import type { Expression, Statement } from '../php/syntax.js';
import { childStatements } from '../php/walk.js';
import type { Codebase, PhpGlobalConstant } from './codebase.js';

const DEFINE_CALL = /(?<![\w$:>])define\s*\(/i;

const foundByFile = memoize<Codebase, Map<string, PhpGlobalConstant[]>>(() => new Map());
const foundByName = memoize<Codebase, Map<string, PhpGlobalConstant[]>>(() => new Map());

/** Those of `const`, and those that the file defines outside functions under a written name. */
export function globalConstantsIn(codebase: Codebase, file: string): PhpGlobalConstant[] {
  return [...codebase.constantsIn(file), ...definedIn(codebase, file)];
}

export function findGlobalConstant(codebase: Codebase, name: string) {
  return codebase.findConstant(name) ?? definitionsOf(codebase, name)[0];
}

/** Every `define()` of the name in the inputs. Which of several counts is decided at run time. */
export function definitionsOf(codebase: Codebase, name: string): PhpGlobalConstant[] {
  return getOrCreate(foundByName(codebase), name, () => {
    const short = shortName(name);
    return codebase
      .filesMatching(DEFINE_CALL)
      .filter((file) => codebase.content(file).text.includes(short))
      .flatMap((file) => definedIn(codebase, file))
      .filter((found) => shortName(found.name) === short && sameName(found.name, name));
  });
}

function definedIn(codebase: Codebase, file: string): PhpGlobalConstant[] {
  return getOrCreate(foundByFile(codebase), file, () => {
    if (!codebase.content(file).contains(DEFINE_CALL)) return [];
    const { statements = [], scopes } = codebase.bodies(file);
    return statements.flatMap(withNested).flatMap((statement) => {
      const { doc, line } = statement;
      const [named, value] = defineArguments(statement);
      const names = scopes.findLast((scope) => scope.line <= line);
      const written = named && names && textOf(named, names.namespace);
      if (!written || !value) return [];
      const name = withoutLeadingBackslash(written);
      const initializer = { value, source: printExpression(value) };
      const place = { codebase, file, names, line };
      return { name, doc, attributes: [], visibility: 'public', initializer, ...place };
    });
  });
}

function withNested(statement: Statement): Statement[] {
  return [statement, ...childStatements(statement).flatMap(withNested)];
}

function defineArguments(statement: Statement): Expression[] {
  if (statement.kind !== 'expression') return [];
  // As in `defined('A') or define('A', 1)`.
  const call = statement.value.kind === 'binary' ? statement.value.right : statement.value;
  const isDefine = call.kind === 'call' && sameName(call.fallback ?? call.name, 'define');
  return isDefine ? call.arguments.map(({ value }) => value) : [];
}

function textOf(name: Expression, namespace: string): string | undefined {
  if (name.kind === 'string') return name.value;
  if (name.kind === 'magic' && name.name === '__NAMESPACE__') return namespace;
  const isJoined = name.kind === 'binary' && name.operator === '.';
  const parts = isJoined ? [name.left, name.right] : name.kind === 'interpolation' && name.parts;
  if (!parts) return undefined;
  const texts = parts.map((part) => textOf(part, namespace));
  return texts.includes(undefined) ? undefined : texts.join('');
}
