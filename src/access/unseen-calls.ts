// Calls whose code is not walked: those into packages, and those that a summary answers for.

import { shortName } from '../php/names.js';
import { handOn } from './calls.js';
import { callClosure, mayCall } from './closures.js';
import { condition, credential } from './truth.js';
import type { Frame } from './frame.js';
import { itemOf } from './loops.js';
import { memberOf } from './members.js';
import { lookUp, queryResult } from './queries.js';
import { isResponseName, refusalOf } from './responses.js';
import type { Summary } from './summary.js';
import { derived, READS, reads, recordOf, type Term, userTerm } from './terms.js';
import type { Call } from './vocabulary.js';
import {
  namesCaller,
  namesNotice,
  namesPermission,
  namesQuestion,
  namesReading,
  namesSetting,
} from './words.js';

const WRITING_NAME =
  /^((force)?(save|delete|update|destroy|truncate|insert|upsert|attach|detach|sync|increment|decrement|restore|toggle)(quietly|many|orfail|orcreate|orinsert|orignore|getid|withoutdetaching)?|flush|firstorcreate|forcecreate|create(many|quietly))$/;
const PASSING_STORE = /session|cache|redis|lock|cookie|pool|log|hash|token/i;
/** Such a call runs its closure at once, and lets an exception through. */
const TRANSACTION_NAME = /^(transaction|transactional|wrapintransaction)$/;
const ITERATES = /^(each|map|filter|reject|every|transform|forall)$/;
const ENFORCING_NAME =
  /^((check|require|ensure|assert|verify|deny)\w*(access|auth|admin|permission|role|login|logged|owner|granted|privilege|capabilit)|(authori[sz]e|authenticate)$)/;
const VERIFYING_NAME =
  /^(verify|authenticate|constructevent$|check$|(check|validate|isvalid)\w*(token|signature|secret|key)$)/;
const THROWS_IF_FORGED = /^(constructevent|decode)$/;
const USER_SOURCE = /(user_?(context|session|provider)|security|auth)(interface)?$/i;

export function givesCurrentUser({ name, written, arguments: given, receiver }: Call): boolean {
  if (given.length > 0 || !name.endsWith('user') || receiver?.owner) return false;
  return namesCaller(shortName(written));
}

export function callUnseen(call: Call, isStatement: boolean, frame: Frame): Term {
  const { name, written, receiver, line } = call;
  const given = call.arguments.map(({ value }) => value);
  if (given.some(({ role }) => role === 'next')) return handOn(frame);
  const holder = holderOf(call);
  if (givesCurrentUser(call) || (name === 'getuser' && USER_SOURCE.test(holder))) return userTerm();
  if (given[0]?.closure && TRANSACTION_NAME.test(name)) return callClosure(given[0], [], frame);

  const isGetter = receiver?.owner !== undefined && given.length === 0 && namesReading(written);
  if (!isGetter || name.endsWith('orfail')) mayFail(frame);
  const query = queryResult(call, frame);
  const result = query ?? opaqueResult(call, given, frame);
  if (!query) result.reads |= guessedReads(call, result);
  const verifies = !query && verifiesSecret(call, given);
  result.isProof ||= verifies;

  if (verifies && (isStatement || THROWS_IF_FORGED.test(name))) {
    frame.stopUnless(credential(line, frame), { refusal: 'other' });
  } else if (isStatement && ENFORCING_NAME.test(shortName(name))) {
    stopUnlessPassing(call, result, frame);
  } else if (call.kind !== 'function' || isStatement) {
    const isCreation = name === 'create' && query !== undefined;
    const writes = isCreation || (WRITING_NAME.test(name) && !PASSING_STORE.test(holder));
    noteEffect(call, result, writes ? name : undefined, frame);
  }
  return result;
}

/** The class that it is called on, or else the end of its receiver's code. */
function holderOf({ class: className, receiver }: Call): string {
  return className === undefined ? (receiver?.text.slice(-60) ?? '') : shortName(className);
}

/** What a package's code may read, beyond what it is handed. */
function guessedReads(call: Call, result: Term): number {
  const { kind, written, receiver } = call;
  const isSetting = namesSetting(written) || namesSetting(holderOf(call));
  const mayReadAnything = kind !== 'function' && !receiver?.owner && !isSetting;
  const asksPermission =
    !result.refusal && !isData(receiver) && namesPermission(shortName(written));
  return (mayReadAnything ? READS.unseen : 0) | (asksPermission ? READS.caller : 0);
}

