// What a comparison says about the caller.

import { isOfType } from '../model/calls.js';
import { applyBinary } from '../model/operators.js';
import { classNameAt } from '../model/site.js';
import { isKind, isScalar } from '../model/value.js';
import { shortName } from '../php/names.js';
import type { ExpressionOf } from '../php/syntax.js';
import type { Origin } from './analysis.js';
import type { Frame } from './frame.js';
import { FALSE, type Formula, TRUE } from './logic.js';
import { ability, anyOf } from './requirement.js';
import {
  amend,
  boolean,
  constant,
  derived,
  listOf,
  nameOf,
  READS,
  reads,
  recordOf,
  type Term,
} from './terms.js';
import {
  about,
  condition,
  credential,
  inEachOption,
  isNull,
  isUserOrId,
  truthOf,
  USER_CHECK,
} from './truth.js';
import {
  memberWord,
  namesForgeryToken,
  namesIdentity,
  namesKey,
  namesPrivilege,
  namesRank,
  namesSecret,
} from './words.js';

export function compare(
  operator: string,
  left: Term,
  right: Term,
  line: number,
  frame: Frame,
): Term {
  const { logic } = frame;
  const text = `${left.text} ${operator} ${right.text}`;
  if (operator.startsWith('=') || operator.startsWith('!')) {
    const { truth, constant: known } = equality(left, right, line, frame, operator.length === 3);
    const isEqual = truth ?? (known ? TRUE : FALSE);
    return boolean(operator.startsWith('=') ? isEqual : logic.not(isEqual), text, [left, right]);
  }
  if (left.constant !== undefined && right.constant !== undefined) {
    const known = applyBinary(operator, left.constant, right.constant);
    if (known !== undefined) return constant(known);
  }
  // Each ordering is `<` or its negation, so that turning a comparison round changes nothing.
  const [low, high] = operator === '<' || operator === '>=' ? [left, right] : [right, left];
  const isLess = isLessThan(low, high, line, frame);
  return boolean(operator.length === 1 ? isLess : logic.not(isLess), text, [left, right]);
}

function isLessThan(low: Term, high: Term, line: number, frame: Frame): Formula {
  if (low.constant === 0n && isCount(high)) return truthOf(high, line, frame);
  if (high.constant === 1n && isCount(low)) return frame.logic.not(truthOf(low, line, frame));
  const isTelling = [low, high].some(isRank);
  const compared = derived(`${low.text} < ${high.text}`, [low, high]);
  return condition(compared, line, frame, isTelling ? { isTelling } : undefined);
}

function isCount({ text }: Term): boolean {
  return text.startsWith('count(');
}

export function equality(
  left: Term,
  right: Term,
  line: number,
  frame: Frame,
  isStrict = false,
): Term {
  // `$user?->id` is compared as the user's id: a guest owns nothing.
  const side = (own: Term, other: Term) =>
    own.owner === 'user' && other.constant === undefined ? amend(own, { options: undefined }) : own;
  const truth = inEachOption(side(left, right), frame, (first) =>
    inEachOption(side(right, left), frame, (second) => {
      const isSwapped = first.constant !== undefined || second.owner === 'user';
      const [value, other] =
        isSwapped && first.owner !== 'user' ? [second, first] : [first, second];
      return other.constant === undefined
        ? areEqual(value, other, line, frame)
        : equalsConstant(value, other, isStrict, line, frame);
    }),
  );
  return boolean(truth, `${left.text} === ${right.text}`, [left, right]);
}

function equalsConstant(value: Term, other: Term, isStrict: boolean, line: number, frame: Frame) {
  const { logic } = frame;
  const wanted = other.constant ?? null;
  if (value.constant !== undefined) {
    const known = applyBinary(isStrict ? '===' : '==', value.constant, wanted);
    return (known ?? value.text === other.text) === true ? TRUE : FALSE;
  }
  if (wanted === null && isStrict) return isNull(value, line, frame);
  if (wanted === true) return truthOf(value, line, frame);
  const isFlag =
    value.truth !== undefined || isCount(value) || namesPrivilege(value.path?.at(-1) ?? '');
  if (isFlag && (wanted === 1n || wanted === '1') && !isCount(value))
    return truthOf(value, line, frame);
  const isEmptyList = isKind(wanted, 'array') && wanted.entries.size === 0;
  if (wanted === null || wanted === false || isEmptyList || (isFlag && wanted === 0n)) {
    return logic.not(truthOf(value, line, frame));
  }
  if (isRank(value)) return frame.ask(ability(nameOf(other)), line, USER_CHECK);
  const isLongLiteral = typeof wanted === 'string' && wanted.length >= 6;
  if (isLongLiteral && reads(value, 'secret') && value.path?.length === 0)
    return credential(line, frame);
  return opaqueEquality(value, other, line, frame);
}

function areEqual(left: Term, right: Term, line: number, frame: Frame): Formula {
  if (provesSecret(left, right) || provesSecret(right, left)) return credential(line, frame);
  if (left.owner === 'user' && right.owner !== 'user') {
    const owned = ownership(left, right, line, frame);
    if (owned !== undefined) return owned;
  }
  return opaqueEquality(left, right, line, frame);
}

