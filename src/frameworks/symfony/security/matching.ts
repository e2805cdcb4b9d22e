// Which firewall, or which rule of `access_control`, a request meets first.

import { recordOf } from '../config/files.js';
import { canonicalName, placeholdersOf, type Route } from '../routing/route.js';
import { listOf, textOf, textsOf } from '../values.js';
import type { SecurityEntry } from './config.js';
import { compilePattern } from './sample-urls.js';

/** Whether an entry matches a request; or, in words, what that depends on. */
type Match = boolean | string;

export interface SampleRequest {
  route: Route;
  verb: string;
  url: string;
}

/** An entry that may match. No entry stands for a request that matches none. */
export interface Candidate {
  entry?: SecurityEntry;
  dependsOn?: string;
}

const NO_ENTRY: Candidate = { entry: undefined, dependsOn: undefined };

export function coversVerb(methods: readonly string[], verb: string): boolean {
  return (
    methods.length === 0 || methods.includes(verb) || (verb === 'HEAD' && methods.includes('GET'))
  );
}

/** What an entry asks of a request, other than a path and a verb. */
function conditionsOf({ settings }: SecurityEntry): ((route: Route) => Match)[] {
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
}

/** An entry, made ready for the many requests that are tried on it. */
export class Matcher {
  readonly methods: string[];
  readonly pattern: string | undefined;
  private readonly expression: RegExp | undefined;
  private readonly conditions: ((route: Route) => Match)[];

  constructor(readonly entry: SecurityEntry) {
    const { settings } = entry;
    this.methods = listOf(settings.methods ?? settings.method).map((verb) => verb.toUpperCase());
    this.pattern = textOf(settings.path) ?? (textsOf(settings.pattern).join('|') || undefined);
    this.expression = this.pattern ? compilePattern(this.pattern) : undefined;
    this.conditions = conditionsOf(entry);
  }

  match(route: Route, verb: string, url: string): Match {
    const byPath = this.expression?.test(url) ?? test(this.pattern, url);
    if (byPath === false || !coversVerb(this.methods, verb)) return false;
    if (this.conditions.length === 0) return byPath;
    const matches = [byPath, ...this.conditions.map((condition) => condition(route))];
    return !matches.includes(false) && (matches.find((match) => match !== true) ?? true);
  }
}

/** Each entry that may be the first to match a request. */
export function firstMatches(
  matchers: readonly Matcher[],
  { route, verb, url }: SampleRequest,
): Candidate[] {
  const found: Candidate[] = [];
  const isSure = matchers.some((matcher) => {
    const match = matcher.match(route, verb, url);
    if (match !== false) {
      found.push({ entry: matcher.entry, dependsOn: match === true ? undefined : match });
    }
    return match === true;
  });
  return isSure ? found : [...found, NO_ENTRY];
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
