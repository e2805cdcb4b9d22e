import type { ClassName } from './facts.js';
import type { Argument, Expression, MemberName, Statement } from './syntax.js';

/** Returns false to skip the expression's children. */
export type Visitor = (expression: Expression) => unknown;

type Part = Expression | ClassName | MemberName | undefined;

/** An expression's direct operands, in source order. A closure's body is not among them. */
export function childExpressions(expression: Expression): Expression[] {
  return partsOf(expression).filter(isExpression);
}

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
  for (const part of partsOf(expression)) {
    if (isExpression(part)) walkExpression(part, visit);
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

function valuesOf(list: Argument[]): Expression[] {
  return list.map((argument) => argument.value);
}

function partsOf(expression: Expression): Part[] {
  switch (expression.kind) {
    case 'string':
    case 'int':
    case 'float':
    case 'bool':
    case 'null':
    case 'magic':
    case 'constant':
    case 'variable':
    case 'closure':
      return [];
    case 'interpolation':
      return expression.parts;
    case 'array':
      return expression.items.flatMap((item) => [item.key, item.value]);
    case 'index':
      return [expression.target, expression.key];
    case 'classConstant':
    case 'staticProperty':
      return [expression.class, expression.name];
    case 'property':
      return [expression.receiver, expression.name];
    case 'call':
    case 'anonymousClass':
      return valuesOf(expression.arguments);
    case 'invoke':
      return [expression.callee, ...valuesOf(expression.arguments)];
    case 'methodCall':
      return [expression.receiver, expression.name, ...valuesOf(expression.arguments)];
    case 'staticCall':
      return [expression.class, expression.name, ...valuesOf(expression.arguments)];
    case 'new':
      return [expression.class, ...valuesOf(expression.arguments)];
    case 'instanceof':
      return [expression.value, expression.class];
    case 'assign':
      return [expression.target, expression.value];
    case 'binary':
      return [expression.left, expression.right];
    case 'unary':
      return [expression.operand];
    case 'ternary':
      return [expression.condition, expression.then, expression.otherwise];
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
