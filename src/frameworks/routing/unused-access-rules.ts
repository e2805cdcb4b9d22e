// The rules of Symfony's `access_control` that decide no request.

import { distance } from 'fastest-levenshtein';
import { memoize } from '../../collections.js';
import { ANY_VERB } from '../endpoints.js';
import type { Endpoint } from '../records.js';
import type { Revision } from '../revision.js';
import { doorsOf, type SecurityEntry, securityOf } from '../symfony/security/config.js';
import { coversVerb, Matcher } from '../symfony/security/matching.js';
import { aimAt, compilePattern } from '../symfony/security/sample-urls.js';
import { listOf } from '../symfony/values.js';
import { urlKeyOf, urlPatternOf } from './url-pattern.js';

export type UnusedAccessRule = { rule: SecurityEntry; pattern: string } & (
  | { cause: 'placeholder'; placeholder: string }
  | { cause: 'no-slash' }
  /** `nearest` is the path of a route that it may have been meant for. */
  | { cause: 'no-route'; nearest?: string }
  | { cause: 'behind'; wider: SecurityEntry; widerPattern: string }
);

/** What narrows a rule beside its path and its verbs. */
const CONDITIONS = ['host', 'port', 'ip', 'ips', 'request_matcher', 'attributes', 'route'];
const OPEN_TO_ALL = ['PUBLIC_ACCESS', 'IS_AUTHENTICATED_ANONYMOUSLY'];
/** In a shorter word, one other letter is as likely another word as a slip. */
const SHORTEST_MISSPELT = 6;

export const unusedAccessRules = memoize((revision: Revision): UnusedAccessRule[] => {
  if (!revision.catalogue.frameworks.includes('symfony')) return [];
  const { codebase, catalogue } = revision;
  return codebase.results('access rules').reuse(codebase, {
    key: 'unused',
    given: [symfonyEndpoints(revision).map(urlKeyOf), catalogue.gaps.length],
    compute: () => findUnused(revision),
  });
});

function findUnused(revision: Revision): UnusedAccessRule[] {
  const { rules, unread } = securityOf(revision.codebase);
  const matchers = unread ? [] : rules.map((rule) => new Matcher(rule));
  return matchers.flatMap((matcher, index) => {
    const { entry: rule, pattern } = matcher;
    if (pattern === undefined || !compilePattern(pattern)) return [];
    const urls = urlsMatching(pattern, revision);
    const fault =
      (urls.length === 0 ? impossibility(pattern) : undefined) ??
      widerRule(matcher, matchers.slice(0, index), urls) ??
      (urls.length === 0 ? absence(rule, pattern, revision) : undefined);
    return fault ? { rule, pattern, ...fault } : [];
  });
}

function symfonyEndpoints({ catalogue }: Revision): Endpoint[] {
  return catalogue.routingOrder.filter(
    ({ framework }) => !['signal', 'laravel'].includes(framework),
  );
}

function urlsMatching(pattern: string, revision: Revision): string[] {
  const aims = aimAt(pattern);
  const ofRoutes = symfonyEndpoints(revision).flatMap((endpoint) => {
    const { sampler, samples } = urlPatternOf(endpoint);
    return samples.concat(sampler.aimedAt(aims));
  });
  const doors = securityOf(revision.codebase).firewalls.flatMap(doorsOf);
  const expression = compilePattern(pattern);
  return ofRoutes.concat(doors).filter((url) => expression?.test(url));
}

/** No URL can match it, whatever the routes are. */
function impossibility(pattern: string) {
  const required = pattern.replace(/\(.*\)/, '');
  if (required.includes('|')) return undefined;
  const placeholder = /(?<!\\)\{[a-z_]\w*\}/i.exec(required)?.[0];
  if (placeholder) return { cause: 'placeholder', placeholder } as const;
  return /^\^\w(?![?*{])/.test(pattern) ? ({ cause: 'no-slash' } as const) : undefined;
}

function widerRule(own: Matcher, earlier: Matcher[], urls: string[]) {
  // The routes of today are not all that the rule speaks of: it may be there for later ones.
  const [aim] = aimAt(own.pattern ?? '');
  const start = aim?.start ?? '';
  const conceivable = [start, `${start}zq`, `${start}/zq/7`, '/zq'];
  const probes = [...urls, ...conceivable.filter((url) => aim?.expression.test(url))];
  const verbs = own.methods.length > 0 ? own.methods : [ANY_VERB];
  const wider = earlier.find(
    ({ entry, methods, pattern = '' }) =>
      CONDITIONS.every((key) => !entry.settings[key]) &&
      verbs.every((verb) => coversVerb(methods, verb)) &&
      probes.every((url) => compilePattern(pattern)?.test(url)),
  );
  if (!wider || probes.length === 0) return undefined;
  if (demandOf(wider.entry) === demandOf(own.entry)) return undefined;
  return { cause: 'behind', wider: wider.entry, widerPattern: wider.pattern ?? '' } as const;
}

function demandOf({ settings }: SecurityEntry): string {
  const roles = listOf(settings.roles ?? settings.role).toSorted();
  return JSON.stringify([roles, settings.allow_if, settings.requires_channel]);
}

/** Where some routes are not known, a rule may be for those, unless it nearly fits a known one. */
function absence({ settings }: SecurityEntry, pattern: string, revision: Revision) {
  const roles = listOf(settings.roles ?? settings.role);
  // Rules that open up assets and the profiler match no route, and do no harm.
  if (!settings.allow_if && roles.every((role) => OPEN_TO_ALL.includes(role))) return undefined;
  const endpoints = symfonyEndpoints(revision);
  const nearest = nearestRoute(pattern, endpoints)?.path;
  const isComplete =
    endpoints.length > 0 &&
    endpoints.every((endpoint) => urlPatternOf(endpoint).expression) &&
    revision.catalogue.gaps.length === 0;
  return nearest || isComplete ? ({ cause: 'no-route', nearest } as const) : undefined;
}

/** A route that the pattern misses only by a leading placeholder, or by one letter. */
function nearestRoute(pattern: string, endpoints: Endpoint[]): Endpoint | undefined {
  const start = aimAt(pattern)[0]?.start ?? '';
  if (start.length < 2) return undefined;
  return endpoints.find(({ path }) => {
    const unprefixed = path.replace(/^\/\{\w+\}/, '');
    if (unprefixed !== path && compilePattern(pattern)?.test(unprefixed)) return true;
    const own = path.split('/').slice(0, start.split('/').length).join('/');
    return own.length >= SHORTEST_MISSPELT && distance(own, start) === 1;
  });
}

/** A rule that would guard the endpoint if its `{placeholder}` were one. */
export function ruleMeantFor(endpoint: Endpoint, revision: Revision): UnusedAccessRule | undefined {
  return unusedAccessRules(revision).find((unused) => {
    if (unused.cause !== 'placeholder') return false;
    const meant = compilePattern(unused.pattern.replace(/\{[a-z_]\w*\}/gi, '[^/]+'));
    return meant?.test(endpoint.path) ?? false;
  });
}
