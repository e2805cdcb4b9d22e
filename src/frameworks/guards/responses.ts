// What all frameworks spell alike: responses that turn a request away, and calls that store.

import type { Value } from '../../model/value.js';
import { shortName } from '../../php/names.js';
import { printExpression } from '../../php/print.js';
import type { Expression, Statement } from '../../php/syntax.js';

const REFUSING_NAME =
  /^(redirect|back$|to_route$)|RedirectResponse|(notfound|error)(response|page)?$/i;
const RESPONSE_NAME = /^(redirect|back$|to_route$|json$|render$|response$|view$)/i;
const DENYING_NAME =
  /(forbidden|unauthori[sz]ed|unauthenticated|denied|authorization(?=exception))(http)?(response|exception|error|page)?$/i;
const ERROR_CONSTANT =
  /^HTTP_(BAD_|NOT_(?!MODIFIED)|METHOD_|GONE|CONFLICT|UNPROCESSABLE|TOO_|INTERNAL|SERVICE)/;
const NOTICE_NAME = /flash|^(log|debug|info|notice|warning|error|alert|critical)/i;
const WRITING_NAME = /^(flush|save|delete|forcedelete|update|destroy|truncate)$/i;
const PASSING_STORE = /session|cache|redis|lock|cookie|pool|log|hash/i;
const TRANSACTION_NAME = /^(transaction|transactional|wrapintransaction)$/;

/** The names of a chain of calls, and the arguments of them all. */
function chainOf(expression: Expression): { names: string[]; given: Expression[] } {
  const { kind } = expression;
  if (kind !== 'new' && kind !== 'call' && kind !== 'methodCall' && kind !== 'staticCall') {
    return { names: [], given: [] };
  }
  const { names, given } =
    kind === 'methodCall' ? chainOf(expression.receiver) : { names: [], given: [] };
  if ('class' in expression && expression.class.kind === 'class') {
    names.push(shortName(expression.class.name));
  }
  if ('name' in expression && typeof expression.name === 'string') {
    names.push(shortName(expression.name));
  }
  return { names, given: [...given, ...expression.arguments.map(({ value }) => value)] };
}

function constantName(expression: Expression): string {
  return expression.kind === 'classConstant' && typeof expression.name === 'string'
    ? expression.name
    : '';
}

/** 401 or 403, as a number or as a constant of a package that may not be installed. */
export function isDenyingStatus(status: Expression, value?: Value): boolean {
  if (value === 401n || value === 403n) return true;
  if (status.kind === 'int') return status.digits === '401' || status.digits === '403';
  return /^HTTP_(FORBIDDEN|UNAUTHORIZED)$/.test(constantName(status));
}

/** An exception or a response that says "not for you". */
export function isDenial(expression: Expression): boolean {
  const { names, given } = chainOf(expression);
  return (
    names.some((name) => DENYING_NAME.test(name)) || given.some((value) => isDenyingStatus(value))
  );
}

/** A redirect, or a response with an error status. */
export function isRefusal(response: Expression): boolean {
  const { names, given } = chainOf(response);
  const isErrorStatus = (value: Expression) =>
    value.kind === 'int'
      ? /^[45]\d\d$/.test(value.digits)
      : ERROR_CONSTANT.test(constantName(value));
  return (
    isDenial(response) ||
    names.some((name) => REFUSING_NAME.test(name)) ||
    given.some(isErrorStatus)
  );
}

/** What is surely an object, and so true. */
export function isResponse(value: Expression): boolean {
  return value.kind === 'new' || chainOf(value).names.some((name) => RESPONSE_NAME.test(name));
}

/** The response of a block that does nothing but leave a notice and turn the request away. */
export function refusalIn(block: readonly Statement[]): Expression | undefined {
  const last = block.at(-1);
  if (last?.kind !== 'return' || !last.value || !isRefusal(last.value)) return undefined;
  return isDenial(last.value) || block.slice(0, -1).every(isNotice) ? last.value : undefined;
}

/** A flash message or a log entry. */
export function isNotice(statement: Statement): boolean {
  return (
    statement.kind === 'expression' &&
    chainOf(statement.value).names.some((name) => NOTICE_NAME.test(name))
  );
}

/** A call that changes the application's data. */
export function isWriting(call: Expression): boolean {
  if (call.kind !== 'methodCall' && call.kind !== 'staticCall') return false;
  if (typeof call.name !== 'string' || !WRITING_NAME.test(call.name)) return false;
  return !PASSING_STORE.test(printExpression({ ...call, arguments: [] }));
}

/** Such a call runs its closure at once, and lets an exception through. */
export function isTransaction(callName: string): boolean {
  return TRANSACTION_NAME.test(callName);
}
