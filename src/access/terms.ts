// The symbolic value of an expression: what is known of it without a request at hand.

import { hash } from 'node:crypto';
import { groupBy, unique } from '../collections.js';
import type { Site } from '../model/site.js';
import { isKind, isScalar, type Value } from '../model/value.js';
import type { ExpressionOf } from '../php/syntax.js';
import { abilityText } from './ability.js';
import type { Analysis } from './analysis.js';
import { FALSE, type Formula, TRUE } from './logic.js';
import type { Subject } from './requirement.js';

/** What a value may depend on, as bits. */
export const READS = {
  /** Who is asking. */
  caller: 1,
  request: 2,
  /** A part of the request that is named as a secret. */
  secret: 4,
  /** Configuration or data. */
  stored: 8,
  /** Code that is not the project's, and that may read anything. */
  unseen: 16,
} as const;

/**
 * How a response or an exception turns a request away: `denial` with a 401 or 403, `invalid` for
 * bad input or a missing record, `other` by a redirect, an error or an empty answer.
 */
export type Refusal = 'denial' | 'invalid' | 'other';

export interface Query {
  /** The class of the records, where that is known. */
  model?: string;
  /** What ties the records to the user or to a parent record. */
  scope?: { to: 'caller' | 'parent'; by: string; parent?: Subject };
  /** The value from the request that picks the record. */
  chosenBy?: Term;
  /** A condition in DQL names the user or the tenant, whose value is bound later. */
  namesParty?: boolean;
}

export interface Term {
  /** Code that gives it, with the variables filled in. Equal texts are taken for equal values. */
  text: string;
  reads: number;
  /** The parameters of the entry point that it is made from. */
  roots: readonly string[];
  class?: string;
  constant?: Value;
  /** For a boolean: where it is true. */
  truth?: Formula;
  /** For an object that stands for a yes or a no, such as a gate's response: where it is yes. */
  decision?: Formula;
  /** The values that it has in different branches. */
  options?: Option[];
  /** The user or the request itself, the handler that middleware wraps, or a plain object. */
  role?: 'user' | 'request' | 'next' | 'object';
  /** The user or the record that it is a member of, and by which names. */
  owner?: 'user' | Subject;
  path?: readonly string[];
  query?: Query;
  /** It is true only if a secret from the request was found or verified. */
  isProof?: boolean;
  refusal?: Refusal;
  items?: readonly { key?: Term; value: Term }[];
  closure?: { expression: ExpressionOf<'closure'>; site: Site };
}

export interface Option {
  when: Formula;
  term: Term;
}

const NO_ROOTS: readonly string[] = [];
const MAX_TEXT = 240;
const MAX_OPTIONS = 8;

/** Every term starts here, so that all have one shape, which V8 handles fastest. */
export function term(text: string, known?: Partial<Term>): Term {
  const result: Term = {
    text: text.length > MAX_TEXT ? abbreviate(text) : text,
    reads: 0,
    roots: NO_ROOTS,
    class: undefined,
    constant: undefined,
    truth: undefined,
    decision: undefined,
    options: undefined,
    role: undefined,
    owner: undefined,
    path: undefined,
    query: undefined,
    isProof: undefined,
    refusal: undefined,
    items: undefined,
    closure: undefined,
  };
  if (!known) return result;
  const { text: own } = result;
  Object.assign(result, known).text = own;
  result.reads ??= 0;
  result.roots ??= NO_ROOTS;
  return result;
}

function abbreviate(text: string): string {
  const digest = hash('sha1', text).slice(0, 8);
  return `${text.slice(0, MAX_TEXT / 3)}…${digest}`;
}

export function amend(original: Term, changes: Partial<Term>): Term {
  return Object.assign({ ...original }, changes);
}

/** A value that is computed from others. */
export function derived(text: string, inputs: readonly Term[], known?: Partial<Term>): Term {
  const result = term(text, known);
  for (const { reads, roots } of inputs) {
    result.reads |= reads;
    if (roots.length === 0 || roots === result.roots) continue;
    result.roots = result.roots.length === 0 ? roots : unique([...result.roots, ...roots]);
  }
  return result;
}

export function constant(value: Value): Term {
  const isKeyword = value === null || typeof value === 'boolean';
  const result = term(
    typeof value === 'string' ? `'${value}'` : isKeyword ? String(value) : abilityText(value),
  );
  result.constant = value;
  return result;
}

export const NULL = constant(null);

export function boolean(truth: Formula, text: string, inputs: readonly Term[] = []): Term {
  if (truth === TRUE || truth === FALSE) return constant(truth === TRUE);
  return derived(text, inputs, { truth });
}

export function userTerm(className?: string): Term {
  return term('$user', { role: 'user', reads: READS.caller, owner: 'user', class: className });
}

export function reads(value: Term, source: keyof typeof READS): boolean {
  return (value.reads & READS[source]) !== 0;
}

export function textOf(value: Term | undefined): string | undefined {
  return typeof value?.constant === 'string' ? value.constant : undefined;
}

