// A method as one call runs it, and the methods of the same object that it runs in turn.

import { memoize } from '../../collections.js';
import { argumentFor } from '../../model/attributes.js';
import type { PhpClass } from '../../model/codebase.js';
import { parentOf } from '../../model/hierarchy.js';
import {
  bodyOf,
  findMethod,
  findProperty,
  functionBodyOf,
  type PhpMethod,
} from '../../model/members.js';
import { classNameAt, memberSite, type Site, siteWith } from '../../model/site.js';
import type { NativeType, ParameterFacts } from '../../php/facts.js';
import { foldCase, isRelativeClassName } from '../../php/names.js';
import type { Argument, Expression, ExpressionOf, Statement } from '../../php/syntax.js';
import { walkExpression, walkStatements } from '../../php/walk.js';

export interface Invocation {
  /** Its `static` is the class of `$this`. */
  site: Site;
  parameters: readonly ParameterFacts[];
  body: readonly Statement[];
  caller?: { arguments: readonly Argument[]; invocation: Invocation };
}

/** An expression, with the invocation in which its variables have their values. */
export interface Located {
  expression: Expression;
  invocation: Invocation;
}

export type Assignment = ExpressionOf<'assign'>;

/** A function of the project is followed only if it has such a name. */
export const VALIDATION_HELPER = /validat|rules/i;

const NO_STATEMENTS: Statement[] = [];
const MAX_ALIASES = 8;

export function invocationOf(
  method: PhpMethod,
  object: PhpClass,
  caller?: Invocation['caller'],
): Invocation {
  const site = siteWith(memberSite(method), { static: object });
  const body = bodyOf(method) ?? NO_STATEMENTS;
  return { site, parameters: method.facts.parameters, body, caller };
}

export function invokeMethod(object: PhpClass, name: string): Invocation | undefined {
  const method = findMethod(object, name);
  return method && invocationOf(method, object);
}

/** For what stands outside any method, such as an attribute's argument. */
export function invocationAt(site: Site, body = NO_STATEMENTS): Invocation {
  return { site, parameters: [], body };
}

const indexOf = memoize((body: readonly Statement[]) => {
  const calls: Expression[] = [];
  const assignments: Assignment[] = [];
  /** How many assignments are complete when a variable is read. */
  const assignmentCounts = new Map<Expression, number>();
  const visit = (expression: Expression) => {
    if (expression.kind === 'variable') assignmentCounts.set(expression, assignments.length);
    if (calledName(expression)) calls.push(expression);
    if (expression.kind !== 'assign') return true;
    walkExpression(expression.target, visit);
    walkExpression(expression.value, visit);
    assignments.push(expression);
    return false;
  };
  walkStatements(body, visit);
  return { calls, assignments, assignmentCounts };
});

/** In lower case, and without a namespace. Empty for anything but a call. */
export function calledName(expression: Expression): string {
  if (expression.kind === 'call') return foldCase(expression.fallback ?? expression.name);
  const isMemberCall = expression.kind === 'methodCall' || expression.kind === 'staticCall';
  return isMemberCall && typeof expression.name === 'string' ? foldCase(expression.name) : '';
}

export function argumentOf(call: Expression, name: string, position: number) {
  return 'arguments' in call ? argumentFor(call.arguments, name, position)?.value : undefined;
}

export function isThis(expression: Expression): boolean {
  return expression.kind === 'variable' && expression.name === 'this';
}

/** `a()->b()->c()` as the calls `a`, `b` and `c`. */
export function chainOf(last: Expression): Expression[] {
  const chain = [last];
  for (let link = last; link.kind === 'methodCall' && 'arguments' in link.receiver;) {
    link = link.receiver;
    chain.unshift(link);
  }
  return chain;
}

export function assignmentsIn({ body }: Invocation): Assignment[] {
  return indexOf(body).assignments;
}

export function assignmentsBefore(variable: Expression, { body }: Invocation): Assignment[] {
  const { assignments, assignmentCounts } = indexOf(body);
  return assignments.slice(0, assignmentCounts.get(variable) ?? 0);
}

/** What the caller passes for a parameter, or else its default. */
export function passedFor(name: string, invocation: Invocation): Located | undefined {
  const { parameters, caller } = invocation;
  const position = parameters.findIndex((parameter) => parameter.name === name);
  if (position < 0 || !caller) return undefined;
  const given = argumentFor(caller.arguments, name, position);
  if (given) return { expression: given.value, invocation: caller.invocation };
  const fallback = parameters[position]?.initializer;
  return fallback && { expression: fallback.value, invocation };
}

