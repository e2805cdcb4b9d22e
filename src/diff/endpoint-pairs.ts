// Which endpoint of the head carries on which of the base. Rules and reports both go by this.

import { groupBy, memoize, sortedBy, without } from '../collections.js';
import { enforcedEndpoints, pathShape, sharedVerbs } from '../frameworks/endpoints.js';
import type { Endpoint } from '../frameworks/records.js';
import type { Codebase } from '../model/codebase.js';
import { bodyOf, findMethod } from '../model/members.js';
import { splitSymbol } from '../model/symbols.js';
import type { Comparison } from './comparison.js';
import { fingerprint, likeness, pairUp, sizeOf } from './likeness.js';
import type { Moves } from './moves.js';

export type EndpointPair = [old: Endpoint, now: Endpoint];

/** What it takes to know a handler by its body alone. Short bodies are often alike. */
const SAME_BODY = { likeness: 0.9, size: 10 };

/** An endpoint that is gone has no pair. Served and documented endpoints are paired apart. */
export const endpointPairs = memoize((comparison: Comparison): EndpointPair[] => {
  const [base, head] = [comparison.base.catalogue, comparison.head.catalogue];
  return [
    ...pairEndpoints(enforcedEndpoints(base), enforcedEndpoints(head), comparison),
    ...pairEndpoints(base.declaredEndpoints, head.declaredEndpoints, comparison),
  ];
});

/** From the surest sign to the weakest. */
export function pairEndpoints(inBase: Endpoint[], inHead: Endpoint[], comparison: Comparison) {
  const { moves } = comparison;
  const pairs: EndpointPair[] = [];
  let [before, after] = [inBase, inHead];
  const add = (found: EndpointPair[]) => {
    pairs.push(...found);
    before = without(
      before,
      found.map(([old]) => old),
    );
    after = without(
      after,
      found.map(([, now]) => now),
    );
  };
  add(unchanged(before, after));
  add(
    onSamePath(
      before,
      after,
      pairs.map(([, now]) => now),
      moves,
    ),
  );
  add(withSameHandler(before, after, moves));
  add(withSameBody(before, after, comparison));
  return pairs;
}

function unchanged(before: Endpoint[], after: Endpoint[]): EndpointPair[] {
  const identityOf = ({ handler, methods, path, constraints }: Endpoint) =>
    [handler, methods, path, constraints].join('\n');
  const candidates = groupBy(after, identityOf);
  return before.flatMap((old): EndpointPair[] => {
    const now = candidates.get(identityOf(old))?.shift();
    return now ? [[old, now]] : [];
  });
}

/** A route whose handler has just moved to another verb is not taken over by its neighbour. */
function onSamePath(before: Endpoint[], after: Endpoint[], kept: Endpoint[], moves: Moves) {
  const byPath = groupBy(after, ({ path }) => pathShape(path));
  const keptByPath = groupBy(kept, ({ path }) => pathShape(path));
  return before.flatMap((old) => {
    const shape = pathShape(old.path);
    const sharesVerb = (now: Endpoint) => sharedVerbs(old, now).length > 0;
    // Two sets of verbs of one route become one when their guards no longer differ.
    const merged = (keptByPath.get(shape) ?? []).filter(({ handler }) => handler === old.handler);
    const candidates = [...(byPath.get(shape) ?? []), ...merged].filter(sharesVerb);
    return closest(old, candidates, moves).map((now): EndpointPair => [old, now]);
  });
}

function withSameHandler(before: Endpoint[], after: Endpoint[], moves: Moves): EndpointPair[] {
  const byHandler = groupBy(after, ({ handler }) => handler);
  return before.flatMap((old) => {
    const candidates = moves.successorsOf(old.handler).flatMap((one) => byHandler.get(one) ?? []);
    return closest(old, candidates, moves).map((now): EndpointPair => [old, now]);
  });
}

/** A handler that changes its name and its path at once. */
function withSameBody(before: Endpoint[], after: Endpoint[], { base, head }: Comparison) {
  const onlyIn = (endpoints: Endpoint[], own: Codebase, other: Codebase) =>
    endpoints.flatMap((endpoint) => {
      const method = !methodOf(endpoint, other) && methodOf(endpoint, own);
      const body = method && fingerprint(bodyOf(method), method.name);
      return body && sizeOf(body) >= SAME_BODY.size ? { endpoint, body } : [];
    });
  if (before.length === 0 || after.length === 0) return [];
  const found = pairUp(
    onlyIn(before, base.codebase, head.codebase),
    onlyIn(after, head.codebase, base.codebase),
    (gone, added) => {
      const alike = likeness(gone.body, added.body);
      return alike >= SAME_BODY.likeness ? alike : 0;
    },
    ({ endpoint }) => splitSymbol(endpoint.handler)[0],
  );
  return [...found].map(([gone, added]): EndpointPair => [gone.endpoint, added.endpoint]);
}

function methodOf({ handler }: Endpoint, codebase: Codebase) {
  const [className, name] = splitSymbol(handler);
  const phpClass = name === undefined ? undefined : codebase.findClass(className);
  return phpClass && findMethod(phpClass, name ?? '');
}

/** For each of an endpoint's verbs, the candidate that is most like it. */
function closest(old: Endpoint, candidates: Endpoint[], moves: Moves): Endpoint[] {
  if (candidates.length <= 1) return candidates;
  const handlers = moves.successorsOf(old.handler);
  const ranked = sortedBy(
    candidates,
    (now) => Number(now.constraints.join() !== old.constraints.join()),
    (now) => Number(!handlers.includes(now.handler)),
    (now) => Number(now.name !== old.name),
    (now) => -commonEnd(now.path, old.path),
  );
  const served = new Set<string>();
  const sharing = ranked.filter((now) => {
    const verbs = sharedVerbs(old, now).filter((verb) => !served.has(verb));
    for (const verb of verbs) served.add(verb);
    return verbs.length > 0;
  });
  return sharing.length > 0 ? sharing : ranked.slice(0, 1);
}

/** A new prefix leaves the end of a path as it was. */
function commonEnd(first: string, second: string): number {
  let length = 0;
  while (length < first.length && first.at(-1 - length) === second.at(-1 - length)) length++;
  return length;
}
