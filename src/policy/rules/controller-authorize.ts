import { enforcedEndpoints, routeLabel } from '../../frameworks/endpoints.js';
import { ADAPTERS } from '../../frameworks/index.js';
import type { Endpoint } from '../../frameworks/records.js';
import type { Revision } from '../../frameworks/revision.js';
import { findMethod } from '../../model/members.js';
import { shortSymbol, splitSymbol } from '../../model/symbols.js';
import { controllerActions } from '../controller-actions.js';
import type { Rule, Violation } from '../rule.js';
import { spellAttribute } from '../signal-syntax.js';

type Minimum = 'authenticated' | 'authorized';

export const controllerAuthorize: Rule<'controller-authorize'> = {
  id: 'controller-authorize',
  summary: 'Every endpoint has a guard, or is declared public.',
  inspect({ revision, comparison, options: { minimum = 'authenticated' } }) {
    const declared = revision.catalogue.declaredEndpoints
      .filter(({ guards }) => guards.length === 0)
      .map((endpoint) =>
        lacksAuthorize(endpoint.handler, endpoint, revision, routeLabel(endpoint)),
      );
    const unrouted = controllerActions(revision, comparison)
      .filter((action) => action.isDeclared && !action.hasSignalGuard && !action.isRouted)
      .map(({ symbol, method }) =>
        lacksAuthorize(symbol, { file: method.declaredIn.file, line: method.facts.line }, revision),
      );
    const enforced = enforcedEndpoints(revision.catalogue).flatMap((endpoint) =>
      fallsShort(endpoint, minimum),
    );
    return [...declared, ...unrouted, ...enforced];
  },
};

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

function fallsShort(endpoint: Endpoint, minimum: Minimum): Violation[] {
  const { access, handler, guards, file, line } = endpoint;
  if (access === 'public' || access === 'authorized' || access === minimum) return [];
  const route = `\`${routeLabel(endpoint)}\``;
  const place = { symbol: handler, file, line };
  const unknown = guards.find((guard) => guard.access === 'unknown');
  if (unknown) {
    const cause = (unknown.cause ?? `\`${unknown.source}\` is not understood`).replace(/\.$/, '');
    const message = `The source does not tell who can reach ${route}: ${cause}.`;
    const help = 'If that is a guard, name it under `guards` in the policy. If not, add one.';
    return [{ ...place, message, help, variant: 'unknown', ceiling: 'warning' }];
  }
  const message =
    access === 'open'
      ? `${route} has no guard: anyone can reach it.`
      : `${route} lets in any signed-in user.`;
  const adapter = ADAPTERS.find(({ name }) => name === endpoint.framework);
  return [{ ...place, message, help: 'Add a guard.', ...adapter?.guardAdvice?.(minimum) }];
}
