import { groupBy, sortedBy, without } from '../collections.js';
import { isInlineHandler, pathShape, sharedVerbs } from '../frameworks/endpoints.js';
import type { Endpoint } from '../frameworks/records.js';

/** A sign that two endpoints are one route: both have this key, and they fit. */
interface Sign {
  keyOf: (endpoint: Endpoint) => string | null;
  fits: (old: Endpoint, now: Endpoint) => boolean;
}

/** The surest comes first. A closure has no name of its own, so its route must tell. */
const SIGNS: Sign[] = [
  { keyOf: ({ path }) => pathShape(path), fits: shareVerb },
  {
    // A name that ends in a dot is only the prefix of a group.
    keyOf: ({ handler, name }) => (isInlineHandler(handler) && !name?.endsWith('.') ? name : null),
    fits: shareVerb,
  },
  { keyOf: ({ handler, file }) => (isInlineHandler(handler) ? file : null), fits: differByPrefix },
];

/** The routes that pass from one handler to another, and so take their history along. */
export function movedRoutes(before: Endpoint[], after: Endpoint[]): Map<Endpoint, Endpoint> {
  const retired = sortedBy(onlyIn(before, after), ({ path }) => -path.length);
  const newcomers = onlyIn(after, before);
  const heirs = new Map<Endpoint, Endpoint>();
  for (const { keyOf, fits } of SIGNS) {
    const open = groupBy(without(newcomers, heirs.values()), keyOf);
    for (const old of without(retired, heirs.keys())) {
      const key = keyOf(old);
      const candidates = (key && open.get(key)) || [];
      const [heir] = sortedBy(
        candidates.filter((now) => fits(old, now)),
        ({ path }) => Math.abs(path.length - old.path.length),
      );
      if (!heir) continue;
      heirs.set(old, heir);
      // One that takes every verb may stand for several, but only on their own path.
      if (heir.path !== old.path) candidates.splice(candidates.indexOf(heir), 1);
    }
  }
  return heirs;
}

function onlyIn(own: Endpoint[], other: Endpoint[]): Endpoint[] {
  const suspects = without(own, other);
  if (suspects.length === 0) return [];
  const byHandler = groupBy(other, ({ handler }) => handler);
  return suspects.filter(
    ({ handler, path }) => !byHandler.get(handler)?.some((it) => it.path === path),
  );
}

function shareVerb(old: Endpoint, now: Endpoint): boolean {
  return sharedVerbs(old, now).length > 0;
}

/** Every path ends in the root's, and many in a placeholder, so those prove nothing. */
function differByPrefix(old: Endpoint, now: Endpoint): boolean {
  const [shorter = '', longer = ''] = sortedBy(
    [pathShape(old.path), pathShape(now.path)],
    ({ length }) => length,
  );
  return /\/[^/{]/.test(shorter) && longer.endsWith(shorter) && shareVerb(old, now);
}
