// Checks that a handler makes by hand, with the signed-in user.

import { printExpression } from '../../php/print.js';
import type { Expression, ExpressionOf } from '../../php/syntax.js';
import type { Check } from './dialect.js';
import { type Frame, isUser, subjectsOf } from './frame.js';
import type { Path } from './path.js';

export const SIGNED_IN: Check = { access: 'authenticated', source: 'user check', ability: null };

/** The user, or something of theirs such as an id. */
function isOfUser(expression: Expression, path: Path, frame: Frame): boolean {
  if (isUser(expression, path, frame)) return true;
  if (expression.kind === 'unary') return isOfUser(expression.operand, path, frame);
  return 'receiver' in expression && isOfUser(expression.receiver, path, frame);
}

/** `$post->getAuthor() === $user`, either way round. */
export function ownerCheck(
  { left, right }: ExpressionOf<'binary'>,
  path: Path,
  frame: Frame,
): Check | undefined {
  const others = [left, right].filter((side) => !isOfUser(side, path, frame));
  const isOfObject = subjectsOf(others, path, frame).length > 0;
  if (others.length !== 1 || !isOfObject) return undefined;
  return { access: 'authorized', source: 'owner check', ability: 'owner', about: others };
}

/** A request is denied on a condition that is no known check. A CSRF token is no authorization. */
export function unknownCheck(condition: Expression): Check | undefined {
  const code = printExpression(condition);
  if (/csrf|xsrf/i.test(code)) return undefined;
  return {
    access: 'unknown',
    source: 'condition',
    ability: null,
    cause: `access is denied on a condition that is no known check (\`${code}\`)`,
    about: [condition],
  };
}
