import { memoize, unique, without } from '../collections.js';
import type { Catalogue } from './catalogue.js';
import type { Endpoint } from './records.js';

export const ANY_VERB = 'ANY';

export { accessOf } from '../access/guard.js';

/** The roles and abilities that an endpoint checks, sorted. */
export function abilitiesOf({ guards }: Endpoint): string[] {
  const checks = guards.filter(({ access }) => access === 'authorized');
  return unique(checks.flatMap(({ ability }) => ability ?? [])).sort();
}

/** `GET|POST /loans`. */
export function routeLabel({ methods, path }: Pick<Endpoint, 'methods' | 'path'>): string {
  return `${methods.join('|')} ${path}`;
}

/** The handler of an endpoint that has no method of its own. */
export function inlineHandler(methods: string[], path: string): string {
  return routeLabel({ methods: methods.toSorted(), path });
}

export function isInlineHandler(handler: string): boolean {
  return /^[A-Z|-]+ /.test(handler);
}

/** A path without the names of its placeholders, which no client sees. */
export function pathShape(path: string): string {
  const unnamed = path.includes('{') ? path.replace(/\{!?\w+(?::\w+)?/g, '{') : path;
  const shape = unnamed.includes('/:') ? unnamed.replace(/\/:\w+/g, '/{}') : unnamed;
  return shape.startsWith('/') ? shape : `/${shape}`;
}

/** The endpoints that a framework serves, as opposed to those that are only documented. */
export const enforcedEndpoints = memoize(({ endpoints, declaredEndpoints }: Catalogue) =>
  without(endpoints, declaredEndpoints),
);

/** The verbs that both accept. */
export function sharedVerbs(first: Endpoint, second: Endpoint): string[] {
  if (first.methods.includes(ANY_VERB)) return second.methods;
  if (second.methods.includes(ANY_VERB)) return first.methods;
  return first.methods.filter((verb) => second.methods.includes(verb));
}

/** Tells whether some request has the verb and the path of both. */
export function isSameRoute(first: Endpoint, second: Endpoint): boolean {
  return pathShape(first.path) === pathShape(second.path) && sharedVerbs(first, second).length > 0;
}
