// What `lookup` says of an endpoint, which `search` lists as `GET /loans`.

import { routeLabel } from '../frameworks/endpoints.js';
import type { Endpoint } from '../frameworks/records.js';
import { type Answer, pageOf, type PageRequest } from './bounds.js';
import { findDeclared } from './declarations.js';
import { outline } from './describe.js';
import type { View } from './view.js';

/** By the whole label, by one of the methods and the path, or by the path alone. */
export function endpointsNamed(symbol: string, view: View): Endpoint[] {
  const { endpoints } = view.revision.catalogue;
  const labelled = endpoints.filter((endpoint) => routeLabel(endpoint).trim() === symbol);
  if (labelled.length > 0) return labelled;
  const [, method, path] = /^(?:(\w+) +)?(\/.*)$/.exec(symbol) ?? [];
  const takesMethod = ({ methods }: Endpoint) =>
    !method || methods.includes(method.toUpperCase()) || methods.includes('ANY');
  return endpoints.filter((endpoint) => endpoint.path === path && takesMethod(endpoint));
}

/** One label can stand for several routes, such as those of two hosts. */
export function endpointAnswer(
  symbol: string,
  endpoints: Endpoint[],
  view: View,
  request: PageRequest,
): Answer {
  const page = pageOf('endpoints', endpoints, request, (endpoint) => {
    const { methods, path, name, constraints, handler, access, guards, deprecated } = endpoint;
    const declared = findDeclared(view.codebase, handler);
    return {
      ...{ methods, path, name, constraints, access, deprecated, handler },
      signature: declared?.signature,
      summary: declared && outline(declared).summary,
      guards: guards.map((guard) => ({ ...guard, ...view.placeOf(guard) })),
      ...view.placeOf(endpoint),
    };
  });
  return { fields: { found: true, symbol, kind: 'endpoint', ...view.provenance() }, page };
}
