import type { Catch, Expression, Statement } from '../../php/syntax.js';

export type StatementOf<Kind extends Statement['kind']> = Extract<Statement, { kind: Kind }>;

export type Branches<State> = [whenTrue: State, whenFalse: State];

/** The states that leave one loop or `switch` by `break` and by `continue`. */
export interface JumpTarget<State> {
  breaks: State[];
  continues: State[];
}

export interface Iteration<State> {
  /** The number of items, where the client wants each of them walked by itself. */
  length?: number;
  /** Binds the next item in the current state, and gives the state in which there is none. */
  next(index: number): State;
}

/** One `try` statement, from the start of its body. */
export interface Attempt<State> {
  /** The state in which a clause starts. It is asked for each in turn, after the body. */
  enterCatch(clause: Catch): State;
  /** Sets the state after the statement. `completed` is where the body and the clauses end. */
  finish(completed: State, walkFinally: (start: State) => State): void;
}

/**
 * An analysis that rides on the walker. The walker knows where control goes, and the client what
 * is known there: its abstract state. To add one, implement this and call `walkBlock`.
 */
export interface FlowClient<State> {
  state: State;
  /** For each loop or `switch` around the code, in the running function. */
  readonly jumpTargets: JumpTarget<State>[];
  /** What holds wherever one of these may lead. Later changes to them do not affect it. */
  join(first: State, ...others: State[]): State;
  /** Nothing runs on from the current state. */
  end(): void;
  /** Called for each statement. It may leave out `walk`, as for dead code. */
  visit(statement: Statement, walk: () => void): void;
  evaluate(expression: Expression): void;
  /** Evaluates a condition that is no `!`, `&&` or `||`. */
  test(condition: Expression): Branches<State>;
  /** Gives the state in which an evaluated subject equals a value, and goes on where it does not. */
  testCase(subject: Expression, value: Expression): State;
  returns(statement: StatementOf<'return'>): void;
  /** `echo`, `unset`, `global`, `static` and `goto`. */
  execute(statement: StatementOf<'other'>): void;
  iterate(loop: StatementOf<'foreach'>): Iteration<State>;
  /** Walks a loop as often as it needs, and sets the state after it. A round gives its exits. */
  repeat(round: () => State[]): void;
  attempt(statement: StatementOf<'try'>): Attempt<State>;
}
