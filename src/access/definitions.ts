// What an ability means: the body of the policy, gate or voter that decides it, as a requirement.

import { remember } from '../collections.js';
import type { Traced } from '../tracing.js';
import { type AccessContext, Analysis } from './analysis.js';
import { isNull } from './truth.js';
import { type Demand, demandOf, type Guard, requirementOf } from './guard.js';
import type { Entry } from './index.js';
import { type Formula, type Logic, TooComplex } from './logic.js';
import { decisionOf } from './meanings.js';
import {
  ALWAYS,
  type Atom,
  DEFINED_SUBJECT,
  type Definition,
  expand,
  fingerprintOf,
  implies,
  isPrivilege,
  mapAtoms,
  NEVER,
  not,
  type Requirement,
  SIGNED_IN,
} from './requirement.js';
import { frameOf } from './parameters.js';
import { type Term, term } from './terms.js';

/** Of abilities that are defined by other abilities. */
const MAX_NESTING = 2;
/** A longer definition is left to `no-lost-check`, which needs no tree. */
const MAX_ATOMS = 20;

/** What one function says when it is asked. */
export interface Vote {
  grants: Formula;
  /** It gives `null`, and so leaves the decision to the next. */
  abstains: Formula;
}

/** Puts the votes of some functions together, as a framework does. */
export class Ballot {
  readonly logic: Logic;
  readonly signedIn: Formula;
  readonly deciders: Definition['deciders'] = [];
  readonly analysis: Analysis;

  constructor(context: AccessContext) {
    this.analysis = new Analysis(context);
    this.logic = this.analysis.logic;
    this.signedIn = this.analysis.ask(SIGNED_IN, { source: 'user check', file: '', line: 0 });
  }

  /** Without a `symbol`, the function only selects a decider, and is never blamed for a change. */
  ask(entry: Entry, given: readonly (Term | undefined)[], symbol?: string): Vote {
    const { analysis, logic } = this;
    const { facts, site } = entry;
    const frame = frameOf(entry, analysis);
    facts.parameters.forEach(({ name }, position) => {
      const declared = frame.state.variables.get(name);
      const value = given[position] ?? term(`$argument${position}`, { class: declared?.class });
      frame.bind(name, value);
    });
    frame.run(entry.body() ?? []);
    const where = (test: typeof isNull) =>
      logic.any(
        frame.exits.map(({ state, value }) =>
          logic.and(state.reach, test(value, facts.line, frame)),
        ),
      );
    const vote = { grants: where(decisionOf), abstains: where(isNull) };
    if (symbol !== undefined) {
      const trees = [vote.grants, vote.abstains].map((one) => this.treeOf(one));
      this.deciders.push({
        symbol,
        file: site.file,
        line: facts.line,
        logic: trees.map(fingerprintOf).join(),
      });
    }
    return vote;
  }

  treeOf(formula: Formula): Requirement {
    if (this.logic.variablesOf(formula).length > MAX_ATOMS) throw new TooComplex();
    return this.analysis.conditions.treeOf(formula);
  }
}

export function subjectTerm(className: string | undefined): Term {
  const owner = { id: DEFINED_SUBJECT, class: className, parameters: [] };
  return term(DEFINED_SUBJECT, { class: className, role: 'object', owner, path: [] });
}

/** Gives the requests that an ability is granted to, or `undefined` if the project does not decide it. */
export type Decide = (
  ability: string,
  subjectClass: string | undefined,
  ballot: Ballot,
) => Formula | undefined;

/** The definitions of one revision's abilities. */
export class Definitions {
  private readonly known = new Map<string, Traced<Definition | null>>();

  constructor(
    private readonly context: AccessContext,
    private readonly decide: Decide,
    /** Tells `decide` from others. With it, definitions serve other revisions too. */
    private readonly name?: string,
  ) {}

  /** Gives each ability in a tree its definition. */
  link(requirement: Requirement, running: readonly string[] = []): Requirement {
    return mapAtoms(requirement, (atom) => {
      const key = `${atom.name}\n${atom.subject?.class ?? ''}`;
      if (atom.kind !== 'ability' || running.includes(key)) return atom;
      const own = remember(this.known, key, () => this.definitionOf(atom, key));
      if (!own || running.length >= MAX_NESTING) return atom;
      return {
        ...atom,
        definition: { ...own, requirement: this.link(own.requirement, [...running, key]) },
      };
    });
  }

  private definitionOf(atom: Atom, key: string): Definition | null {
    const { context, name } = this;
    const compute = () => this.define(atom) ?? null;
    return name ? context.summaries.reuse({ key: `${name} ${key}`, compute }, context) : compute();
  }

  private define({ name, subject }: Atom): Definition | undefined {
    const ballot = new Ballot(this.context);
    try {
      const granted = this.decide(name, subject?.class, ballot);
      if (granted === undefined) return undefined;
      return { requirement: ballot.treeOf(granted), deciders: ballot.deciders };
    } catch (error) {
      if (error instanceof TooComplex) return undefined;
      throw error;
    }
  }
}

/** An ability that a user has without any privilege is only a sign-in. One that guests have is nothing. */
export function accessByDefinition(guard: Guard): Demand['access'] {
  const plain = mapAtoms(requirementOf(guard), (atom) => {
    const meaning = atom.definition && expand(atom);
    if (!meaning) return atom;
    const unprivileged = mapAtoms(meaning, (inner) => (isPrivilege(inner) ? NEVER : inner));
    if (!implies(SIGNED_IN, unprivileged))
      return implies(not(SIGNED_IN), unprivileged) ? ALWAYS : atom;
    return implies(ALWAYS, unprivileged) ? ALWAYS : SIGNED_IN;
  });
  return demandOf(plain).access;
}
