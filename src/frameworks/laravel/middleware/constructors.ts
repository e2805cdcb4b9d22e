// What matters in a controller's constructor. A base controller's runs once for every heir, and
// most of it has nothing to do with access.

import { memoize } from '../../../collections.js';
import { isRelativeClassName } from '../../../php/names.js';
import type { Expression, Statement } from '../../../php/syntax.js';
import { walkStatements } from '../../../php/walk.js';

/** Those that run with the statement, so none inside a closure. */
function expressionsIn(statement: Statement): Expression[] {
  const found: Expression[] = [];
  walkStatements([statement], (part) => found.push(part) && part.kind !== 'closure');
  return found;
}

function ownCallName(part: Expression): string | undefined {
  const isOwn =
    part.kind === 'methodCall'
      ? part.receiver.kind === 'variable' && part.receiver.name === 'this'
      : part.kind === 'staticCall' &&
        part.class.kind === 'class' &&
        isRelativeClassName(part.class.name);
  if (!isOwn || !('name' in part)) return undefined;
  return typeof part.name === 'string' ? part.name : '';
}

function mayReturn(statement: Statement): boolean {
  return statement.kind === 'if'
    ? [...statement.then, ...statement.otherwise].some(mayReturn)
    : statement.kind === 'return';
}

/** The statements that call the controller's own methods, and those that these depend on. */
export const listingStatements = memoize((body: Statement[]): Statement[] => {
  const needed = new Set<string>();
  const isNeeded = (statement: Statement) => {
    const parts = expressionsIn(statement);
    const targets = parts.flatMap((part) => (part.kind === 'assign' ? [part.target] : []));
    const isKept =
      mayReturn(statement) ||
      parts.some((part) => ownCallName(part) !== undefined) ||
      // Another method may read a property.
      targets.some((target) => target.kind !== 'variable' || needed.has(target.name));
    for (const part of isKept ? parts : []) if (part.kind === 'variable') needed.add(part.name);
    return isKept;
  };
  return body.toReversed().filter(isNeeded).reverse();
});
