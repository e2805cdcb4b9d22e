// What the firewalls and `access_control` do to the requests for one route.

import { unique } from '../../../collections.js';
import type { Codebase } from '../../../model/codebase.js';
import type { Guard } from '../../records.js';
import { hasParameter } from '../config/container.js';
import { recordOf } from '../config/files.js';
import { placeholdersOf, type Route } from '../routing/route.js';
import { listOf, textOf, textsOf } from '../values.js';
import { allOf, anyOf, type Demand, demandFor } from './checks.js';
import { doorsOf, type SecurityConfig, type SecurityEntry, securityOf } from './config.js';
import { demandsOfExpression } from './expression.js';
import { compilePattern, SampleUrls } from './sample-urls.js';

/** Whether an entry matches a request; or, in words, what that depends on. */
type Match = boolean | string;

/** One thing that may happen to a request. With no guard, nothing stops it. */
interface Outcome {
  guard?: Guard;
  dependsOn?: string;
}

interface SampleRequest {
  route: Route;
  verb: string;
  url: string;
}

/** The recipe's firewall for assets and the profiler: a route under it is so by accident. */
const ASSET_FIREWALL = 'dev';

export function coversVerb(methods: readonly string[], verb: string): boolean {
  return (
    methods.length === 0 || methods.includes(verb) || (verb === 'HEAD' && methods.includes('GET'))
  );
}

function methodsOf({ settings }: SecurityEntry): string[] {
  return listOf(settings.methods ?? settings.method).map((verb) => verb.toUpperCase());
}

function patternOf({ settings }: SecurityEntry): string | undefined {
  return textOf(settings.path) ?? (textsOf(settings.pattern).join('|') || undefined);
}

export class AccessControl {
  /** The verbs that some entry treats apart from the others. */
  readonly verbs: string[];
  private readonly config: SecurityConfig;
  private readonly patterns: string[];
  private readonly fixedPaths: Set<string>;

  constructor(
    private readonly codebase: Codebase,
    routes: readonly Route[],
  ) {
    this.config = securityOf(codebase);
    const entries = [...this.config.firewalls, ...this.config.rules];
    this.verbs = unique(entries.flatMap(methodsOf));
    this.patterns = unique(entries.flatMap((entry) => patternOf(entry) ?? []));
    this.fixedPaths = new Set(routes.map(({ path }) => path));
  }

  guardFor(route: Route, verb: string): Guard | undefined {
    const { unread, rules, firewalls } = this.config;
    if (unread) return unknownGuard({ file: unread, line: 1 }, `\`${unread}\` cannot be read`);
    if (rules.length + firewalls.length === 0) return undefined;
    if (rules[0] && hasParameter(route.path)) {
      return unknownGuard(
        rules[0],
        'the path is not known, so any `access_control` rule may apply',
      );
    }
    const samples = new SampleUrls(route);
    const outcomesAt = (urls: string[]) =>
      urls.flatMap((url) => this.outcomes({ route, verb, url }));
    // A URL that is another route's whole path is taken to be meant for that route.
    const aimed = (patterns: string[]) =>
      outcomesAt(
        patterns.flatMap((it) => samples.aimedAt(it)).filter((it) => !this.fixedPaths.has(it)),
      );

    const typical = outcomesAt(samples.typical());
    if (typical.every(({ guard }) => guard?.access === 'public')) return typical[0]?.guard;
    // A pattern with no anchor matches some value of almost any placeholder.
    const isGuarded = typical.some(guards);
    const patterns = this.patterns.filter((pattern) => isGuarded || pattern.startsWith('^'));
    return combine(typical, aimed(patterns));
  }

  private outcomes(request: SampleRequest): Outcome[] {
    const { firewalls } = this.config;
    if (firewalls.length === 0) return this.ruleOutcomes(request);
    return firstMatches(firewalls, request).flatMap(({ entry, dependsOn }) =>
      this.firewallOutcomes(entry, request).map((outcome) => ({ dependsOn, ...outcome })),
    );
  }

  /** `access_control` runs only behind a firewall that is switched on. */
  private firewallOutcomes(firewall: SecurityEntry | undefined, request: SampleRequest): Outcome[] {
    if (!firewall) return [{}];
    const guard = guardAt(firewall, `firewall ${firewall.name}`, {
      access: 'public',
      ability: null,
    });
    if (firewall.settings.security === false) {
      return [firewall.name === ASSET_FIREWALL ? {} : { guard }];
    }
    const { name, path, defaults } = request.route;
    const names = [path, name, name.replace(`.${textOf(defaults._locale)}`, '')];
    if (!doorsOf(firewall).some((door) => names.includes(door))) return this.ruleOutcomes(request);
    return this.ruleOutcomes(request).map((outcome) => ({
      ...outcome,
      guard: outcome.guard ?? guard,
    }));
  }

