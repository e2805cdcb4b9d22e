// One run of a function's body, as a client of the walker.

import type {
  Attempt,
  Branches,
  FlowClient,
  Iteration,
  JumpTarget,
  StatementOf,
} from '../model/flow/client.js';
import { walkBlock } from '../model/flow/statements.js';
import type { Site } from '../model/site.js';
import type { Expression, Statement } from '../php/syntax.js';
import type { Analysis, Observer, Origin } from './analysis.js';
import { assign } from './assignments.js';
import { attempt } from './attempts.js';
import { equality } from './comparisons.js';
import { truthOf } from './truth.js';
import { evaluateTerm } from './expressions.js';
import { FALSE, type Formula, type Logic, TRUE } from './logic.js';
import { iterate, repeat } from './loops.js';
import { type Atom, mapAtoms, type Requirement } from './requirement.js';
import { amend, NULL, oneOf, type Option, READS, type Refusal, type Term, term } from './terms.js';

/** The abstract state: which requests get to a point, and what the variables hold there. */
export interface State {
  readonly reach: Formula;
  /** By name, and a property of `$this` as `this->name`. */
  readonly variables: ReadonlyMap<string, Term>;
}

export interface Return {
  state: State;
  value: Term;
  line?: number;
}

export interface Throw {
  state: State;
  refusal: Refusal;
  class?: string;
  /** `failure`: some call in a `try` throws. `exit` cannot be caught. */
  kind?: 'failure' | 'exit';
}

/** For what a call gave: each `return` of the callee, which merging the values has blurred. */
const exitsBehind = new WeakMap<readonly Option[], Option[]>();

const MAX_JOINED_STATES = 8;

export class Frame implements FlowClient<State> {
  readonly logic: Logic;
  readonly jumpTargets: JumpTarget<State>[] = [];
  exits: Return[] = [];
  throws: Throw[] = [];
  /** The expression that is a statement by itself, and so is run for its effect. */
  statement?: Expression;
  /** The condition that was tested last, which `?:` gives. */
  tested = NULL;
  isTesting = false;
  /** Inside a `catch`: the requests that came there because some call failed. */
  failed?: Formula;
  private readonly subjects = new Map<Expression, Term>();

  constructor(
    readonly analysis: Analysis,
    readonly site: Site,
    readonly self: Term | undefined,
    public state: State,
    /** The functions that are being followed, from the entry point's callee on. */
    readonly stack: readonly object[],
  ) {
    this.logic = analysis.logic;
  }

  /** Only the entry point's own body is observed. */
  get observer(): Observer | undefined {
    return this.stack.length === 0 ? this.analysis.observer : undefined;
  }

  /** Running off the end is a `return`. */
  run(body: readonly Statement[]): void {
    walkBlock(body, this);
    if (this.state.reach !== FALSE) this.exits.push({ state: this.state, value: NULL });
  }

  /** What the function gives, by the way that a request left it. */
  result(): Term {
    const options = this.exits.map(({ state, value }) => ({ when: state.reach, term: value }));
    if (options.length <= 1) return options[0]?.term ?? NULL;
    const result = oneOf(options, this.analysis);
    if (result.options) exitsBehind.set(result.options, options);
    return result;
  }

  originAt(line: number, source: string, more?: Partial<Origin>): Origin {
    return { source, file: this.site.file, line, ...more };
  }

  ask(requirement: Requirement, line: number, source: string): Formula {
    const { analysis } = this;
    const register = (atom: Atom) => (analysis.ask(atom, this.originAt(line, source)), atom);
    return analysis.conditions.formulaOf(mapAtoms(requirement, register));
  }

  where(condition: Formula): State {
    const { reach, variables } = this.state;
    return { reach: this.logic.and(reach, condition), variables };
  }

  split(condition: Formula): Branches<State> {
    return [this.where(condition), this.where(this.logic.not(condition))];
  }

  bind(name: string, value: Term): void {
    const { reach, variables } = this.state;
    this.state = { reach, variables: new Map(variables).set(name, value) };
  }

  /** Throws for the requests that do not meet a condition. */
  stopUnless(condition: Formula, how: Omit<Throw, 'state'>): void {
    const [passing, failing] = this.split(condition);
    this.state = passing;
    if (failing.reach === FALSE) return;
    this.throws.push({ ...how, state: failing });
    const { analysis } = this;
    if (how.refusal === 'denial') analysis.deny(failing.reach);
  }

