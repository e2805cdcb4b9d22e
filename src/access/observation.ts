// Tells the observer what one call in the analysed function's own body is.

import type { Analysis } from './analysis.js';
import type { Frame } from './frame.js';
import { reads, type Term } from './terms.js';
import type { Call } from './vocabulary.js';
import { namesPermission } from './words.js';

/** The code of a chain of calls up to its first method. */
const AFTER_START = /(?<=.{6})->\w+\(.*/;
const FILTERS = /^(filter|reject)$/;

export function observeCall(
  call: Call,
  isStatement: boolean,
  frame: Frame,
  perform: () => Term,
): Term {
  const { observer, analysis } = frame;
  if (!observer) return perform();
  const { reach } = frame.state;
  const before = countsOf(analysis);
  const result = perform();
  const after = countsOf(analysis);
  const given = call.arguments.map(({ value }) => value);
  const { line, name, text, receiver } = call;
  const asks = after.asked > before.asked;
  if (given.some((value) => value.closure)) {
    // What a closure does has been observed by itself, but not that it picks the items of a list.
    if (asks && receiver && FILTERS.test(name))
      observer.scope({ line, text: name, query: receiver.text });
    return result;
  }
  const isCheck = asks && frame.state.reach !== reach;
  if (isCheck) observer.check({ line, text, atoms: analysis.asked.slice(before.asked) });

  // The query by which a helper answers a check, or reads a user's setting, limits nothing here.
  const isOnQuery = result.query !== undefined || (isStatement && given.some(isBuilder));
  const isLimit = isOnQuery && !asks && after.scopes > before.scopes;
  if (isLimit) {
    const query = receiver?.text.replace(AFTER_START, '') ?? call.class ?? name;
    observer.scope({
      line,
      text: `${name}(${given.map((value) => value.text).join(', ')})`,
      query,
    });
  }

  // What a check or a condition only reads is part of it, and nothing that it protects.
  const isAsking = isCheck || (frame.isTesting && !result.query);
  const onlyAsks =
    (isAsking && after.effects === before.effects) || (!isCheck && isQuestion(call, result));
  if (onlyAsks || result.refusal) return result;
  const isRelation = Boolean(result.path?.length);
  const isScoped = result.query && (isLimit || isRelation || result.query.scope !== undefined);
  const takesCaller = given.some((value) => reads(value, 'caller'));
  observer.operation({ name, text, reach: frame.state.reach, isScoped, takesCaller });
  return result;
}

function countsOf({ asked, scopes, effects }: Analysis) {
  return { asked: asked.length, scopes: scopes.length, effects: effects.length };
}

function isQuestion({ written }: Call, result: Term): boolean {
  if (result.truth !== undefined || (result.owner === 'user' && !result.query)) return true;
  return namesPermission(written) && reads(result, 'caller');
}

export function isBuilder({ query, class: className = '', text }: Term): boolean {
  const isNamedSo = /(Builder|Query|Criteria)$/.test(className) || /^\$(q|builder)/i.test(text);
  return query !== undefined || isNamedSo;
}
