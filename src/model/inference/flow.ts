// Follows a region's statements as they may run, to learn the type of each expression.

import { memoize } from '../../collections.js';
import { tagsNamed } from '../../php/docblock.js';
import type { CallableFacts } from '../../php/facts.js';
import type { Expression, ExpressionOf, Statement } from '../../php/syntax.js';
import { findMethod } from '../members.js';
import { parameterTypeOf, resolveDocType, type Type } from '../types.js';
import { branchOn, branchOnCase } from './conditions.js';
import { bestType, methodParameterType, propertyType } from './declared-types.js';
import { assignTo, infer } from './expressions.js';
import { elementOf, withReceiver } from './generics.js';
import { arrayOf, objectType, SCALAR, unionOf, UNKNOWN } from './inferred-types.js';
import { headerExpressions, type Region } from '../regions.js';
import { pathOf, Scope } from './scope.js';
import { type JumpTarget, newFrame, Trace } from './trace.js';

type StatementOf<Kind extends Statement['kind']> = Extract<Statement, { kind: Kind }>;

/** The rounds in which a loop's types must settle. Nested loops multiply them. */
const ROUNDS = 4;
const DEEPEST_FOLLOWED_LOOP = 4;

export const inferTypes = memoize((region: Region): Map<Expression, Type> => {
  const trace = new Trace(region);
  if (region.kind !== 'file') {
    for (const expression of headerExpressions(region.facts)) infer(expression, trace);
    if ('parameters' in region.facts) bindParameters(region.facts, trace);
  }
  bindHookValue(trace);
  run(region.body, trace);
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
  run(declaration.body ?? [], trace);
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

function run(statements: Statement[], trace: Trace): void {
  for (const statement of statements) {
    applyVarTags(statement, trace, assignedBy(statement));
    runStatement(statement, trace);
    if (statement.kind === 'expression' || statement.kind === 'other') {
      applyVarTags(statement, trace);
    }
  }
}

function runStatement(statement: Statement, trace: Trace): void {
  switch (statement.kind) {
    case 'expression':
      infer(statement.value, trace);
      return;
    case 'return':
      trace.frame.returned.push(statement.value ? infer(statement.value, trace) : SCALAR);
      trace.scope.hasEnded = true;
      return;
    case 'if': {
      const [whenTrue, whenFalse] = branchOn(statement.condition, trace);
      const afterThen = runFrom(whenTrue, statement.then, trace);
      trace.scope = Scope.join(afterThen, runFrom(whenFalse, statement.otherwise, trace));
      return;
    }
    case 'switch':
      return runSwitch(statement, trace);
    case 'foreach':
      return runForeach(statement, trace);
    case 'loop':
      return runLoop(statement, trace);
    case 'try':
      return runTry(statement, trace);
    case 'other':
      return runOther(statement, trace);
    default:
      return;
  }
}

function runFrom(scope: Scope, statements: Statement[], trace: Trace): Scope {
  trace.scope = scope;
  run(statements, trace);
  return trace.scope;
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

function runSwitch({ subject, cases }: StatementOf<'switch'>, trace: Trace): void {
  infer(subject, trace);
  const entries = cases.map(({ test }) => test && branchOnCase(subject, test, trace));
  const unmatched = trace.scope;
  const { breaks, continues } = collectJumps(trace, () => {
    cases.forEach(({ body }, index) => {
      const entry = entries[index] ?? unmatched;
      runFrom(Scope.join(entry, ...(index === 0 ? [] : [trace.scope])), body, trace);
    });
  });
  const hasDefault = cases.some(({ test }) => !test);
  trace.scope = Scope.join(
    trace.scope,
    ...breaks,
    ...continues,
    ...(hasDefault ? [] : [unmatched]),
  );
}

function runForeach(statement: StatementOf<'foreach'>, trace: Trace): void {
  const element = elementOf(infer(statement.source, trace), trace.codebase);
  repeat(trace, () => {
    const exhausted = trace.scope.copy();
    if (statement.key) assignTo(statement.key, UNKNOWN, trace);
    assignTo(statement.item, element, trace);
    applyVarTags(statement, trace);
    return [exhausted, ...runLoopBody(statement.body, trace)];
  });
}

function runLoop(loop: StatementOf<'loop'>, trace: Trace): void {
  const { header, setupCount = 0, stepCount = 0, bodyFirst, body } = loop;
  const tests = header.slice(setupCount, header.length - stepCount);
  const test = (): Scope[] => {
    const last = tests.at(-1);
    for (const expression of tests.slice(0, -1)) infer(expression, trace);
    if (!last) return [];
    const [whenTrue, whenFalse] = branchOn(last, trace);
    trace.scope = whenTrue;
    return [whenFalse];
  };
  for (const expression of header.slice(0, setupCount)) infer(expression, trace);
  repeat(trace, () => {
    const exits = [...(bodyFirst ? [] : test()), ...runLoopBody(body, trace)];
    for (const expression of header.slice(header.length - stepCount)) infer(expression, trace);
    return bodyFirst ? [...exits, ...test()] : exits;
  });
}

/** Gives the scopes that break out. */
function runLoopBody(body: Statement[], trace: Trace): Scope[] {
  const { breaks, continues } = collectJumps(trace, () => run(body, trace));
  trace.scope = Scope.join(trace.scope, ...continues);
  return breaks;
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

function collectJumps(trace: Trace, runBody: () => void): JumpTarget {
  const target: JumpTarget = { breaks: [], continues: [] };
  trace.frame.jumpTargets.push(target);
  runBody();
  trace.frame.jumpTargets.pop();
  return target;
}

function runTry(statement: StatementOf<'try'>, trace: Trace): void {
  const attempt = { scope: trace.scope.copy() };
  trace.frame.attempts.push(attempt);
  run(statement.body, trace);
  const completed = trace.scope;
  const interrupted = attempt.scope;
  const caught = statement.catches.map(({ types, variable, body }) => {
    trace.scope = interrupted.copy();
    if (variable) trace.assign(`$${variable}`, unionOf(types.map(({ name }) => objectType(name))));
    return runFrom(trace.scope, body, trace);
  });
  trace.frame.attempts.pop();

  const after = Scope.join(completed, ...caught);
  if (statement.finally.length > 0) {
    const before = Scope.join(attempt.scope, after);
    const finished = runFrom(before.copy(), statement.finally, trace);
    for (const path of finished.differencesFrom(before)) {
      after.assign(path, finished.typeAt(path) ?? UNKNOWN);
    }
    after.hasEnded ||= finished.hasEnded;
  }
  trace.scope = after;
}

function runOther({ construct, operands }: StatementOf<'other'>, trace: Trace): void {
  for (const operand of operands) {
    infer(operand, trace);
    const isRebound = ['global', 'static', 'unset'].includes(construct);
    if (isRebound && operand.kind === 'variable') assignTo(operand, UNKNOWN, trace);
  }
  if (construct === 'break' || construct === 'continue') {
    const levels = operands[0]?.kind === 'int' ? Number(operands[0].digits) : 1;
    trace.frame.jumpTargets.at(-levels)?.[`${construct}s`].push(trace.scope.copy());
    trace.scope.hasEnded = true;
  }
}
