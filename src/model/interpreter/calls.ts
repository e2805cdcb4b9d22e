// Hands a call to the framework's stubs, or follows it into the project's code.

import type { ClassName } from '../../php/facts.js';
import { foldCase, isRelativeClassName } from '../../php/names.js';
import type { Expression, ExpressionOf, MemberName } from '../../php/syntax.js';
import type { PhpClass } from '../codebase.js';
import { constantValue } from '../evaluate.js';
import { bodyOf, findConstant, functionBodyOf } from '../members.js';
import { projectClass, projectMethod } from '../project-code.js';
import { classNameAt, memberSite } from '../site.js';
import { isKind, itemsOf, listValue, type Value } from '../value.js';
import { callBuiltin } from './builtins.js';
import { alternativesOf } from './either.js';
import type { Interpreter } from './interpreter.js';
import { isProjectObject, mentions, type ProjectObject, projectObject } from './objects.js';
import { type Call, isStub, type StackFrame, stub, textOf } from './values.js';

type Invocation = Extract<Expression, { arguments: unknown }>;

export function dispatch(
  expression: Invocation,
  frame: StackFrame,
  interpreter: Interpreter,
  { isValueUsed }: { isValueUsed: boolean },
): Value | undefined {
  if (expression.kind === 'anonymousClass') return undefined;
  interpreter.step(frame, expression.line);
  if (!('reference' in expression))
    return new Dispatch(interpreter, frame, isValueUsed).of(expression);
  return stub('Closure', (call) =>
    call.name === '__invoke'
      ? new Dispatch(interpreter, frame, true, call.arguments).of(expression)
      : undefined,
  );
}

/** Runs a method that the project declares, and else asks the framework's parent class. */
export function callMethod(
  interpreter: Interpreter,
  object: ProjectObject,
  call: Call,
  from: PhpClass = object.phpClass,
): Value | undefined {
  const method = projectMethod(from, call.name);
  if (!method) return object.base?.receive(call);
  const site = { ...memberSite(method), static: object.phpClass };
  const frame = { site, variables: new Map<string, Value>([['this', object]]) };
  const whole = bodyOf(method);
  const body = whole && object.prune && call.name === '__construct' ? object.prune(whole) : whole;
  return interpreter.call({ ...method.facts, body }, frame, call.arguments);
}

/** Calls a method on a stub or on an object of the project. */
export function callObject(interpreter: Interpreter, object: Value | undefined, call: Call) {
  if (isStub(object)) return object.receive(call);
  return isProjectObject(object) ? callMethod(interpreter, object, call) : undefined;
}

/** The callables other than closures: `[$object, 'method']`, `[Name::class, 'method']`, `$object`. */
export function callValue(
  interpreter: Interpreter,
  callable: Value | undefined,
  given: Call['arguments'],
): Value | undefined {
  const [target, name] = isKind(callable, 'array') ? itemsOf(callable) : [callable, '__invoke'];
  if (typeof name !== 'string') return undefined;
  const phpClass =
    typeof target === 'string' && target !== callable && projectClass(interpreter.codebase, target);
  const object = phpClass ? projectObject(phpClass) : target;
  const { file, line } = isProjectObject(object) ? object.phpClass : { file: '', line: 1 };
  const conditions = [...interpreter.conditions];
  return callObject(interpreter, object, {
    name: foldCase(name),
    arguments: given,
    file,
    line,
    conditions,
  });
}

/** As `new`. A constructor that gets nothing runs only in a class that may set something up. */
export function instantiate(
  interpreter: Interpreter,
  phpClass: PhpClass,
  call: Call,
): ProjectObject {
  const { framework, conditions } = interpreter;
  const object = {
    ...projectObject(phpClass, framework.baseOf(phpClass)),
    arguments: call.arguments,
    conditionsAtCreation: conditions.length,
  };
  if (call.arguments.length > 0 || mentions(phpClass, framework.setupWords))
    callMethod(interpreter, object, call);
  return object;
}

class Dispatch {
  constructor(
    private readonly interpreter: Interpreter,
    private readonly frame: StackFrame,
    private readonly isValueUsed: boolean,
    /** For `f(...)`, which gets its arguments later. */
    private readonly lateArguments?: Call['arguments'],
  ) {}

  of(expression: Exclude<Invocation, { kind: 'anonymousClass' }>): Value | undefined {
    switch (expression.kind) {
      case 'call':
        return this.callFunction(expression);
      case 'invoke': {
        const callee = this.value(expression.callee);
        const call = this.describe('__invoke', expression);
        if (isStub(callee)) return callee.receive(call);
        const answer = this.interpreter.callClosure(
          callee,
          call.arguments.map(({ value }) => value),
        );
        return this.orMiss(answer, call, expression, callee);
      }
      case 'methodCall':
        return this.callOn(this.value(expression.receiver), expression);
      case 'staticCall':
        return this.callStatic(expression);
      case 'new':
        return this.construct(expression);
    }
  }

  private value(expression: Expression): Value {
    return this.interpreter.evaluate(expression, this.frame);
  }

  private nameOf(name: MemberName | ClassName): string {
    if (typeof name === 'string') return name;
    if (name.kind === 'class') return name.name;
    const value = this.value(name);
    return isKind(value, 'instance') ? value.class : textOf(value);
  }

  private classNamed(written: string): string {
    const name = classNameAt(written, this.frame.site) ?? written;
    return this.interpreter.framework.aliasedClass?.(name) ?? name;
  }

