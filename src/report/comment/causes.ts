// One cause is one item of the comment, however many findings it gives.

import { groupBy, unique, uniqueBy } from '../../collections.js';
import type { Severity } from '../../config/severity.js';
import type { Change } from '../../diff/change.js';
import { routeLabel } from '../../frameworks/endpoints.js';
import { shortSymbol } from '../../model/symbols.js';
import type { Finding } from '../../policy/result.js';
import {
  alteredEndpoints,
  type EndpointPair,
  ROUTE_SPAN,
  routeOf,
  weakenedRoutes,
  WEAKENING_RULE,
} from '../wording/reported-routes.js';
import { codeList, difference, PLAIN } from '../wording/style.js';

/** A route, a symbol or just a line at which the cause shows. */
export interface Occurrence {
  name: string | undefined;
  file: string;
  line: number;
}

export interface Cause {
  severity: Severity;
  rules: string[];
  /** Those of the first occurrence. They stand for the others, which differ only in their name. */
  findings: Finding[];
  occurrences: Occurrence[];
  /** For weakened routes: each before and after. */
  pairs: EndpointPair[];
}

/** They say of a route that lost its guard what the weakening already does. */
const CONSEQUENT_RULES = ['controller-authorize', 'object-authorization'];

/** In the order of the findings, which must be sorted by severity. */
export function causesOf(findings: readonly Finding[], changes: readonly Change[]): Cause[] {
  const weakened = weakenedRoutes(findings, alteredEndpoints(changes));
  const weakeningOf = new Map<string, Finding>();
  for (const finding of findings.filter(({ rule }) => rule === WEAKENING_RULE)) {
    const routes = weakened.get(finding)?.map(({ after }) => routeLabel(after));
    for (const route of routes ?? [routeOf(finding)]) {
      const key = `${finding.symbol} ${route}`;
      if (!weakeningOf.has(key)) weakeningOf.set(key, finding);
    }
  }
  const leaderOf = (finding: Finding) => {
    const leader = weakeningOf.get(`${finding.symbol} ${routeOf(finding)}`);
    const canJoin = [WEAKENING_RULE, ...CONSEQUENT_RULES].includes(finding.rule);
    return leader && canJoin ? leader : finding;
  };

  const singles = [...groupBy(findings, leaderOf)].map(([leader, own]) =>
    causeAt(leader, own, weakened.get(leader) ?? []),
  );
  return [...groupBy(singles, identityOf).values()].flatMap((alike) =>
    alike.slice(0, 1).map((first) => ({
      ...first,
      rules: unique(alike.flatMap(({ rules }) => rules)),
      occurrences: uniqueBy(
        alike.flatMap(({ occurrences }) => occurrences),
        (occurrence) => JSON.stringify(occurrence),
      ),
      pairs: alike.flatMap(({ pairs }) => pairs),
    })),
  );
}

function causeAt(leader: Finding, findings: Finding[], pairs: EndpointPair[]): Cause {
  const { file, line } = leader;
  const { severity } = findings[0] ?? leader;
  // The other rule's words are needed only where they are the graver ones.
  const said = findings.filter(({ rule }) => rule === leader.rule || severity !== leader.severity);
  const names =
    pairs.length > 0 ? pairs.map(({ after }) => routeLabel(after)) : [subjectOf(leader)?.name];
  return {
    severity,
    rules: unique([leader, ...findings].map(({ rule }) => rule)),
    findings: joinTargets(said),
    occurrences: names.map((name) => ({ name, file, line })),
    pairs,
  };
}

/** Findings on one route that differ only in their target become one, which names all targets. */
function joinTargets(findings: Finding[]): Finding[] {
  const withTarget = ({ message, target }: Finding, words: string) =>
    target === null ? message : message.replace(`\`${target}\``, () => words);
  const wordingOf = (it: Finding) => JSON.stringify([withTarget(it, '\0'), it.help, it.suggestion]);
  return [...groupBy(findings, wordingOf).values()].flatMap((alike) => {
    const targets = codeList(unique(alike.flatMap(({ target }) => target ?? [])), PLAIN);
    return alike.slice(0, 1).map((first) => ({ ...first, message: withTarget(first, targets) }));
  });
}

function identityOf({ severity, findings, pairs: [pair] }: Cause): string {
  const texts = findings.map((finding) => {
    const { rule, help, suggestion, signatures, reason } = finding;
    return [rule, messageAbout(finding, '\0'), help, suggestion, signatures, reason];
  });
  const gained = pair ? difference(pair.after.abilities, pair.before.abilities) : [];
  return JSON.stringify([severity, texts, gained]);
}

/** A finding's message, with these words in place of the route or symbol that it is about. */
export function messageAbout(finding: Finding, words: string): string {
  const subject = subjectOf(finding);
  return subject ? finding.message.replace(subject.text, () => words) : finding.message;
}

/** How the message names what it is about: as `A::b()` (`GET /c`), or as either of the two. */
function subjectOf({ message, symbol }: Finding): { name: string; text: string } | undefined {
  const [span, route] = ROUTE_SPAN.exec(message) ?? [];
  const name = [`${shortSymbol(symbol)}()`, shortSymbol(symbol)].find((it) =>
    message.startsWith(`\`${it}\` `),
  );
  if (span === undefined || route === undefined) {
    return name === undefined ? undefined : { name, text: `\`${name}\`` };
  }
  const both = `\`${name}\` (${span})`;
  return { name: route, text: message.startsWith(both) ? both : span };
}
