// Questions about the signed-in user.

import { foldCase, shortName } from '../../../php/names.js';
import type { Expression } from '../../../php/syntax.js';
import type { Call, Check, Meaning } from '../../guards/dialect.js';
import { checksOf, given } from './checks.js';

const AUTH_CLASS = /^(Auth|Illuminate\\(Contracts\\)?Auth\\(\w*Guard|Factory|AuthManager))$/;

/** Questions to a user that take abilities, with the answer that lets them pass. */
const USER_QUESTIONS = new Map([
  ['can', true],
  ['canany', true],
  ['cannot', false],
  ['cant', false],
  ['tokencan', true],
  ['tokencant', false],
]);
/** As in `hasRole('editor')`. */
const HAS_PRIVILEGE = /^(has(any|all|direct|team)?(role|permission|access)s?(to)?|isableto|isan?)$/;
/** As in `$user->owns($post)` and `$post->isOwnedBy($user)`. */
const OWNS = /^(is|isnot|owns\w*|belongsto\w+|(is)?(owned|authored)by)$/;

function isAuthClass(name: string | undefined): boolean {
  return name !== undefined && AUTH_CLASS.test(name.replace('Illuminate\\Support\\Facades\\', ''));
}

function isAuth(expression: Expression | undefined): boolean {
  switch (expression?.kind) {
    case 'call':
      return shortName(expression.name) === 'auth';
    case 'property':
      return expression.name === 'auth';
    case 'methodCall':
      return expression.name === 'guard' && isAuth(expression.receiver);
    case 'staticCall':
      return (
        expression.name === 'guard' &&
        expression.class.kind === 'class' &&
        isAuthClass(expression.class.name)
      );
    default:
      return false;
  }
}

export function authMeaning({ name, class: className, receiver }: Call): Meaning | undefined {
  if (!isAuthClass(className) && !isAuth(receiver)) return undefined;
  if (name === 'user' || name === 'id') return { kind: 'user' };
  const checks: Check[] = [{ access: 'authenticated', source: `Auth::${name}`, ability: null }];
  if (name === 'authenticate') return { kind: 'enforces', checks };
  const isQuestion = name === 'check' || name === 'guest';
  return isQuestion ? { kind: 'answers', checks, passesWhen: name === 'check' } : undefined;
}

/** `Auth::user()`, `$request->user()`, or the `user()` function that many projects have. */
function looksLikeUser(expression: Expression | undefined): boolean {
  if (expression?.kind === 'call') return foldCase(expression.name).endsWith('user');
  const isCall = expression?.kind === 'methodCall' || expression?.kind === 'staticCall';
  return isCall && expression.name === 'user';
}

export function userMeaning(call: Call): Meaning | undefined {
  const { name, receiver } = call;
  const first = call.arguments[0]?.value;
  if (!first || !receiver) return undefined;
  const isOnUser = () => call.isOnUser || (receiver.kind === 'call' && looksLikeUser(receiver));

  const passesWhen = HAS_PRIVILEGE.test(name) || USER_QUESTIONS.get(name);
  if (passesWhen !== undefined && isOnUser()) {
    const checks = checksOf(call, 'user check', first, given(call, 1, 'arguments'));
    return { kind: 'answers', checks, passesWhen };
  }
  if (!OWNS.test(name) || !(isOnUser() || looksLikeUser(first))) return undefined;
  const about = [isOnUser() ? first : receiver];
  const check: Check = { access: 'authorized', source: 'owner check', ability: 'owner', about };
  return { kind: 'answers', checks: [check], passesWhen: name !== 'isnot' };
}
