// One analysis of an entry point, with all the calls that it follows.

import type { CustomGuards } from '../config/policy.js';
import type { Codebase } from '../model/codebase.js';
import type { ResultTable } from '../model/reuse.js';
import type { Site } from '../model/site.js';
import type { Expression } from '../php/syntax.js';
import { FALSE, type Formula, type Logic } from './logic.js';
import type { Check, Operation, Scope } from './profile.js';
import type { RequestedRoute, RouteQuestion } from './requested-route.js';
import { type Atom, isAboutCaller, type Subject, Translator } from './requirement.js';
import type { Summaries } from './summaries.js';
import type { Query } from './terms.js';
import type { Vocabulary } from './vocabulary.js';

/** What all the analyses of one revision and framework share. */
export interface AccessContext {
  codebase: Codebase;
  vocabulary: Vocabulary;
  custom: CustomGuards;
  summaries: Summaries;
  /** What earlier analyses with this vocabulary and these custom guards have found. */
  results: ResultTable;
}

/** Where an atom was first met. */
export interface Origin {
  source: string;
  file: string;
  line: number;
  /** See `READS`. */
  reads?: number;
  /** For a condition that the analysis made up: why it lets some requests past a check. */
  doubt?: string;
  /** A sign-in that only `?->` asks for. */
  isImplicit?: boolean;
  /** A condition that says that one record belongs to another. */
  ties?: [Subject, Subject];
  /** A condition on the caller that is worded or built like a question of permission. */
  isTelling?: boolean;
}

/** The atoms met so far. Two analyses that share them can compare their formulas. */
export class Conditions extends Translator {
  readonly origins: Origin[] = [];

  originAt(index: number): Origin {
    return this.origins[index] as Origin;
  }

  aboutCaller(formula: Formula): number[] {
    return this.logic.variablesOf(formula).filter((index) => isAboutCaller(this.atomAt(index)));
  }
}

/** Something that the code does for a request. */
export interface Effect {
  reach: Formula;
  /** The name of the call, if it changes stored data. */
  write?: string;
}

/** A record that is loaded by a value from the request. */
export interface Lookup {
  record: Subject;
  query: Query;
}

/** Is told what the analysed function does in its own body. */
export interface Observer {
  check(check: Check): void;
  operation(operation: Operation): void;
  scope(scope: Omit<Scope, 'position'>): void;
  /** A part of a condition that earlier checks have made needless. */
  unreached(condition: Expression): void;
  /** A call of the project's own code. */
  callee(site: Site): void;
  /** A `continue`. */
  skip(reach: Formula): void;
}

const MAX_FOLLOWED_CALLS = 400;

export class Analysis {
  readonly logic: Logic;
  readonly effects: Effect[] = [];
  readonly lookups: Lookup[] = [];
  /** How each query that was tied to the caller or a parent is tied, in the order met. */
  readonly scopes: string[] = [];
  /** The indexes of the atoms about the caller, each time that one is asked. */
  readonly asked: number[] = [];
  /** The requests that meet a 401 or 403, caught or not. */
  denied = FALSE;
  /** For each denial, the index of the last atom on the way to it. */
  readonly causesOfDenials: number[] = [];
  /** In middleware, the requests that are handed on to the handler. */
  handedOn = FALSE;
  /** The call that shows that guests are meant to get here, such as a step of signing in. */
  declaredPublic?: Origin;
  /** A query is narrowed by a parameter, which a caller may fill with the user. */
  narrowsByParameter = false;
  /** The route that is requested, where the analysis is for one route alone. */
  route?: RequestedRoute;
  /** It asks which route is requested. */
  readonly routeQuestions: RouteQuestion[] = [];
  /** It calls code that may throw for reasons of its own. */
  callsUnseen = false;
  /** Inside a `try`: the condition that a call in it throws. */
  failure?: Formula;
  /** How many calls deep it follows. */
  maxDepth = 8;
  runningClosures = 0;
  private followedCalls = 0;
  private inventions = 0;

  constructor(
    readonly context: AccessContext,
    readonly conditions = new Conditions(),
    readonly observer?: Observer,
  ) {
    this.logic = conditions.logic;
  }

  ask(atom: Atom, origin: Origin): Formula {
    const { conditions } = this;
    const index = conditions.indexOf(atom);
    conditions.origins[index] ??= origin;
    if (isAboutCaller(atom)) this.asked.push(index);
    return this.logic.variable(index);
  }

  /** A condition that the code does not spell out, such as that a closure is called. */
  invent(origin: Origin): Formula {
    return this.ask({ kind: 'condition', name: `${origin.source} (${++this.inventions})` }, origin);
  }

  deny(reach: Formula): void {
    this.denied = this.logic.or(this.denied, reach);
    const cause = this.logic.variablesOf(reach).at(-1);
    if (cause !== undefined) this.causesOfDenials.push(cause);
  }

  mayFollowCall(): boolean {
    return this.followedCalls++ < MAX_FOLLOWED_CALLS;
  }
}