/** A record's `isAdmin()` is about that record, and not about the caller. */
function isData(receiver: Term | undefined): boolean {
  if (!receiver) return false;
  const isRecord = recordOf(receiver)?.class !== undefined || receiver.roots.length > 0;
  return isRecord || receiver.constant !== undefined;
}

function verifiesSecret(call: Call, given: Term[]): boolean {
  const isVerifier =
    VERIFYING_NAME.test(call.name) || (call.name === 'decode' && /jwt/i.test(holderOf(call)));
  return isVerifier && given.some((value) => reads(value, 'secret') && value.items === undefined);
}

/** A check of which nothing is known but that it is about the caller. */
function stopUnlessPassing({ text, line }: Call, result: Term, frame: Frame): void {
  const checked = derived(`${text} passes`, [result], { reads: READS.caller });
  frame.stopUnless(condition(checked, line, frame, { isTelling: true }), { refusal: 'denial' });
}

export function callSummarized(summary: Summary, call: Call, frame: Frame): Term {
  const { analysis } = frame;
  const given = call.arguments.map(({ value }) => value);
  if (summary.mayThrow) mayFail(frame);
  const result = opaqueResult(call, given, frame);
  result.reads |= summary.result.reads;
  result.class = summary.result.class;
  // Only where the limits of the analysis keep it from following a call that bears on access.
  if (summary.asksCaller) {
    result.reads |= READS.caller;
    if (summary.denies) stopUnlessPassing(call, result, frame);
  }
  analysis.scopes.push(...summary.scopes);
  analysis.narrowsByParameter ||= summary.narrows && given.some(({ roots }) => roots.length > 0);
  if (summary.works) noteEffect(call, result, summary.write, frame);

  const { query } = summary.result;
  const inherited = call.receiver?.query;
  if (query)
    result.query = {
      model: query.model ?? inherited?.model,
      scope: query.scope ?? inherited?.scope,
    };
  for (const lookup of summary.lookups) {
    const chosenBy =
      given[lookup.position] ?? (lookup.position < 0 ? lookup.query.chosenBy : undefined);
    if (!chosenBy || chosenBy.constant !== undefined) continue;
    const record = lookUp({ ...lookup.query, chosenBy }, result, frame);
    if (query?.chosenBy) return record;
  }
  return result;
}

function opaqueResult(call: Call, given: Term[], frame: Frame): Term {
  const { receiver, written, text, line } = call;
  for (const value of given) {
    if (value.closure)
      mayCall(value, line, frame, receiver && ITERATES.test(call.name) ? [itemOf(receiver)] : []);
  }
  const name = shortName(written);
  const refusal = refusalOf(name, given, receiver);
  if (refusal || isResponseName(name)) return derived(text, given, { refusal, role: 'object' });
  const result = receiver ? memberOf(receiver, written, text, given) : derived(text, given);
  if (receiver?.owner === 'user' && given.length > 0) result.path = undefined;
  // What is only made for the user, such as a form or a mail, does not tell who they are.
  const passesUserOn = call.kind === 'function' || namesQuestion(name) || namesPermission(name);
  if (!passesUserOn && !(receiver && reads(receiver, 'caller'))) result.reads &= ~READS.caller;
  if (namesCaller(name)) result.reads |= READS.caller;
  if (namesSetting(name) || namesSetting(call.class ?? '')) result.reads |= READS.stored;
  result.isProof = receiver?.isProof && receiver.role === 'object';
  return result;
}

function mayFail(frame: Frame): void {
  const { failure } = frame.analysis;
  frame.analysis.callsUnseen = true;
  if (failure === undefined) return;
  frame.stopUnless(frame.logic.not(failure), { refusal: 'other', kind: 'failure' });
}

function noteEffect(call: Call, result: Term, write: string | undefined, frame: Frame): void {
  const { written, receiver } = call;
  const isAside =
    namesReading(written) ||
    namesNotice(written) ||
    namesNotice(shortName(call.class ?? '')) ||
    (!write &&
      (result.refusal !== undefined ||
        frame.failed !== undefined ||
        namesNotice(receiver?.text.slice(0, 40) ?? '')));
  if (!isAside) frame.analysis.effects.push({ reach: frame.state.reach, write });
}