  private describe(name: MemberName, expression: Invocation): Call {
    const writtenName = this.nameOf(name);
    const written = expression.arguments.flatMap((argument): Call['arguments'] => {
      const value = this.value(argument.value);
      if (!argument.spread || !isKind(value, 'array')) return [{ name: argument.name, value }];
      return [...value.entries].map(([key, item]) => ({
        name: typeof key === 'string' ? key : undefined,
        value: item,
      }));
    });
    return {
      ...this.interpreter.origin(this.frame, expression.line),
      name: foldCase(writtenName),
      writtenName,
      arguments: this.lateArguments ?? written,
    };
  }

  private callFunction(expression: ExpressionOf<'call'>): Value | undefined {
    const { interpreter } = this;
    const { codebase, framework } = interpreter;
    const { name, fallback = name } = expression;
    const call = this.describe(fallback, expression);
    const builtin = callBuiltin(call, interpreter);
    const answer = builtin === undefined ? framework.callFunction(call) : builtin;
    if (answer !== undefined) return answer;
    const declared =
      interpreter.functions.get(foldCase(name)) ??
      codebase.findFunction(name) ??
      codebase.findFunction(fallback);
    if (!declared || codebase.vendor.contains(declared.file))
      return this.orMiss(undefined, call, expression);
    const site = { codebase, file: declared.file, names: declared.names };
    const callable = { ...declared, body: functionBodyOf(declared) };
    return namedAfter(
      interpreter.call(callable, { site, variables: new Map() }, call.arguments),
      expression,
    );
  }

  private callOn(receiver: Value, expression: ExpressionOf<'methodCall'>): Value | undefined {
    const { interpreter } = this;
    const written = this.describe(expression.name, expression);
    const answer = interpreter.forEachOf(receiver, (one) => {
      const call =
        one === receiver ? written : { ...written, conditions: [...interpreter.conditions] };
      return this.orMiss(this.answerOf(one, call), call, expression, one);
    });
    return namedAfter(answer, expression);
  }

  private answerOf(receiver: Value, call: Call): Value | undefined {
    const { interpreter } = this;
    if (isStub(receiver)) return receiver.receive(call);
    if (isProjectObject(receiver)) {
      const isFollowed = receiver.base ?? this.isWorthFollowing(receiver.phpClass, call);
      return isFollowed ? callMethod(interpreter, receiver, call) : undefined;
    }
    if (!isKind(receiver, 'enum')) return interpreter.framework.callOnData?.(receiver, call);
    const phpClass = projectClass(interpreter.codebase, receiver.class);
    return phpClass && this.follow(phpClass, call, receiver);
  }

  private callStatic(expression: ExpressionOf<'staticCall'>): Value | undefined {
    const { codebase, framework } = this.interpreter;
    const written = this.nameOf(expression.class);
    const className = this.classNamed(written);
    const call = this.describe(expression.name, expression);
    const phpClass = projectClass(codebase, className);
    const self = this.frame.variables.get('this');
    let answer: Value | undefined;
    if (isRelativeClassName(written) && isProjectObject(self)) {
      answer = phpClass
        ? callMethod(this.interpreter, self, call, phpClass)
        : self.base?.receive(call);
    } else if (!phpClass) {
      answer = framework.callStatic(className, call);
    } else if (projectMethod(phpClass, call.name)) {
      answer = this.follow(phpClass, call, undefined, isRelativeClassName(written));
    } else {
      const isCases = phpClass.kind === 'enum' && call.name === 'cases';
      answer = isCases ? casesOf(phpClass) : framework.callInherited?.(phpClass, call);
    }
    return namedAfter(this.orMiss(answer, call, expression, className), expression);
  }

  private follow(phpClass: PhpClass, call: Call, self?: Value, keepsStatic = false) {
    const method = this.isWorthFollowing(phpClass, call) && projectMethod(phpClass, call.name);
    if (!method) return undefined;
    const late = keepsStatic ? this.frame.site.static : phpClass;
    const frame = {
      site: { ...memberSite(method), static: late },
      variables: new Map<string, Value>(self === undefined ? [] : [['this', self]]),
    };
    return this.interpreter.call({ ...method.facts, body: bodyOf(method) }, frame, call.arguments);
  }

  private construct(expression: ExpressionOf<'new'>): Value | undefined {
    const { interpreter } = this;
    const className = this.classNamed(this.nameOf(expression.class));
    const call = this.describe('__construct', expression);
    const phpClass = projectClass(interpreter.codebase, className);
    if (phpClass) return instantiate(interpreter, phpClass, call);
    const made = interpreter.framework.callStatic(className, call);
    return made ?? { kind: 'instance', class: className, arguments: call.arguments };
  }

  private isWorthFollowing(phpClass: PhpClass, call: Call): boolean {
    const takesStub = call.arguments.some(({ value }) => isStub(value));
    return (
      this.isValueUsed || takesStub || mentions(phpClass, this.interpreter.framework.setupWords)
    );
  }

  private orMiss(answer: Value | undefined, call: Call, expression: Invocation, receiver?: Value) {
    if (answer === undefined)
      this.interpreter.framework.missCall?.({ ...call, expression, receiver });
    return answer;
  }
}

/** A result that may be one of several is shown as the call that gave it. */
function namedAfter(answer: Value | undefined, expression: Invocation): Value | undefined {
  return isKind(answer, 'unknown') && alternativesOf(answer) ? { ...answer, expression } : answer;
}

function casesOf(phpClass: PhpClass): Value {
  const cases = phpClass.constants
    .filter(({ enumCase }) => enumCase)
    .flatMap(({ name }) => findConstant(phpClass, name) ?? []);
  return listValue(cases.map((found) => constantValue(found) ?? null));
}
