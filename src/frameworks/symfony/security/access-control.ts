// What the firewalls and `access_control` do to the requests for one route.

import { memoize, unique } from '../../../collections.js';
import type { Codebase } from '../../../model/codebase.js';
import type { Guard } from '../../records.js';
import { hasParameter } from '../config/container.js';

import { canonicalName, type Route } from '../routing/route.js';
import { listOf, textOf } from '../values.js';
import { anyOf, type Demand } from './checks.js';
import { doorsOf, type SecurityConfig, type SecurityEntry, securityOf } from './config.js';
import { firstMatches, Matcher, type SampleRequest } from './matching.js';
import { type Aim, aimAt, SampleUrls } from './sample-urls.js';
import { demandOfRule } from './votes.js';

/** One thing that may happen to a request. With no guard, nothing stops it. */
interface Outcome {
  guard?: Guard;
  dependsOn?: string;
}

/** The recipe's firewall for assets and the profiler: a route under it is so by accident. */
const ASSET_FIREWALL = 'dev';

export class AccessControl {
  /** The verbs that some entry treats apart from the others. */
  readonly verbs: string[];
  private readonly config: SecurityConfig;
  private readonly firewalls: Matcher[];
  private readonly rules: Matcher[];
  private readonly aims: Aim[];
  private readonly fixedPaths: Set<string>;

  constructor(
    private readonly codebase: Codebase,
    routes: readonly Route[],
  ) {
    this.config = securityOf(codebase);
    this.firewalls = this.config.firewalls.map((entry) => new Matcher(entry));
    this.rules = this.config.rules.map((entry) => new Matcher(entry));
    const matchers = [...this.firewalls, ...this.rules];
    this.verbs = unique(matchers.flatMap(({ methods }) => methods));
    this.aims = unique(matchers.flatMap(({ pattern }) => pattern ?? [])).flatMap(aimAt);
    this.fixedPaths = new Set(routes.map(({ path }) => path));
  }

  guardFor(route: Route, verb: string): Guard | undefined {
    const { unread, rules, firewalls } = this.config;
    if (unread) return unknownGuard(unread, `\`${unread.file}\` cannot be read`);
    if (rules.length + firewalls.length === 0) return undefined;
    if (rules[0] && hasParameter(route.path)) {
      return unknownGuard(
        rules[0],
        'the path is not known, so any `access_control` rule may apply',
      );
    }
    const samples = new SampleUrls(route);
    const typical = this.outcomesAt(samples.typical(), route, verb);
    if (typical.every(({ guard }) => guard?.access === 'public')) return typical[0]?.guard;
    // A pattern with no anchor matches some value of almost any placeholder.
    const aims = typical.some(guards) ? this.aims : this.aims.filter((aim) => aim.isAnchored);
    // A URL that is another route's whole path is taken to be meant for that route.
    const aimed = samples.aimedAt(aims).filter((url) => !this.fixedPaths.has(url));
    return combine(typical, this.outcomesAt(aimed, route, verb));
  }

  private outcomesAt(urls: string[], route: Route, verb: string): Outcome[] {
    const outcomes: Outcome[] = [];
    for (const url of urls) {
      const request = { route, verb, url };
      if (this.firewalls.length === 0) outcomes.push(...this.ruleOutcomes(request));
      else this.addFirewallOutcomes(outcomes, request);
    }
    return outcomes;
  }

  /** A firewall's login and logout paths are meant for everyone, even if another may come first. */
  private addFirewallOutcomes(outcomes: Outcome[], request: SampleRequest): void {
    const { route } = request;
    const firewalls = firstMatches(this.firewalls, request);
    const owner = firewalls
      .flatMap(({ entry }) => entry ?? [])
      .find((entry) =>
        doorsOf(entry).some((door) => door === route.path || door === canonicalName(route)),
      );
    for (const firewall of firewalls) {
      for (const { guard, dependsOn } of this.firewallOutcomes(firewall.entry, request)) {
        outcomes.push({
          guard: guard ?? (owner && publicBy(owner)),
          dependsOn: dependsOn ?? firewall.dependsOn,
        });
      }
    }
  }

  /** `access_control` runs only behind a firewall that is switched on. */
  private firewallOutcomes(firewall: SecurityEntry | undefined, request: SampleRequest): Outcome[] {
    if (!firewall) return [{}];
    if (firewall.settings.security !== false) return this.ruleOutcomes(request);
    return [firewall.name === ASSET_FIREWALL ? {} : { guard: publicBy(firewall) }];
  }

  private ruleOutcomes(request: SampleRequest): Outcome[] {
    return firstMatches(this.rules, request).map(({ entry, dependsOn }) => ({
      guard: entry && this.guardOfRule(entry),
      dependsOn,
    }));
  }

  private readonly guardOfRule = memoize((rule: SecurityEntry): Guard | undefined => {
    const { settings } = rule;
    const expression = textOf(settings.allow_if);
    // A rule that only asks for HTTPS ends the search, and declares nothing.
    if (!expression && !('roles' in settings) && 'requires_channel' in settings && !settings.role) {
      return undefined;
    }
    const attributes = listOf(settings.roles ?? settings.role);
    return guardAt(rule, 'access_control', demandOfRule(attributes, expression, this.codebase));
  });
}

function guards({ guard }: Outcome): boolean {
  return guard !== undefined && guard.access !== 'public';
}

function guardAt({ file, line }: SecurityEntry, source: string, demand: Demand): Guard {
  return { ...demand, source, subjects: [], file, line };
}

function publicBy(firewall: SecurityEntry): Guard {
  return guardAt(firewall, `firewall ${firewall.name}`, { access: 'public', ability: null });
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
  const deciding = unique([...typical, ...weaker].map((outcome) => outcome.guard ?? guard));
  return Object.assign({}, guard, anyOf(deciding));
}
