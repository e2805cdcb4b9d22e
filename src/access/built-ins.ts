// PHP's own functions, and the methods that requests and collections have in every framework.

import { isKind, listValue } from '../model/value.js';
import { equality, membership } from './comparisons.js';
import { credential, isNull, truthOf } from './truth.js';
import type { Frame } from './frame.js';
import type { Formula } from './logic.js';
import { ALL_INPUT, inputTerm, sessionTerm } from './members.js';
import { requestTerm } from './parameters.js';
import { boolean, constant, derived, NULL, READS, type Term, term, textOf } from './terms.js';
import type { Call } from './vocabulary.js';
import { namesForgeryToken } from './words.js';

const VERIFIES_SECRET = /^(hash_equals|password_verify|openssl_verify|sodium_crypto_\w*verify\w*)$/;
const KEEPS_VALUE = /^(intval|strval|trim|strtolower|mb_strtolower|optional|collect|absint)$/;
const GIVES_ALL_INPUT =
  /^(all|only|except|validated?|safe|toarray|json|getpayload|getparsedbody|getqueryparams)$/;
/** What these tell is how a request is made, and nothing that could keep anybody out. */
const DESCRIBES_REQUEST =
  /^(ajax|pjax|wants\w+|expects\w+|accepts\w*|is(json|method\w*|xmlhttprequest|secure)?|(get)?(method|locale|path(info)?|scheme|preferred\w+)|secure|segments?|routeis|(full)?url|getrequesturi)$/;
/** The code of a query that has been run. */
const FETCHED = /(::all|->get)\(\)$/;
const SHOWS_CALLER = /^(ips?|getclientips?)$/;

export function builtInResult(call: Call, frame: Frame): Term | undefined {
  if (call.kind === 'function') return functionResult(call, frame);
  if (call.receiver?.role === 'request') return requestResult(call);
  return call.receiver && methodResult(call, call.receiver, frame);
}

function functionResult(call: Call, frame: Frame): Term | undefined {
  const { name, text, line } = call;
  const given = call.arguments.map(({ value }) => value);
  const [first = NULL, second = NULL] = given;
  const answer = (truth: Formula) => boolean(truth, text, given);
  if (VERIFIES_SECRET.test(name)) {
    const isFromRequest = given.some(
      (value) => value.reads & READS.request || value.roots.length > 0,
    );
    return isFromRequest && !namesForgeryToken(text) ? answer(credential(line, frame)) : undefined;
  }
  if (KEEPS_VALUE.test(name) && given.length === 1) return first;
  switch (name) {
    case 'is_null':
      return answer(isNull(first, line, frame));
    case 'is_object':
    case 'filled':
      return answer(truthOf(first, line, frame));
    case 'blank':
      return answer(frame.logic.not(truthOf(first, line, frame)));
    case 'count':
      return countOf(first, line, frame);
    case 'in_array':
      return answer(membership(first, second, line, frame));
    case 'explode': {
      const [separator, whole] = [textOf(first), textOf(second)];
      return separator && whole !== undefined
        ? constant(listValue(whole.split(separator)))
        : undefined;
    }
    case 'is_array':
    case 'is_string': {
      const known = first.constant;
      if (known === undefined || isKind(known, 'unknown')) return undefined;
      return constant(name === 'is_array' ? isKind(known, 'array') : typeof known === 'string');
    }
    default:
      return undefined;
  }
}

function countOf(list: Term, line: number, frame: Frame): Term {
  if (isKind(list.constant, 'array')) return constant(BigInt(list.constant.entries.size));
  return derived(`count(${list.text})`, [list], { truth: truthOf(list, line, frame) });
}

function requestResult({ name, written, arguments: given, text }: Call): Term {
  const key = given[0]?.value;
  if (/^(get)?session$/.test(name)) return term('session()');
  if (/^(get(current|main)request|instance)$/.test(name)) return requestTerm();
  if (DESCRIBES_REQUEST.test(name)) return term(text);
  if (SHOWS_CALLER.test(name)) return term(text, { reads: READS.caller });
  if (GIVES_ALL_INPUT.test(name) || (!key && /^(input|query|post)$/.test(name))) {
    return textOf(key) && name === 'validated'
      ? inputTerm(textOf(key) ?? '')
      : term(ALL_INPUT, { reads: READS.request });
  }
  if (/^(has|filled|exists|missing)/.test(name)) return term(text, { reads: READS.request });
  return inputTerm(key ? (textOf(key) ?? key.text) : written, { isRouted: name === 'route' });
}

function methodResult(call: Call, receiver: Term, frame: Frame): Term | undefined {
  const { name, text, line } = call;
  const { logic } = frame;
  const [first, ...rest] = call.arguments.map(({ value }) => value);
  const answer = (truth: Formula) => boolean(truth, text, first ? [receiver, first] : [receiver]);
  if (/^(get(current|main|master)?request)$/.test(name) && !first) return requestTerm();
  if (/^(get|has|pull)$/.test(name) && first && /session(\(\))?$/i.test(receiver.text)) {
    return sessionTerm(textOf(first) ?? first.text);
  }
  if (receiver.text === ALL_INPUT && textOf(first) && name.startsWith('get'))
    return inputTerm(textOf(first) ?? '');
  if (!first) {
    if (name === 'count' && (!receiver.query || FETCHED.test(receiver.text)))
      return countOf(receiver, line, frame);
    if (name === 'isnotempty') return answer(truthOf(receiver, line, frame));
    if (name === 'isempty') return answer(logic.not(truthOf(receiver, line, frame)));
    return /^(tostring|value)$/.test(name) && receiver.text.startsWith('input(')
      ? receiver
      : undefined;
  }
  if (name === 'contains' && !first.closure)
    return answer(membership(rest.at(-1) ?? first, receiver, line, frame));
  if (!/^(is|isnot|equals)$/.test(name) || first.constant !== undefined) return undefined;
  const isSame = truthOf(equality(receiver, first, line, frame), line, frame);
  return answer(name === 'isnot' ? logic.not(isSame) : isSame);
}
