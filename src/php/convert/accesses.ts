// Member accesses, calls and `new`.

import type { ClassName } from '../facts.js';
import type * as Nodes from '../grammar/nodes.js';
import type { ExpressionNode, NodeOf } from '../grammar/nodes.js';
import type { Argument, Expression, ExpressionOf, MemberName } from '../syntax.js';
import { convertClass } from './classes.js';
import type { Context } from './context.js';
import { convertExpression } from './expressions.js';

function convertMember(
  member: Nodes.MemberNode | Nodes.VariableNode,
  context: Context,
): MemberName {
  return typeof member.name === 'string' ? member.name : convertExpression(member.name, context);
}

export function convertAccess(
  node: NodeOf<'propertylookup' | 'nullsafepropertylookup'>,
  context: Context,
): { receiver: Expression; name: MemberName; line: number; nullsafe?: true } {
  const receiver = convertExpression(node.what, context);
  const name = convertMember(node.offset, context);
  const { line } = node.offset.token;
  if (node.kind === 'propertylookup') return { receiver, name, line };
  return { receiver, name, line, nullsafe: true };
}

export function convertClassReference(
  node: ExpressionNode,
  context: Context,
): ClassName | Expression {
  const isName = node.kind === 'name' && !node.parenthesized;
  return isName ? context.className(node) : convertExpression(node, context);
}

export function convertStaticAccess(
  { what, offset }: NodeOf<'staticlookup'>,
  context: Context,
): Expression {
  const owner = convertClassReference(what, context);
  const name = convertMember(offset, context);
  const { line } = offset.token;
  if (offset.kind === 'variable') return { kind: 'staticProperty', class: owner, name, line };
  const isClass = typeof name === 'string' && name.toLowerCase() === 'class';
  return { kind: 'classConstant', class: owner, name: isClass ? 'class' : name, line };
}

function convertArgument(node: Nodes.ValueArgumentNode, context: Context): Argument {
  if (node.kind === 'variadic')
    return { spread: true, value: convertExpression(node.what, context) };
  if (node.kind !== 'namedargument') return { value: convertExpression(node, context) };
  return { name: node.name, value: convertExpression(node.value, context) };
}

function convertArguments(nodes: Nodes.ArgumentNode[], context: Context): Argument[] {
  const list: Argument[] = [];
  for (const node of nodes) {
    if (node.kind !== 'variadicplaceholder') list.push(convertArgument(node, context));
  }
  return list;
}

export function convertCall(node: NodeOf<'call'>, context: Context): Expression {
  const call = convertCallee(node.what, convertArguments(node.arguments, context), context);
  if (node.arguments[0]?.kind === 'variadicplaceholder') call.reference = true;
  return call;
}

function convertCallee(
  callee: ExpressionNode,
  list: Argument[],
  context: Context,
): ExpressionOf<'call' | 'invoke' | 'methodCall' | 'staticCall'> {
  const { line } = callee.token;
  if (!callee.parenthesized) {
    switch (callee.kind) {
      case 'name':
        return {
          kind: 'call',
          ...context.globalName(callee.name, 'function'),
          arguments: list,
          line,
        };
      case 'propertylookup':
      case 'nullsafepropertylookup':
        return { kind: 'methodCall', ...convertAccess(callee, context), arguments: list };
      case 'staticlookup': {
        const { what, offset } = callee;
        const name =
          offset.kind === 'variable'
            ? convertExpression(offset, context)
            : convertMember(offset, context);
        const owner = convertClassReference(what, context);
        return { kind: 'staticCall', class: owner, name, arguments: list, line: offset.token.line };
      }
    }
  }
  return { kind: 'invoke', callee: convertExpression(callee, context), arguments: list, line };
}

export function convertNew(
  { what, arguments: nodes, token: { line } }: NodeOf<'new'>,
  context: Context,
): Expression {
  const list = convertArguments(nodes, context);
  if (what.kind === 'class') {
    return {
      kind: 'anonymousClass',
      declaration: convertClass(what, context),
      arguments: list,
      line,
    };
  }
  return { kind: 'new', class: convertClassReference(what, context), arguments: list, line };
}
