import { abilitiesOf, routeLabel } from '../../frameworks/endpoints.js';
import type { Access, Endpoint } from '../../frameworks/records.js';
import { type Shadowed, shadowedRoutes } from '../../frameworks/routing/shadowing.js';
import { distinct, type Rule, type Violation } from '../rule.js';

const AUDIENCES: Record<Access, string> = {
  open: 'has no guard',
  public: 'is public',
  authenticated: 'lets in any signed-in user',
  authorized: 'has a guard of its own',
  unknown: 'has a guard that cannot be read',
};

export const shadowedRoute: Rule<'shadowed-route'> = {
  id: 'shadowed-route',
  summary: 'No route stands behind a pattern that takes all of its URLs.',
  readsBaseAlone: true,
  inspect: ({ revision }) => distinct(shadowedRoutes(revision).map(violation)),
};

function violation({ endpoint, by, verbs }: Shadowed): Violation {
  const { handler, path, file, line } = endpoint;
  const label = routeLabel({ methods: verbs, path });
  return {
    symbol: handler,
    target: by.handler,
    file,
    line,
    message: `\`${label}\` is never reached: \`${routeLabel(by)}\` comes first and answers instead. That route ${audienceOf(by)}.`,
    help:
      endpoint.framework === 'symfony'
        ? "Give this route a higher `priority`, or the other one's placeholder a requirement."
        : "Declare this route first, or limit the other one's placeholder with `->where()`.",
  };
}

function audienceOf(endpoint: Endpoint): string {
  const abilities = abilitiesOf(endpoint);
  return abilities.length > 0
    ? `requires \`${abilities.join('` and `')}\``
    : AUDIENCES[endpoint.access];
}
