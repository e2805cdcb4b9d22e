// What one function's own statements do, and how each of them depends on who is asking.

import { unique } from '../collections.js';
import { isOfType } from '../model/calls.js';
import type { Site } from '../model/site.js';
import { shortName } from '../php/names.js';
import { printExpression } from '../php/print.js';
import type { Expression } from '../php/syntax.js';
import { type AccessContext, Analysis, type Conditions, type Observer } from './analysis.js';
import type { Frame } from './frame.js';
import { type Entry, fillFromRequest } from './index.js';
import type { Tie } from './limits.js';
import { FALSE, type Formula } from './logic.js';
import { decisionOf } from './meanings.js';
import { isBuilder } from './observation.js';
import { refusalOfAnswer } from './responses.js';
import { frameOf } from './parameters.js';
import { optionsOf, term, userTerm } from './terms.js';

/** A condition or a call that asks about the caller. */
export interface Check {
  condition?: Expression;
  call?: Expression;
  /** A call that is made for its result or its work, and checks on the way. */
  isInPassing?: boolean;
  /** Its answer is only handed on. */
  isValue?: boolean;
  line: number;
  /** Its code with the variables filled in, which a renamed variable does not change. */
  text: string;
  /** Indexes into the shared `Conditions`. */
  atoms: number[];
}

/** A call, a write or a `return`. */
export interface Operation {
  name: string;
  reach: Formula;
  /** For a step of a query: whether that is tied to the caller or to a parent record. */
  isScoped?: boolean;
  /** A parameter or the request chooses its records by their ids. */
  isLookup?: boolean;
  takesCaller?: boolean;
  call?: Expression;
  /** Its name says that it limits a query, or it is a query of the user's. */
  mayLimit?: boolean;
  /** It only hands a value on. */
  isValue?: boolean;
  text?: string;
}

/** A call that ties a query to the caller or to a parent record. */
export interface Scope {
  line: number;
  text: string;
  /** The code of the query before it. */
  query: string;
  /** The requests for which it ties the query to the caller. */
  reach?: Formula;
  /** `none` for a call that undoes a limit. */
  tie: Tie | 'visibility' | 'none';
  /** The record that it ties the query to is one that the request names. */
  isOfRequest?: boolean;
  /** How many operations come before it. */
  position: number;
}

export interface Profile {
  checks: Check[];
  /** The conditions that ask nothing of the caller, or that no request reaches. */
  idle: Expression[];
  operations: Operation[];
  scopes: Scope[];
  /** The calls that undo a limit, such as an `orWhere()` after it. */
  widenings: Scope[];
  /** The conditions by which it makes sure that two of its parameters belong together. */
  ties: { line: number; text: string; parameters: string[] }[];
  /** Their names, with `$`. */
  parameters: string[];
  /** The parameters, with `$`, that are queries. Its caller goes on with them. */
  builders: string[];
  /** The requests that it turns away, or skips over. */
  refused: Formula;
  /** Of those, the ones that get a 401 or 403, and the ones that get an exception. */
  denied: Formula;
  thrown: Formula;
  /** The project's functions that it calls, by `placeOf`. */
  callees: Set<string>;
}

const ANY_VARIABLE: Expression = { kind: 'variable', name: 'any', line: 0 };

export function emptyProfile(): Profile {
  return {
    checks: [],
    idle: [],
    operations: [],
    scopes: [],
    widenings: [],
    ties: [],
    parameters: [],
    builders: [],
    refused: FALSE,
    denied: FALSE,
    thrown: FALSE,
    callees: new Set(),
  };
}

/** Code without the names of its variables. Of a chain of calls, only the last counts. */
export function shapeOf(code: Expression): string {
  const last = code.kind === 'methodCall' ? { ...code, receiver: ANY_VARIABLE } : code;
  return printExpression(last).replace(/\$\w+/g, '$');
}

export function placeOf(site: Site): string {
  return `${site.file} ${site.function}`;
}

/** The operation of a predicate that says yes. */
export const GRANT = 'say yes';

/** The operation of returning at all, which is all that a function protects if it only checks. */
export const END = 'come to an end';

/** The operation of returning without having limited a query. */
export const UNLIMITED = 'leave a query unlimited';

const ACTOR_NAME = /^(\w*[uU]ser|actor|viewer|member|account|customer)$/;

