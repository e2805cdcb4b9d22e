import { argumentFor } from '../../../model/attributes.js';
import type { Codebase } from '../../../model/codebase.js';
import { isKind } from '../../../model/value.js';
import type { Call, Check, Dialect, Meaning } from '../../guards/dialect.js';
import { CURRENT_USER } from '../definitions.js';
import { symfonyConstant } from '../values.js';
import { demandsOfValue } from './expression.js';

const MENTIONS = /Granted\s*\(|getUser\s*\(|CurrentUser/i;
const KNOWS_USER = /(?:^|\\)(?:Security|\w*Token(?:Interface)?|ControllerHelper)$/;

export function symfonyDialect(codebase: Codebase): Dialect {
  return {
    mentions: MENTIONS,
    denials: [
      'Symfony\\Component\\Security\\Core\\Exception\\AccessDeniedException',
      'Symfony\\Component\\Security\\Core\\Exception\\RuntimeException',
      'Symfony\\Component\\Security\\Core\\Exception\\ExceptionInterface',
      'RuntimeException',
    ],
    userAttributes: [CURRENT_USER],
    meaningOf: (call) => meaningOf(call, codebase),
  };
}

function meaningOf(call: Call, codebase: Codebase): Meaning | undefined {
  if (call.kind === 'function') return undefined;
  switch (call.name) {
    case 'denyaccessunlessgranted':
      return { kind: 'enforces', checks: checksOf(call, 'denyAccessUnlessGranted()', codebase) };
    case 'isgranted':
      return { kind: 'answers', checks: checksOf(call, 'isGranted()', codebase), passesWhen: true };
    case 'getuser':
      return knowsUser(call) ? { kind: 'user' } : undefined;
    default:
      return undefined;
  }
}

/** Entities have a `getUser()` too. */
function knowsUser({ isOwn, class: className, receiver, arguments: given }: Call): boolean {
  if (given.length > 0) return false;
  if (isOwn) return true;
  if (className !== undefined)
    return className.startsWith('Symfony\\') && KNOWS_USER.test(className);
  const name = receiver && 'name' in receiver ? receiver.name : undefined;
  return name === 'getToken' || name === 'security';
}

function checksOf(call: Call, source: string, codebase: Codebase): Check[] {
  const attribute = (
    argumentFor(call.arguments, 'attribute', 0) ?? argumentFor(call.arguments, 'attributes', 0)
  )?.value;
  if (!attribute) return [];
  const subject = argumentFor(call.arguments, 'subject', 1)?.value;
  const value = call.valueOf(attribute);
  const known = isKind(value, 'unknown') ? (symfonyConstant(value.expression) ?? value) : value;
  return demandsOfValue(known, codebase).map((demand) => {
    const about = subject && heedsSubject(demand.ability) ? [subject] : [];
    return Object.assign({}, demand, { source, about });
  });
}

/** The voters for roles and for signing in ignore the subject. */
export function heedsSubject(ability: string | null): boolean {
  return !/^(ROLE_|IS_AUTHENTICATED)[\w:]*$/.test(ability ?? '');
}
