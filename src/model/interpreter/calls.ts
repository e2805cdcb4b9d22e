// Hands a call to the framework's stubs, or follows it into the project's code.

import type { PhpClass } from '../codebase.js';
import { bodyOf, functionBodyOf } from '../members.js';
import { classNameAt, memberSite } from '../site.js';
import { isKind, itemsOf, type Value } from '../value.js';
import type { ClassName } from '../../php/facts.js';
import { foldCase, isRelativeClassName, shortName } from '../../php/names.js';
import { printExpression } from '../../php/print.js';
import type { Expression, ExpressionOf, MemberName } from '../../php/syntax.js';
import { walkExpression } from '../../php/walk.js';
import { callBuiltin } from './builtins.js';
import type { Interpreter } from './interpreter.js';
import { projectClass, projectMethod } from '../project-code.js';
import { isProjectObject, mentions, type ProjectObject, projectObject } from './objects.js';
import { type Call, type StackFrame, isBoundClosure, isStub, textOf } from './values.js';

type Invocation = Extract<Expression, { arguments: unknown }>;

/** Code without these words declares no route and no middleware. */
export const ROUTING_WORDS = /route|middleware|authorizeResource|->register\(/i;
const DECLARING_METHOD = /^(get|post|put|patch|delete|any|match|group|\w*resources?)$/i;

export function dispatch(
  expression: Invocation,
  frame: StackFrame,
  interpreter: Interpreter,
  { isValueUsed }: { isValueUsed: boolean },
): Value | undefined {
  if (expression.kind === 'anonymousClass' || 'reference' in expression) return undefined;
  interpreter.step(frame, expression.line);
  return new Dispatch(interpreter, frame, isValueUsed).of(expression);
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

class Dispatch {
  constructor(
    private readonly interpreter: Interpreter,
    private readonly frame: StackFrame,
    private readonly isValueUsed: boolean,
  ) {}

  of(expression: Exclude<Invocation, { kind: 'anonymousClass' }>): Value | undefined {
    switch (expression.kind) {
      case 'call':
        return this.callFunction(expression);
      case 'invoke': {
        const closure = this.value(expression.callee);
        const values = this.describe('', expression).arguments.map(({ value }) => value);
        return this.interpreter.callClosure(closure, values);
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
    return name.kind === 'class' ? name.name : textOf(this.value(name));
  }

  private describe(name: MemberName, expression: Invocation): Call {
    return {
      ...this.interpreter.origin(this.frame, expression.line),
      name: foldCase(this.nameOf(name)),
      arguments: expression.arguments.flatMap((argument): Call['arguments'] => {
        const value = this.value(argument.value);
        if (argument.spread) return itemsOf(value).map((item) => ({ value: item }));
        return [{ name: argument.name, value }];
      }),
    };
  }

  private callFunction(expression: ExpressionOf<'call'>): Value | undefined {
    const { interpreter } = this;
    const { codebase, framework } = interpreter;
    const { name, fallback = name } = expression;
    const call = this.describe(fallback, expression);
    const answer = answerOf(
      () => callBuiltin(call, interpreter),
      () => framework.callFunction(call),
    );
    if (answer !== undefined) return answer;
    const declared =
      interpreter.functions.get(foldCase(name)) ??
      codebase.findFunction(name) ??
      codebase.findFunction(fallback);
    if (!declared || codebase.vendor.contains(declared.file)) return this.miss(call, expression);
    const site = { codebase, file: declared.file, names: declared.names };
    const callable = { ...declared, body: functionBodyOf(declared) };
    return interpreter.call(callable, { site, variables: new Map() }, call.arguments);
  }

  private callOn(receiver: Value, expression: ExpressionOf<'methodCall'>): Value | undefined {
    const call = this.describe(expression.name, expression);
    let answer: Value | undefined;
    if (isStub(receiver)) answer = receiver.receive(call);
    else if (isKind(receiver, 'array')) answer = callBuiltin(call, this.interpreter, receiver);
    else if (
      isProjectObject(receiver) &&
      (receiver.base ?? this.isWorthFollowing(receiver.phpClass))
    ) {
      answer = callMethod(this.interpreter, receiver, call);
    } else if (isKind(receiver, 'enum')) {
      const phpClass = projectClass(this.interpreter.codebase, receiver.class);
      answer = phpClass && this.follow(phpClass, call, receiver);
    }
    return answer === undefined ? this.miss(call, expression) : answer;
  }

  private callStatic(expression: ExpressionOf<'staticCall'>): Value | undefined {
    const { interpreter, frame } = this;
    const written = this.nameOf(expression.class);
    const className = classNameAt(written, frame.site) ?? written;
    const call = this.describe(expression.name, expression);
    const phpClass = projectClass(interpreter.codebase, className);
    const self = frame.variables.get('this');
    if (isRelativeClassName(written) && isProjectObject(self)) {
      return phpClass ? callMethod(interpreter, self, call, phpClass) : self.base?.receive(call);
    }
    if (phpClass && projectMethod(phpClass, call.name)) {
      return this.follow(phpClass, call, undefined, isRelativeClassName(written));
    }
    const base = phpClass && interpreter.framework.baseOf(phpClass);
    const answer = interpreter.framework.callStatic(base?.class ?? className, call);
    return answer === undefined ? this.miss(call, expression) : answer;
  }

  private follow(phpClass: PhpClass, call: Call, self?: Value, keepsStatic = false) {
    const method = this.isWorthFollowing(phpClass) && projectMethod(phpClass, call.name);
    if (!method) return undefined;
    const late = keepsStatic ? this.frame.site.static : phpClass;
    const frame = {
      site: { ...memberSite(method), static: late },
      variables: new Map<string, Value>(self === undefined ? [] : [['this', self]]),
    };
    return this.interpreter.call({ ...method.facts, body: bodyOf(method) }, frame, call.arguments);
  }

  private construct(expression: ExpressionOf<'new'>): Value | undefined {
    const written = this.nameOf(expression.class);
    const className = classNameAt(written, this.frame.site) ?? written;
    const call = this.describe('__construct', expression);
    const phpClass = projectClass(this.interpreter.codebase, className);
    if (!phpClass) {
      const made = this.interpreter.framework.callStatic(className, call);
      return made ?? { kind: 'instance', class: className, arguments: call.arguments };
    }
    const base = this.interpreter.framework.baseOf(phpClass);
    const object = { ...projectObject(phpClass, base), arguments: call.arguments };
    if (mentions(phpClass, ROUTING_WORDS)) callMethod(this.interpreter, object, call);
    return object;
  }

  private isWorthFollowing(phpClass: PhpClass): boolean {
    return this.isValueUsed || mentions(phpClass, ROUTING_WORDS);
  }

  /** A closure that declares routes must not be lost because its caller is not known. */
  private miss(call: Call, expression: Invocation): undefined {
    for (const { value } of call.arguments) {
      if (!isBoundClosure(value) || !declaresRoutes(value.expression)) continue;
      const caller = printExpression({ ...expression, arguments: [] });
      this.interpreter.under([`inside ${caller}`], () => this.interpreter.callClosure(value, []));
    }
    return undefined;
  }
}

/** The first answer that is given, which may be `null`. */
function answerOf(first: () => Value | undefined, second: () => Value | undefined) {
  const answer = first();
  return answer === undefined ? second() : answer;
}

function declaresRoutes(closure: Expression): boolean {
  let isFound = false;
  walkExpression(closure, (part) => {
    if (part.kind !== 'staticCall' && part.kind !== 'methodCall') return;
    let root: Expression = part;
    while (root.kind === 'methodCall') root = root.receiver;
    isFound ||=
      root.kind === 'staticCall' &&
      root.class.kind === 'class' &&
      shortName(root.class.name) === 'Route' &&
      typeof part.name === 'string' &&
      DECLARING_METHOD.test(part.name);
  });
  return isFound;
}