function helperCallee(call: ExpressionOf<'call'>, invocation: Invocation): Invocation | undefined {
  const name = calledName(call);
  if (name === 'validator' || !VALIDATION_HELPER.test(name)) return undefined;
  const { codebase } = invocation.site;
  const helper = codebase.findFunction(call.name) ?? codebase.findFunction(name);
  if (!helper) return undefined;
  return {
    site: { codebase, file: helper.file, names: helper.names },
    parameters: helper.parameters,
    body: functionBodyOf(helper) ?? NO_STATEMENTS,
    caller: { arguments: call.arguments, invocation },
  };
}

/** The method that a call on `$this`, `self`, `static` or `parent` reaches, or a validation helper. */
export function ownCallee(call: Expression, invocation: Invocation): Invocation | undefined {
  if (call.kind === 'call') return helperCallee(call, invocation);
  const { self, static: object } = invocation.site;
  if (!self || !object || (call.kind !== 'methodCall' && call.kind !== 'staticCall')) return;
  const word = call.kind === 'staticCall' && call.class.kind === 'class' ? call.class.name : '';
  if (call.kind === 'methodCall' ? !isThis(call.receiver) : !isRelativeClassName(word)) return;
  const name = calledName(call);
  const start = word === 'parent' ? parentOf(self) : word === 'self' ? self : object;
  // A parent's private method is not among those of its heir.
  const method = start && (findMethod(start, name) ?? (word ? undefined : findMethod(self, name)));
  return method && invocationOf(method, object, { arguments: call.arguments, invocation });
}

/** With the object's own methods that it calls, so that extracting a method changes no record. */
export function invocationsFrom(start: Invocation): Invocation[] {
  const followed = new Set<Expression>();
  const invocations = [start];
  for (const invocation of invocations) {
    for (const call of indexOf(invocation.body).calls) {
      const callee = followed.has(call) ? undefined : ownCallee(call, invocation);
      followed.add(call);
      if (callee) invocations.push(callee);
    }
  }
  return invocations;
}

export function ownCalls(invocation: Invocation): Located[] {
  return indexOf(invocation.body).calls.map((expression) => ({ expression, invocation }));
}

export function callsFrom(start: Invocation): Located[] {
  return invocationsFrom(start).flatMap(ownCalls);
}

export function callsIn(object: PhpClass, method: string): Located[] {
  const invocation = invokeMethod(object, method);
  return invocation ? callsFrom(invocation) : [];
}

export function classesOfType(type: NativeType | undefined): string[] {
  if (type?.kind === 'class') return [type.name];
  return type?.kind === 'union' ? type.types.flatMap(classesOfType) : [];
}

/** The classes that a value may have, as far as `new` and declared types tell. */
export function classesOf({ expression, invocation }: Located, aliases = 0): string[] {
  if (aliases > MAX_ALIASES) return [];
  const { site, parameters } = invocation;
  const follow = (value: Expression | undefined) =>
    value ? classesOf({ expression: value, invocation }, aliases + 1) : [];
  const named = (names: string[]) => names.flatMap((name) => classNameAt(name, site) ?? []);
  switch (expression.kind) {
    case 'new':
      return expression.class.kind === 'class' ? named([expression.class.name]) : [];
    case 'classConstant':
      return expression.name === 'class' && expression.class.kind === 'class'
        ? named([expression.class.name])
        : [];
    case 'ternary':
      return [...follow(expression.then), ...follow(expression.otherwise)];
    case 'match':
      return expression.arms.flatMap(({ value }) => follow(value));
    case 'array':
      return expression.items.flatMap(({ value }) => follow(value));
    case 'property': {
      const { receiver, name } = expression;
      const holder = isThis(receiver) && typeof name === 'string' && site.self;
      return holder ? named(classesOfType(findProperty(holder, name)?.facts.type)) : [];
    }
    case 'variable': {
      const { name } = expression;
      const assigned = assignmentsBefore(expression, invocation).filter(({ target }) => {
        const variable = target.kind === 'index' ? target.target : target;
        return variable.kind === 'variable' && variable.name === name;
      });
      if (assigned.length > 0) return assigned.slice(-3).flatMap(({ value }) => follow(value));
      const passed = passedFor(name, invocation);
      const actual = passed ? classesOf(passed, aliases + 1) : [];
      const declared = parameters.find((parameter) => parameter.name === name)?.type;
      return actual.length > 0 ? actual : named(classesOfType(declared));
    }
    case 'call':
      return ['app', 'resolve'].includes(calledName(expression))
        ? follow(expression.arguments[0]?.value)
        : [];
    case 'methodCall': {
      const name = calledName(expression);
      if (/^(?:deserialize|denormalize)$/.test(name))
        return follow(argumentOf(expression, 'type', 1));
      if (isThis(expression.receiver)) {
        return named(classesOfType(site.static && findMethod(site.static, name)?.facts.returnType));
      }
      // `(new Job)->onQueue('mail')` is still the job.
      const [first] = chainOf(expression);
      return first?.kind === 'new' ? follow(first) : [];
    }
    default:
      return [];
  }
}
