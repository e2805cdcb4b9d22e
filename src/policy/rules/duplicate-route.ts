import { groupBy, memoize, sortedBy } from '../../collections.js';
import type { Comparison } from '../../diff/comparison.js';
import {
  enforcedEndpoints,
  isInlineHandler,
  pathShape,
  sharedVerbs,
} from '../../frameworks/endpoints.js';
import type { Catalogue } from '../../frameworks/catalogue.js';
import type { Endpoint } from '../../frameworks/records.js';
import type { Codebase } from '../../model/codebase.js';
import { shortSymbol } from '../../model/symbols.js';
import { originsOf } from '../origin.js';
import type { Rule, Violation } from '../rule.js';

export const duplicateRoute: Rule<'duplicate-route'> = {
  id: 'duplicate-route',
  summary: 'No two endpoints have the same verb and path.',
  inspect({ revision, comparison }) {
    const { catalogue, codebase } = revision;
    const inOrder =
      revision === comparison?.head ? oldestFirst(comparison) : (all: Endpoint[]) => all;
    return routeTables(catalogue)
      .flatMap((endpoints) => [...groupBy(endpoints, addressOf).values()])
      .filter(
        (group) => group.length > 1 && group.some((endpoint) => rivalOf(endpoint, group, codebase)),
      )
      .map(inOrder)
      .flatMap((group) =>
        group.flatMap((endpoint) => {
          const first = rivalOf(endpoint, group, codebase);
          if (!first) return [];
          const movedTo =
            revision === comparison?.base && sharedNewPath(endpoint, first, comparison);
          return [violation(endpoint, first, movedTo || pathShape(endpoint.path))];
        }),
      );
  },
};

function rivalOf(endpoint: Endpoint, group: Endpoint[], codebase: Codebase): Endpoint | undefined {
  const first = group.find((other) => other === endpoint || clash(other, endpoint, codebase));
  return first === endpoint ? undefined : first;
}

/** What is documented and what is served, the latter with the routes that a later one replaced. */
function routeTables(catalogue: Catalogue): Endpoint[][] {
  const registered = enforcedEndpoints(catalogue).flatMap((endpoint) =>
    endpoint.replaces
      ? [...endpoint.replaces.map((replaced) => ({ ...endpoint, ...replaced })), endpoint]
      : endpoint,
  );
  return [catalogue.declaredEndpoints, registered];
}

const byHandler = memoize((catalogue: Catalogue) =>
  groupBy(routeTables(catalogue).flat(), ({ handler }) => handler),
);

function addressOf({ path, constraints }: Endpoint): string {
  const shape = pathShape(path);
  return constraints.length === 0 ? shape : [shape, ...constraints].join('\0');
}

/** The one that was there first is not the duplicate. */
function oldestFirst({ base, moves }: Comparison): (group: Endpoint[]) => Endpoint[] {
  let byAddress: Map<string, Endpoint[]> | undefined;
  const positionInBase = (now: Endpoint) => {
    byAddress ??= groupBy(routeTables(base.catalogue).flat(), addressOf);
    const position = (byAddress.get(addressOf(now)) ?? []).findIndex(
      (old) =>
        moves.successorsOf(old.handler).includes(now.handler) && sharedVerbs(old, now).length > 0,
    );
    return position < 0 ? Infinity : position;
  };
  return (group) => sortedBy(group, positionInBase);
}

/** One method that several classes inherit, or that is routed to twice alike, hides nothing. */
function clash(first: Endpoint, second: Endpoint, codebase: Codebase): boolean {
  if (sharedVerbs(first, second).length === 0) return false;
  if (isInlineHandler(first.handler) || first.access !== second.access) return true;
  const declarationOf = ({ handler }: Endpoint) => originsOf(handler, codebase).symbols.at(-1);
  return declarationOf(first) !== declarationOf(second);
}

/** Where two rivals of the base both are in the head. A new prefix does not make their clash new. */
function sharedNewPath(
  first: Endpoint,
  second: Endpoint,
  { head, moves }: Comparison,
): string | undefined {
  const pathsOf = ({ handler }: Endpoint) =>
    moves
      .successorsOf(handler)
      .flatMap((heir) => byHandler(head.catalogue).get(heir) ?? [])
      .map(({ path }) => pathShape(path));
  const others = pathsOf(second);
  const shared = pathsOf(first).filter((path) => others.includes(path));
  const own = pathShape(first.path);
  return shared.includes(own) ? own : shared[0];
}

function violation(endpoint: Endpoint, first: Endpoint, shape: string): Violation {
  const { handler, path, file, line } = endpoint;
  const verbs = sharedVerbs(first, endpoint).toSorted().join('|');
  const other = isInlineHandler(first.handler)
    ? 'another route'
    : `\`${shortSymbol(first.handler)}()\``;
  return {
    symbol: handler,
    target: `${verbs} ${shape}`,
    file,
    line,
    message: `\`${verbs} ${path}\` is also handled by ${other}, so one of the two is never reached.`,
    help: 'Give one of them another verb or path, or remove it.',
  };
}
