// Type inference as a client of the walker: it learns the type of each expression of a region.

import { tagsNamed } from '../../php/docblock.js';
import type { CallableFacts } from '../../php/facts.js';
import type { Expression, ExpressionOf, Statement } from '../../php/syntax.js';
import { findMethod } from '../members.js';
import { parameterTypeOf, resolveDocType, type Type } from '../types.js';
import type { Attempt, FlowClient, Iteration, StatementOf } from '../flow/client.js';
import { walkBlock } from '../flow/statements.js';
import { testCase, testCondition } from './conditions.js';
import { bestType, methodParameterType, propertyType } from './declared-types.js';
import { assignTo, end, infer } from './expressions.js';
import { elementOf, withReceiver } from './generics.js';
import { arrayOf, objectType, SCALAR, unionOf, UNKNOWN } from './inferred-types.js';
import { headerExpressions, memoizeForRegion, type Region } from '../regions.js';
import { pathOf, Scope } from './scope.js';
import { newFrame, Trace } from './trace.js';

/** The rounds in which a loop's types must settle. Nested loops multiply them. */
const ROUNDS = 4;
const DEEPEST_FOLLOWED_LOOP = 4;

export const inferTypes = memoizeForRegion((region: Region): Map<Expression, Type> => {
  const trace = new Trace(region, clientFor);
  if (region.kind !== 'file') {
    for (const expression of headerExpressions(region.facts)) infer(expression, trace);
    if ('parameters' in region.facts) bindParameters(region.facts, trace);
  }
  bindHookValue(trace);
  walkBlock(region.body, trace.flow);
  return trace.types;
});

/** Follows a closure's body where it is written, and gives the type of what it returns. */
export function runClosure(closure: ExpressionOf<'closure'>, trace: Trace): Type {
  const { scope, frame } = trace;
  const { declaration, arrow, uses } = closure;
  trace.scope = arrow ? scope.copy() : new Scope(false);
  trace.scope.hasEnded = false;
  trace.frame = newFrame();
  for (const name of uses) trace.assign(`$${name}`, scope.typeAt(`$${name}`) ?? UNKNOWN);
  for (const expression of headerExpressions(declaration)) infer(expression, trace);
  bindParameters(declaration, trace);
  walkBlock(declaration.body ?? [], trace.flow);
  const { returned } = trace.frame;
  Object.assign(trace, { scope, frame });
  return returned.length === 0 ? UNKNOWN : unionOf(returned);
}

function bindParameters(callable: CallableFacts, trace: Trace): void {
  const { region, site, self, codebase } = trace;
  const isMethod = region.kind === 'method' && region.facts === callable;
  const method = isMethod && site.self ? findMethod(site.self, callable.name) : undefined;
  callable.parameters.forEach((parameter, index) => {
    const own = parameterTypeOf(parameter, callable, site);
    const type =
      method && self && !own.documented
        ? methodParameterType({ ...method, facts: { ...method.facts, ...callable } }, index, self)
        : withReceiver(bestType(own, codebase), self);
    trace.assign(`$${parameter.name}`, parameter.variadic ? arrayOf(type) : type);
  });
}

/** A `set` hook without a parameter gets a `$value` of the property's type. */
function bindHookValue(trace: Trace): void {
  const { region, self, codebase } = trace;
  if (region.kind !== 'hook' || region.outer?.kind !== 'property' || !self) return;
  if (region.facts.name !== 'set' || region.facts.parameters.length > 0) return;
  trace.assign('$value', propertyType(self, region.outer.facts.name, codebase));
}

