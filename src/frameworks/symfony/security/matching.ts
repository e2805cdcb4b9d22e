// Which firewall, or which rule of `access_control`, a request meets first.

import { memoize } from '../../../collections.js';
import { recordOf } from '../config/files.js';
import { canonicalName, placeholdersOf, type Route } from '../routing/route.js';
import { listOf, textOf, textsOf } from '../values.js';
import type { SecurityEntry } from './config.js';
import { compilePattern } from './sample-urls.js';

/** Whether an entry matches a request; or, in words, what that depends on. */
type Match = boolean | string;

/** An entry that may match. No entry stands for a request that matches none. */
export interface Candidate {
  entry?: SecurityEntry;
  dependsOn?: string;
}

export function coversVerb(methods: readonly string[], verb: string): boolean {
  return (
    methods.length === 0 || methods.includes(verb) || (verb === 'HEAD' && methods.includes('GET'))
  );
}

export const methodsOf = memoize(({ settings }: SecurityEntry) =>
  listOf(settings.methods ?? settings.method).map((verb) => verb.toUpperCase()),
);

export const patternOf = memoize(
  ({ settings }: SecurityEntry) =>
    textOf(settings.path) ?? (textsOf(settings.pattern).join('|') || undefined),
);

/** What an entry asks of a request, other than a path and a verb. */
const conditionsOf = memoize(({ settings }: SecurityEntry): ((route: Route) => Match)[] => {
  const { host, port, ip, ips, request_matcher: matcher, attributes, route: name } = settings;
  const patterns = Object.entries({ ...recordOf(attributes), ...(name ? { _route: name } : {}) });
  const unknowable = [
    ...(textsOf(ips ?? ip).length > 0 ? ['the address of the client'] : []),
    ...(port ? ['the port'] : []),
    ...(matcher ? [`\`${textOf(matcher)}\``] : []),
  ];
  return [
    ...patterns.map(
      ([key, pattern]) =>
        (route: Route) =>
          matchAttribute(key, textOf(pattern) ?? '', route),
    ),
    ...textsOf(host).map((pattern) => (route: Route) => matchHost(pattern, route)),
    ...unknowable.map((cause) => () => cause),
  ];
});

/** The entries that may match a route's requests, if the path does. */
export function candidatesFor(entries: readonly SecurityEntry[], route: Route, verb: string) {
  return entries.flatMap((entry): Candidate[] => {
    const matches = conditionsOf(entry).map((condition) => condition(route));
    if (matches.includes(false) || !coversVerb(methodsOf(entry), verb)) return [];
    return [{ entry, dependsOn: matches.find((match) => typeof match === 'string') }];
  });
}

/** Each candidate that may be the first to match. */
export function firstMatches(candidates: readonly Candidate[], url: string): Candidate[] {
  const found: Candidate[] = [];
  for (const { entry, dependsOn: other } of candidates) {
    const match = test(entry && patternOf(entry), url);
    if (match === false) continue;
    const dependsOn = match === true ? other : match;
    found.push({ entry, dependsOn });
    if (dependsOn === undefined) return found;
  }
  return [...found, {}];
}

function test(pattern: string | undefined, text: string): Match {
  if (!pattern) return true;
  return compilePattern(pattern)?.test(text) ?? `the pattern \`${pattern}\``;
}

function matchHost(pattern: string, { host }: Route): Match {
  return /^[\w.-]+$/.test(host) ? test(`(?i)${pattern}`, host) : 'the host';
}

function matchAttribute(key: string, pattern: string, route: Route): Match {
  if (key === '_route') return test(pattern, canonicalName(route));
  const value = placeholdersOf(route.path).includes(key) ? undefined : textOf(route.defaults[key]);
  return value === undefined ? `the request's \`${key}\`` : test(pattern, value);
}
