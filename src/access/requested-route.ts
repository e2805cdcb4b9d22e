// What middleware can ask about the requested route, by which it exempts some of its routes.

import type { Value } from '../model/value.js';

export interface RequestedRoute {
  name: string | null;
  path: string;
}

/** What its name or its path is or, with patterns, whether that matches one of them. */
export type RouteQuestion =
  { about: 'name'; patterns?: string[] } | { about: 'path'; patterns: string[] };

/** `undefined` where the URL decides. */
export function answerFor(
  { about, patterns }: RouteQuestion,
  route: RequestedRoute,
): Value | undefined {
  const { name, path } = route;
  if (!patterns) return name;
  if (about === 'path') return matchesPath(patterns, path.slice(1) || '/');
  return name !== null && patterns.some((pattern) => matches(pattern, name));
}

/** As Laravel's `Str::is()`: `*` stands for any text. */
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