  private ruleOutcomes(request: SampleRequest): Outcome[] {
    return firstMatches(this.config.rules, request).map(({ entry, dependsOn }) => ({
      guard: entry && this.guardOfRule(entry),
      ...(dependsOn !== undefined && { dependsOn }),
    }));
  }

  private guardOfRule(rule: SecurityEntry): Guard | undefined {
    const { settings } = rule;
    const expression = textOf(settings.allow_if);
    // A rule that only asks for HTTPS ends the search, and declares nothing.
    if (!expression && !('roles' in settings) && 'requires_channel' in settings && !settings.role) {
      return undefined;
    }
    const demands = listOf(settings.roles ?? settings.role).map((it) =>
      demandFor(it, this.codebase),
    );
    if (expression) demands.push(allOf(demandsOfExpression(expression, this.codebase)));
    return guardAt(rule, 'access_control', anyOf(demands));
  }
}

function guards({ guard }: Outcome): boolean {
  return guard !== undefined && guard.access !== 'public';
}

function guardAt({ file, line }: SecurityEntry, source: string, demand: Demand): Guard {
  return { ...demand, source, subjects: [], file, line };
}

function unknownGuard({ file, line }: { file: string; line: number }, cause: string): Guard {
  const source = 'access_control';
  return { access: 'unknown', source, ability: null, subjects: [], cause, file, line };
}

/** One guard for all that may happen to a route's requests. */
function combine(typical: Outcome[], aimed: Outcome[]): Guard | undefined {
  const all = [...typical, ...aimed];
  const guard = all.find(guards)?.guard;
  if (!guard) return typical.every((outcome) => outcome.guard) ? typical[0]?.guard : undefined;
  if (!all.every(guards)) {
    const reason = all.find(({ dependsOn }) => dependsOn)?.dependsOn ?? 'the values in the URL';
    return unknownGuard(guard, `whether \`access_control\` guards it depends on ${reason}`);
  }
  const weaker = aimed.filter((outcome) => outcome.guard?.access !== 'authorized');
  const demand = anyOf([...typical, ...weaker].flatMap((outcome) => outcome.guard ?? []));
  return { ...guard, ...demand };
}

/** Each entry that may be the first to match. No entry stands for a request that matches none. */
function firstMatches(entries: readonly SecurityEntry[], request: SampleRequest) {
  const found: { entry?: SecurityEntry; dependsOn?: string }[] = [];
  for (const entry of entries) {
    const match = matchOf(entry, request);
    if (match === true) return [...found, { entry }];
    if (match !== false) found.push({ entry, dependsOn: match });
  }
  return [...found, {}];
}

function matchOf(entry: SecurityEntry, { route, verb, url }: SampleRequest): Match {
  const byPath = test(patternOf(entry), url);
  if (byPath === false || !coversVerb(methodsOf(entry), verb)) return false;
  const { host, port, ip, ips, request_matcher, attributes, route: name } = entry.settings;
  const byAttribute = Object.entries({
    ...recordOf(attributes),
    _route: name ?? recordOf(attributes)._route,
  });
  const matches: Match[] = [
    byPath,
    ...byAttribute.map(([key, pattern]) => matchAttribute(key, textOf(pattern), route)),
    matchHost(textOf(host), route),
    textsOf(ips ?? ip).length === 0 || 'the address of the client',
    !port || 'the port',
    !request_matcher || `\`${textOf(request_matcher)}\``,
  ];
  return matches.includes(false) ? false : (matches.find((match) => match !== true) ?? true);
}

function test(pattern: string | undefined, text: string): Match {
  if (!pattern) return true;
  return compilePattern(pattern)?.test(text) ?? `the pattern \`${pattern}\``;
}

function matchHost(pattern: string | undefined, { host }: Route): Match {
  if (!pattern) return true;
  return /^[\w.-]+$/.test(host) ? test(`(?i)${pattern}`, host) : 'the host';
}

function matchAttribute(key: string, pattern: string | undefined, route: Route): Match {
  if (!pattern) return true;
  if (key === '_route') {
    return test(pattern, route.name.replace(`.${textOf(route.defaults._locale)}`, ''));
  }
  const value = placeholdersOf(route.path).includes(key) ? undefined : textOf(route.defaults[key]);
  return value === undefined ? `the request's \`${key}\`` : test(pattern, value);
}
