// Tells the observer what one call in the analysed function's own body is.

import type { Expression } from '../php/syntax.js';
import type { Analysis } from './analysis.js';
import type { Frame } from './frame.js';
import { scopeAmong, tieOf } from './limits.js';
import { observeArguments } from './observed-values.js';
import { isRelation } from './queries.js';
import { reads, type Term } from './terms.js';
import type { Call } from './vocabulary.js';
import { namesCheck, namesLimit, namesPermission, namesVisibility } from './words.js';

/** The code of a chain of calls up to its first method. */
const AFTER_START = /(?<=.{6})->\w+\(.*/;
const BUILDER = /^\$(q|builder)|createQueryBuilder\(/i;
const FILTERS = /^(filter|reject)$/;

export function observeCall(
  call: Call,
  expression: Expression,
  frame: Frame,
  perform: () => Term,
): Term {
  const { observer, analysis } = frame;
  if (!observer) return perform();
  const { reach } = frame.state;
  const isStatement = expression === frame.statement;
  observeArguments(call, frame);
  const before = countsOf(analysis);
  const result = perform();
  const after = countsOf(analysis);
  const given = call.arguments.map(({ value }) => value);
  const { line, name, text, receiver } = call;
  const asks = after.asked > before.asked;
  const query = receiver?.text.replace(AFTER_START, '') ?? call.class ?? name;
  const first = analysis.scopes[before.scopes];
  const isOfRelation =
    first !== undefined &&
    receiver !== undefined &&
    result.query !== undefined &&
    isRelation(receiver);
  if (isOfRelation) {
    const isOfRequest = reads(receiver, 'request');
    observer.scope({
      line,
      text: receiver.text,
      query: receiver.text,
      tie: tieOf(first),
      isOfRequest,
    });
  }
  if (given.some((value) => value.closure)) {
    // What a closure does has been observed by itself, but not that it picks the items of a list.
    if (asks && receiver && FILTERS.test(name))
      observer.scope({ line, text: name, query: receiver.text, tie: 'caller' });
    return result;
  }
  const isCheck = asks && frame.state.reach !== reach;
  if (isCheck) {
    const writes = analysis.effects.slice(before.effects).some(({ write }) => write);
    const isInPassing = (writes || !isStatement) && !frame.isTesting && !namesCheck(call.written);
    const atoms = analysis.asked.slice(before.asked);
    observer.check({ call: expression, line, text, atoms, isInPassing });
  }

  // The query by which a helper answers a check, or reads a user's setting, limits nothing here.
  const isOnQuery = result.query !== undefined || (isStatement && given.some(isBuilder));
  const own = scopeAmong(analysis.scopes.slice(before.scopes + Number(isOfRelation)));
  const tie = own ? tieOf(own.by) : limitsByVisibility(call) ? 'visibility' : undefined;
  const isLimit = isOnQuery && tie !== undefined && (!asks || tie === 'visibility');
  if (isLimit) {
    const step = `${call.written}(${given.map((value) => value.text).join(', ')})`;
    const isOfRequest = name.includes('where') && given.some((value) => reads(value, 'request'));
    observer.scope({
      line,
      text: step,
      query,
      tie,
      isOfRequest,
      reach: tie === 'caller' ? reach : undefined,
    });
  }

  // What a check or a condition only reads is part of it, and nothing that it protects.
  const isAsking = isCheck || (frame.isTesting && !result.query);
  const onlyAsks =
    (isAsking && after.effects === before.effects) || (!isCheck && isQuestion(call, result));
  if (onlyAsks || result.refusal) return result;
  const isScoped =
    result.query &&
    (isLimit ||
      result.query.namesParty ||
      Boolean(result.path?.length) ||
      result.query.scope !== undefined);
  const isLookup = result.query?.chosenBy !== undefined;
  const takesCaller = given.some((value) => reads(value, 'caller'));
  const mayLimit =
    namesLimit(call.written) || (receiver?.owner === 'user' && result.query !== undefined);
  observer.operation({
    call: isCheck ? undefined : expression,
    name,
    text,
    reach: frame.state.reach,
    isScoped,
    isLookup,
    takesCaller,
    mayLimit,
  });
  return result;
}

/** `publicOnly()`, or `where('is_private', false)`. A value from outside only filters a list. */
function limitsByVisibility({ name, written, arguments: given }: Call): boolean {
  if (!/where|^scopes$/.test(name)) return !name.startsWith('or') && namesVisibility(written);
  const isFixed = given.every(({ value }) => value.constant !== undefined);
  return isFixed && !name.startsWith('or') && namesVisibility(`${written} ${given[0]?.value.text}`);
}

function countsOf({ asked, scopes, effects }: Analysis) {
  return { asked: asked.length, scopes: scopes.length, effects: effects.length };
}

function isQuestion({ written }: Call, result: Term): boolean {
  if (result.truth !== undefined || (result.owner === 'user' && !result.query)) return true;
  return namesPermission(written) && reads(result, 'caller');
}

export function isBuilder({ query, path, class: className = '', text }: Term): boolean {
  const isNamedSo = /(Builder|Query|Criteria)$/.test(className) || BUILDER.test(text);
  const isRecord = path?.length === 0;
  return query ? !isRecord : isNamedSo;
}