/** In a function that is no handler, the first parameter that is a user is taken for the caller. */
export function profileOf(
  entry: Entry,
  isHandler: boolean,
  context: AccessContext,
  conditions: Conditions,
  maxDepth?: number,
): Profile {
  const { logic } = conditions;
  const profile = emptyProfile();
  profile.parameters = entry.facts.parameters.map(({ name }) => `$${name}`);
  let limited = FALSE;
  const observer: Observer = {
    check: (check) => {
      if (check.atoms.length > 0) profile.checks.push(check);
      else if (check.condition) profile.idle.push(check.condition);
    },
    operation: (operation) => void profile.operations.push(operation),
    scope: (scope) => {
      const list = scope.tie === 'none' ? profile.widenings : profile.scopes;
      list.push({ ...scope, position: profile.operations.length });
      if (scope.reach !== undefined) limited = logic.or(limited, scope.reach);
    },
    unreached: (condition) => void profile.idle.push(condition),
    callee: (site) => void profile.callees.add(placeOf(site)),
    skip: (reach) => void (profile.refused = logic.or(profile.refused, reach)),
  };
  const frame = frameOf(entry, new Analysis(context, conditions, observer));
  frame.analysis.maxDepth = maxDepth ?? frame.analysis.maxDepth;
  profile.builders = [...frame.state.variables.values()].filter(isBuilder).map(({ text }) => text);
  if (isHandler) fillFromRequest(frame);
  else bindCaller(entry, frame);
  frame.run(entry.body() ?? []);

  const outcomes = frame.exits.flatMap(({ state, value }) =>
    optionsOf(value).map(({ when, term: answer }) => ({
      reach: logic.and(state.reach, when),
      answer,
    })),
  );
  const isYesOrNo = outcomes.some(
    ({ answer }) =>
      typeof answer.constant === 'boolean' || (answer.truth ?? answer.decision) !== undefined,
  );
  if (isYesOrNo) profile.operations.push({ name: GRANT, reach: granted(entry, frame, profile) });
  const ended = logic.any(frame.exits.map(({ state }) => state.reach));
  const refusals = outcomes.filter(({ answer }) => refusalOfAnswer(answer));
  const answered = logic.without(ended, logic.any(refusals.map(({ reach }) => reach)));
  profile.operations.push({ name: END, reach: ended });
  if (limited !== FALSE) {
    profile.operations.push({ name: UNLIMITED, reach: logic.without(ended, limited) });
  }
  profile.ties = tiesOf(answered, entry, conditions);
  profile.thrown = logic.any(frame.throws.map(({ state }) => state.reach));
  profile.refused = logic.any([
    profile.refused,
    profile.thrown,
    ...refusals.map(({ reach }) => reach),
  ]);
  profile.denied = logic.any([
    frame.analysis.denied,
    ...refusals.flatMap(({ answer, reach }) => (answer.refusal === 'denial' ? reach : [])),
  ]);
  return profile;
}

function tiesOf(
  answered: Formula,
  { site, facts }: Entry,
  conditions: Conditions,
): Profile['ties'] {
  const { logic } = conditions;
  return logic.variablesOf(answered).flatMap((index) => {
    const { ties = [], file, line } = conditions.originAt(index);
    const parameters = unique(ties.flatMap((record) => record.parameters));
    if (parameters.length < 2 || !logic.implies(answered, logic.variable(index))) return [];
    return {
      line: file === site.file ? line : facts.line,
      text: conditions.atomAt(index).name,
      parameters,
    };
  });
}

/** What a predicate returns is a check too, though no `if` tests it. */
function granted({ facts }: Entry, frame: Frame, { checks }: Profile): Formula {
  const { logic, analysis } = frame;
  return logic.any(
    frame.exits.map(({ state, value, line = facts.line }) => {
      const decision = decisionOf(value, line, frame);
      const atoms = analysis.conditions
        .aboutCaller(decision)
        .filter((atom) => !checks.some((check) => check.atoms.includes(atom)));
      if (atoms.length > 0) checks.push({ line, text: value.text, atoms });
      return logic.and(state.reach, decision);
    }),
  );
}

function bindCaller({ facts }: Entry, frame: Frame): void {
  const { vocabulary, codebase } = frame.analysis.context;
  const { variables } = frame.state;
  const user = facts.parameters.find(({ name, type }) => {
    const className = variables.get(name)?.class;
    if (className === undefined) return !type && name === 'user';
    const userClass = vocabulary.userClass();
    const isUser =
      /^(\w*User(Interface)?|Authenticatable|AccountInterface)$/.test(shortName(className)) ||
      (userClass !== undefined && isOfType(userClass, className, codebase) === true);
    return isUser && ACTOR_NAME.test(name);
  });
  if (user) frame.bind(user.name, userTerm(variables.get(user.name)?.class));
  if (facts.parameters[1]?.name === 'next') frame.bind('next', term('$next', { role: 'next' }));
}
