import type { ClassName } from './facts.js';
import type { Argument, ArrayItem, Expression, MemberName, Statement } from './syntax.js';

/** Returns false to skip the expression's children. */
export type Visitor = (expression: Expression) => unknown;

type Part = Expression | ClassName | MemberName | undefined;

const NONE: readonly Expression[] = [];

/** The statements directly inside a statement, in source order. */
export function childStatements(statement: Statement): Statement[] {
  return contentsOf(statement)
    .filter((content) => Array.isArray(content))
    .flat();
}

/** Visits every expression, outermost first. Enters closures, but no class or function declaration. */
export function walkExpression(expression: Expression, visit: Visitor): void {
  if (visit(expression) === false) return;
  if (expression.kind === 'closure') walkStatements(expression.declaration.body ?? [], visit);
  const children = childExpressions(expression);
  for (let index = 0; index < children.length; index++) {
    walkExpression(children[index] as Expression, visit);
  }
}

export function walkStatements(statements: readonly Statement[], visit: Visitor): void {
  for (const statement of statements) {
    for (const content of contentsOf(statement)) {
      if (Array.isArray(content)) walkStatements(content, visit);
      else if (content) walkExpression(content, visit);
    }
  }
}

function isExpression(part: Part): part is Expression {
  return typeof part === 'object' && part.kind !== 'class';
}

/** Those of two parts that are expressions, and then the values of some arguments. */
function operands(first: Part, second?: Part, list?: Argument[]): Expression[] {
  const found = isExpression(first) ? [first] : [];
  if (isExpression(second)) found.push(second);
  list?.forEach(({ value }) => found.push(value));
  return found;
}

function keysAndValues(items: ArrayItem[]): Expression[] {
  const found: Expression[] = [];
  for (const { key, value } of items) {
    if (key) found.push(key);
    found.push(value);
  }
  return found;
}

/** An expression's direct operands, in source order. A closure's body is not among them. */
export function childExpressions(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case 'variable':
    case 'string':
    case 'int':
    case 'float':
    case 'bool':
    case 'null':
    case 'magic':
    case 'constant':
    case 'closure':
      return NONE;
    case 'methodCall':
      return operands(expression.receiver, expression.name, expression.arguments);
    case 'property':
      return operands(expression.receiver, expression.name);
    case 'interpolation':
      return expression.parts;
    case 'array':
      return keysAndValues(expression.items);
    case 'index':
      return operands(expression.target, expression.key);
    case 'classConstant':
    case 'staticProperty':
      return operands(expression.class, expression.name);
    case 'call':
    case 'anonymousClass':
      return operands(undefined, undefined, expression.arguments);
    case 'invoke':
      return operands(expression.callee, undefined, expression.arguments);
    case 'staticCall':
      return operands(expression.class, expression.name, expression.arguments);
    case 'new':
      return operands(expression.class, undefined, expression.arguments);
    case 'instanceof':
      return operands(expression.value, expression.class);
    case 'assign':
      return [expression.target, expression.value];
    case 'binary':
      return [expression.left, expression.right];
    case 'unary':
      return [expression.operand];
    case 'ternary':
      return [expression.condition, expression.then, expression.otherwise].filter(isExpression);
    case 'match':
      return [
        expression.subject,
        ...expression.arms.flatMap((arm) => [...arm.conditions, arm.value]),
      ];
    case 'throw':
      return [expression.value];
    case 'include':
      return [expression.path];
    case 'other':
      return expression.operands;
  }
}

function contentsOf(statement: Statement): (Expression | Statement[] | undefined)[] {
  switch (statement.kind) {
    case 'expression':
    case 'return':
      return [statement.value];
    case 'if':
      return [statement.condition, statement.then, statement.otherwise];
    case 'switch':
      return [statement.subject, ...statement.cases.flatMap(({ test, body }) => [test, body])];
    case 'foreach':
      return [statement.source, statement.key, statement.item, statement.body];
    case 'loop':
      return [...statement.header, statement.body];
    case 'try':
      return [statement.body, ...statement.catches.map(({ body }) => body), statement.finally];
    case 'classDeclaration':
    case 'functionDeclaration':
      return [];
    case 'other':
      return statement.operands;
  }
}
