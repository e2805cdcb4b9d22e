import { groupBy } from '../../collections.js';
import {
  abilitiesOf,
  enforcedEndpoints,
  isSameRoute,
  routeLabel,
} from '../../frameworks/endpoints.js';
import type { ComponentMethod, Endpoint } from '../../frameworks/records.js';
import { memberSymbol, shortSymbol } from '../../model/symbols.js';
import { foldCase } from '../../php/names.js';
import { distinct, type Rule, type Violation } from '../rule.js';

export const declaredMatchesEnforced: Rule<'declared-matches-enforced'> = {
  id: 'declared-matches-enforced',
  summary: "Signal's `#[Route]` and `#[Authorize]` say what the framework really does.",
  inspect({ revision: { catalogue } }) {
    const enforced = enforcedEndpoints(catalogue);
    if (enforced.length === 0) return [];
    const byHandler = groupBy(enforced, ({ handler }) => foldCase(handler));
    const servedBy = (handler: string) => byHandler.get(foldCase(handler)) ?? [];

    const routes = catalogue.declaredEndpoints.flatMap((declared) =>
      wrongRoute(declared, servedBy(declared.handler), enforced),
    );
    const abilities = catalogue.components.flatMap(({ name, methods }) =>
      methods.flatMap((method) => {
        const symbol = memberSymbol(name, method.name);
        return servedBy(symbol).flatMap((endpoint) => unenforced(symbol, method, endpoint));
      }),
    );
    return distinct([...routes, ...abilities]);
  },
};

/** A handler that no known route reaches is no contradiction, unless another one has its route. */
function wrongRoute(declared: Endpoint, own: Endpoint[], all: Endpoint[]): Violation[] {
  const { handler, file, line, constraints } = declared;
  const isThatRoute = (endpoint: Endpoint) => isSameRoute(declared, withoutRequirements(endpoint));
  if (constraints.length > 0 || own.some(isThatRoute)) return [];
  const [served] = own;
  const rival = served ? undefined : all.find(isThatRoute);
  const fact = served
    ? `the framework serves it at \`${routeLabel(served)}\``
    : rival && `the framework sends that to \`${shortSymbol(rival.handler)}\``;
  if (!fact) return [];
  const target = routeLabel(declared);
  const message = `\`${shortSymbol(handler)}()\` is documented as \`${target}\`, but ${fact}.`;
  return [
    {
      symbol: handler,
      target,
      file,
      line,
      message,
      help: "Correct Signal's `#[Route]` or the route.",
    },
  ];
}

/** `{id<\d+>}` and `{page?}` are documented as `{id}` and `{page}`. */
function withoutRequirements(endpoint: Endpoint): Endpoint {
  return { ...endpoint, path: endpoint.path.replace(/\{(\w+)(?:<.*?>)?(?:\?[^}]*)?\}/g, '{$1}') };
}

function unenforced(symbol: string, method: ComponentMethod, endpoint: Endpoint): Violation[] {
  const { guards, access } = endpoint;
  if (guards.some((guard) => guard.access === 'unknown')) return [];
  // A guard's ability can be an expression or a list, in which the declared one is a word.
  const words = guards.flatMap(({ ability }) =>
    ability ? [ability, ...ability.split(/[\s'"(),|]+/)] : [],
  );
  const checked = abilitiesOf(endpoint);
  const fact =
    checked.length > 0 ? `checks \`${checked.join('`, `')}\`` : `leaves it \`${access}\``;
  return method.notes.authorize
    .filter(({ ability }) => !words.includes(ability) && !method.unevaluated.includes(ability))
    .map(({ ability }) => ({
      symbol,
      target: ability,
      file: method.file,
      line: method.line,
      message: `\`${routeLabel(endpoint)}\` is documented as requiring \`${ability}\`, but the framework ${fact}.`,
      help: `Signal's \`#[Authorize]\` enforces nothing: add a guard for \`${ability}\`, or correct the attribute.`,
    }));
}
