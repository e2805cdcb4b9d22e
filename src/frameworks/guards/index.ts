// Finds the guards in a handler's body: the checks that every request must pass to get an answer.

import type { CustomGuards } from '../../config/policy.js';
import { attributesNamed } from '../../model/attributes.js';
import type { PhpClass } from '../../model/codebase.js';
import { bodyOf, type PhpMethod } from '../../model/members.js';
import { memberSite, type Site, siteWith } from '../../model/site.js';
import type { Value } from '../../model/value.js';
import type { CallableFacts } from '../../php/facts.js';
import type { Guard } from '../records.js';
import { runBody } from './calls.js';
import { customMeaning, customMentions } from './custom.js';
import type { Dialect } from './dialect.js';
import { classOfType, type Frame, USER_HELPER_CALL } from './frame.js';
import { Locals, UNKNOWN_LOCAL } from './locals.js';
import { join, type Passed } from './path.js';
import { mentionsAny } from './relevance.js';

export interface GuardSearch {
  dialect: Dialect;
  custom: CustomGuards;
  /** Gives values to what cannot be evaluated, such as the constants of a missing package. */
  resolve?: Site['resolve'];
  /** The handler answers with a `bool`, and a request goes on only if that is true. */
  isPredicate?: boolean;
  /** The values of the handler's parameters, by name, where they are known. */
  given?: ReadonlyMap<string, Value>;
}

type Handler = Pick<CallableFacts, 'parameters' | 'body'>;

const DENYING_WORDS = /Denied|Forbidden|Unauthori[sz]ed|\b40[13]\b/i;

function patternsOf({ dialect, custom }: GuardSearch): RegExp[] {
  const named = customMentions(custom);
  const patterns = [dialect.mentions, DENYING_WORDS, USER_HELPER_CALL];
  return named ? [...patterns, named] : patterns;
}

/** `routed` is the class that is routed to, which may inherit the method. */
export function guardsInMethod(method: PhpMethod, routed: PhpClass, search: GuardSearch): Guard[] {
  if (!mentionsAny(method, routed, patternsOf(search))) return [];
  const { parameters } = method.facts;
  const site = siteWith(memberSite(method), { static: routed });
  return guardsInCallable({ parameters, body: bodyOf(method) }, site, search);
}

/** For a closure, or anything else that comes with its body. */
export function guardsInCallable(handler: Handler, site: Site, search: GuardSearch): Guard[] {
  const { dialect, custom, resolve, isPredicate = false } = search;
  const meaningOf: Dialect['meaningOf'] = (call) =>
    customMeaning(call, custom, site.codebase) ?? dialect.meaningOf(call);
  const frame: Frame = {
    dialect: customMentions(custom) ? { ...dialect, meaningOf } : dialect,
    site: siteWith(site, { resolve }),
    stack: [],
    responds: !isPredicate,
    returns: { ifTrue: [], ifFalse: [] },
    search: { stops: [], helperRuns: 0, patterns: patternsOf(search) },
  };
  const start = { passed: [], locals: parametersOf(handler, search), wrote: undefined };
  const { ifTrue, ifFalse } = runBody(handler.body ?? [], start, frame);
  const answered = isPredicate ? ifTrue : join(ifTrue, ifFalse);
  if (answered) return withoutNoise(answered.passed.map(toGuard));
  // For a handler that only ever redirects or throws, the last of those is its answer.
  const passed = frame.search.stops.at(-1)?.passed ?? [];
  return withoutNoise(passed.filter(({ isEnforced }) => isEnforced).map(toGuard));
}

function parametersOf({ parameters }: Handler, { dialect, given }: GuardSearch): Locals {
  let locals = Locals.NONE;
  for (const parameter of parameters) {
    const { name } = parameter;
    const className = classOfType(parameter.type);
    const isUser = attributesNamed(parameter, ...(dialect.userAttributes ?? [])).length > 0;
    const subjects = isUser || className?.endsWith('Request') ? [] : [name];
    const value = given?.get(name);
    locals = locals.with(name, { ...UNKNOWN_LOCAL, value, class: className, subjects, isUser });
  }
  return locals;
}

function toGuard({ guard, doubt }: Passed): Guard {
  if (!doubt || guard.access === 'unknown') return guard;
  return { ...guard, access: 'unknown', cause: `\`${guard.source}\` ${doubt}` };
}

/** Of the unknown guards that name no ability and no subject, one at most is worth telling. */
function withoutNoise(guards: Guard[]): Guard[] {
  const telling = guards.filter(
    ({ access, ability, subjects }) =>
      access !== 'unknown' || ability !== null || subjects.length > 0,
  );
  const isExplained = telling.some(({ access }) => access !== 'authenticated');
  const vague = guards.filter((guard) => !telling.includes(guard));
  const kept = telling.length > 0 ? vague.filter(({ source }) => source === 'condition') : vague;
  return isExplained ? telling : [...telling, ...kept.slice(0, 1)];
}
