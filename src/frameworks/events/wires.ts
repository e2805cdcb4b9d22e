// What the frameworks' readers of events share.

import type { Codebase, PhpClass } from '../../model/codebase.js';
import { evaluate } from '../../model/evaluate.js';
import { classSite, findClassAt } from '../../model/site.js';
import { isKind, type Value } from '../../model/value.js';
import type { MethodFacts } from '../../php/facts.js';
import { printExpression } from '../../php/print.js';
import type { Expression } from '../../php/syntax.js';
import { walkStatements } from '../../php/walk.js';

/** Ties a class, or one of its methods, to an event. */
export interface EventWire {
  /** A class name, a label, or a package's constant as `Class::NAME`. */
  event: string;
  class: string;
  method?: string;
  description?: string;
}

export interface EventWiring {
  listeners: EventWire[];
  emitters: EventWire[];
}

export function classesWithBodies(codebase: Codebase, mark: RegExp): PhpClass[] {
  return codebase
    .filesThatMayMatter(mark)
    .flatMap((file) => codebase.bodies(file).classes.map((facts) => codebase.place(facts, file)));
}

export function expressionsIn({ body = [] }: MethodFacts): Expression[] {
  const expressions: Expression[] = [];
  walkStatements(body, (expression) => expressions.push(expression));
  return expressions;
}

/** The events that an argument in the method's body may be: a name, or the class of an object. */
export type EventsIn = (argument: Expression | undefined) => string[];

/** `dispatchedBy` is asked about every expression in the class's methods. */
export function emittersIn(
  phpClass: PhpClass,
  dispatchedBy: (expression: Expression, eventsIn: EventsIn) => string[],
): EventWire[] {
  return phpClass.methods.flatMap((method) => {
    const expressions = expressionsIn(method);
    const assignedTo = (variable: string) =>
      expressions.flatMap((found) => {
        if (found.kind !== 'assign' || found.target.kind !== 'variable') return [];
        return found.target.name === variable ? [found.value] : [];
      });
    const eventsIn: EventsIn = (argument) =>
      (argument?.kind === 'variable' ? assignedTo(argument.name) : [argument]).flatMap((value) => {
        if (value?.kind === 'new') return value.class.kind === 'class' ? value.class.name : [];
        return textOf(value, phpClass) ?? [];
      });
    return expressions
      .flatMap((expression) => dispatchedBy(expression, eventsIn))
      .map((event) => ({ event, class: phpClass.name, method: method.name }));
  });
}

/** The classes in the type of a method's first parameter. */
export function acceptedEvents(method: MethodFacts | undefined): string[] {
  const type = method?.parameters[0]?.type;
  const alternatives = type?.kind === 'union' ? type.types : [type];
  return alternatives.flatMap((one) => (one?.kind === 'class' ? one.name : []));
}

/** A package's constant stands for itself, whether or not the package is installed. */
export function valueOf(expression: Expression | undefined, phpClass: PhpClass): Value | undefined {
  const site = classSite(phpClass);
  const resolve = (part: Expression) => {
    if (part.kind !== 'classConstant' || part.name === 'class') return undefined;
    const owner = part.class.kind === 'class' && findClassAt(part.class.name, site);
    return owner && site.codebase.isInput(owner.file) ? undefined : printExpression(part);
  };
  return expression && evaluate(expression, { ...site, resolve });
}

export function textOf(expression: Expression | undefined, phpClass: PhpClass): string | undefined {
  const value = valueOf(expression, phpClass);
  return typeof value === 'string' ? value : undefined;
}

export function entriesOf(array: Expression | undefined, phpClass: PhpClass): [string, Value][] {
  const value = valueOf(array, phpClass);
  return isKind(value, 'array') ? [...value.entries].map(([key, item]) => [String(key), item]) : [];
}
