// What the firewalls and `access_control` do to the requests for one route.

import { memoize, unique } from '../../../collections.js';
import type { Codebase } from '../../../model/codebase.js';
import type { Guard } from '../../records.js';
import { hasParameter } from '../config/container.js';

import { canonicalName, type Route } from '../routing/route.js';
import { listOf, textOf } from '../values.js';
import { allOf, anyOf, type Demand, demandFor } from './checks.js';
import { doorsOf, type SecurityConfig, type SecurityEntry, securityOf } from './config.js';
import { demandsOfExpression } from './expression.js';
import { type Candidate, candidatesFor, firstMatches, methodsOf, patternOf } from './matching.js';
import { SampleUrls } from './sample-urls.js';

/** One thing that may happen to a request. With no guard, nothing stops it. */
interface Outcome {
  guard?: Guard;
  dependsOn?: string;
}

interface SampleRequest {
  route: Route;
  url: string;
  firewalls: Candidate[];
  rules: Candidate[];
}

/** The recipe's firewall for assets and the profiler: a route under it is so by accident. */
const ASSET_FIREWALL = 'dev';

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
    const candidates = {
      firewalls: candidatesFor(firewalls, route, verb),
      rules: candidatesFor(rules, route, verb),
    };
    const outcomesAt = (urls: string[]) =>
      urls.flatMap((url) => this.outcomes({ route, url, ...candidates }));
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
    if (this.config.firewalls.length === 0) return this.ruleOutcomes(request);
    return firstMatches(request.firewalls, request.url).flatMap(({ entry, dependsOn }) =>
      this.firewallOutcomes(entry, request).map((outcome) => ({ dependsOn, ...outcome })),
    );
  }

  /** `access_control` runs only behind a firewall that is switched on. */
  private firewallOutcomes(firewall: SecurityEntry | undefined, request: SampleRequest): Outcome[] {
    if (!firewall) return [{}];
    const asPublic = () =>
      guardAt(firewall, `firewall ${firewall.name}`, { access: 'public', ability: null });
    if (firewall.settings.security === false) {
      return [firewall.name === ASSET_FIREWALL ? {} : { guard: asPublic() }];
    }
    const { route } = request;
    const outcomes = this.ruleOutcomes(request);
    const isDoor = doorsOf(firewall).some(
      (door) => door === route.path || door === canonicalName(route),
    );
    return isDoor ? outcomes.map((it) => ({ ...it, guard: it.guard ?? asPublic() })) : outcomes;
  }

  private ruleOutcomes(request: SampleRequest): Outcome[] {
    return firstMatches(request.rules, request.url).map(({ entry, dependsOn }) => ({
      guard: entry && this.guardOfRule(entry),
      ...(dependsOn !== undefined && { dependsOn }),
    }));
  }

  private readonly guardOfRule = memoize((rule: SecurityEntry): Guard | undefined => {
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
  });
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
    const reason = typical.find(({ dependsOn }) => dependsOn)?.dependsOn ?? 'the values in the URL';
    return unknownGuard(guard, `whether \`access_control\` guards it depends on ${reason}`);
  }
  const weaker = aimed.filter((outcome) => outcome.guard?.access !== 'authorized');
  const demand = anyOf([...typical, ...weaker].flatMap((outcome) => outcome.guard ?? []));
  return { ...guard, implies: undefined, ...demand };
}
