// Canonical PHP text: the same whatever the source's formatting, quotes and import aliases.
// Class names are printed in full, without a leading backslash.

import type { ClassName, NativeType } from './facts.js';
import { associativityOf, precedenceOf, prefixPrecedenceOf } from './precedence.js';
import type { Argument, ArrayItem, Expression, ExpressionOf, MemberName } from './syntax.js';

const ATOM = Infinity;

const ESCAPES: Record<string, string> = {
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t',
  '\\': '\\\\',
  '"': '\\"',
  $: '\\$',
};

/** A nullable single type prints as `?T`, however it was written. */
export function printType(type: NativeType): string {
  if (type.kind === 'class' || type.kind === 'builtin') return type.name;
  if (type.kind === 'intersection') return type.types.map(printType).join('&');
  const members = type.types.map((member) =>
    member.kind === 'intersection' ? `(${printType(member)})` : printType(member),
  );
  const [other] = members.filter((member) => member !== 'null');
  const isNullable = members.length === 2 && members.includes('null');
  return isNullable && other && !other.startsWith('(') ? `?${other}` : members.join('|');
}

/** The bodies of closures, other than arrow functions, and of anonymous classes are left out. */
export function printExpression(expression: Expression): string {
  switch (expression.kind) {
    case 'string':
      return printString(expression.value);
    case 'int':
    case 'float':
      return expression.digits;
    case 'bool':
      return String(expression.value);
    case 'null':
      return 'null';
    case 'magic':
      return expression.name;
    case 'interpolation':
      return `"${expression.parts.map(printInterpolated).join('')}"`;
    case 'array':
      return `[${expression.items.map(printItem).join(', ')}]`;
    case 'constant':
      return expression.fallback ?? expression.name;
    case 'variable':
      return `$${expression.name}`;
    case 'index':
      return `${printAtom(expression.target)}[${expression.key ? printExpression(expression.key) : ''}]`;
    case 'classConstant':
      return `${printAtom(expression.class)}::${printMember(expression.name)}`;
    case 'staticProperty':
      return `${printAtom(expression.class)}::$${printMember(expression.name)}`;
    case 'property':
      return printAccess(expression);
    case 'call':
      return (expression.fallback ?? expression.name) + printArguments(expression);
    case 'invoke':
      return printCallee(expression.callee) + printArguments(expression);
    case 'methodCall':
      return printAccess(expression) + printArguments(expression);
    case 'staticCall':
      return `${printAtom(expression.class)}::${printMember(expression.name)}${printArguments(expression)}`;
    case 'new':
      return `new ${printClassReference(expression.class)}${printArguments(expression)}`;
    case 'anonymousClass':
      return `new class${printArguments(expression)} {…}`;
    case 'closure':
      return printClosure(expression);
    case 'instanceof':
      return `${printOperand(expression.value, precedenceOf('instanceof'))} instanceof ${printClassReference(expression.class)}`;
    case 'assign':
      return `${printExpression(expression.target)} ${expression.operator} ${printOperand(expression.value, precedenceOf('='))}`;
    case 'binary':
      return printBinary(expression);
    case 'unary':
      return printUnary(expression);
    case 'ternary':
      return printTernary(expression);
    case 'match':
      return printMatch(expression);
    case 'throw':
      return `throw ${printExpression(expression.value)}`;
    case 'include':
      return `include ${printExpression(expression.path)}`;
    case 'other':
      return `${expression.construct}(${expression.operands.map(printExpression).join(', ')})`;
  }
}

function bindingOf(expression: Expression): number {
  switch (expression.kind) {
    case 'binary':
      return precedenceOf(expression.operator);
    case 'unary':
      return prefixPrecedenceOf(expression.operator);
    case 'instanceof':
      return precedenceOf('instanceof');
    case 'ternary':
      return precedenceOf('?');
    case 'assign':
    case 'closure':
      return precedenceOf('=');
    case 'throw':
    case 'include':
      return precedenceOf('throw');
    case 'new':
    case 'anonymousClass':
    case 'match':
      return precedenceOf('clone');
    default:
      return ATOM;
  }
}

