// Finds the guards in a handler's body: the checks that every request must pass to get an answer.

import type { CustomGuards } from '../../config/policy.js';
import { attributesNamed } from '../../model/attributes.js';
import type { PhpClass } from '../../model/codebase.js';

import { bodyOf, type PhpMethod } from '../../model/members.js';
import { memberSite, type Site } from '../../model/site.js';
import type { Value } from '../../model/value.js';
import type { CallableFacts } from '../../php/facts.js';
import type { Guard } from '../records.js';
import { runBody } from './calls.js';
import { customMeaning, customMentions } from './custom.js';
import type { Dialect } from './dialect.js';
import { classOfType, type Frame } from './frame.js';
import { join, type Local, type Passed } from './path.js';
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

const DENYING_WORDS = /Denied|Forbidden|Unauthori[sz]ed|\b40[13]\b/i;

function patternsOf({ dialect, custom }: GuardSearch): RegExp[] {
  return [dialect.mentions, DENYING_WORDS, customMentions(custom) ?? []].flat();
}

/** `routed` is the class that is routed to, which may inherit the method. */
export function guardsInMethod(method: PhpMethod, routed: PhpClass, search: GuardSearch): Guard[] {
  if (!mentionsAny(method, routed, patternsOf(search))) return [];
  const site = { ...memberSite(method), static: routed };
  return guardsInCallable({ ...method.facts, body: bodyOf(method) }, site, search);
}

/** For a closure, or anything else that comes with its body. */
export function guardsInCallable(handler: CallableFacts, site: Site, search: GuardSearch): Guard[] {
  const { dialect, custom, resolve = site.resolve, isPredicate = false } = search;
  const frame: Frame = {
    dialect: {
      ...dialect,
      meaningOf: (call) => customMeaning(call, custom, site.codebase) ?? dialect.meaningOf(call),
    },
    site: { ...site, resolve },
    stack: [],
    responds: !isPredicate,
    returns: { ifTrue: [], ifFalse: [] },
    search: { stops: [], helperRuns: 0, patterns: patternsOf(search) },
  };
  const start = { passed: [], locals: parametersOf(handler, search) };
  const { ifTrue, ifFalse } = runBody(handler.body ?? [], start, frame);
  const answered = isPredicate ? ifTrue : join(ifTrue, ifFalse);
  if (answered) return withoutNoise(answered.passed.map(toGuard));
  // For a handler that only ever redirects or throws, the last of those is its answer.
  const passed = frame.search.stops.at(-1)?.passed ?? [];
  return withoutNoise(passed.filter(({ isEnforced }) => isEnforced).map(toGuard));
}

function parametersOf(
  { parameters }: CallableFacts,
  { dialect, given }: GuardSearch,
): Map<string, Local> {
  return new Map(
    parameters.map((parameter) => {
      const className = classOfType(parameter.type);
      const isUser = attributesNamed(parameter, ...(dialect.userAttributes ?? [])).length > 0;
      const isSubject = !isUser && !className?.endsWith('Request');
      const subjects = isSubject ? [parameter.name] : [];
      return [
        parameter.name,
        { class: className, subjects, isUser, value: given?.get(parameter.name) },
      ];
    }),
  );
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
