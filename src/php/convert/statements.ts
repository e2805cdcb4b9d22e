import type { FileFacts } from '../facts.js';
import type { ClassNode, StatementNode, TryNode } from '../grammar/nodes.js';
import { shortName } from '../names.js';
import type { Statement } from '../syntax.js';
import { docblockOf, type Context } from './context.js';
import { convertClass, convertConstant } from './classes.js';
import { definedConstant } from './defines.js';
import { convertExpression, convertExpressions } from './expressions.js';
import { convertFunction } from './signatures.js';

/** Where declarations go. Inside a function body there is none, and they stay statements. */
type Declared = Pick<FileFacts, 'classes' | 'functions' | 'constants'> | undefined;

type StatementNodeOf<Kind> = NonNullable<StatementNode> & { kind: Kind };

export function convertStatements(
  nodes: StatementNode[],
  context: Context,
  declared?: Declared,
): Statement[] {
  const statements: Statement[] = [];
  for (const node of nodes) addStatement(statements, node, context, declared);
  return statements;
}

function addStatement(
  list: Statement[],
  node: StatementNode,
  context: Context,
  declared: Declared,
): void {
  if (!node) return;
  context.descend(node.token);
  if (node.kind === 'namespace') {
    context.enterNamespace(typeof node.name === 'string' ? node.name : '', node.token.line);
  }
  if (node.kind === 'namespace' || node.kind === 'block') {
    for (const child of node.children) addStatement(list, child, context, declared);
  } else {
    const statement = convert(node, context, declared);
    const doc = statement && !('declaration' in statement) && docblockOf(node.token);
    if (doc) statement.doc = doc;
    if (statement) list.push(statement);
    const constant = statement && declared && definedConstant(statement, context.namespace);
    if (constant) declared.constants.push(constant);
  }
  context.ascend();
}

function convert(
  node: Exclude<StatementNode, null | { kind: 'namespace' | 'block' }>,
  context: Context,
  declared: Declared,
): Statement | undefined {
  const { line } = node.token;
  switch (node.kind) {
    case 'expressionstatement':
      return { kind: 'expression', value: convertExpression(node.expression, context), line };
    case 'return':
      if (!node.expr) return { kind: 'return', line };
      return { kind: 'return', value: convertExpression(node.expr, context), line };
    case 'if':
      return {
        kind: 'if',
        condition: convertExpression(node.test, context),
        then: convertStatements([node.body], context, declared),
        otherwise: convertStatements([node.alternate], context, declared),
        line,
      };
    case 'switch':
      return {
        kind: 'switch',
        subject: convertExpression(node.test, context),
        cases: node.body.children.map(({ test, body }) => ({
          ...(test && { test: convertExpression(test, context) }),
          body: convertStatements(body.children, context, declared),
        })),
        line,
      };
    case 'foreach':
      return {
        kind: 'foreach',
        source: convertExpression(node.source, context),
        ...(node.key && { key: convertExpression(node.key, context) }),
        item: convertExpression(node.value, context),
        body: convertStatements([node.body], context, declared),
        line,
      };
    case 'for':
      return {
        kind: 'loop',
        header: convertExpressions([...node.init, ...node.test, ...node.increment], context),
        setupCount: node.init.length,
        stepCount: node.increment.length,
        body: convertStatements([node.body], context, declared),
        line,
      };
    case 'while':
    case 'do':
      return {
        kind: 'loop',
        header: [convertExpression(node.test, context)],
        ...(node.kind === 'do' && { bodyFirst: true }),
        body: convertStatements([node.body], context, declared),
        line,
      };
    case 'try':
      return convertTry(node, context, declared);
    case 'echo':
    case 'global':
    case 'unset':
    case 'static':
      return {
        kind: 'other',
        construct: node.kind,
        operands: convertExpressions(node.expressions, context),
        line,
      };
    case 'break':
    case 'continue': {
      const operands = node.level ? [convertExpression(node.level, context)] : [];
      return { kind: 'other', construct: node.kind, operands, line };
    }
    case 'goto':
      return { kind: 'other', construct: node.kind, operands: [], line };
    default:
      return convertDeclaration(node, context, declared);
  }
}

function convertDeclaration(
  node: StatementNodeOf<'usegroup' | 'constantstatement' | 'function' | ClassNode['kind']>,
  context: Context,
  declared: Declared,
): Statement | undefined {
  switch (node.kind) {
    case 'usegroup':
      for (const { kind, alias, name, line } of node.items) {
        context.addImport({ kind, alias: alias ?? shortName(name), name, line });
      }
      return undefined;
    case 'constantstatement':
      for (const constant of node.constants) {
        const facts = convertConstant(constant, node, context);
        declared?.constants.push({ ...facts, name: context.qualify(facts.name) });
      }
      return undefined;
    case 'function': {
      const declaration = convertFunction(node, context);
      if (!declared) return { kind: 'functionDeclaration', declaration, line: declaration.line };
      declared.functions.push(declaration);
      return undefined;
    }
    default: {
      const declaration = convertClass(node, context);
      if (!declared) return { kind: 'classDeclaration', declaration, line: declaration.line };
      declared.classes.push(declaration);
      return undefined;
    }
  }
}

function convertTry(node: TryNode, context: Context, declared: Declared): Statement {
  return {
    kind: 'try',
    body: convertStatements([node.body], context, declared),
    catches: node.catches.map(({ what, variable, body }) => ({
      types: what.map((name) => context.className(name)),
      ...(typeof variable?.name === 'string' && { variable: variable.name }),
      body: convertStatements([body], context, declared),
    })),
    finally: convertStatements([node.always], context, declared),
    line: node.token.line,
  };
}
