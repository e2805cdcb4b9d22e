import { groupBy } from '../../collections.js';
import { ANY_VERB, pathShape, routeLabel } from '../../frameworks/endpoints.js';
import type { Endpoint } from '../../frameworks/records.js';
import type { Revision } from '../../frameworks/revision.js';
import { urlPatternOf } from '../../frameworks/routing/url-pattern.js';
import { routeTableOf } from '../../frameworks/symfony/routing/loader.js';
import type { Route } from '../../frameworks/symfony/routing/route.js';
import { type Rule, type Violation } from '../rule.js';

const HELP = 'Give one of them another name.';

/** The name is the finding's symbol, since a move can change which of the routes comes later. */
export const duplicateRouteName: Rule<'duplicate-route-name'> = {
  id: 'duplicate-route-name',
  summary: 'No two different routes have the same name.',
  readsBaseAlone: true,
  inspect: ({ revision }) => [...inSymfony(revision), ...inLaravel(revision)],
};

/** Symfony drops the earlier route. On the same path, that is how a route is overridden on purpose. */
function inSymfony({ catalogue, codebase }: Revision): Violation[] {
  if (!catalogue.frameworks.includes('symfony')) return [];
  const { routes, replaced } = routeTableOf(codebase);
  return replaced.flatMap((lost) => {
    const winner = routes.find(({ name }) => name === lost.name);
    if (!winner || codebase.vendor.contains(lost.file) || !isLoss(lost, winner)) return [];
    const label = routeLabel({
      ...lost,
      methods: lost.methods.length > 0 ? lost.methods : [ANY_VERB],
    });
    const message = `The name \`${lost.name}\` is also that of \`${label}\` in \`${lost.file}\`. Symfony drops that route for this one.`;
    return [{ symbol: lost.name, file: winner.file, line: winner.line, message, help: HELP }];
  });
}

function isLoss(lost: Route, winner: Route): boolean {
  const isImportedAgain =
    lost.file === winner.file &&
    lost.line === winner.line &&
    lost.defaults._controller === winner.defaults._controller;
  const keepsVerbs =
    winner.methods.length === 0 ||
    (lost.methods.length > 0 && lost.methods.every((verb) => winner.methods.includes(verb)));
  const isOverridden = pathShape(lost.path) === pathShape(winner.path) && keepsVerbs;
  return !isImportedAgain && !isOverridden && lost.condition === winner.condition;
}

/** Laravel serves both, but `route()` gives the URL of only one. */
function inLaravel({ catalogue }: Revision): Violation[] {
  // A name that ends with a dot is only the prefix of its group, and one with `<` was not evaluated.
  const named = catalogue.routingOrder.filter(
    ({ framework, name }) => framework === 'laravel' && name && !/\.$|</.test(name),
  );
  return [...groupBy(named, ({ name }) => name ?? '')].flatMap(([name, namesakes]) =>
    namesakes.flatMap((endpoint, index) => {
      const first = namesakes.slice(0, index).find((other) => leadElsewhere(other, endpoint));
      if (!first) return [];
      const message = `The name \`${name}\` is also that of \`${routeLabel(first)}\`. \`route()\` gives only one of their URLs, and \`route:cache\` fails.`;
      return [{ symbol: name, file: endpoint.file, line: endpoint.line, message, help: HELP }];
    }),
  );
}

/** Routes under different conditions may never be registered together. */
function leadElsewhere(first: Endpoint, second: Endpoint): boolean {
  const conditionsOf = (endpoint: Endpoint) => urlPatternOf(endpoint).conditions.join();
  return (
    pathShape(first.path) !== pathShape(second.path) && conditionsOf(first) === conditionsOf(second)
  );
}
