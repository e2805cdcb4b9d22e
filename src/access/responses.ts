// How all frameworks spell the responses and exceptions that turn a request away.

import { isKind } from '../model/value.js';
import { type Refusal, type Term, textOf } from './terms.js';

const DENYING_NAME =
  /(forbidden|unauthori[sz]ed|unauthenticated|denied|notallowed(?<!methodnotallowed)|(authorization|authentication|permissions?)(?=exception|error))(http)?(response|exception|error|page)?$/i;
const INVALID_NAME =
  /(notfound|validation|invalidargument|badrequest|unprocessable(entity)?)(http)?(response|exception|error|page)?$/i;
const REFUSING_NAME =
  /^(redirect|back$|to_route$|nocontent$|witherrors$)|RedirectResponse|error(response|page)?$/i;
const TAKES_STATUS =
  /respon|json|abort|error|status|view|render|exception|die$|fail|send|make|deny/i;
const RESPONSE_NAME = /^(json|render|response|view)$|Response$/i;

const DENYING_CONSTANT = /::HTTP_(FORBIDDEN|UNAUTHORIZED)$/;
const INVALID_CONSTANT =
  /::HTTP_(BAD_R|NOT_(FOUND|ACCEPTABLE)|METHOD_|GONE|CONFLICT|UNPROCESSABLE|UNSUPPORTED|TOO_)/;
const OTHER_CONSTANT = /::HTTP_(NO_CONTENT|PAYMENT|LOCKED|INTERNAL|SERVICE|BAD_G|NOT_IMPL)/;

/** A status as a number, or as a constant of a package that may not be installed. */
export function refusalOfStatus({ constant: status, text }: Term): Refusal | undefined {
  if (isKind(status, 'unknown')) {
    if (DENYING_CONSTANT.test(text)) return 'denial';
    if (INVALID_CONSTANT.test(text)) return 'invalid';
    return OTHER_CONSTANT.test(text) ? 'other' : undefined;
  }
  if (typeof status !== 'bigint') return undefined;
  if (status === 401n || status === 403n) return 'denial';
  if (status === 204n || status === 402n || status === 423n || (status >= 500n && status < 600n)) {
    return 'other';
  }
  return status >= 400n && status < 500n ? 'invalid' : undefined;
}

/** How the result of a call or of `new` refuses, by its name, its arguments and its receiver. */
export function refusalOf(
  name: string,
  given: readonly Term[],
  receiver?: Term,
): Refusal | undefined {
  if (DENYING_NAME.test(name)) return 'denial';
  const takesStatus = TAKES_STATUS.test(name);
  const byStatus = takesStatus ? given.map(refusalOfStatus).find(Boolean) : undefined;
  if (byStatus ?? receiver?.refusal) return byStatus ?? receiver?.refusal;
  if (INVALID_NAME.test(name)) return 'invalid';
  return REFUSING_NAME.test(name) || (takesStatus && given.some(isErrorBody)) ? 'other' : undefined;
}

/** `['error' => …]` and `['success' => false]`. */
function isErrorBody({ items = [] }: Term): boolean {
  return items.some(({ key, value }) => {
    const name = textOf(key);
    if (name === 'success' || name === 'ok') return value.constant === false;
    if (name === 'status') return value.constant === 'error' || value.constant === false;
    return (
      name === 'error' &&
      (value.constant === undefined ? items.length <= 2 && !value.options : Boolean(value.constant))
    );
  });
}

export function isResponseName(name: string): boolean {
  return RESPONSE_NAME.test(name);
}

/** What a handler's answer refuses by, if it is one of the empty ones too. */
export function refusalOfAnswer(answer: Term): Refusal | undefined {
  const { constant: known, refusal } = answer;
  const isEmpty = known === null || known === false || known === '' || answer.items?.length === 0;
  return refusal ?? (isEmpty || isErrorBody(answer) ? 'other' : undefined);
}