  join(first: State, ...others: State[]): State {
    const live = [first, ...others].filter(({ reach }) => reach !== FALSE);
    const one = live[0] ?? first;
    if (live.length <= 1) return one;
    const reach = this.logic.any(live.map((state) => state.reach));
    if (live.every(({ variables }) => variables === one.variables))
      return { reach, variables: one.variables };
    const variables = new Map(one.variables);
    const differing = new Set<string>();
    for (const { variables: own } of live) {
      if (own === one.variables) continue;
      own.forEach((value, name) => one.variables.get(name) !== value && differing.add(name));
      one.variables.forEach((_, name) => !own.has(name) && differing.add(name));
    }
    for (const name of differing) variables.set(name, this.merge(name, live));
    return { reach, variables };
  }

  private merge(name: string, states: State[]): Term {
    // After a long `switch`, each case's own variables are not worth telling apart.
    const holders = states.filter(({ variables }) => variables.has(name));
    if (states.length > MAX_JOINED_STATES && holders.length < states.length)
      return term(`$${name}`, { reads: READS.unseen });
    const unset = name.startsWith('this->') ? term(`$${name}`) : NULL;
    const options = states.map(({ reach, variables }) => ({
      when: reach,
      term: variables.get(name) ?? unset,
    }));
    return oneOf(options, this.analysis);
  }

  end(): void {
    this.state = this.where(FALSE);
  }

  visit(statement: Statement, walk: () => void): void {
    if (this.state.reach === FALSE) return;
    if (statement.kind === 'expression') this.statement = statement.value;
    if (statement.kind === 'other' && statement.construct === 'continue') {
      this.observer?.skip(this.state.reach);
    }
    walk();
  }

  evaluate(expression: Expression): void {
    const value = evaluateTerm(expression, this);
    if (expression !== this.statement) this.subjects.set(expression, value);
  }

  test(condition: Expression): Branches<State> {
    return this.observed(condition, () => {
      const value = evaluateTerm(condition, this);
      this.tested = value;
      return value;
    });
  }

  testCase(subject: Expression, value: Expression): State {
    const [taken, other] = this.observed(value, () =>
      equality(this.subjects.get(subject) ?? NULL, evaluateTerm(value, this), value.line, this),
    );
    this.state = other;
    return taken;
  }

  private observed(condition: Expression, evaluate: () => Term): Branches<State> {
    const { asked, conditions } = this.analysis;
    const earlier = asked.length;
    if (this.state.reach === FALSE) this.observer?.unreached(condition);
    const wasTesting = this.isTesting;
    this.isTesting = true;
    const value = evaluate();
    this.isTesting = wasTesting;
    const truth = truthOf(value, condition.line, this);
    const atoms = () =>
      asked.length > earlier ? asked.slice(earlier) : conditions.aboutCaller(truth);
    this.observer?.check({ condition, line: condition.line, text: value.text, atoms: atoms() });
    return this.split(truth);
  }

  returns({ value, line }: StatementOf<'return'>): void {
    const { effects } = this.analysis;
    const earlier = effects.length;
    let result = value ? evaluateTerm(value, this) : NULL;
    // Building a redirect is no work.
    if (result.refusal && !result.options && effects.slice(earlier).every(({ write }) => !write)) {
      effects.length = earlier;
    }
    if (this.failed !== undefined && !result.refusal) {
      const error = amend(result, { refusal: 'invalid' });
      const isError = result.text.includes('$exception') ? TRUE : this.failed;
      const options = [
        { when: isError, term: error },
        { when: this.logic.not(isError), term: result },
      ];
      result = oneOf(options, this.analysis);
    }
    if (value?.kind === 'variable' || value?.kind === 'array') {
      this.observer?.operation({ name: 'return', text: result.text, reach: this.state.reach });
    }
    // Handing on a helper's result is the same as having its `return`s here.
    const exits = (result.options && exitsBehind.get(result.options)) ?? [
      { when: TRUE, term: result },
    ];
    for (const { when, term: answer } of exits) {
      const state = this.where(when);
      if (state.reach !== FALSE) this.exits.push({ state, value: answer, line });
    }
  }

  execute({ construct, operands }: StatementOf<'other'>): void {
    // Where a jump leads is not followed, so the request counts as answered.
    if (construct === 'goto') {
      this.exits.push({ state: this.state, value: term('goto') });
      return this.end();
    }
    for (const operand of operands) {
      if (construct === 'echo') evaluateTerm(operand, this);
      else assign(operand, construct === 'unset' ? NULL : term(`${construct} value`), this);
    }
    if (construct === 'echo') this.analysis.effects.push({ reach: this.state.reach });
  }

  iterate(loop: StatementOf<'foreach'>): Iteration<State> {
    return iterate(loop, this);
  }

  repeat(round: () => State[]): void {
    repeat(round, this);
  }

  attempt(statement: StatementOf<'try'>): Attempt<State> {
    return attempt(statement, this);
  }
}
