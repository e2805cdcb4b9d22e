// How Laravel spells the checks in a handler's body.

import { shortName } from '../../../php/names.js';
import type { Expression } from '../../../php/syntax.js';
import type { Call, Dialect, Meaning } from '../../guards/dialect.js';
import { isDenial, isDenyingStatus } from '../../guards/responses.js';
import { given } from './checks.js';
import { controllerMeaning, gateMeaning } from './gate.js';
import { authMeaning, userMeaning } from './users.js';

/** The calls that check or that lead to the user, on whatever receiver. */
const MENTIONS =
  /authoriz|authenticate|abort|throw_|CurrentUser|(?:user|\b(?:id|check|guest|allows|denies|any|none|inspect|allowIf|denyIf))\s*\(/i;

/** `handlerName` is the ability that `$this->authorize($post)` leaves Laravel to guess. */
export function laravelDialect(handlerName = ''): Dialect {
  return {
    mentions: MENTIONS,
    subjectCalls: ['route', 'parameter'],
    denials: [
      'Illuminate\\Auth\\Access\\AuthorizationException',
      'Illuminate\\Auth\\AuthenticationException',
    ],
    userAttributes: ['CurrentUser', 'Authenticated'].map(
      (name) => `Illuminate\\Container\\Attributes\\${name}`,
    ),
    meaningOf: (call) =>
      call.kind === 'function'
        ? helperMeaning(call)
        : (gateMeaning(call) ??
          controllerMeaning(call, handlerName) ??
          requestMeaning(call) ??
          authMeaning(call) ??
          userMeaning(call)),
  };
}

function helperMeaning(call: Call): Meaning | undefined {
  const denies = (status?: Expression) =>
    status !== undefined && (isDenyingStatus(status, call.valueOf(status)) || isDenial(status));
  if (call.name === 'abort') return { kind: 'stops', denies: denies(given(call, 0, 'code')) };
  const [, verb, sense] = /^(abort|throw)_(if|unless)$/.exec(call.name) ?? [];
  const condition = verb && given(call, 0, verb === 'abort' ? 'boolean' : 'condition');
  if (!condition) return undefined;
  const outcome = given(call, 1, verb === 'abort' ? 'code' : 'exception');
  // `throw_if($no, Denied::class)` says as much as `new Denied()`.
  const thrown: Expression | undefined =
    outcome?.kind === 'classConstant' && outcome.name === 'class'
      ? { kind: 'new', class: outcome.class, arguments: [], line: outcome.line }
      : outcome;
  return { kind: 'asserts', condition, continuesWhen: sense === 'unless', denies: denies(thrown) };
}

function isRequest({ class: className, receiver }: Pick<Call, 'class' | 'receiver'>): boolean {
  if (className?.endsWith('Request')) return true;
  const isNamed =
    receiver?.kind === 'variable' || receiver?.kind === 'call' || receiver?.kind === 'property';
  return isNamed && typeof receiver.name === 'string' && shortName(receiver.name) === 'request';
}

function requestMeaning(call: Call): Meaning | undefined {
  const { name, receiver } = call;
  if (name === 'user') return call.isOwn || isRequest(call) ? { kind: 'user' } : undefined;
  const isOnRoute = receiver?.kind === 'methodCall' && receiver.name === 'route';
  const isLookUp =
    name === 'route' ? call.isOwn || isRequest(call) : name === 'parameter' && isOnRoute;
  const key = isLookUp ? call.arguments[0]?.value : undefined;
  const parameter = key && call.valueOf(key);
  return typeof parameter === 'string' ? { kind: 'subject', name: parameter } : undefined;
}
