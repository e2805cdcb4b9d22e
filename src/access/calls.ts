// What a call means: a check that the framework knows, the project's own code, or neither.

import { isThis } from '../model/calls.js';
import { supertypeNamesOf } from '../model/hierarchy.js';
import { projectClass } from '../model/project-code.js';
import { classNameAt, type Site } from '../model/site.js';
import { isKind, type Value } from '../model/value.js';
import { foldCase, isRelativeClassName, shortName } from '../php/names.js';
import type { Argument, Expression, ExpressionOf } from '../php/syntax.js';
import { builtInResult } from './built-ins.js';
import { calleeOf, callOwnCode } from './callees.js';
import { callClosure } from './closures.js';
import { customMeaning } from './custom.js';
import { evaluateTerm, isNullsafe, unlessMissing } from './expressions.js';
import type { Frame } from './frame.js';
import { applyMeaning } from './meanings.js';
import { isBuilder, observeCall } from './observation.js';
import { refusalOf } from './responses.js';
import { amend, derived, listOf, NULL, oneOf, type Term, term, textOf } from './terms.js';
import { callUnseen } from './unseen-calls.js';
import type { Call, Meaning } from './vocabulary.js';
import { namesPrivilege } from './words.js';

type CallExpression = ExpressionOf<'call' | 'methodCall' | 'staticCall'>;

export function evaluateCall(expression: CallExpression, frame: Frame): Term {
  const choice = frame.observer && asTernary(expression, frame);
  if (choice) return evaluateTerm(choice, frame);
  const receiver =
    expression.kind === 'methodCall' ? evaluateTerm(expression.receiver, frame) : undefined;
  const isStatement = expression === frame.statement;
  const run = () => {
    const call = describe(expression, receiver, frame);
    const result = observeCall(call, expression, frame, () => perform(call, isStatement, frame));
    if (isStatement) changeBuilder(expression, result, frame);
    return result;
  };
  const isOptional = receiver && expression.kind === 'methodCall' && isNullsafe(expression);
  return isOptional ? unlessMissing(receiver, expression.line, frame, run) : run();
}

/** `$this->when($isStaff, $this->email)`, as a Laravel resource has it. */
function asTernary(call: CallExpression, { site }: Frame): Expression | undefined {
  const isChoice =
    call.kind === 'methodCall' &&
    isThis(call.receiver) &&
    (call.name === 'when' || call.name === 'mergeWhen');
  const { line } = call;
  const [condition, value, otherwise = { kind: 'null' as const, line }] = call.arguments.map(
    (one) => one.value,
  );
  if (!isChoice || !condition || !value || !site.self?.parent?.name.endsWith('Resource'))
    return undefined;
  const then: Expression =
    value.kind === 'closure' ? { kind: 'invoke', callee: value, arguments: [], line } : value;
  return { kind: 'ternary', condition, then, otherwise, line };
}

/** `$query->where(…);` changes the query that the variable holds. */
function changeBuilder(statement: Expression, { query, owner }: Term, frame: Frame): void {
  if (!query || owner) return;
  let start = statement;
  while (start.kind === 'methodCall') start = start.receiver;
  const held = start.kind === 'variable' ? frame.state.variables.get(start.name) : undefined;
  if (start.kind === 'variable' && held && isBuilder(held) && !held.path?.length) {
    frame.bind(start.name, amend(held, { query, owner: undefined }));
  }
}

function argumentsOf(written: readonly Argument[], frame: Frame): Call['arguments'] {
  const given: Call['arguments'] = [];
  for (const { name, spread, value: expression } of written) {
    const value = evaluateTerm(expression, frame);
    if (spread) for (const item of listOf(value)) given.push({ name: undefined, value: item });
    else given.push({ name, value });
  }
  return given;
}

function printArguments(given: Call['arguments']): string {
  return given.length === 0 ? '()' : `(${given.map(({ value }) => value.text).join(', ')})`;
}

/** All calls are made here, so that they have one shape, which V8 handles fastest. */
function callOf(
  kind: Call['kind'],
  written: string,
  given: Call['arguments'],
  site: Site,
  line: number,
): Call {
  return {
    kind,
    name: foldCase(written),
    written,
    class: undefined,
    receiver: undefined,
    isOwn: false,
    arguments: given,
    text: written + printArguments(given),
    site,
    line,
  };
}

