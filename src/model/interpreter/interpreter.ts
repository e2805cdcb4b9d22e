// Follows an application's start-up code on paper. Nothing is run: the framework's objects are
// stubs, and whatever the source does not decide stays unknown.

import { posix } from 'node:path';
import { argumentFor } from '../attributes.js';
import type { Codebase, PhpClass, PhpFunction } from '../codebase.js';
import { listValue, type Value } from '../value.js';
import type { CallableFacts } from '../../php/facts.js';
import { foldCase } from '../../php/names.js';
import type { Expression } from '../../php/syntax.js';
import { dispatch } from './calls.js';
import { Evaluation } from './expressions.js';
import { Run } from './statements.js';
import {
  type Call,
  type StackFrame,
  isBoundClosure,
  type Origin,
  type Place,
  type Stub,
  textOf,
  unknownVariable,
} from './values.js';

const MAX_STEPS = 200_000;
const MAX_DEPTH = 60;

/** The framework, as start-up code meets it. Each answers `undefined` to what it does not model. */
export interface Framework {
  callFunction(call: Call): Value | undefined;
  callStatic(className: string, call: Call): Value | undefined;
  /** What the container gives for a type or a name. */
  make(name: string): Value | undefined;
  /** Plays the framework's class that one of the project's extends. */
  baseOf(phpClass: PhpClass): Stub | undefined;
  /** A file is loaded that cannot be told or read. */
  missFile(path: string, origin: Origin): void;
}

/** The code recurses or loops beyond what any real application does. */
export class Runaway extends Error {
  constructor(readonly place: Place) {
    super('the code that sets up its routes does not come to an end');
  }
}

export class Interpreter {
  /** What must hold for the current code to run, outermost first. */
  readonly conditions: string[] = [];
  readonly loadedFiles = new Set<string>();
  /** The functions that the loaded files declare, by folded name. */
  readonly functions = new Map<string, PhpFunction>();
  /** What `define()` has been given. */
  readonly constants = new Map<string, Value>();
  private readonly running = new Set<object>();
  private steps = 0;

  constructor(
    readonly codebase: Codebase,
    readonly framework: Framework,
  ) {}

  step({ site }: StackFrame, line: number): void {
    const isRunaway = ++this.steps > MAX_STEPS || this.running.size > MAX_DEPTH;
    if (isRunaway) throw new Runaway({ file: site.file, line });
  }

  origin({ site }: StackFrame, line: number): Origin {
    return { file: site.file, line, conditions: [...this.conditions] };
  }

  /** The conditions that `work` adds end with it. */
  under<Result>(conditions: string[], work: () => Result): Result {
    const depth = this.conditions.length;
    this.conditions.push(...conditions);
    try {
      return work();
    } finally {
      this.conditions.length = depth;
    }
  }

  /** Runs a file as `require` does, and gives what it returns. */
  load(
    path: Value,
    origin: Origin,
    variables: StackFrame['variables'] = new Map(),
  ): Value | undefined {
    const { codebase } = this;
    const file = posix.normalize(textOf(path));
    if (codebase.vendor.contains(file)) return undefined;
    if (typeof path !== 'string' || !codebase.snapshot.isFile(file)) {
      this.framework.missFile(file, origin);
      return undefined;
    }
    this.loadedFiles.add(file);
    const facts = codebase.bodies(file);
    const names = facts.scopes[0];
    if (!names) return undefined;
    for (const declared of facts.functions) {
      this.functions.set(foldCase(declared.name), { ...declared, codebase, file, names });
    }
    const frame = { site: { codebase, file, names }, variables };
    const result = this.once(facts, () => new Run(this, frame).result(facts.statements ?? []));
    for (const [name, value] of frame.variables) variables.set(name, value);
    return result;
  }

  /** Calls a closure; anything else is left alone. `self` rebinds its `$this`. */
  callClosure(closure: Value | undefined, values: Value[], self?: Value): Value | undefined {
    if (!isBoundClosure(closure)) return undefined;
    const variables = new Map(closure.frame.variables);
    if (self !== undefined) variables.set('this', self);
    const given = values.map((value) => ({ value }));
    return this.call(closure.expression.declaration, { ...closure.frame, variables }, given);
  }

  /** A parameter without an argument gets what the container would give it. */
  call(callable: CallableFacts, frame: StackFrame, given: Call['arguments']): Value | undefined {
    const { parameters, body } = callable;
    if (!body) return undefined;
    parameters.forEach(({ name, type, initializer, variadic }, position) => {
      const argument = argumentFor(given, name, position);
      const injected = type?.kind === 'class' ? this.framework.make(type.name) : undefined;
      let value: Value = injected ?? unknownVariable(name);
      if (variadic) value = listValue(given.slice(position).map((rest) => rest.value));
      else if (argument) value = argument.value;
      else if (initializer) value = this.evaluate(initializer.value, frame);
      frame.variables.set(name, value);
    });
    // Helpers that wrap a group may run inside themselves, so only the depth is bounded.
    return this.once({}, () => new Run(this, frame).result(body));
  }

  private once(key: object, work: () => Value | undefined): Value | undefined {
    if (this.running.has(key)) return undefined;
    if (this.running.size === 0) this.steps = 0;
    this.running.add(key);
    try {
      return work();
    } finally {
      this.running.delete(key);
    }
  }

  /** Evaluates an expression whose value is dropped. */
  perform(expression: Expression, frame: StackFrame): void {
    if ('arguments' in expression) dispatch(expression, frame, this, { isValueUsed: false });
    else this.evaluate(expression, frame);
  }

  evaluate(expression: Expression, frame: StackFrame): Value {
    return new Evaluation(this, frame).of(expression);
  }
}
