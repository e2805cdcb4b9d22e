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
interface LoneRoute {
  endpoint: Endpoint;
  methods: string[];
}

export interface RemovedRoute extends LoneRoute {
  /** A wider route of the head, whose placeholders may stand for this one's fixed segments. */
  wider?: Endpoint;
}

const PLACEHOLDER = /\{(?:[^{}]|\{[^{}]*\})*\}/g;
const OPTIONAL_END = /[/.]?\{\?\}$/;

/** The public endpoints of the base that clients can no longer reach. */
export function removedRoutes({ base, head }: Comparison): RemovedRoute[] {
  const removed = routesOnlyIn(base, head).filter(
    ({ endpoint }) => !isLostFromSight(endpoint, base.codebase, head.codebase),
  );
  if (removed.length === 0) return [];
  const added = new Set(routesOnlyIn(head, base).map(({ endpoint }) => endpoint));
  // One that another handler had before, such as `/users/{id}`, is no heir to `/users/me`.
  const mayTakeOver = (now: Endpoint, old: Endpoint) =>
    added.has(now) || now.handler === old.handler;
  return removed.map((route) => ({
    ...route,
    wider: head.catalogue.endpoints.find(
      (now) => mayTakeOver(now, route.endpoint) && covers(now, route),
    ),
  }));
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
    others.flatMap((other) => shapesOf(other).map((shape) => ({ shape, other }))),
    ({ shape }) => shape,
  );
  const isServed = (verb: string, shape: string) =>
    served.get(shape)?.some(({ other }) => takes(other, verb));
  return endpoints.flatMap((endpoint) => {
    const shapes = shapesOf(endpoint);
    const methods = endpoint.methods.filter((verb) => !shapes.every((one) => isServed(verb, one)));
    return methods.length > 0 ? [{ endpoint, methods }] : [];
  });
}

function takes({ methods }: Endpoint, verb: string): boolean {
  return methods.some(
    (one) => one === verb || one === ANY_VERB || (one === 'GET' && verb === 'HEAD'),
  );
}

function covers(wider: Endpoint, { endpoint, methods }: LoneRoute): boolean {
  const patterns = shapesOf(wider).map((shape) => shape.split('/'));
  const fits = (segments: string[]) =>
    patterns.some(
      (pattern) =>
        pattern.length === segments.length &&
        pattern.every((part, at) => part === '{}' || part === segments[at]),
    );
  return (
    methods.every((verb) => takes(wider, verb)) &&
    shapesOf(endpoint).every((shape) => fits(shape.split('/')))
  );
}

/** The paths that a route answers, with and without its optional end. Requirements are left out. */
function shapesOf({ path, defaulted = [] }: Endpoint): string[] {
  const marked = defaulted.reduce((text, name) => text.replace(`{${name}}`, `{${name}?}`), path);
  let shape = pathShape(marked)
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