function describe(expression: CallExpression, receiver: Term | undefined, frame: Frame): Call {
  const { site } = frame;
  const { line } = expression;
  if (expression.kind === 'call') {
    const given = argumentsOf(expression.arguments, frame);
    const call = callOf('function', expression.fallback ?? expression.name, given, site, line);
    call.written = expression.name;
    return call;
  }
  const computed =
    typeof expression.name === 'string' ? undefined : evaluateTerm(expression.name, frame);
  const written = computed
    ? (textOf(computed) ?? `{${computed.text}}`)
    : (expression.name as string);
  const kind = expression.kind === 'methodCall' ? 'method' : 'static';
  const call = callOf(kind, written, argumentsOf(expression.arguments, frame), site, line);
  if (expression.kind === 'methodCall') {
    const { text, class: className, role } = receiver ?? NULL;
    call.class =
      className ?? (role === 'user' ? frame.analysis.context.vocabulary.userClass() : undefined);
    call.receiver = receiver;
    call.isOwn = isThis(expression.receiver);
    call.text = `${text}->${call.text}`;
  } else {
    const named = expression.class.kind === 'class' ? expression.class.name : undefined;
    call.class = named && classNameAt(named, site);
    call.isOwn = named !== undefined && isRelativeClassName(named);
    call.text = `${call.class ?? 'a class'}::${call.text}`;
  }
  return call;
}

/** `isStatement`: its result is thrown away. */
function perform(call: Call, isStatement: boolean, frame: Frame): Term {
  const { context } = frame.analysis;
  const custom = customMeaning(call, context);
  if (custom) return applyMeaning(custom, call, frame);

  // The project's own code overrules a name, but the user's roles are known by theirs.
  const callee = calleeOf(call, frame);
  const isOnUser = call.receiver?.role === 'user';
  const known = !callee || isOnUser ? knownResult(call, frame) : undefined;
  if (known) return known;
  const isPrivilege = isOnUser && call.arguments.length === 0 && namesPrivilege(call.written);
  if (callee && !(isPrivilege && callee.mayGiveBool)) return callOwnCode(callee, call, frame);
  return builtInResult(call, frame) ?? callUnseen(call, isStatement, frame);
}

/** A check of `$draft ? 'edit' : 'view'` is the one or the other. */
function knownResult(call: Call, frame: Frame): Term | undefined {
  const { vocabulary } = frame.analysis.context;
  const meaning = vocabulary.meaningOf(call);
  if (!meaning) return undefined;
  const [first, ...rest] = call.arguments;
  const options = first?.value.options;
  if (!('requirement' in meaning) || !options?.every((one) => one.term.constant !== undefined)) {
    return applyMeaning(meaning, call, frame);
  }
  const start = frame.state;
  const arms = options.map(({ when, term: value }) => {
    const variant = { ...call, arguments: [{ ...first, value }, ...rest] };
    frame.state = start;
    frame.state = frame.where(when);
    const result = applyMeaning(vocabulary.meaningOf(variant) as Meaning, variant, frame);
    return { when, term: result, state: frame.state };
  });
  frame.state = frame.join(frame.state, ...arms.map(({ state }) => state));
  return oneOf(arms, frame.analysis);
}

export function evaluateInvoke(expression: ExpressionOf<'invoke'>, frame: Frame): Term {
  const receiver = evaluateTerm(expression.callee, frame);
  const given = argumentsOf(expression.arguments, frame);
  if (receiver.closure)
    return callClosure(
      receiver,
      given.map(({ value }) => value),
      frame,
    );
  if (receiver.role === 'next') return handOn(frame);
  const call = callOf('method', '__invoke', given, frame.site, expression.line);
  call.class = receiver.class;
  call.receiver = receiver;
  call.text = receiver.text + printArguments(given);
  return perform(call, expression === frame.statement, frame);
}

/** Middleware lets the request through to the handler. */
export function handOn({ analysis, logic, state }: Frame): Term {
  analysis.handedOn = logic.or(analysis.handedOn, state.reach);
  return term('$response', { role: 'object' });
}

export function evaluateNew(expression: ExpressionOf<'new'>, frame: Frame): Term {
  const { class: named } = expression;
  const className = named.kind === 'class' ? classNameAt(named.name, frame.site) : undefined;
  const given = argumentsOf(expression.arguments, frame);
  const values = given.map(({ value }) => value);
  const text = `new ${className ?? 'a class'}${printArguments(given)}`;
  if (className === undefined) return derived(text, values, { role: 'object' });

  const phpClass =
    /Exception|Error|\\Exceptions?\\/.test(className) &&
    projectClass(frame.site.codebase, className);
  const names = [className, ...(phpClass ? supertypeNamesOf(phpClass) : [])];
  const refusal =
    names.map((name) => refusalOf(shortName(name), values)).find(Boolean) ??
    values.find((value) => value.refusal)?.refusal;
  if (!refusal)
    frame.observer?.operation({ name: `new ${shortName(className)}`, reach: frame.state.reach });
  const isConstant =
    values.length > 0 &&
    values.every(({ constant }) => constant !== undefined && !isKind(constant, 'unknown'));
  const constant: Value | undefined = isConstant
    ? {
        kind: 'instance',
        class: className,
        arguments: given.map(({ name, value }) => ({ name, value: value.constant ?? null })),
      }
    : undefined;
  return derived(text, values, { class: className, role: 'object', refusal, constant });
}