/** An ability's value where it is known, and else its code. */
export function nameOf(value: Term): string {
  return value.constant === undefined ? value.text : abilityText(value.constant);
}

/** The items of a list that is written out or constant; any other value as a list of one. */
export function listOf(value: Term): Term[] {
  if (value.items) return value.items.map((item) => item.value);
  return isKind(value.constant, 'array')
    ? [...value.constant.entries.values()].map(constant)
    : [value];
}

export function optionsOf(value: Term): readonly Option[] {
  return value.options ?? [{ when: TRUE, term: value }];
}

/** The value that is one of several, by the branch that a request took. */
export function oneOf(
  given: readonly Option[],
  { logic, asked }: Pick<Analysis, 'logic' | 'asked'>,
): Term {
  // Until something is asked of the caller, it does not matter which branch gave which data.
  if (
    asked.length === 0 &&
    given.length > 1 &&
    given.every((option) => isData(option.term)) &&
    given.some(({ term: value }) => value.constant === undefined)
  ) {
    const present = given.filter(({ when }) => when !== FALSE).map((option) => option.term);
    const merged = common(unique(present));
    return present.length > 1
      ? term(`(${merged.text})?`, {
          ...merged,
          constant: undefined,
          role: undefined,
          items: undefined,
        })
      : merged;
  }
  const flat = given
    .flatMap(({ when, term: value }) =>
      optionsOf(value).map((inner) => ({ when: logic.and(when, inner.when), term: inner.term })),
    )
    .filter(({ when }) => when !== FALSE);
  const merge = (keyOf: (value: Term) => unknown) =>
    [...groupBy(flat, (option) => keyOf(option.term)).values()].map((alike) => ({
      when: logic.any(alike.map(({ when }) => when)),
      term: common(unique(alike.map((option) => option.term))),
    }));
  // Two redirects to one page may be a refusal and an answer, so they stay apart.
  let options = merge((value) => (isPlain(value) ? value.text : value));
  if (options.length > MAX_OPTIONS) options = merge(categoryOf);
  const values = options.map((option) => option.term);
  return options.length <= 1 ? (values[0] ?? NULL) : amend(common(values), { options });
}

function isData(value: Term): boolean {
  return (
    isPlain(value) &&
    !value.options &&
    !value.isProof &&
    !reads(value, 'caller') &&
    value.role !== 'request' &&
    typeof value.constant !== 'boolean'
  );
}

function isPlain({ refusal, truth, decision }: Term): boolean {
  return refusal === undefined && truth === undefined && decision === undefined;
}

/** What must stay apart where there are too many options to keep. */
function categoryOf(value: Term): unknown {
  if (value.truth !== undefined || value.decision !== undefined) return value;
  const isKeyword = value.constant === null || typeof value.constant === 'boolean';
  return isKeyword ? value.text : (value.refusal ?? value.role);
}

/** What holds for each of some values. A `null` among them takes nothing away. */
function common(values: Term[]): Term {
  const [first = NULL] = values;
  if (values.every(({ text }) => text === first.text) && values.every(isPlain)) return first;
  if (values.length === 1) return first;
  const present = values.filter((value) => value.constant !== null && value.constant !== false);
  const shared = <Key extends keyof Term>(key: Key): Term[Key] | undefined => {
    const value = present[0]?.[key];
    return present.every((other) => other[key] === value) ? value : undefined;
  };
  // A stand-in for guests, as in `auth()->user() ?? User::guest()`, is still whoever is asking.
  const user = values.some((value) => reads(value, 'request'))
    ? undefined
    : present.find(({ role }) => role === 'user');
  if (user) return user;
  const texts = unique(present.map(({ text }) => text)).sort();
  return derived(texts.join(' | ') || 'null', values, {
    class: present.find((value) => value.class)?.class,
    role: shared('role'),
    owner: present.find((value) => value.owner)?.owner,
    path: shared('path'),
    query: shared('query'),
    refusal: values.every(({ refusal }) => refusal === first.refusal) ? first.refusal : undefined,
  });
}

/** The record that a value is, or that it is a member of. */
export function recordOf(value: Term): Subject | undefined {
  return typeof value.owner === 'object' ? value.owner : undefined;
}

/** What a check is about, given its argument: a record or a class, but never the user. */
export function subjectOf(value: Term | undefined): Subject | undefined {
  const given = value ? listOf(value) : [];
  const [first] = given;
  if (!first || first.constant === null) return undefined;
  const parameters = unique(given.flatMap(({ roots }) => roots));
  const record = first.path?.length ? undefined : recordOf(first);
  if (record) return { ...record, parameters };
  const className = textOf(first);
  if (className?.includes('\\')) return { id: `${className}::class`, class: className, parameters };
  if (first.constant !== undefined && isScalar(first.constant) && parameters.length === 0) {
    return { id: first.text, parameters };
  }
  return { id: first.text, class: first.class, parameters };
}