function clientFor(trace: Trace): FlowClient<Scope> {
  return {
    get state() {
      return trace.scope;
    },
    set state(scope) {
      trace.scope = scope;
    },
    get jumpTargets() {
      return trace.frame.jumpTargets;
    },
    join: (first, ...others) => Scope.join(first, ...others),
    end: () => end(trace),
    visit(statement, walk) {
      applyVarTags(statement, trace, assignedBy(statement));
      walk();
      if (statement.kind === 'expression' || statement.kind === 'other') {
        applyVarTags(statement, trace);
      }
    },
    evaluate: (expression) => infer(expression, trace),
    test: (condition) => testCondition(condition, trace),
    testCase: (subject, value) => testCase(subject, value, trace),
    returns: ({ value }) => trace.frame.returned.push(value ? infer(value, trace) : SCALAR),
    execute: (statement) => execute(statement, trace),
    iterate: (loop) => iterate(loop, trace),
    repeat: (round) => repeat(trace, round),
    attempt: (statement) => attempt(statement, trace),
  };
}

function assignedBy(statement: Statement): string | undefined {
  if (statement.kind === 'foreach') return pathOf(statement.item);
  const isAssignment = statement.kind === 'expression' && statement.value.kind === 'assign';
  return isAssignment ? pathOf(statement.value) : undefined;
}

/** A `@var` speaks of the variable that it names, or else of the one that the statement assigns. */
function applyVarTags(statement: Statement, trace: Trace, except?: string): void {
  const { region, site, self } = trace;
  const enclosing = region.kind === 'file' ? undefined : region.facts.doc;
  for (const { type, variable } of tagsNamed(statement.doc, 'var').reverse()) {
    const path = variable === undefined ? assignedBy(statement) : `$${variable}`;
    if (type === undefined || path === undefined || path === except) continue;
    trace.scope.narrow(path, withReceiver(resolveDocType(type, site, enclosing) ?? UNKNOWN, self));
  }
}

function iterate(loop: StatementOf<'foreach'>, trace: Trace): Iteration<Scope> {
  const element = elementOf(infer(loop.source, trace), trace.codebase);
  return {
    next() {
      const exhausted = trace.scope.copy();
      if (loop.key) assignTo(loop.key, UNKNOWN, trace);
      assignTo(loop.item, element, trace);
      applyVarTags(loop, trace);
      return exhausted;
    },
  };
}

/** Runs a round, which gives the scopes that leave the loop, until one more would change nothing. */
function repeat(trace: Trace, round: () => Scope[]): void {
  let entry = trace.scope;
  let exits: Scope[];
  trace.loopDepth++;
  for (let count = 1; ; count++) {
    const givesUp = count > ROUNDS || trace.loopDepth > DEEPEST_FOLLOWED_LOOP;
    if (givesUp) entry.forgetAll();
    trace.scope = entry.copy();
    exits = round();
    const next = Scope.join(entry, trace.scope);
    const unsettled = next.differencesFrom(entry);
    if (givesUp || unsettled.length === 0) break;
    if (count >= ROUNDS - 1) for (const path of unsettled) next.narrow(path, UNKNOWN);
    entry = next;
  }
  trace.loopDepth--;
  trace.scope.hasEnded = true;
  trace.scope = Scope.join(trace.scope, ...exits);
}

function attempt(statement: StatementOf<'try'>, trace: Trace): Attempt<Scope> {
  const seen = { scope: trace.scope.copy() };
  trace.frame.attempts.push(seen);
  let interrupted: Scope | undefined;
  return {
    enterCatch({ types, variable }) {
      interrupted ??= seen.scope;
      trace.scope = interrupted.copy();
      if (variable)
        trace.assign(`$${variable}`, unionOf(types.map(({ name }) => objectType(name))));
      return trace.scope;
    },
    finish(after, walkFinally) {
      trace.frame.attempts.pop();
      if (statement.finally.length > 0) {
        const before = Scope.join(seen.scope, after);
        const finished = walkFinally(before.copy());
        for (const path of finished.differencesFrom(before)) {
          after.assign(path, finished.typeAt(path) ?? UNKNOWN);
        }
        after.hasEnded ||= finished.hasEnded;
      }
      trace.scope = after;
    },
  };
}

function execute({ construct, operands }: StatementOf<'other'>, trace: Trace): void {
  for (const operand of operands) {
    infer(operand, trace);
    const isRebound = ['global', 'static', 'unset'].includes(construct);
    if (isRebound && operand.kind === 'variable') assignTo(operand, UNKNOWN, trace);
  }
}
