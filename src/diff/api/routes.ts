import { groupBy, unique } from '../../collections.js';
import { ANY_VERB, pathShape } from '../../frameworks/endpoints.js';
import type { Endpoint } from '../../frameworks/records.js';
import type { Revision } from '../../frameworks/revision.js';
import type { Codebase } from '../../model/codebase.js';
import { internalOf } from '../../model/markers.js';
import { findMethod, type PhpMethod } from '../../model/members.js';
import { memberSite } from '../../model/site.js';
import { splitSymbol } from '../../model/symbols.js';
import type { Comparison } from '../comparison.js';
import { isDeprecated, type Marked } from './surface.js';

/** An endpoint, with the verbs for which the other revision has no route on its path. */
export interface LoneRoute {
  endpoint: Endpoint;
  methods: string[];
}

const PLACEHOLDER = /\{(?:[^{}]|\{[^{}]*\})*\}/g;
const OPTIONAL_END = /[/.]?\{\?\}$/;

/** The public endpoints of the base that clients can no longer reach. */
export function removedRoutes({ base, head }: Comparison): LoneRoute[] {
  return routesOnlyIn(base, head).filter(
    ({ endpoint }) => !isLostFromSight(endpoint, base.codebase, head.codebase),
  );
}

/** Tells whether an endpoint was added or newly deprecated. */
export function hasRouteNews({ base, head }: Comparison): boolean {
  const deprecatedIn = ({ catalogue }: Revision) =>
    catalogue.endpoints.filter(({ deprecated }) => deprecated);
  return (
    routesOnlyIn(head, base).length > 0 ||
    unmatched(deprecatedIn(head), deprecatedIn(base)).length > 0
  );
}

export function isDeprecatedRoute(endpoint: Endpoint, codebase: Codebase): boolean {
  return endpoint.deprecated || declarationsOf(endpoint, codebase).some(isDeprecated);
}

export function handlerOf({ handler }: Endpoint, codebase: Codebase): PhpMethod | undefined {
  const [holder, name] = splitSymbol(handler);
  const phpClass = name === undefined ? undefined : codebase.findClass(holder);
  return phpClass && findMethod(phpClass, name ?? '');
}

function routesOnlyIn(own: Revision, other: Revision): LoneRoute[] {
  return unmatched(own.catalogue.endpoints, other.catalogue.endpoints).filter(
    ({ endpoint }) => !declarationsOf(endpoint, own.codebase).some((one) => internalOf(...one)),
  );
}

function unmatched(endpoints: Endpoint[], others: Endpoint[]): LoneRoute[] {
  const served = groupBy(
    others.flatMap(({ path, methods }) => shapesOf(path).map((shape) => ({ shape, methods }))),
    ({ shape }) => shape,
  );
  const isServed = (verb: string, shape: string) =>
    served
      .get(shape)
      ?.flatMap(({ methods }) => methods)
      .some((one) => one === verb || one === ANY_VERB || (one === 'GET' && verb === 'HEAD'));
  return endpoints.flatMap((endpoint) => {
    const shapes = shapesOf(endpoint.path);
    const methods = endpoint.methods.filter((verb) => !shapes.every((one) => isServed(verb, one)));
    return methods.length > 0 ? [{ endpoint, methods }] : [];
  });
}

/** The paths that a route answers, with and without its optional end. Requirements are left out. */
function shapesOf(path: string): string[] {
  let shape = pathShape(path)
    .replace(PLACEHOLDER, (placeholder) => (/^\{(?:<.*>)?\?/.test(placeholder) ? '{?}' : '{}'))
    .replace(/\/$/, '');
  const shapes = [shape];
  while (OPTIONAL_END.test(shape)) {
    shape = shape.replace(OPTIONAL_END, '');
    shapes.push(shape);
  }
  return unique(shapes.map((one) => one.replaceAll('{?}', '{}')));
}

function declarationsOf(endpoint: Endpoint, codebase: Codebase): Marked[] {
  const method = handlerOf(endpoint, codebase);
  const phpClass = method && codebase.findClass(splitSymbol(endpoint.handler)[0]);
  if (!method || !phpClass) return [];
  return [
    [method.facts, memberSite(method)],
    [phpClass, phpClass],
  ];
}

/** The route may still be in a file that cannot be read, or be loaded by one. */
function isLostFromSight(endpoint: Endpoint, base: Codebase, head: Codebase): boolean {
  const own = [endpoint.file, ...declarationsOf(endpoint, base).map(([, site]) => site.file)];
  const isRouting = (file: string) =>
    !file.endsWith('.php') || (base.snapshot.isFile(file) && base.classesIn(file).length === 0);
  for (const file of own) if (head.isInput(file)) head.declarations(file);
  return [...head.unreadable.keys()].some(
    (file) => own.includes(file) || (isRouting(file) && !base.unreadable.has(file)),
  );
}
