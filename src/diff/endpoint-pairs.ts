import { groupBy, sortedBy, without } from '../collections.js';
import { pathShape, sharedVerbs } from '../frameworks/endpoints.js';
import type { Endpoint } from '../frameworks/records.js';
import type { Moves } from './moves.js';

/**
 * Each endpoint of the base with each that carries it on in the head: on the same verb and path,
 * or else where its handler now answers. One that is gone has no pair, nor has one that both share.
 */
export function pairEndpoints(
  inBase: Endpoint[],
  inHead: Endpoint[],
  moves: Moves,
): [Endpoint, Endpoint][] {
  const [before, after] = [without(inBase, inHead), without(inHead, inBase)];
  const byPath = groupBy(after, ({ path }) => pathShape(path));
  const byHandler = groupBy(after, ({ handler }) => handler);

  const onSameRoute = new Map(
    before.map((old) => {
      const candidates = (byPath.get(pathShape(old.path)) ?? []).filter(
        (now) => sharedVerbs(old, now).length > 0,
      );
      return [old, closest(old, candidates, moves)];
    }),
  );
  const claimed = new Set([...onSameRoute.values()].flat());
  return [...onSameRoute].flatMap(([old, heirs]) => {
    const rerouted = () =>
      moves
        .successorsOf(old.handler)
        .flatMap((handler) => byHandler.get(handler) ?? [])
        .filter((now) => !claimed.has(now));
    const successors = heirs.length > 0 ? heirs : closest(old, rerouted(), moves);
    return successors.map((now): [Endpoint, Endpoint] => [old, now]);
  });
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
