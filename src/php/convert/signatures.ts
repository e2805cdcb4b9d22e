// Functions and closures, and the parts that they share with a class's members.

import type * as Facts from '../facts.js';
import type * as Nodes from '../grammar/nodes.js';
import type { Token } from '../lexer/tokens.js';
import type { Argument, Expression, Statement } from '../syntax.js';
import { docblockOf, type Context } from './context.js';
import { convertExpression } from './expressions.js';
import { convertStatements } from './statements.js';

const BUILTIN_TYPES = new Set(
  'array bool callable false float int iterable mixed never null object string true void'.split(
    ' ',
  ),
);

export function convertFunction(node: Nodes.FunctionNode, context: Context): Facts.FunctionFacts {
  const name = context.qualify(node.name.name);
  const facts = convertCallable(name, node.name.token, node, context);
  if (node.body && context.readsBodies) facts.body = convertBody(node.body, context);
  return Object.assign(facts, { scope: context.scopeIndex });
}

export function convertClosure(node: Nodes.ClosureNode, context: Context): Expression {
  const declaration = convertCallable('', node.token, node, context);
  declaration.body = convertBody(node.body, context);
  const { line } = node.token;
  if (node.kind === 'arrowfunc')
    return { kind: 'closure', declaration, uses: [], arrow: true, line };
  const uses = node.uses.map(({ name }) => name);
  const references = node.uses.filter(({ byref }) => byref).map(({ name }) => name);
  return { kind: 'closure', declaration, uses, ...(references.length > 0 && { references }), line };
}

export function convertBody(
  body: Nodes.BlockNode | Nodes.ExpressionNode,
  context: Context,
): Statement[] {
  if (body.kind === 'block') return convertStatements(body.children, context);
  return [{ kind: 'return', value: convertExpression(body, context), line: body.token.line }];
}

export function convertCallable(
  name: string,
  nameToken: Token,
  node: Nodes.Signature,
  context: Context,
): Facts.CallableFacts {
  const facts: Facts.CallableFacts = {
    name,
    line: nameToken.line,
    attributes: attributesOf(node.preamble, context),
    startLine: node.preamble.first.line,
    endLine: node.last.line,
    parameters: node.parameters.map((parameter) => convertParameter(parameter, context)),
  };
  setDocblock(facts, node.preamble.first, nameToken);
  if (node.type) facts.returnType = convertType(node.type, node.nullable, context);
  if (node.byref) facts.returnsReference = true;
  return facts;
}

export function convertParameter(
  node: Nodes.ParameterNode,
  context: Context,
): Facts.ParameterFacts {
  const { variable, preamble } = node;
  const facts: Facts.ParameterFacts = {
    name: variable.text.slice(1),
    line: variable.line,
    attributes: attributesOf(preamble, context),
  };
  setDocblock(facts, preamble.first, variable);
  if (node.type) facts.type = convertType(node.type, node.nullable, context);
  if (node.value) facts.initializer = convertInitializer(node.value, context);
  if (node.byref) facts.byReference = true;
  if (node.isVariadic) facts.variadic = true;
  if (isPromoted(node)) facts.promoted = true;
  return facts;
}

export function isPromoted({ preamble, hooks }: Nodes.ParameterNode): boolean {
  return preamble.modifiers.length > 0 || hooks !== null;
}

export function attributesOf(
  { attributes }: Nodes.Preamble,
  context: Context,
): Facts.AttributeFacts[] {
  return attributes.map((attribute) => convertAttribute(attribute, context));
}

/** Of `public $a, $b;` both share the attributes, but only the first has the docblock. */
export function setDocblock(facts: Facts.Declaration, from: Token, name: Token): void {
  const doc = docblockOf(from, name);
  if (doc) facts.doc = doc;
}

function convertAttribute(node: Nodes.AttributeNode, context: Context): Facts.AttributeFacts {
  const list: Facts.AttributeFacts['arguments'] = [];
  for (const argument of node.args) {
    if (argument.kind === 'variadicplaceholder') continue;
    list.push(convertAttributeArgument(argument, context));
  }
  return { name: context.resolveClass(node.name), arguments: list, line: node.token.line };
}

function convertAttributeArgument(
  node: Nodes.ValueArgumentNode,
  context: Context,
): Argument & Facts.Initializer {
  if (node.kind === 'variadic') return { spread: true, ...convertInitializer(node.what, context) };
  if (node.kind !== 'namedargument') return convertInitializer(node, context);
  const { value, source } = convertInitializer(node.value, context);
  return { name: node.name, value, source };
}

export function convertInitializer(
  node: Nodes.ExpressionNode,
  context: Context,
): Facts.Initializer {
  return { value: convertExpression(node, context), source: context.sourceOf(node) };
}

export function convertType(
  node: Nodes.TypeNode,
  nullable: boolean,
  context: Context,
): Facts.NativeType {
  if (nullable) {
    const type = convertType(node, false, context);
    return { kind: 'union', types: [type, { kind: 'builtin', name: 'null' }], shorthand: true };
  }
  if (node.kind === 'name') {
    const name = node.name.toLowerCase();
    return BUILTIN_TYPES.has(name)
      ? { kind: 'builtin', name: context.charge(name) }
      : context.className(node);
  }
  const types = node.types.map((type) => convertType(type, false, context));
  return { kind: node.kind === 'uniontype' ? 'union' : 'intersection', types };
}