function opaqueEquality(left: Term, right: Term, line: number, frame: Frame): Formula {
  const compared = derived([left.text, right.text].sort().join(' === '), [left, right]);
  const [first, second] = [recordOf(left), recordOf(right)];
  if (first && second) return condition(compared, line, frame, { ties: [first, second] });
  // A value from the request that must equal a stored key may be a secret by another name.
  const mayBeSecret =
    typeof right.constant !== 'bigint' &&
    reads(compared, 'request') &&
    reads(compared, 'stored') &&
    !first &&
    !second &&
    namesKey(compared.text);
  if (mayBeSecret) compared.reads |= READS.caller;
  const isTelling = mayBeSecret || [left, right].some(isUserOrId);
  return condition(compared, line, frame, isTelling ? { isTelling } : undefined);
}

/** One side comes from the request, and the other from something that the request does not know. */
function provesSecret(given: Term, expected: Term): boolean {
  const isGiven = reads(given, 'request') && !reads(given, 'stored');
  const isKept = (expected.reads & (READS.stored | READS.caller | READS.unseen)) !== 0;
  const texts = `${given.text} ${expected.text}`;
  return (
    isGiven &&
    isKept &&
    (reads(given, 'secret') || namesSecret(expected.text)) &&
    !namesForgeryToken(texts)
  );
}

/** `$user->role`, `$user->getRoles()`, `$user->role->name`. */
function isRank({ owner, path = [] }: Term): boolean {
  const names = path.filter((name) => !/^(get)?(value|name|slug|pluck|toarray|all)$/i.test(name));
  return owner === 'user' && namesRank(names.at(-1) ?? '');
}

/** That a record, or one of its members, is the user or shares a member with them. */
export function ownership(
  user: Term,
  other: Term,
  line: number,
  frame: Frame,
): Formula | undefined {
  const subject = recordOf(other) ?? (other.roots.length > 0 ? about(other) : undefined);
  const [own, others] = [membersOf(user), membersOf(other)];
  const isIdentity = own.every((name) => namesIdentity(name));
  const isComparable =
    isIdentity || others.length > 0 || other.class !== undefined || /id$/i.test(user.text);
  if (!subject || !isComparable) return undefined;
  const name = ownershipName(others, own);
  return frame.ask({ kind: 'ownership', name, subject }, line, 'owner check');
}

export function membersOf({ path = [] }: Term): string[] {
  return path.map(memberWord).filter(Boolean);
}

export function ownershipName(ofRecord: string[], ofUser: string[]): string {
  return `${['record', ...ofRecord].join('.')} = ${['user', ...ofUser].join('.')}`;
}

/** `in_array()` and `contains()`. */
export function membership(needle: Term, list: Term, line: number, frame: Frame): Formula {
  if (list.items ?? isKind(list.constant, 'array')) {
    const tests = listOf(list).map((item) =>
      truthOf(equality(needle, item, line, frame), line, frame),
    );
    return frame.logic.any(tests);
  }
  if (isRank(list) && !recordOf(needle)?.class) {
    return frame.ask(anyOf(listOf(needle).map((item) => ability(nameOf(item)))), line, USER_CHECK);
  }
  if (provesSecret(needle, list)) return credential(line, frame);
  const [user, other] = needle.owner === 'user' ? [needle, list] : [list, needle];
  const owned = user.owner === 'user' ? ownership(user, other, line, frame) : undefined;
  const [first, second] = [recordOf(needle), recordOf(list)];
  const tested = derived(`${needle.text} in ${list.text}`, [needle, list]);
  const more =
    first && second
      ? { ties: [first, second] as Origin['ties'] }
      : { isTelling: user.owner === 'user' };
  return owned ?? condition(tested, line, frame, more);
}

export function instanceOf(
  given: Term,
  expression: ExpressionOf<'instanceof'>,
  frame: Frame,
): Term {
  const { logic, site } = frame;
  const { line, class: named } = expression;
  const { vocabulary, codebase } = frame.analysis.context;
  const wanted = (named.kind === 'class' && classNameAt(named.name, site)) || 'a class';
  const text = `${given.text} instanceof ${wanted}`;
  const truth = inEachOption(given, frame, (value) => {
    if (value.truth !== undefined || (value.constant !== undefined && isScalar(value.constant)))
      return FALSE;
    if (value.refusal && wanted.endsWith('Response')) return TRUE;
    const className = value.role === 'user' ? (value.class ?? vocabulary.userClass()) : value.class;
    const isAnyUser =
      value.role === 'user' && /^(User(Interface)?|Authenticatable)$/.test(shortName(wanted));
    const known =
      isAnyUser || (className === undefined ? undefined : isOfType(className, wanted, codebase));
    if (known === false) return FALSE;
    const isPresent = truthOf(value, line, frame);
    if (known || value.isProof) return isPresent;
    const isTelling = value.role === 'user';
    const tested = derived(`${value.text} instanceof ${wanted}`, [value]);
    return logic.and(isPresent, condition(tested, line, frame, { isTelling }));
  });
  return boolean(truth, text, [given]);
}
