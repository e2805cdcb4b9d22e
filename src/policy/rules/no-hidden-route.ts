import { hiddenRoutes, type HiddenRoutes } from '../../diff/hidden-routes.js';
import { routeLabel } from '../../frameworks/endpoints.js';
import { endpointPairs } from '../../diff/endpoint-pairs.js';
import type { Rule, Violation } from '../rule.js';

const MAX_NAMED = 3;

export const noHiddenRoute: Rule<'no-hidden-route'> = {
  id: 'no-hidden-route',
  summary: 'A route that the gate could read stays readable.',
  compare(comparison) {
    const shown = new Set(comparison.head.catalogue.endpoints);
    const paired = endpointPairs(comparison).map(([old]) => old);
    return hiddenRoutes(comparison, new Set([...shown, ...paired])).map(violation);
  },
};

function violation({ gap, endpoints }: HiddenRoutes): Violation {
  const named = endpoints.slice(0, MAX_NAMED).map((endpoint) => `\`${routeLabel(endpoint)}\``);
  const more = endpoints.length - named.length;
  const routes = named.join(', ') + (more > 0 ? ` and ${more} more` : '');
  return {
    symbol: gap.file,
    file: gap.file,
    line: gap.line ?? 1,
    message: `This change hides ${routes} from the gate. ${gap.message}`,
    help: gap.remedy,
  };
}
