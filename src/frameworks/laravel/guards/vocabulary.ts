// How Laravel spells the checks in a function's body.

import { accessContexts } from '../../../access/index.js';
import { inputTerm, sessionTerm } from '../../../access/members.js';
import { requestTerm } from '../../../access/parameters.js';
import { refusalOf, refusalOfStatus } from '../../../access/responses.js';
import {
  derived,
  READS,
  type Refusal,
  type Term,
  term,
  textOf,
  userTerm,
} from '../../../access/terms.js';
import {
  argumentOf,
  type Call,
  type Meaning,
  type Vocabulary,
} from '../../../access/vocabulary.js';
import { once } from '../../../collections.js';
import { attributesNamed } from '../../../model/attributes.js';
import type { Codebase, PhpClass } from '../../../model/codebase.js';
import { isSubtypeOf } from '../../../model/hierarchy.js';
import { findProperty } from '../../../model/members.js';
import { shortName } from '../../../php/names.js';
import { authMeaning, AUTH_FACTORY, userClassOf } from './auth.js';
import {
  dropsOwnScope,
  forwardedCall,
  isModel,
  relationMeaning,
  scopesItself,
} from './eloquent.js';
import { isFacade } from './facades.js';
import { gateMeaning } from './gate.js';
import { inheritedMiddlewareMeaning } from './inherited-middleware.js';
import { routeMeaning } from './requested-route.js';

export const laravelAccess = accessContexts('laravel', laravelVocabulary);

function laravelVocabulary(codebase: Codebase): Vocabulary {
  return {
    denials: [
      'Illuminate\\Auth\\Access\\AuthorizationException',
      'Illuminate\\Auth\\AuthenticationException',
    ],
    userAttributes: ['CurrentUser', 'Authenticated'].map(
      (name) => `Illuminate\\Container\\Attributes\\${name}`,
    ),
    userClass: once(() => userClassOf(codebase)),
    isRecord: isModel,
    scopesItself,
    dropsOwnScope,
    isSetByRequest,
    forward: forwardedCall,
    meaningOf: (call) =>
      call.kind === 'function'
        ? helperMeaning(call)
        : (gateMeaning(call) ??
          authMeaning(call) ??
          inheritedMiddlewareMeaning(call) ??
          routeMeaning(call) ??
          relationMeaning(call) ??
          facadeMeaning(call)),
  };
}

/** Livewire fills the public properties that are not locked. Those that hold ids matter here. */
function isSetByRequest(phpClass: PhpClass, name: string): boolean {
  const property = /(^|_)(uu)?id$|Id$/.test(name) ? findProperty(phpClass, name) : undefined;
  return (
    property?.visibility === 'public' &&
    isSubtypeOf(phpClass, 'Livewire\\Component') &&
    attributesNamed(property.facts, 'Livewire\\Attributes\\Locked').length === 0
  );
}

function gives(result: Term): Meaning {
  return { kind: 'gives', result };
}

function helperMeaning(call: Call): Meaning | undefined {
  const first = call.arguments[0]?.value;
  const key = first && (textOf(first) ?? first.text);
  switch (call.name) {
    case 'abort':
      return { kind: 'stops', refusal: refusalBy(argumentOf(call, 0, 'code')) };
    case 'abort_if':
    case 'abort_unless':
      return assertion(call, argumentOf(call, 0, 'boolean'), argumentOf(call, 1, 'code'));
    case 'throw_if':
    case 'throw_unless':
      return assertion(call, argumentOf(call, 0, 'condition'), argumentOf(call, 1, 'exception'));
    case 'auth':
      return gives(term('auth()', { class: AUTH_FACTORY, role: 'object' }));
    case 'user':
      return first ? undefined : gives(userTerm());
    case 'request':
      return gives(key === undefined ? requestTerm() : inputTerm(key, { isRouted: true }));
    case 'session':
      return key === undefined || first?.items ? undefined : gives(sessionTerm(key));
    case 'config':
    case 'env':
      return gives(derived(call.text, first ? [first] : [], { reads: READS.stored }));
    case 'app':
    case 'resolve':
      return made(first);
    default:
      return undefined;
  }
}

function assertion({ name }: Call, condition?: Term, outcome?: Term): Meaning | undefined {
  const passesWhen = name.endsWith('unless');
  return condition && { kind: 'asserts', condition, passesWhen, refusal: refusalBy(outcome) };
}

/** `throw_if($no, Denied::class)` says as much as `new Denied()`. */
function refusalBy(outcome: Term | undefined): Refusal {
  if (!outcome) return 'other';
  const byName = refusalOf(shortName(textOf(outcome) ?? ''), []);
  return outcome.refusal ?? refusalOfStatus(outcome) ?? byName ?? 'other';
}

/** What the container gives for a name. */
function made(name: Term | undefined): Meaning | undefined {
  const className = textOf(name);
  if (className === 'auth') return gives(term('auth()', { class: AUTH_FACTORY, role: 'object' }));
  if (className === 'request') return gives(requestTerm());
  if (!className?.includes('\\')) return undefined;
  return gives(term(className, { class: className, role: 'object' }));
}

function facadeMeaning(call: Call): Meaning | undefined {
  const { name, receiver, arguments: given } = call;
  const first = given[0]?.value;
  const key = textOf(first);
  if (name === 'make' && (isFacade(call, 'App') || receiver?.text === 'app()')) return made(first);
  if (key === undefined) return undefined;
  if (isFacade(call, 'Session') && /^(get|has|pull)$/.test(name)) return gives(sessionTerm(key));
  if (isFacade(call, 'Request') || isFacade(call, 'Input')) {
    return gives(inputTerm(key, { isRouted: name === 'route' }));
  }
  const isOfRoute = name === 'parameter' && receiver?.text === "input('route')";
  return isOfRoute ? gives(inputTerm(key, { isRouted: true })) : undefined;
}
