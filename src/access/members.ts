// Properties, elements and what is read from the request.

import { findProperty } from '../model/members.js';
import { isThis, propertyOrigin } from '../model/calls.js';
import { projectClass } from '../model/project-code.js';
import { isKind } from '../model/value.js';
import { printExpression } from '../php/print.js';
import type { ExpressionOf } from '../php/syntax.js';
import { evaluateTerm, isNullsafe, unlessMissing } from './expressions.js';
import type { Frame } from './frame.js';
import { isRequestClass, mayBeRecord, requestTerm } from './parameters.js';
import { constant, derived, READS, type Term, term, textOf, userTerm } from './terms.js';
import { namesCaller, namesForgeryToken, namesSecret, namesSessionUser } from './words.js';

/** The parts of a request that hold its values, as in `$request->query->get()`. */
const REQUEST_BAG = /^(query|request|headers|cookies|attributes|server|files)$/;
const GIVES_USER =
  /^(auth\(\)|[\w\\]*Auth::|\$request|\$(this->)?security|\$(this->)?token).*\b(get)?user\(\)$/i;

export function evaluateProperty(expression: ExpressionOf<'property'>, frame: Frame): Term {
  const { name: written, line } = expression;
  const receiver = evaluateTerm(expression.receiver, frame);
  const computed = typeof written === 'string' ? undefined : evaluateTerm(written, frame);
  const name = computed ? (textOf(computed) ?? `{${computed.text}}`) : (written as string);
  const assigned = isThis(expression.receiver) && frame.state.variables.get(`this->${name}`);
  if (assigned) return assigned;
  const read = () => propertyOf(receiver, name, frame);
  return isNullsafe(expression) ? unlessMissing(receiver, line, frame, read) : read();
}

function propertyOf(receiver: Term, name: string, frame: Frame): Term {
  const { context } = frame.analysis;
  const { constant: known } = receiver;
  if (isKind(known, 'enum')) return constant(name === 'name' ? known.name : known.value);
  const { self, static: heir } = frame.site;
  const holder =
    receiver === frame.self
      ? ([heir, self].find((one) => one && findProperty(one, name)) ?? self)
      : undefined;
  const phpClass = holder ?? (receiver.class && projectClass(context.codebase, receiver.class));
  const origin = phpClass ? propertyOrigin(phpClass, name) : {};
  if (origin.fixed !== undefined) return constant(origin.fixed);
  if (receiver.role === 'request' && !origin.class && !origin.isDeclared) {
    return REQUEST_BAG.test(name) ? receiver : inputTerm(name, { isRouted: true });
  }
  if (holder && !origin.class && context.vocabulary.isSetByRequest?.(holder, name))
    return inputTerm(name);
  if (origin.assigned && GIVES_USER.test(printExpression(origin.assigned))) {
    return userTerm(origin.class);
  }
  if (isRequestClass(origin.class, context)) return requestTerm(origin.class);
  const member = memberOf(receiver, name, `${receiver.text}->${name}`);
  member.class = origin.class;
  if (receiver.owner || (origin.class && !mayBeRecord(origin.class, context))) return member;
  member.reads |= namesCaller(name) ? READS.caller : READS.stored;
  member.owner = { id: member.text, class: origin.class, parameters: member.roots };
  member.path = undefined;
  return member;
}

/** A property, or what a getter or a relation gives. */
export function memberOf(receiver: Term, name: string, text: string, given: Term[] = []): Term {
  const { owner, path = [] } = receiver;
  const member = derived(text, [receiver, ...given], owner && { owner, path: [...path, name] });
  // What a record holds is not what the request sent, even if the request chose the record.
  if (owner && !receiver.text.startsWith('input(')) member.reads |= READS.stored;
  if (member.reads & READS.stored) member.reads &= ~READS.secret;
  return member;
}

export function elementOf(container: Term, key: Term): Term {
  const { constant: known, items } = container;
  const position = key.constant;
  const isKey = typeof position === 'string' || typeof position === 'bigint';
  if (isKey && isKind(known, 'array')) return constant(known.entries.get(position) ?? null);
  const item = items?.find((one, index) => (one.key?.constant ?? BigInt(index)) === position);
  if (item) return item.value;
  const name = textOf(key) ?? key.text;
  if (container.role === 'request' || container.text === ALL_INPUT) return inputTerm(name);
  if (container.text === '$_SESSION') return sessionTerm(name);
  const text = `${container.text}[${key.text}]`;
  if (container.owner === 'user' && isKey) return memberOf(container, name, text);
  const element = derived(text, [container, key]);
  if (element.reads & READS.request && namesSecret(name)) element.reads |= READS.secret;
  return element;
}

export const ALL_INPUT = 'input()';

/** A value of the request. One that may be a parameter of the route can be a guard's subject. */
export function inputTerm(name: string, { isRouted = false } = {}): Term {
  const text = `input('${name}')`;
  const roots = isRouted ? [name] : [];
  const isSecret = namesSecret(name);
  return term(text, {
    reads: namesForgeryToken(name) ? 0 : READS.request | (isSecret ? READS.secret : 0),
    roots,
    owner: { id: isRouted ? `$${name}` : text, parameters: roots },
    path: [],
  });
}

export function sessionTerm(name: string): Term {
  const isAboutUser = namesSessionUser(name) || namesCaller(name);
  return term(`session('${name}')`, { reads: isAboutUser ? READS.caller : READS.request });
}
