// Tells the observer what the analysed function hands out in arrays and arguments, and to whom.

import { callClosure } from './closures.js';
import type { Frame } from './frame.js';
import { TRUE } from './logic.js';
import { comparesParty } from './queries.js';
import { amend, constant, optionsOf, READS, reads, type Term, textOf } from './terms.js';
import { condition } from './truth.js';
import type { Call } from './vocabulary.js';

const SQL = /^'?\s*(select\s.*\sfrom|update\s.*\sset|delete\s+from)\s/is;
/** Laravel's rule that an id from the request names a row of a table. */
const EXISTS_RULE = /^'?[^' ]*\bexists:([\w\\.]+)/;
/** WordPress asks this callback of a route whether the user may go on. */
const PERMISSION_CALLBACK = 'permission_callback';

export function observeArguments({ name, arguments: given, line }: Call, frame: Frame): void {
  const values = given.map(({ value }) => value);
  values.forEach((value, position) => observeYes(`${name} ${position}`, value, line, frame));
  const sql = values.map(codeOf).find((code) => SQL.test(code));
  if (sql === undefined) return;
  const where = /\swhere\s.*/is.exec(sql)?.[0];
  const isTied = where !== undefined && (comparesParty(where) || values.some(readsCaller));
  observeQuery(`${name} in SQL`, isTied, line, frame);
}

export function observeItems(
  items: NonNullable<Term['items']>,
  lines: number[],
  frame: Frame,
): void {
  const { scopes } = frame.analysis;
  const earlier = scopes.length;
  items.forEach(({ key, value: written }, index) => {
    const [label, line = 0] = [textOf(key), lines[index]];
    const table = EXISTS_RULE.exec(codeOf(written))?.[1];
    if (table !== undefined) observeQuery(`exists in ${table}`, readsCaller(written), line, frame);
    if (label === undefined) return;
    const value = written.closure ? resultOf(written, frame) : written;
    const isGuard = label === PERMISSION_CALLBACK;
    observeValue(label, isGuard ? permission(value, line, frame) : value, line, frame);
  });
  // A form's field offers every record of its `class`, unless its `query_builder` limits them.
  const offered = textOf(items.find(({ key }) => textOf(key) === 'class')?.value);
  if (offered?.includes('\\')) {
    const isScoped = scopes.length > earlier || items.some(({ key }) => textOf(key) === 'choices');
    frame.observer?.operation({ name: `offer ${offered}`, reach: frame.state.reach, isScoped });
  }
}

/** Stored data is handed to the requests for which it is chosen, as in `$isStaff ? $email : null`. */
export function observeValue(label: string, value: Term, line: number, frame: Frame): void {
  observeYes(label, value, line, frame);
  for (const { when, term: option } of optionsOf(value)) {
    if (!reads(option, 'stored') || !/->\w+(\(\))?$/.test(option.text)) continue;
    const reach = frame.logic.and(frame.state.reach, when);
    frame.observer?.operation({ name: `${label} => ${option.text}`, reach, isValue: true });
  }
}

/** A question about the caller that is only handed on is a check too. */
function observeYes(label: string, value: Term, line: number, frame: Frame): void {
  const { observer, logic, analysis, state } = frame;
  const truth = value.constant === true ? TRUE : value.truth;
  if (truth === undefined || frame.isTesting) return;
  const atoms = analysis.conditions.aboutCaller(truth);
  observer?.check({ line, text: value.text, atoms, isValue: true });
  observer?.operation({
    name: `${label} => yes`,
    reach: logic.and(state.reach, truth),
    isValue: true,
  });
}

function observeQuery(name: string, isScoped: boolean, line: number, frame: Frame): void {
  if (isScoped) frame.observer?.scope({ line, text: name, query: name, tie: 'caller' });
  frame.observer?.operation({ name, reach: frame.state.reach, isScoped });
}

/** Whoever gets the closure calls it later, so it protects nothing here. */
function resultOf(closure: Term, frame: Frame): Term {
  const { state } = frame;
  const result = callClosure(closure, [], frame);
  frame.state = state;
  return result;
}

function permission(callback: Term, line: number, frame: Frame): Term {
  if (callback.constant === true || callback.constant === '__return_true') return constant(true);
  const asking = amend(callback, { reads: READS.caller });
  return amend(asking, {
    truth: callback.truth ?? condition(asking, line, frame, { isTelling: true }),
  });
}

function codeOf(value: Term): string {
  return textOf(value) ?? value.text;
}

function readsCaller(value: Term): boolean {
  return reads(value, 'caller');
}
