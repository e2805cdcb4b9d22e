// Code that announces a deprecation must name what is deprecated.

import { functionName } from '../../model/inference/calls.js';
import { expressionsOf, memoizeForRegion, type Region, statementsOf } from '../../model/regions.js';
import type { Use } from '../../model/usage/uses.js';
import { shortName } from '../../php/names.js';
import type { Expression, Statement } from '../../php/syntax.js';
import { walkExpression, walkStatements } from '../../php/walk.js';
import { CLASS_TEST, MEMBER_TEST } from './fallbacks.js';

/** An `Old::class` in a deprecation's message, in `class_alias()` or in `class_exists()`. */
export function isMereMention({ node, region }: Use): boolean {
  return mentionsIn(region).has(node);
}

/** In an announcement, or in an `if` that leads straight to one: its condition and that branch. */
export function isAnnounced({ node, region }: Use): boolean {
  return announcedIn(region).has(node.kind === 'conversion' ? node.value : node);
}

const mentionsIn = memoizeForRegion((region: Region): Set<object> => {
  const names = new Set<object>();
  for (const call of expressionsOf(region).filter((one) => announces(one) || takesName(one))) {
    walkExpression(call, (part) => {
      if (part.kind === 'classConstant' && part.name === 'class') names.add(part.class);
    });
  }
  return names;
});

const announcedIn = memoizeForRegion((region: Region): Set<object> => {
  const nodes = new Set<object>();
  const add = (expression: Expression) => {
    nodes.add(expression);
    if ('class' in expression) nodes.add(expression.class);
  };
  for (const call of expressionsOf(region).filter(announces)) walkExpression(call, add);
  for (const statement of statementsOf(region)) {
    if (statement.kind !== 'if') continue;
    for (const branch of [statement.then, statement.otherwise].filter(hasAnnouncement)) {
      walkExpression(statement.condition, add);
      walkStatements(branch, add);
    }
  }
  return nodes;
});

function hasAnnouncement(branch: Statement[]): boolean {
  return branch.some((statement) => statement.kind === 'expression' && announces(statement.value));
}

/** Symfony's function, PHP's own, or Doctrine's `Deprecation::trigger()`. */
function announces(expression: Expression): boolean {
  if (expression.kind === 'unary') return announces(expression.operand);
  if (expression.kind === 'staticCall') {
    const { class: holder, name } = expression;
    const isDoctrines = holder.kind === 'class' && shortName(holder.name) === 'Deprecation';
    return isDoctrines && typeof name === 'string' && name.startsWith('trigger');
  }
  if (expression.kind !== 'call') return false;
  const name = functionName(expression);
  const level = expression.arguments[1]?.value;
  const isDeprecation = level?.kind === 'constant' && level.name.endsWith('E_USER_DEPRECATED');
  return name === 'trigger_deprecation' || (name === 'trigger_error' && isDeprecation);
}

function takesName(expression: Expression): boolean {
  if (expression.kind !== 'call') return false;
  const name = functionName(expression);
  return name === 'class_alias' || CLASS_TEST.test(name) || MEMBER_TEST.test(name);
}