function printOperand(expression: Expression, minimum: number): string {
  const text = printExpression(expression);
  return bindingOf(expression) < minimum ? `(${text})` : text;
}

function printAtom(target: ClassName | Expression): string {
  return target.kind === 'class' ? target.name : printOperand(target, ATOM);
}

function printClassReference(target: ClassName | Expression): string {
  if (target.kind === 'class' || target.kind === 'variable') return printAtom(target);
  return `(${printExpression(target)})`;
}

function printCallee(callee: Expression): string {
  return callee.kind === 'variable' ? printExpression(callee) : `(${printExpression(callee)})`;
}

function printString(value: string): string {
  if (/\p{Cc}/u.test(value)) return `"${escapeText(value)}"`;
  // Any other backslash stands for itself, and reads better alone.
  return `'${value.replace(/'|\\(?=[\\']|$)/g, '\\$&')}'`;
}

function escapeText(text: string): string {
  return text.replace(
    /[\p{Cc}\\"$]/gu,
    (character) => ESCAPES[character] ?? `\\u{${character.charCodeAt(0).toString(16)}}`,
  );
}

function printInterpolated(part: Expression): string {
  return part.kind === 'string' ? escapeText(part.value) : `{${printExpression(part)}}`;
}

function printItem({ key, spread, value }: ArrayItem): string {
  const prefix = key ? `${printExpression(key)} => ` : '';
  return `${spread ? '...' : prefix}${printExpression(value)}`;
}

function printMember(name: MemberName): string {
  return typeof name === 'string' ? name : `{${printExpression(name)}}`;
}

function printAccess({
  receiver,
  nullsafe,
  name,
}: ExpressionOf<'property' | 'methodCall'>): string {
  return `${printAtom(receiver)}${nullsafe ? '?->' : '->'}${printMember(name)}`;
}

function printArguments(call: { arguments: Argument[]; reference?: true }): string {
  if (call.reference) return '(...)';
  const list = call.arguments.map(
    (argument) => (argument.name ? `${argument.name}: ` : '') + printItem(argument),
  );
  return `(${list.join(', ')})`;
}

function printClosure({ declaration, arrow }: ExpressionOf<'closure'>): string {
  const parameters = declaration.parameters.map(({ name }) => `$${name}`).join(', ');
  const [first] = declaration.body ?? [];
  if (arrow && first?.kind === 'return' && first.value) {
    return `fn (${parameters}) => ${printExpression(first.value)}`;
  }
  return `function (${parameters}) {…}`;
}

function printBinary({ operator, left, right }: ExpressionOf<'binary'>): string {
  const level = precedenceOf(operator);
  const side = associativityOf(operator);
  const leftText = printOperand(left, side === 'left' ? level : level + 1);
  return `${leftText} ${operator} ${printOperand(right, side === 'right' ? level : level + 1)}`;
}

function printUnary({ operator, operand }: ExpressionOf<'unary'>): string {
  const text = printOperand(operand, prefixPrecedenceOf(operator));
  const needsSpace = /[a-z]/.test(operator) || /^[-+]/.test(text);
  return `${operator}${needsSpace ? ' ' : ''}${text}`;
}

function printTernary({ condition, then, otherwise }: ExpressionOf<'ternary'>): string {
  const level = precedenceOf('?') + 1;
  const middle = then ? `? ${printOperand(then, level)} :` : '?:';
  return `${printOperand(condition, level)} ${middle} ${printOperand(otherwise, level)}`;
}

function printMatch({ subject, arms }: ExpressionOf<'match'>): string {
  const list = arms.map(
    ({ conditions, value }) =>
      `${conditions.map(printExpression).join(', ') || 'default'} => ${printExpression(value)}`,
  );
  return `match (${printExpression(subject)}) { ${list.join(', ')} }`;
}
