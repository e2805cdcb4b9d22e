// The calls by which Symfony's packages ask what an expression or a method requires.

import type { Codebase, PhpClass } from '../../model/codebase.js';
import type { PhpMethod } from '../../model/members.js';
import type { Value } from '../../model/value.js';
import type { MethodFacts } from '../../php/facts.js';
import type { AdapterContext } from '../adapter.js';
import { type Place, withGuards } from '../package-guards.js';
import type { Endpoint, Guard } from '../records.js';
import type { Demand } from './security/checks.js';
import { demandsOfExpression, demandsOfValue } from './security/expression.js';
import { handlerGuards } from './security/handler-guards.js';
import { coversVerb } from './security/matching.js';
import { symfonyAccess } from './security/vocabulary.js';

function guardsOf(demands: Demand[], source: string, { file, line }: Place): Guard[] {
  return demands.map((demand) => ({ ...demand, source, subjects: [], file, line }));
}

export function expressionGuards(text: string, source: string, place: Place, codebase: Codebase) {
  return guardsOf(demandsOfExpression(text, codebase), source, place);
}

/** For what a package hands to `isGranted()`: a role, another attribute or an expression. */
export function grantGuards(asked: Value, source: string, place: Place, codebase: Codebase) {
  return guardsOf(demandsOfValue(asked, codebase), source, place);
}

/** The guards of a method and its class that hold for all these verbs. */
export function methodGuards(
  phpClass: PhpClass,
  method: PhpMethod,
  verbs: string[],
  context: AdapterContext,
): Guard[] {
  return handlerGuards(phpClass, method, symfonyAccess(context))
    .guards.filter(({ methods }) => verbs.every((verb) => coversVerb(methods, verb)))
    .map(({ guard }) => guard);
}

/** Stands for a method that a class inherits from a package, and that checks nothing by itself. */
export function inheritedMethod(phpClass: PhpClass, name: string): PhpMethod {
  const { line } = phpClass;
  const span = { line, startLine: line, endLine: line };
  const visibility = 'public';
  const facts: MethodFacts = {
    name,
    visibility,
    attributes: [],
    parameters: [],
    body: [],
    ...span,
  };
  return { name, visibility, facts, declaredIn: phpClass, owner: phpClass };
}

/** For a route that the package's own controller answers: that controller is no cause for doubt. */
export function withPackageGuards(endpoint: Endpoint, guards: Guard[]): Endpoint {
  const known = endpoint.guards.filter(({ source }) => source !== 'controller');
  return withGuards(endpoint, [...known, ...guards]);
}
