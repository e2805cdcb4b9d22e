import type { ConstantFacts } from '../facts.js';
import { sameName, withoutLeadingBackslash } from '../names.js';
import { printExpression } from '../print.js';
import type { Expression, Statement } from '../syntax.js';

/** The constant that a statement makes with `define()`, if its name is written out. */
export function definedConstant(
  statement: Statement,
  namespace: string,
): ConstantFacts | undefined {
  if (statement.kind !== 'expression') return undefined;
  // As in `defined('A') or define('A', 1)`.
  const call = statement.value.kind === 'binary' ? statement.value.right : statement.value;
  if (call.kind !== 'call' || !sameName(call.fallback ?? call.name, 'define')) return undefined;
  const [named, value] = call.arguments.map((argument) => argument.value);
  const name = named && textOf(named, namespace);
  if (!name || !value) return undefined;
  return {
    name: withoutLeadingBackslash(name),
    line: named.line,
    attributes: [],
    ...(statement.doc && { doc: statement.doc }),
    visibility: 'public',
    defined: true,
    initializer: { value, source: printExpression(value) },
  };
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
