// Follows a request through a call: a check, a helper of the same class, or a closure.

import { argumentFor } from '../../model/attributes.js';
import { bodyOf, type PhpMethod } from '../../model/members.js';
import { memberSite, siteWith } from '../../model/site.js';
import type { ExpressionOf, Statement } from '../../php/syntax.js';
import { childExpressions } from '../../php/walk.js';
import { branch, type Way } from './branches.js';
import type { Meaning } from './dialect.js';
import { asked, entriesFor, runAll, stop } from './expressions.js';
import {
  type CallExpression,
  calledName,
  classOfType,
  type Frame,
  helperFor,
  isUser,
  localFor,
  meaningAt,
} from './frame.js';
import { isNullsafe, withGuests } from './guests.js';
import { Locals, UNKNOWN_LOCAL } from './locals.js';
import {
  eitherWay,
  type Fork,
  join,
  joinAll,
  pass,
  type Path,
  type Reached,
  settle,
} from './path.js';
import { mayNeverReturn, mentionsAny } from './relevance.js';
import { isTransaction, isWriting } from './responses.js';
import { runBlock } from './statements.js';
import { privilegeCheck, SIGNED_IN } from './user-checks.js';

const MAX_HELPER_DEPTH = 6;
const MAX_HELPER_RUNS = 300;

/** `responds`: the call's value is returned as the response. */
export function runCall(
  expression: CallExpression,
  path: Path,
  frame: Frame,
  responds = false,
): Fork {
  const meaning = meaningAt(expression, path, frame);
  if (meaning) return runMeaning(meaning, expression, path, frame);

  const privilege = privilegeCheck(expression, path, frame);
  if (privilege) return asked(privilege, expression, path, frame);

  const closure = expression.arguments[0]?.value;
  const name = calledName(expression);
  if (closure?.kind === 'closure' && name !== undefined && isTransaction(name)) {
    return eitherWay(runClosure(closure, path, frame));
  }
  const start = runAll(childExpressions(expression), path, frame);
  if (!start || name === undefined) return eitherWay(start);
  const helper = helperFor(expression, frame);
  if (helper && (responds || matters(helper, expression, start, frame)))
    return runHelper(helper, expression, start, { ...frame, responds });
  const writes = !helper && isWriting(expression);
  return eitherWay(writes ? { ...start, wrote: start.wrote ?? name } : start);
}

function runMeaning(meaning: Meaning, call: CallExpression, path: Path, frame: Frame): Fork {
  if (meaning.kind === 'stops') return eitherWay(stop(path, frame));
  if (meaning.kind === 'subject') return eitherWay(path);
  if (meaning.kind === 'asserts') {
    const onward: Way = { run: (start) => start, denies: false };
    const ended: Way = { run: (start) => stop(start, frame), denies: meaning.denies };
    const ways: [Way, Way] = meaning.continuesWhen ? [onward, ended] : [ended, onward];
    return eitherWay(branch(meaning.condition, ways, path, frame));
  }
  const start = runAll(childExpressions(call), path, frame);
  const checks = meaning.kind === 'user' ? [SIGNED_IN] : meaning.checks;
  const entries = entriesFor(checks, call.line, path, frame);
  if (meaning.kind === 'enforces') {
    const enforced = entries.map((entry) => ({ ...entry, isEnforced: true }));
    return eitherWay(pass(start, enforced));
  }
  const fork = { ifTrue: pass(start, entries), ifFalse: start };
  if (meaning.kind !== 'answers' || meaning.passesWhen) return fork;
  return { ifTrue: start, ifFalse: isNullsafe(call) ? withGuests(path, fork.ifTrue) : fork.ifTrue };
}

/** Runs a body in a frame of its own, and gathers the ways out of it. */
export function runBody(body: readonly Statement[], path: Path, outer: Frame): Fork {
  const frame: Frame = { ...outer, returns: { ifTrue: [], ifFalse: [] } };
  const end = runBlock(body, path, frame);
  const { ifTrue, ifFalse } = frame.returns;
  return { ifTrue: joinAll(ifTrue), ifFalse: joinAll([...ifFalse, end]) };
}

/** A helper is worth following if it may check something, end the request, or judge the user. */
function matters(helper: PhpMethod, call: CallExpression, path: Path, frame: Frame): boolean {
  const routed = frame.site.static ?? helper.owner;
  return (
    mentionsAny(helper, routed, frame.search.patterns) ||
    mayNeverReturn(helper, routed) ||
    call.arguments.some(({ value }) => isUser(value, path, frame))
  );
}

function runHelper(helper: PhpMethod, call: CallExpression, path: Path, caller: Frame): Fork {
  const { stack, search } = caller;
  const isBounded = stack.length < MAX_HELPER_DEPTH && search.helperRuns++ < MAX_HELPER_RUNS;
  const body = isBounded && !stack.includes(helper) ? bodyOf(helper) : undefined;
  if (!body) return eitherWay(path);

  const site = siteWith(memberSite(helper), {
    static: caller.site.static,
    resolve: caller.site.resolve,
  });
  const frame = { ...caller, site, stack: [...stack, helper] };
  let locals = Locals.NONE;
  helper.facts.parameters.forEach(({ name, type, initializer }, position) => {
    const given = argumentFor(call.arguments, name, position)?.value;
    const fallback = () => (initializer ? localFor(initializer.value, path, frame) : UNKNOWN_LOCAL);
    const local = given ? localFor(given, path, caller) : fallback();
    locals = locals.with(name, { ...local, class: local.class ?? classOfType(type) });
  });

  const { ifTrue, ifFalse } = runBody(body, { ...path, locals }, frame);
  // What a helper stores before the guard is most often a log of the access.
  const back = (end: Reached) => end && { ...end, locals: path.locals, wrote: path.wrote };
  return { ifTrue: back(ifTrue), ifFalse: back(ifFalse) };
}

function runClosure({ declaration }: ExpressionOf<'closure'>, path: Path, frame: Frame): Reached {
  let { locals } = path;
  for (const { name } of declaration.parameters) locals = locals.with(name, undefined);
  const inner = { ...frame, responds: false };
  const { ifTrue, ifFalse } = runBody(declaration.body ?? [], { ...path, locals }, inner);
  const end = settle(path, join(ifTrue, ifFalse));
  return end && { ...end, locals: path.locals };
}

export function runUncalled(closure: ExpressionOf<'closure'>, path: Path, frame: Frame): Reached {
  const end = runClosure(closure, path, frame);
  const doubt = 'stands in a closure that may never be called';
  return join(path, end && { ...end, wrote: path.wrote }, doubt);
}
