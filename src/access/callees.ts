// Calls of the project's own methods and functions.

import { argumentFor } from '../model/attributes.js';
import { classOfDeclared, classOfType, methodTarget } from '../model/calls.js';
import type { PhpClass, PhpFunction } from '../model/codebase.js';
import { findFunction } from '../model/inference/calls.js';
import { bodyOf, functionBodyOf, type PhpMethod } from '../model/members.js';
import { projectClass, projectMethod } from '../model/project-code.js';
import { memberSite, type Site, siteWith } from '../model/site.js';
import { returnTypeOf } from '../model/types.js';
import { listValue } from '../model/value.js';
import type { CallableFacts } from '../php/facts.js';
import type { Statement } from '../php/syntax.js';
import { takeOver } from './closures.js';
import { evaluateTerm } from './expressions.js';
import { Frame } from './frame.js';
import { scopeAmong } from './limits.js';
import { declaredTerm } from './parameters.js';
import { isFinder, queryResult } from './queries.js';
import type { Summary } from './summary.js';
import { amend, derived, reads, type Term, term, userTerm } from './terms.js';
import { callSummarized, givesCurrentUser } from './unseen-calls.js';
import type { Call } from './vocabulary.js';
import { namesNotice, namesPermission, namesReading } from './words.js';

/** A method or function of the project, as one call reaches it. */
export interface Callee {
  facts: CallableFacts;
  site: Site;
  body(): Statement[] | undefined;
  /** Its declared result does not rule out a yes or no. */
  mayGiveBool: boolean;
  /** An argument that the framework puts before those of the call. */
  prepends?: Term;
}

export function methodCallee(method: PhpMethod, receiver: PhpClass): Callee {
  const site = siteWith(memberSite(method), { static: receiver });
  return callee(method.facts, site, () => bodyOf(method));
}

export function functionCallee(found: PhpFunction): Callee {
  const { codebase, file, names, name } = found;
  return callee(found, { codebase, file, names, function: name }, () => functionBodyOf(found));
}

function callee(facts: CallableFacts, site: Site, body: Callee['body']): Callee {
  const { returnType } = facts;
  const types = returnType && 'types' in returnType ? returnType.types : [returnType];
  const mayGiveBool = types.some(
    (type) => !type || (type.kind === 'builtin' && /^(bool|mixed|int)$/.test(type.name)),
  );
  return { facts, site, body, mayGiveBool };
}

export function calleeOf(call: Call, { site, analysis }: Frame): Callee | undefined {
  const { codebase, vocabulary } = analysis.context;
  if (call.kind === 'function') {
    const found = findFunction({ name: call.written, fallback: call.name }, codebase);
    return found && !codebase.vendor.contains(found.file) ? functionCallee(found) : undefined;
  }
  const own = site.static ?? site.self;
  const nearest = call.isOwn && site.self ? projectMethod(site.self, call.name) : undefined;
  if (own && nearest?.visibility === 'private') return methodCallee(nearest, own);

  const isOnThis = call.isOwn && call.kind === 'method';
  const named = call.class === undefined ? undefined : projectClass(codebase, call.class);
  const receiver = isOnThis ? own : named;
  const target = receiver && methodTarget(receiver, call.name);
  if (target) return methodCallee(target.method, (call.isOwn && own) || target.receiver);

  const forwarded = vocabulary.forward?.(call);
  const holder = forwarded && projectClass(codebase, forwarded.class);
  const found = holder && methodTarget(holder, forwarded.name);
  return found && { ...methodCallee(found.method, found.receiver), prepends: forwarded.prepends };
}

/** Most calls cannot bear on access, and their summary is all that is needed of them. */
export function callOwnCode(target: Callee, call: Call, frame: Frame): Term {
  const { analysis } = frame;
  const { asked, scopes, conditions } = analysis;
  analysis.observer?.callee(target.site);
  const [earlierAsked, earlierScopes] = [asked.length, scopes.length];
  const result = resultOf(target, call, frame);
  if (namesPermission(call.written)) {
    for (const index of asked.slice(earlierAsked)) conditions.originAt(index).isTelling = true;
  }
  if (result.truth !== undefined || result.options?.every((one) => isBoolean(one.term))) {
    return amend(result, { text: term(call.text).text });
  }
  const { prepends: builder } = target;
  if (builder?.query) {
    // A local scope changes the query that it is given, whatever it returns.
    const scope = scopeAmong(scopes.slice(earlierScopes), builder.query.scope);
    return derived(call.text, [builder, result], { query: { ...builder.query, scope } });
  }
  if (givesCurrentUser(call) && !reads(result, 'request') && result.role !== 'user') {
    return userTerm(result.class);
  }
  if (result.class !== undefined || result.constant !== undefined) return result;
  const declared = classOfDeclared(returnTypeOf(target.facts, target.site), call.class);
  return declared === undefined ? result : amend(result, { class: declared });
}

