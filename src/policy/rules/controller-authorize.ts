import { groupBy, without } from '../../collections.js';
import type { Comparison } from '../../diff/comparison.js';
import { endpointPairs } from '../../diff/endpoint-pairs.js';
import { ANY_VERB, enforcedEndpoints, routeLabel } from '../../frameworks/endpoints.js';
import type { Catalogue } from '../../frameworks/catalogue.js';
import type { Endpoint } from '../../frameworks/records.js';
import type { Revision } from '../../frameworks/revision.js';
import { ruleMeantFor } from '../../frameworks/routing/unused-access-rules.js';
import { findMethod } from '../../model/members.js';
import { shortSymbol, splitSymbol } from '../../model/symbols.js';
import { carelessHandlers } from '../careless-handlers.js';
import { controllerActions } from '../controller-actions.js';
import type { Rule, Violation } from '../rule.js';
import { spellAttribute } from '../signal-syntax.js';

type Minimum = 'authenticated' | 'authorized';

export const controllerAuthorize: Rule<'controller-authorize'> = {
  id: 'controller-authorize',
  summary: 'Every endpoint has a guard, or is declared public.',
  inspect({ revision, comparison, options: { minimum = 'authenticated' } }) {
    const mended = revision === comparison?.base ? mendedEndpoints(comparison, minimum) : undefined;
    // What is mended excuses nothing, not even another route of the same handler.
    const about = (endpoint: Endpoint, violation: Violation) =>
      mended?.has(endpoint) ? { ...violation, variant: 'mended' } : violation;
    const declared = revision.catalogue.declaredEndpoints
      .filter(({ guards }) => guards.length === 0)
      .map((endpoint) =>
        about(endpoint, lacksAuthorize(endpoint.handler, endpoint, revision, routeLabel(endpoint))),
      );
    const unrouted = controllerActions(revision, comparison, { onlyDeclared: true })
      .filter((action) => !action.hasSignalGuard && !action.isRouted)
      .map(({ symbol, method }) =>
        lacksAuthorize(symbol, { file: method.declaredIn.file, line: method.facts.line }, revision),
      );
    const enforced = enforcedEndpoints(revision.catalogue).flatMap((endpoint) =>
      fallsShort(endpoint, minimum, revision.catalogue).map((violation) =>
        about(endpoint, withMissedRule(violation, endpoint, revision)),
      ),
    );
    const careless =
      minimum === 'authorized' ? [] : carelessHandlers(enforcedEndpoints(revision.catalogue));
    return [...declared, ...unrouted, ...enforced, ...careless];
  },
  // An old finding excuses the verbs that its route had, and no more.
  compare(comparison, { minimum = 'authenticated' }) {
    const pairs = groupBy(endpointPairs(comparison), ([, now]) => now);
    return [...pairs].flatMap(([now, own]) => {
      const former = own.map(([old]) => old);
      const gained = gainedVerbs(former, now);
      if (gained.length === 0 || former.every((old) => fallsShort(old, minimum).length === 0))
        return [];
      return fallsShort({ ...now, methods: gained }, minimum, comparison.head.catalogue).map(
        (violation) => ({
          ...violation,
          target: gained.join('|'),
        }),
      );
    });
  },
};

/** Whoever wrote `^/{_locale}/` believes that the page is guarded, and needs to hear why it is not. */
function withMissedRule(violation: Violation, endpoint: Endpoint, revision: Revision): Violation {
  const missed = endpoint.access === 'open' && ruleMeantFor(endpoint, revision);
  if (!missed) return violation;
  const { pattern, rule } = missed;
  const cause = `The \`access_control\` rule \`${pattern}\` in \`${rule.file}\` never matches, because a placeholder is plain text there: write \`[^/]+\` in its place.`;
  return { ...violation, help: `${cause} ${violation.help}` };
}

/** The endpoints of the base that are guarded well enough in the head. */
function mendedEndpoints(comparison: Comparison, minimum: Minimum): Set<Endpoint> {
  const pairs = endpointPairs(comparison);
  const stillShort = pairs.filter(([, now]) => fallsShort(now, minimum).length > 0);
  return new Set(
    without(
      pairs.map(([old]) => old),
      stillShort.map(([old]) => old),
    ),
  );
}

/** The verbs that an endpoint takes on top of all that it had. */
function gainedVerbs(former: Endpoint[], { methods }: Endpoint): string[] {
  const had = former.flatMap((old) => old.methods);
  const keepsAll = methods.includes(ANY_VERB) || had.every((verb) => methods.includes(verb));
  return keepsAll && !had.includes(ANY_VERB) ? without(methods, [...had, 'HEAD', 'OPTIONS']) : [];
}

function lacksAuthorize(
  symbol: string,
  { file, line }: { file: string; line: number },
  { codebase }: Revision,
  route?: string,
): Violation {
  const [className, name = ''] = splitSymbol(symbol);
  const phpClass = codebase.findClass(className);
  const names = phpClass && findMethod(phpClass, name)?.declaredIn.names;
  const suggestion = spellAttribute('Authorize', "ability: '…'", names);
  const subject = `\`${shortSymbol(symbol)}()\`${route ? ` (\`${route}\`)` : ''}`;
  const message = `${subject} has no \`#[Authorize]\`.`;
  return { symbol, file, line, message, help: `Add \`${suggestion}\` above it.`, suggestion };
}

function fallsShort(endpoint: Endpoint, minimum: Minimum, catalogue?: Catalogue): Violation[] {
  const { access, handler, guards, file, line } = endpoint;
  if (access === 'public' || access === 'authorized' || access === minimum) return [];
  if (endpoint.admitsNoOne || endpoint.isImplemented === false) return [];
  // Most actions of a component only sort or page what it shows.
  if (endpoint.kind === 'action' && (access === 'unknown' || !endpoint.writes)) return [];
  const route = `\`${routeLabel(endpoint)}\``;
  const place = { symbol: handler, file, line };
  const unknown = guards.find((guard) => guard.access === 'unknown');
  if (unknown) {
    const cause = (unknown.cause ?? `\`${unknown.source}\` is not understood`).replace(/\.$/, '');
    const message = `The source does not tell who can reach ${route}: ${cause}.`;
    const help = 'If that is a guard, name it under `guards` in the policy. If not, add one.';
    // A page that some guests already reach is the same page once all of them do.
    const admitsGuests = guards.every(({ appliesTo }) => appliesTo === 'guests');
    return [
      {
        ...place,
        message,
        help,
        variant: admitsGuests ? undefined : 'unknown',
        ceiling: 'warning',
      },
    ];
  }
  const message =
    access === 'open'
      ? `${route} has no guard: anyone can reach it.`
      : `${route} lets in any signed-in user.`;
  return [
    {
      ...place,
      message,
      help: 'Add a guard.',
      ...catalogue?.guardAdvice?.(endpoint.framework, minimum),
    },
  ];
}
