// The analysis of access: what a request must have passed to get through a function.

import { memoize, sortedBy, unique, uniqueBy, without } from '../collections.js';
import type { CustomGuards } from '../config/policy.js';
import type { Codebase } from '../model/codebase.js';
import { digestOfData } from '../model/dependencies.js';
import type { Site } from '../model/site.js';
import type { CallableFacts } from '../php/facts.js';
import {
  type Admission,
  admissionToHandler,
  admissionToMiddleware,
  admissionToPredicate,
} from './admission.js';
import {
  type AccessContext,
  Analysis,
  type Conditions,
  type Lookup,
  type Origin,
} from './analysis.js';
import { nameOfEntry, restOnSite } from './callee-names.js';
import { type Callee, listTerm } from './callees.js';
import { admissionFor, doubtfulGuards } from './doubtful-guards.js';
import type { Frame } from './frame.js';
import { type Guard, isProven, requirementOf } from './guard.js';
import { FALSE, TooComplex } from './logic.js';
import { frameOf, requestTerm } from './parameters.js';
import { isPlainSignIn, provenGuards } from './proven-guards.js';
import type { RequestedRoute, RouteQuestion } from './requested-route.js';
import { fingerprintOf, type Subject } from './requirement.js';
import { plainQuery, Summaries } from './summaries.js';
import { amend, constant, READS, term } from './terms.js';
import type { Vocabulary } from './vocabulary.js';

export { methodCallee } from './callees.js';

/** The function that an analysis starts from. */
export interface Entry extends Pick<Callee, 'site' | 'body'> {
  facts: Pick<CallableFacts, 'parameters' | 'line'>;
}

export interface Reading {
  guards: Guard[];
  /** No request gets anything from it, as when it only throws. */
  admitsNoOne: boolean;
  /** It never returns. */
  alwaysThrows: boolean;
  writes: boolean;
  /** What it does may differ from route to route. */
  routeQuestions: RouteQuestion[];
  /** The records that it loads by a value from the request. */
  lookups: Lookup[];
  /** The records that some check on the caller is about. */
  checked: Subject[];
  /** The pairs of records that it makes sure belong together. */
  ties: [Subject, Subject][];
}

export const NO_READING: Reading = {
  guards: [],
  admitsNoOne: false,
  alwaysThrows: false,
  writes: false,
  routeQuestions: [],
  lookups: [],
  checked: [],
  ties: [],
};

/** Gives a framework one context for each revision, so that its summaries are shared. */
export function accessContexts(name: string, vocabularyOf: (codebase: Codebase) => Vocabulary) {
  const contexts = memoize((codebase: Codebase) => {
    const vocabulary = vocabularyOf(codebase);
    return memoize((custom: CustomGuards): AccessContext => ({
      codebase,
      vocabulary,
      custom,
      summaries: new Summaries(),
      results: codebase.results(`${name} access ${digestOfData(custom)}`),
    }));
  });
  return ({ codebase, guards }: { codebase: Codebase; guards: CustomGuards }) =>
    contexts(codebase)(guards);
}

export function closureEntry(
  facts: Entry['facts'] & Pick<CallableFacts, 'body'>,
  site: Site,
): Entry {
  return { facts, site, body: () => facts.body };
}

/** The same context without its summaries, which differ in a cycle by where it was entered. */
export function restarted(context: AccessContext): AccessContext {
  return { ...context, summaries: new Summaries() };
}

/** Its parameters come from the request, but for the services among them. */
export function readHandler(entry: Entry, context: AccessContext): Reading {
  return reuse('handler', entry, context, fillFromRequest, admissionToHandler);
}

/** For a function that answers with a `bool`, such as a form request's `authorize()`. */
export function readPredicate(entry: Entry, context: AccessContext): Reading {
  return reuse('predicate', entry, context, fillFromRequest, (frame) =>
    admissionToPredicate(frame, entry.facts.line),
  );
}

/** For `function ($request, $next, ...$parameters)`. */
export function readMiddleware(
  entry: Entry,
  parameters: string[],
  context: AccessContext,
  route?: RequestedRoute,
): Reading {
  const values = [requestTerm(), term('$next', { role: 'next' }), ...parameters.map(constant)];
  const bind = (frame: Frame) => {
    frame.analysis.route = route;
    entry.facts.parameters.forEach(({ name, variadic, initializer }, position) => {
      const fallback = initializer?.value.kind === 'null' ? constant(null) : undefined;
      const value = variadic ? listTerm(values.slice(position)) : (values[position] ?? fallback);
      if (value) frame.bind(name, value);
    });
  };
  return reuse(JSON.stringify([parameters, route]), entry, context, bind, admissionToMiddleware);
}

export function fillFromRequest(frame: Frame): void {
  for (const [name, value] of frame.state.variables) {
    if (value.roots.length === 0) continue;
    const reads = value.reads | READS.request | (value.class ? READS.stored : 0);
    frame.bind(name, amend(value, { reads, path: [] }));
  }
}

