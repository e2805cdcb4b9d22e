import type * as Nodes from '../grammar/nodes.js';
import type { ExpressionNode, NodeOf } from '../grammar/nodes.js';
import { numberValue, stringValue } from '../literals.js';
import type { ArrayItem, Expression } from '../syntax.js';
import {
  convertAccess,
  convertCall,
  convertClassReference,
  convertNew,
  convertStaticAccess,
} from './accesses.js';
import type { Context } from './context.js';
import { convertClosure } from './signatures.js';

const ASSOCIATIVE = new Set(['.', '&&', '||', 'and', 'or']);
const LONGEST_UNBALANCED_CHAIN = 128;

export function convertExpression(node: ExpressionNode, context: Context): Expression {
  context.descend(node.token);
  const expression = convert(node, context);
  context.ascend();
  return expression;
}

export function convertExpressions(nodes: ExpressionNode[], context: Context): Expression[] {
  return nodes.map((node) => convertExpression(node, context));
}

function convert(node: ExpressionNode, context: Context): Expression {
  const { line, text } = node.token;
  switch (node.kind) {
    case 'string':
      return { kind: 'string', value: stringValue(text, line), line };
    case 'text':
      return { kind: 'string', value: text, line };
    case 'number':
      return numberValue(text, line);
    case 'magic':
      return { kind: 'magic', name: text.toUpperCase(), line };
    case 'name':
      return convertConstant(node, context);
    case 'encapsed':
      return convertTemplate(node, context);
    case 'variable':
      if (typeof node.name === 'string') return { kind: 'variable', name: node.name, line };
      return construct('variable', [node.name], line, context);
    case 'array':
    case 'list':
      return { kind: 'array', items: convertItems(node.items, context), line };
    case 'offsetlookup': {
      const target = convertExpression(node.what, context);
      if (!node.offset) return { kind: 'index', target, line };
      return { kind: 'index', target, key: convertExpression(node.offset, context), line };
    }
    case 'propertylookup':
    case 'nullsafepropertylookup':
      return { kind: 'property', ...convertAccess(node, context) };
    case 'staticlookup':
      return convertStaticAccess(node, context);
    case 'call':
      return convertCall(node, context);
    case 'new':
      return convertNew(node, context);
    case 'closure':
    case 'arrowfunc':
      return convertClosure(node, context);
    case 'assign': {
      const target = convertExpression(node.left, context);
      const value = convertExpression(node.right, context);
      return { kind: 'assign', operator: node.operator, target, value, line };
    }
    case 'bin':
      return convertBinary(node, context);
    case 'unary':
      return convertUnary(node, context);
    case 'retif':
      return {
        kind: 'ternary',
        condition: convertExpression(node.test, context),
        ...(node.trueExpr && { then: convertExpression(node.trueExpr, context) }),
        otherwise: convertExpression(node.falseExpr, context),
        line,
      };
    case 'match':
      return {
        kind: 'match',
        subject: convertExpression(node.cond, context),
        arms: node.arms.map(({ conds, body }) => ({
          conditions: convertExpressions(conds ?? [], context),
          value: convertExpression(body, context),
        })),
        line,
      };
    case 'include':
      return { kind: 'include', path: convertExpression(node.target, context), line };
    case 'construct':
      return construct(node.name, node.operands, line, context);
  }
}

function construct(
  name: string,
  nodes: ExpressionNode[],
  line: number,
  context: Context,
): Expression {
  return { kind: 'other', construct: name, operands: convertExpressions(nodes, context), line };
}

function convertConstant({ name, token: { line } }: Nodes.NameNode, context: Context): Expression {
  const global = context.globalName(name, 'constant');
  const word = (global.fallback ?? global.name).toLowerCase();
  if (word === 'null') return { kind: 'null', line };
  if (word === 'true' || word === 'false') return { kind: 'bool', value: word === 'true', line };
  return { kind: 'constant', ...global, line };
}

function convertTemplate(
  { parts, token: { line } }: NodeOf<'encapsed'>,
  context: Context,
): Expression {
  const filled = parts.filter((part) => part.kind !== 'text' || part.token.text !== '');
  if (filled.every((part) => part.kind === 'text')) {
    return { kind: 'string', value: filled[0]?.token.text ?? '', line };
  }
  return { kind: 'interpolation', parts: convertExpressions(filled, context), line };
}

function convertItems(entries: Nodes.EntryNode[], context: Context): ArrayItem[] {
  const items: ArrayItem[] = [];
  for (const entry of entries) {
    if (entry.kind === 'noop') continue;
    const value = convertExpression(entry.value, context);
    if (entry.key) items.push({ key: convertExpression(entry.key, context), value });
    else items.push(entry.unpack ? { spread: true, value } : { value });
  }
  return items;
}

function convertBinary(node: NodeOf<'bin' | 'assign'>, context: Context): Expression {
  const {
    operator,
    token: { line },
  } = node;
  if (ASSOCIATIVE.has(operator)) {
    const operands = operandsOf(node);
    const levels = Math.min(operands.length, LONGEST_UNBALANCED_CHAIN);
    context.descend(node.token, levels);
    const converted = convertExpressions(operands, context);
    context.ascend(levels);
    return joinOperands(operator, converted, line);
  }
  const left = convertExpression(node.left, context);
  if (operator === 'instanceof') {
    return {
      kind: 'instanceof',
      value: left,
      class: convertClassReference(node.right, context),
      line,
    };
  }
  return { kind: 'binary', operator, left, right: convertExpression(node.right, context), line };
}

/** `a`, `b` and `c` of `a . b . c`. */
function operandsOf(chain: NodeOf<'bin' | 'assign'>): ExpressionNode[] {
  const operands = [chain.right];
  let { left } = chain;
  for (; left.kind === 'bin' && left.operator === chain.operator; left = left.left)
    operands.push(left.right);
  operands.push(left);
  return operands.reverse();
}

/** Generated code joins thousands of strings. Halving so long a chain keeps its tree shallow. */
function joinOperands(operator: string, operands: Expression[], line: number): Expression {
  const half = operands.length >> 1;
  const parts =
    operands.length > LONGEST_UNBALANCED_CHAIN
      ? [operands.slice(0, half), operands.slice(half)].map((part) =>
          joinOperands(operator, part, line),
        )
      : operands;
  return parts.reduce((left, right) => ({ kind: 'binary', operator, left, right, line }));
}

function convertUnary(
  { operator, what, token: { line } }: NodeOf<'unary'>,
  context: Context,
): Expression {
  if (operator === 'print' || operator === 'yield from')
    return construct(operator, [what], line, context);
  const operand = convertExpression(what, context);
  if (operator === 'throw') return { kind: 'throw', value: operand, line };
  return { kind: 'unary', operator, operand, line };
}
