// Who is signed in, and the steps of signing in.

import { CREDENTIAL, SIGNED_IN } from '../../../access/requirement.js';
import { amend, term, userTerm } from '../../../access/terms.js';
import type { Call, Meaning } from '../../../access/vocabulary.js';
import type { Codebase } from '../../../model/codebase.js';
import { isInstantiable } from '../../../model/hierarchy.js';
import { shortName } from '../../../php/names.js';
import { isFacade } from './facades.js';

export const AUTH_FACTORY = 'Illuminate\\Contracts\\Auth\\Factory';

const AUTH_CLASS = /^Illuminate\\(Contracts\\)?Auth\\(\w*Guard|Factory|AuthManager)$/;
const USER_CLASS = /Foundation\\Auth\\User\b|Illuminate\\Auth\\Authenticatable\b/;
const SOCIALITE = /^(Laravel\\Socialite\\|Socialite$)/;

export function userClassOf(codebase: Codebase): string | undefined {
  const classes = codebase
    .filesMatching(USER_CLASS)
    .flatMap((file) => codebase.classesIn(file))
    .filter(({ parent, traits }) =>
      [parent, ...traits].some((one) => one && USER_CLASS.test(one.name)),
    )
    .filter(isInstantiable);
  const [only, ...others] = classes;
  return others.length === 0 ? only?.name : undefined;
}

/** A property with no declared type goes by its name. */
function isAuth(call: Call): boolean {
  if (call.class === undefined) return call.receiver?.text.endsWith('->auth') === true;
  return isFacade(call, 'Auth') || AUTH_CLASS.test(call.class);
}

export function authMeaning(call: Call): Meaning | undefined {
  const { name, receiver } = call;
  if (
    name === 'user' &&
    (receiver?.role === 'request' || isFacade(call, 'Request') || call.isOwn)
  ) {
    return { kind: 'gives', result: userTerm() };
  }
  return isAuth(call) ? guardMeaning(call) : credentialMeaning(call);
}

function guardMeaning({ name, arguments: given, text }: Call): Meaning | undefined {
  const asked = { source: `Auth::${name}`, requirement: SIGNED_IN };
  switch (name) {
    case 'guard':
      return { kind: 'gives', result: term(text, { class: AUTH_FACTORY, role: 'object' }) };
    case 'user':
    case 'getuser':
      return { kind: 'gives', result: userTerm() };
    case 'id':
      return {
        kind: 'gives',
        result: amend(userTerm(), { text: '$user->id', role: undefined, path: ['id'] }),
      };
    case 'authenticate':
    case 'userorfail':
      return { kind: 'enforces', ...asked, result: userTerm() };
    case 'check':
    case 'hasuser':
    case 'guest':
      return { kind: 'answers', ...asked, passesWhen: name !== 'guest' };
    case 'attempt':
    case 'attemptwhen':
      return { kind: 'signs-in', checksCredential: true };
    case 'once':
    case 'validate':
      return { kind: 'answers', source: asked.source, requirement: CREDENTIAL, passesWhen: true };
    case 'login':
    case 'loginusingid':
    case 'onceusingid':
    case 'setuser':
      return given[0] && { kind: 'signs-in', user: given[0].value };
    default:
      return undefined;
  }
}

function credentialMeaning(call: Call): Meaning | undefined {
  const { name, receiver, text } = call;
  const className = call.class ?? '';
  const isHasher = isFacade(call, 'Hash') || /^Illuminate\\.*Hash/.test(className);
  if ((isHasher && name === 'check') || /^hasvalid(relative)?signature/.test(name)) {
    const source = `${shortName(className) || 'request'}::${call.written}`;
    return { kind: 'answers', source, requirement: CREDENTIAL, passesWhen: true };
  }
  if (SOCIALITE.test(className) && receiver && /^(redirect|user)/.test(name)) {
    return { kind: 'signs-in' };
  }
  if (SOCIALITE.test(className)) {
    return { kind: 'gives', result: term(text, { class: className, role: 'object' }) };
  }
  const isBroker = isFacade(call, 'Password') || /[bB]roker\([^()]*\)$/.test(receiver?.text ?? '');
  return isBroker && /^(sendresetlink|reset)$/.test(name) ? { kind: 'signs-in' } : undefined;
}
