// How Laravel spells the questions about the requested route.

import { listOf, textOf } from '../../../access/terms.js';
import type { Call, Meaning } from '../../../access/vocabulary.js';
import { isFacade } from './facades.js';

export function routeMeaning(call: Call): Meaning | undefined {
  const { name, receiver } = call;
  const isOnRequest = receiver?.role === 'request';
  const isOnRoute = receiver?.text === "input('route')" || isFacade(call, 'Route');
  if (!isOnRequest && !isOnRoute) return undefined;
  if (isOnRoute && /^(getname|currentroutename)$/.test(name)) {
    return { kind: 'asks-route', question: { about: 'name' } };
  }
  const given = call.arguments.flatMap(({ value }) => listOf(value));
  const patterns = given.flatMap((pattern) => textOf(pattern) ?? []);
  if (patterns.length === 0 || patterns.length < given.length) return undefined;
  if (isOnRequest ? name === 'routeis' : /^(is|named|currentroutenamed)$/.test(name)) {
    return { kind: 'asks-route', question: { about: 'name', patterns } };
  }
  if (!isOnRequest || name !== 'is') return undefined;
  return { kind: 'asks-route', question: { about: 'path', patterns } };
}
