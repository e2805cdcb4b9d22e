// For each expression of a region, the conditions that must have held for it to run.

import { memoizeForRegion, type Region } from '../../model/regions.js';
import { namesInHeader } from '../../model/usage/class-references.js';
import type { Expression, Statement } from '../../php/syntax.js';
import { childExpressions, childStatements, walkStatements } from '../../php/walk.js';

export interface Condition {
  test: Expression;
  holds: boolean;
}

/** The keys are expressions, class names, and the lines of the classes and functions inside it. */
export const conditionsIn = memoizeForRegion(
  (region: Region): Map<object | number, Condition[]> => {
    const found = new Map<object | number, Condition[]>();

    function visitBlock(statements: Statement[], outer: Condition[]): void {
      let known = outer;
      for (const statement of statements) {
        visitStatement(statement, known);
        known = [...known, ...conditionsAfter(statement)];
      }
    }

    function visitStatement(statement: Statement, known: Condition[]): void {
      if (statement.kind === 'if') {
        const { condition: test, then, otherwise } = statement;
        visit(test, known);
        visitBlock(then, [...known, { test, holds: true }]);
        visitBlock(otherwise, [...known, { test, holds: false }]);
        return;
      }
      if ('declaration' in statement) found.set(statement.declaration.line, known);
      if (statement.kind === 'try') {
        for (const type of statement.catches.flatMap(({ types }) => types)) found.set(type, known);
      }
      for (const block of blocksOf(statement)) {
        visitBlock(block, [...known, ...conditionsOfCase(block, statement)]);
      }
      walkStatements([statement], (expression) => {
        if (!found.has(expression)) visit(expression, known);
        return false;
      });
    }

    function visit(expression: Expression, known: Condition[]): void {
      found.set(expression, known);
      if ('class' in expression) found.set(expression.class, known);
      if (expression.kind === 'anonymousClass') found.set(expression.declaration.line, known);
      if (expression.kind === 'closure') {
        for (const name of namesInHeader(expression.declaration)) found.set(name, known);
        visitBlock(expression.declaration.body ?? [], known);
      }
      for (const operand of childExpressions(expression)) {
        visit(operand, [...known, ...conditionsOn(operand, expression)]);
      }
    }

    visitBlock(region.body, []);
    return found;
  },
);

function blocksOf(statement: Statement): Statement[][] {
  if (statement.kind === 'switch') return statement.cases.map(({ body }) => body);
  if (statement.kind !== 'try') return [childStatements(statement)];
  return [statement.body, ...statement.catches.map(({ body }) => body), statement.finally];
}

/** In a `switch (true)`, unless the case before it falls through. */
function conditionsOfCase(block: Statement[], statement: Statement): Condition[] {
  if (statement.kind !== 'switch' || !isTrue(statement.subject)) return [];
  const { cases } = statement;
  const index = cases.findIndex(({ body }) => body === block);
  const previous = cases[index - 1];
  if (previous && !leaves(previous.body)) return [];
  const tests = cases.map(({ test }) => (test ? [test] : []));
  return conditionsOfArm(tests, index);
}

function isTrue(subject: Expression): boolean {
  return subject.kind === 'bool' && subject.value;
}

/** What follows an `if` with a branch that leaves belongs to its other branch. */
function conditionsAfter(statement: Statement): Condition[] {
  if (statement.kind !== 'if') return [];
  const { condition: test, then, otherwise } = statement;
  if (leaves(then)) return [{ test, holds: false }, ...otherwise.flatMap(conditionsAfter)];
  return leaves(otherwise) ? [{ test, holds: true }] : [];
}

function leaves(block: Statement[]): boolean {
  const last = block.at(-1);
  if (last?.kind === 'if') return leaves(last.then) && leaves(last.otherwise);
  if (last?.kind === 'other') return last.construct === 'continue' || last.construct === 'break';
  return last?.kind === 'return' || (last?.kind === 'expression' && last.value.kind === 'throw');
}

function conditionsOn(operand: Expression, parent: Expression): Condition[] {
  if (parent.kind === 'ternary' && operand !== parent.condition) {
    return [{ test: parent.condition, holds: operand === parent.then }];
  }
  if (parent.kind === 'binary' && operand === parent.right) {
    if (['&&', 'and'].includes(parent.operator)) return [{ test: parent.left, holds: true }];
    if (['||', 'or'].includes(parent.operator)) return [{ test: parent.left, holds: false }];
  }
  if (parent.kind !== 'match' || !isTrue(parent.subject)) return [];
  const tests = parent.arms.map(({ conditions }) => conditions);
  return conditionsOfArm(
    tests,
    parent.arms.findIndex(({ value }) => value === operand),
  );
}

/** Takes the tests of each arm. The default arm has none. */
function conditionsOfArm(arms: Expression[][], index: number): Condition[] {
  const own = arms[index];
  if (!own) return [];
  const passedOver = own.length === 0 ? arms : arms.slice(0, index);
  return [
    ...passedOver.flat().map((test) => ({ test, holds: false })),
    ...(own.length === 1 ? own.map((test) => ({ test, holds: true })) : []),
  ];
}