function resultOf(target: Callee, call: Call, frame: Frame): Term {
  const { analysis, stack } = frame;
  const summary = analysis.context.summaries.of(target, analysis.context, analysis.runningClosures);
  const mayFollow = stack.length < analysis.maxDepth && !stack.includes(target.facts);
  const isFollowed = mayFollow && needsArguments(summary, call) && analysis.mayFollowCall();
  const body = isFollowed ? target.body() : undefined;
  if (body) return follow(target, body, call, frame);
  // A repository that only hands its criteria on is read as the query that it stands for.
  const isPlainFinder = summary.scopes.length === 0 && !summary.write && isFinder(call);
  return (isPlainFinder && queryResult(call, frame)) || callSummarized(summary, call, frame);
}

function isBoolean({ truth, constant }: Term): boolean {
  return truth !== undefined || typeof constant === 'boolean';
}

function needsArguments({ bearsOnAccess, decides, denies, narrows }: Summary, call: Call): boolean {
  if (bearsOnAccess || (denies && call.isOwn)) return true;
  const given = [
    ...(call.receiver ? [call.receiver] : []),
    ...call.arguments.map(({ value }) => value),
  ];
  return given.some(
    (value) =>
      value.role === 'next' ||
      (denies && value.path?.length === 0 && reads(value, 'request')) ||
      (value.closure !== undefined && call.isOwn) ||
      (reads(value, 'secret') && (decides || narrows)) ||
      (value.owner === 'user' && (decides || narrows)) ||
      (value.truth !== undefined && reads(value, 'caller') && decides),
  );
}

function follow(target: Callee, body: Statement[], call: Call, caller: Frame): Term {
  const { analysis } = caller;
  const { facts, site } = target;
  const isShared = (name: string) => call.isOwn && name.startsWith('this->');
  const variables = new Map([...caller.state.variables].filter(([name]) => isShared(name)));
  const self = call.isOwn
    ? caller.self
    : (call.receiver ?? term('$this', { class: site.static?.name }));
  const start = { reach: caller.state.reach, variables };
  const frame = new Frame(analysis, site, self, start, [...caller.stack, facts]);
  bindArguments(target, call, frame);

  const earlier = analysis.effects.length;
  frame.run(body);
  // What a getter or a logger stores is no work that a later check comes too late for.
  if (namesNotice(call.written) || namesReading(call.written)) analysis.effects.length = earlier;
  takeOver(frame, caller, isShared);
  return frame.result();
}

function bindArguments({ facts, site, prepends }: Callee, call: Call, frame: Frame): void {
  const given = prepends ? [{ value: prepends }, ...call.arguments] : call.arguments;
  facts.parameters.forEach((parameter, position) => {
    const { name, type, initializer, variadic } = parameter;
    if (variadic)
      return frame.bind(name, listTerm(given.slice(position).map(({ value }) => value)));
    const value =
      argumentFor<Call['arguments'][number]>(given, name, position)?.value ??
      (initializer
        ? evaluateTerm(initializer.value, frame)
        : declaredTerm(parameter, site, frame.analysis));
    const className = value.class ?? (value.constant === undefined ? classOfType(type) : undefined);
    frame.bind(name, className === value.class ? value : amend(value, { class: className }));
  });
}

export function listTerm(values: Term[]): Term {
  const known = values.flatMap((value) => (value.constant === undefined ? [] : [value.constant]));
  return derived(`[${values.map(({ text }) => text).join(', ')}]`, values, {
    items: values.map((value) => ({ value })),
    constant: known.length === values.length ? listValue(known) : undefined,
  });
}
