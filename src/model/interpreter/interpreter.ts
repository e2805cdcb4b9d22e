// Interprets an application's set-up code. PHP never runs it: the framework's objects are
// stubs, and whatever the source does not decide stays unknown.

import { posix } from 'node:path';
import { argumentFor } from '../attributes.js';
import type { Codebase, PhpFunction } from '../codebase.js';
import { isKind, listValue, type Value } from '../value.js';
import type { CallableFacts, ParameterFacts } from '../../php/facts.js';
import { foldCase } from '../../php/names.js';
import type { Expression, ExpressionOf, Statement } from '../../php/syntax.js';
import { callValue, dispatch } from './calls.js';
import { alternativesOf, oneOf } from './either.js';
import { Evaluation } from './expressions.js';
import type { Framework } from './framework.js';
import { isProjectObject } from './objects.js';
import { Run } from './statements.js';
import {
  type Call,
  type StackFrame,
  isBoundClosure,
  type Origin,
  type Place,
  knownText,
  textOf,
  unknownVariable,
} from './values.js';

const MAX_STEPS = 200_000;
const MAX_DEPTH = 60;
/** How often a function may call itself under conditions that are not decided. */
const MAX_UNDECIDED_RECURSION = 3;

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
  /** The bodies of the functions, methods and closures that have run. */
  readonly visited = new Set<readonly Statement[]>();
  /** The files and bodies that are running, each with the number of conditions at its start. */
  private readonly stack: { body: readonly Statement[]; conditions: number }[] = [];
  private steps = 0;

  constructor(
    readonly codebase: Codebase,
    readonly framework: Framework,
  ) {}

  step({ site }: StackFrame, line: number): void {
    const isRunaway = ++this.steps > MAX_STEPS || this.stack.length > MAX_DEPTH;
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

  /** Does the work for each thing that a value may be, under the conditions for that. */
  forEachOf(value: Value, work: (value: Value) => Value | undefined): Value | undefined {
    const alternatives = alternativesOf(value);
    if (!alternatives || !isKind(value, 'unknown')) return work(value);
    const results = alternatives.flatMap(({ value: one, conditions }) => {
      const added = conditions.filter((condition) => !this.conditions.includes(condition));
      const result = one === null ? undefined : this.under(added, () => work(one));
      return result === undefined ? [] : { value: result, conditions };
    });
    return results.length > 0 ? oneOf(results, value.expression) : undefined;
  }

  /** A path as the code has it, from the project's folder. */
  fileAt(path: string): string {
    const { root = '.' } = this.framework;
    const isRooted = path === root || path.startsWith(`${root}/`);
    return posix
      .normalize(isRooted ? `.${path.slice(root.length)}` : path)
      .replace(/(?<=.)\/$/, '');
  }

  /** PHP looks for a bare name in the folder of the calling file too. */
  include({ path, line }: ExpressionOf<'include'>, frame: StackFrame): Value | undefined {
    const isFile = (file: string) => this.codebase.snapshot.isFile(this.fileAt(file));
    return this.forEachOf(this.evaluate(path, frame), (value) => {
      const name = textOf(value);
      const sibling = posix.join(posix.dirname(frame.site.file), name);
      // A computed path starts at the project's folder, and so may look like a bare name.
      const isBare = !/^\.{0,2}\//.test(name) && (path.kind === 'string' || !isFile(name));
      const found = isBare && isFile(sibling) ? sibling : value;
      return this.load(found, this.origin(frame, line), frame.variables);
    });
  }

  /** Runs a file as `require` does, and gives what it returns. */
  load(
    path: Value,
    origin: Origin,
    variables: StackFrame['variables'] = new Map(),
  ): Value | undefined {
    if (alternativesOf(path))
      return this.forEachOf(path, (one) => this.load(one, origin, variables));
    const { codebase } = this;
    const file = this.fileAt(textOf(path));
    if (codebase.vendor.contains(file)) return undefined;
    if (knownText(path) === undefined || !codebase.snapshot.isFile(file)) {
      this.framework.missFile(file, origin);
      return undefined;
    }
    this.loadedFiles.add(file);
    const { scopes, functions, statements = [] } = codebase.bodies(file);
    const names = scopes[0];
    if (!names || this.stack.some(({ body }) => body === statements)) return undefined;
    for (const declared of functions) {
      this.functions.set(foldCase(declared.name), { ...declared, codebase, file, names });
    }
    const frame = { site: { codebase, file, names }, variables };
    const result = this.run(statements, frame);
    for (const [name, value] of frame.variables) variables.set(name, value);
    return result;
  }

  /** Calls a closure, whose `$this` becomes `self`, or anything else that PHP can call. */
  callClosure(closure: Value | undefined, values: Value[], self?: Value): Value | undefined {
    if (alternativesOf(closure)) {
      return this.forEachOf(closure ?? null, (one) => this.callClosure(one, values, self));
    }
    const given = values.map((value) => ({ value }));
    if (!isBoundClosure(closure)) return callValue(this, closure, given);
    const variables = new Map(closure.frame.variables);
    if (self !== undefined) variables.set('this', self);
    return this.call(closure.expression.declaration, { ...closure.frame, variables }, given);
  }

  call(callable: CallableFacts, frame: StackFrame, given: Call['arguments']): Value | undefined {
    const { parameters, body } = callable;
    if (!body) return undefined;
    const self = frame.variables.get('this');
    for (const parameter of parameters) {
      const value = this.argument(parameter, parameters, given, frame);
      frame.variables.set(parameter.name, value);
      if (parameter.promoted && isProjectObject(self)) self.properties.set(parameter.name, value);
    }
    // Helpers that wrap a group may run inside themselves, but a walk of unknown data has no end.
    const undecided = this.stack.filter(
      (entry) => entry.body === body && entry.conditions < this.conditions.length,
    );
    if (undecided.length >= MAX_UNDECIDED_RECURSION) return undefined;
    this.visited.add(body);
    return this.run(body, frame);
  }

  /** A parameter without an argument gets what the container would give it. */
  private argument(
    parameter: ParameterFacts,
    all: ParameterFacts[],
    given: Call['arguments'],
    frame: StackFrame,
  ): Value {
    const { name, type, initializer, variadic } = parameter;
    const position = all.indexOf(parameter);
    if (variadic) return restOf(given, position, all);
    const argument = argumentFor(given, name, position);
    if (argument) return argument.value;
    if (initializer) return this.evaluate(initializer.value, frame);
    return (
      (type?.kind === 'class' ? this.framework.make(type.name) : undefined) ?? unknownVariable(name)
    );
  }

  private run(body: readonly Statement[], frame: StackFrame): Value | undefined {
    if (this.stack.length === 0) this.steps = 0;
    this.stack.push({ body, conditions: this.conditions.length });
    try {
      return new Run(this, frame).result(body);
    } finally {
      this.stack.pop();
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

/** A variadic parameter also takes the named arguments that no other has. */
function restOf(given: Call['arguments'], from: number, parameters: ParameterFacts[]): Value {
  const rest = listValue(given.slice(from).flatMap(({ name, value }) => (name ? [] : [value])));
  for (const { name, value } of given) {
    if (name && !parameters.some((known) => known.name === name)) rest.entries.set(name, value);
  }
  return rest;
}