/** `purpose` stands for `bind` and `admit`. */
function reuse(
  purpose: string,
  entry: Entry,
  context: AccessContext,
  bind: (frame: Frame) => void,
  admit: (frame: Frame) => Admission,
): Reading {
  const name = nameOfEntry(entry);
  if (name === undefined) return read(entry, context, bind, admit);
  const compute = (): Reading => {
    restOnSite(entry.site);
    const reading = read(entry, context, bind, admit);
    const lookups = reading.lookups.map((one) => ({ ...one, query: plainQuery(one.query) }));
    return { ...reading, lookups };
  };
  return context.summaries.reuse({ key: `${purpose} ${name}`, compute }, context);
}

function read(
  entry: Entry,
  context: AccessContext,
  bind: (frame: Frame) => void,
  admit: (frame: Frame) => Admission,
): Reading {
  const body = entry.body();
  if (!body) return NO_READING;
  const analysis = new Analysis(context);
  const frame = frameOf(entry, analysis);
  try {
    bind(frame);
    frame.run(body);
    return readingOf(admit(frame), frame);
  } catch (error) {
    if (!(error instanceof TooComplex)) throw error;
    const place = { file: entry.site.file, line: entry.facts.line };
    const cause = 'its conditions are too many to follow';
    return {
      ...NO_READING,
      guards: [
        { access: 'unknown', source: 'condition', ability: null, subjects: [], cause, ...place },
      ],
    };
  }
}

function readingOf(admission: Admission, { analysis, exits }: Frame): Reading {
  const { conditions, logic, declaredPublic, effects, lookups } = analysis;
  const { admitted } = admission;
  const guards = guardsOf(admission, conditions);
  if (declaredPublic) guards.unshift(publicGuard(declaredPublic));
  // Middleware that turns every user away marks its routes as meant for guests.
  const isForGuests =
    analysis.handedOn !== FALSE &&
    admitted !== FALSE &&
    admissionFor(true, admission, conditions).admitted === FALSE;
  if (isForGuests) guards.push(publicGuard(conditions.originAt(0)));
  const heeded = [admitted, ...admission.answers, ...effects.map(({ reach }) => reach)];
  const checked = unique(heeded)
    .flatMap((formula) => conditions.aboutCaller(formula))
    .flatMap((index) => conditions.atomAt(index).subject ?? []);
  const ties = logic.variablesOf(admitted).flatMap((index) => {
    const { ties: pair } = conditions.originAt(index);
    return pair && logic.implies(admitted, logic.variable(index)) ? [pair] : [];
  });
  const writes = effects.some(({ write }) => write !== undefined);
  return {
    guards,
    admitsNoOne: admitted === FALSE,
    alwaysThrows: exits.length === 0,
    writes,
    routeQuestions: analysis.routeQuestions,
    lookups,
    checked: unique(checked),
    ties,
  };
}

function publicGuard({ source, file, line }: Origin): Guard {
  return { access: 'public', source, ability: null, subjects: [], file, line };
}

/**
 * `if ($user && !$user->isAdmin()) abort(403)` stops no guest. It is a guard only where something
 * else keeps guests out, which the endpoint as a whole must tell.
 */
function guardsOf(admission: Admission, conditions: Conditions): Guard[] {
  const { logic } = conditions;
  const proven = provenGuards(admission.admitted, conditions);
  const signIn = logic
    .variablesOf(admission.admitted)
    .find((index) => isPlainSignIn(conditions.atomAt(index)));
  if (signIn === undefined || proven.some(isProven)) {
    return withoutNoise(doubtfulGuards(admission, conditions), proven);
  }
  const members = admissionFor(true, admission, conditions);
  const guests = admissionFor(false, admission, conditions);
  const stopsGuests = !logic.implies(members.admitted, guests.admitted);
  const forMembers = withoutNoise(
    doubtfulGuards(members, conditions),
    provenGuards(members.admitted, conditions),
  );
  const forGuests = withoutNoise(doubtfulGuards(stopsGuests ? admission : guests, conditions), []);
  return [
    ...forMembers
      .filter(({ appliesTo }) => !appliesTo)
      .map((guard): Guard => ({ ...guard, appliesTo: 'members' })),
    ...forGuests.map((guard): Guard => ({ ...guard, appliesTo: 'guests' })),
  ];
}

/** A condition that is no known check is told once, and not at all beside a privilege. */
function withoutNoise(doubtful: Guard[], proven: Guard[]): Guard[] {
  const isVague = ({ requirement }: Guard) => requirement?.kind === 'condition';
  const isExplained = [...proven, ...doubtful].some(
    ({ access, ability }) => access !== 'authenticated' && ability !== null,
  );
  const vague = doubtful.filter(
    (guard) => isVague(guard) && (!isExplained || guard.subjects.length > 0),
  );
  const surestFirst = sortedBy(vague, ({ appliesTo }) => Number(appliesTo !== undefined));
  const shown = [
    ...proven,
    ...doubtful.filter((guard) => !isVague(guard)),
    ...uniqueBy(surestFirst, ({ subjects }) => subjects.join()),
  ];
  const hides = without(doubtful, shown).map((guard) => fingerprintOf(requirementOf(guard)));
  return hides.length > 0 ? shown.map((guard) => ({ ...guard, hides })) : shown;
}
