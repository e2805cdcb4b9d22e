// Checks that a handler makes by hand, with the signed-in user.

import { isKind, itemsOf } from '../../model/value.js';
import { printExpression } from '../../php/print.js';
import type { Expression, ExpressionOf } from '../../php/syntax.js';
import { abilityText } from './ability.js';
import type { Check } from './dialect.js';
import { type Frame, isUser, subjectsOf, valueOn } from './frame.js';
import type { Path } from './path.js';

export const SIGNED_IN: Check = { access: 'authenticated', source: 'user check', ability: null };

const PRIVILEGE = /^(?!(?:is_?)?no[tn])(?:.*(?:admin|super|staff|moderator|owner|manager)|can_)/i;
const RANK = /role|type|level|group|permission/i;

/** The name of the user's property or getter that an expression reads. */
function memberOfUser(expression: Expression, path: Path, frame: Frame): string | undefined {
  const isRead =
    expression.kind === 'property' ||
    (expression.kind === 'methodCall' && expression.arguments.length === 0);
  if (!isRead || typeof expression.name !== 'string') return undefined;
  if (expression.name === 'value') return memberOfUser(expression.receiver, path, frame);
  return isUser(expression.receiver, path, frame) ? expression.name : undefined;
}

/** `$user->is_admin`, `$user->isAdmin()`. */
export function privilegeCheck(
  expression: Expression,
  path: Path,
  frame: Frame,
): Check | undefined {
  const name = 'name' in expression ? expression.name : undefined;
  if (typeof name !== 'string' || !PRIVILEGE.test(name) || !memberOfUser(expression, path, frame))
    return undefined;
  return { access: 'authorized', source: 'user check', ability: name };
}

/** `$user->role === 'admin'`, `in_array('admin', $user->getRoles())`, either way round. */
export function rankCheck(sides: Expression[], path: Path, frame: Frame): Check | undefined {
  const [other, ...more] = sides.filter(
    (side) => !RANK.test(memberOfUser(side, path, frame) ?? ''),
  );
  if (!other || more.length > 0 || sides.length !== 2) return undefined;
  const values = itemsOf(valueOn(other, path, frame));
  if (values.length === 0 || values.some((value) => isKind(value, 'unknown'))) return undefined;
  const ability = values.map(abilityText).sort().join(' or ');
  return { access: 'authorized', source: 'user check', ability };
}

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
