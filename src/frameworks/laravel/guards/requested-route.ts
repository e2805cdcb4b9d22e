// Questions about the requested route, by which middleware exempts some of its routes.

import { listOf, textOf } from '../../../access/terms.js';
import type { Call, Meaning, RequestedRoute } from '../../../access/vocabulary.js';
import { isFacade } from './facades.js';

export function routeMeaning(call: Call): Meaning | undefined {
  const { name, receiver } = call;
  const isOnRequest = receiver?.role === 'request';
  const isOnRoute = receiver?.text === "input('route')" || isFacade(call, 'Route');
  if (!isOnRequest && !isOnRoute) return undefined;
  if (isOnRoute && /^(getname|currentroutename)$/.test(name)) {
    return { kind: 'asks-route', answerFor: (route) => route.name };
  }
  const given = call.arguments.flatMap(({ value }) => listOf(value));
  const patterns = given.flatMap((pattern) => textOf(pattern) ?? []);
  if (patterns.length === 0 || patterns.length < given.length) return undefined;
  if (isOnRequest ? name === 'routeis' : /^(is|named|currentroutenamed)$/.test(name)) {
    const answerFor = (route: RequestedRoute) =>
      patterns.some((pattern) => route.name !== null && matches(pattern, route.name));
    return { kind: 'asks-route', answerFor };
  }
  if (!isOnRequest || name !== 'is') return undefined;
  return {
    kind: 'asks-route',
    answerFor: ({ path }) => matchesPath(patterns, path.slice(1) || '/'),
  };
}

/** As `Str::is()`: `*` stands for any text. */
function matches(pattern: string, text: string): boolean {
  const parts = pattern.split('*').map((part) => part.replace(/\W/g, '\\$&'));
  return new RegExp(`^${parts.join('.*')}$`, 's').test(text);
}

/** `undefined` where a placeholder's value decides. */
function matchesPath(patterns: string[], path: string): boolean | undefined {
  if (patterns.some((pattern) => matches(pattern, path))) return true;
  const [fixed = '', ...variable] = path.split('{');
  const mayMatch = (pattern: string) => {
    const [start = ''] = pattern.split('*');
    return start.startsWith(fixed) || (pattern.includes('*') && fixed.startsWith(start));
  };
  return variable.length > 0 && patterns.some(mayMatch) ? undefined : false;
}
