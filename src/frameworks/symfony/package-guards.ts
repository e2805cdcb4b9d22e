// The calls by which Symfony's packages ask what an expression or a method requires.

import { requirementOf } from '../../access/guard.js';
import type { Codebase, PhpClass } from '../../model/codebase.js';
import type { PhpMethod } from '../../model/members.js';
import type { Value } from '../../model/value.js';
import type { MethodFacts } from '../../php/facts.js';
import type { AdapterContext } from '../adapter.js';
import { linkGuards, type Place, withGuards } from '../package-guards.js';
import type { Endpoint, Guard } from '../records.js';
import type { Demand } from './security/checks.js';
import { demandsOfExpression, demandsOfValue } from './security/expression.js';
import { handlerGuards } from './security/handler-guards.js';
import { coversVerb } from './security/matching.js';
import { aboutSubject, symfonyAccess } from './security/vocabulary.js';
import { symfonyDefinitions } from './security/voters.js';

function guardsOf(demands: Demand[], source: string, { file, line }: Place): Guard[] {
  return demands.map((demand) => ({ ...demand, source, subjects: [], file, line }));
}

/** `objectClass` is the class of what the expression calls `object`. */
export function expressionGuards(
  text: string,
  source: string,
  place: Place,
  objectClass: string,
  codebase: Codebase,
): Guard[] {
  const subject = /object\b/.test(text)
    ? { id: 'object', class: objectClass, parameters: [] }
    : undefined;
  return guardsOf(demandsOfExpression(text, codebase), source, place).map((guard) => ({
    ...guard,
    requirement: aboutSubject(requirementOf(guard), subject),
  }));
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

/** Adds guards to an endpoint, with the voters that decide them. */
export function addGuards(endpoint: Endpoint, guards: Guard[], context: AdapterContext): Endpoint {
  const access = symfonyAccess(context);
  const linked = linkGuards(guards, access, symfonyDefinitions(access));
  return withGuards(endpoint, [...endpoint.guards, ...linked]);
}

/** For a route that the package's own controller answers: that controller is no cause for doubt. */
export function servedByPackage(endpoint: Endpoint): Endpoint {
  return { ...endpoint, guards: endpoint.guards.filter(({ source }) => source !== 'controller') };
}
