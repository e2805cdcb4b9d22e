// Joins a route with its handler and its guards.

import { NO_READING } from '../../access/index.js';
import { digestOfData } from '../../model/dependencies.js';
import type { Traced } from '../../tracing.js';
import { accessFields } from '../endpoint-access.js';
import { symfonyAccess } from './security/vocabulary.js';
import { symfonyDefinitions } from './security/voters.js';
import { groupBy, once, remember, unique } from '../../collections.js';
import type { Codebase, PhpClass } from '../../model/codebase.js';
import { deprecationOf } from '../../model/markers.js';
import { findMethod, type PhpMethod } from '../../model/members.js';
import { classSite, memberSite } from '../../model/site.js';
import { memberSymbol } from '../../model/symbols.js';
import { withoutLeadingBackslash } from '../../php/names.js';
import type { AdapterContext } from '../adapter.js';
import { ANY_VERB, inlineHandler } from '../endpoints.js';
import type { Endpoint, Guard } from '../records.js';
import { containerOf } from './config/container.js';
import { objectsOf } from './objects.js';
import { placeholdersOf, requirementOf, type Route } from './routing/route.js';
import { AccessControl } from './security/access-control.js';
import { coversVerb } from './security/matching.js';
import { handlerGuards } from './security/handler-guards.js';
import { projectClass } from '../../model/project-code.js';
import { textsOf } from './values.js';

export const FRAMEWORK = 'symfony';

/** What a route for every verb is split into, where its guards differ by verb. */
const COMMON_VERBS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS'];
const BUILT_IN = /^Symfony\\Bundle\\FrameworkBundle\\Controller\\(Template|Redirect)Controller\b/;

interface Handler {
  phpClass: PhpClass;
  method: PhpMethod;
}

export function endpointsOf(routes: Route[], context: AdapterContext): Endpoint[] {
  const { codebase } = context;
  const access = symfonyAccess(context);
  const accessControl = once(() => new AccessControl(codebase, routes));
  const guardsByHandler = new Map<string, Traced<ReturnType<typeof handlerGuards>>>();
  const paths = digestOfData(routes.map(({ path }) => path));

  return routes.flatMap((route) => {
    const [service, name = '__invoke'] = controllerOf(route).split(/::?/);
    const className = service && containerOf(codebase).classOf(service);
    const compute = () =>
      endpointsFor(route, className ? handlerOf(className, name, codebase) : undefined);
    const given = [route, className, paths];
    return access.summaries.reuse({ key: `route ${route.name}`, given, compute }, access);
  });

  function endpointsFor(route: Route, handler: Handler | undefined): Endpoint[] {
    const symbol = handler && memberSymbol(handler.phpClass.name, handler.method.name);
    const { guards: own, reading } =
      handler && symbol
        ? remember(guardsByHandler, symbol, () =>
            handlerGuards(handler.phpClass, handler.method, access),
          )
        : { guards: [], reading: NO_READING };
    const objects = handler ? objectsOf(route, handler.method) : [];
    const guardsFor = (verb: string): Guard[] => {
      const configured = accessControl().guardFor(route, verb);
      const applying = own.filter(({ methods }) => coversVerb(methods, verb));
      if (!handler) return configured ? [configured] : guardsWithoutHandler(route);
      return [...(configured ? [configured] : []), ...applying.map(({ guard }) => guard)];
    };
    const named = [...accessControl().verbs, ...own.flatMap(({ methods }) => methods)];
    return byGuards(route, named, guardsFor).map(({ methods, guards }) => ({
      framework: FRAMEWORK,
      methods,
      path: route.path,
      defaulted: placeholdersOf(route.path).filter((name) => name in route.defaults),
      name: route.name,
      constraints: constraintsOf(route),
      handler: symbol ?? inlineHandler(methods, route.path),
      ...accessFields(
        { ...route, methods, objects, guards, reading },
        access,
        symfonyDefinitions(access),
      ),
      objects,
      deprecated: handler !== undefined && isDeprecated(handler),
      file: route.file,
      line: route.line,
    }));
  }
}

/** A route becomes one endpoint for each set of verbs that is guarded alike. */
function byGuards(route: Route, namedVerbs: string[], guardsFor: (verb: string) => Guard[]) {
  const whole = route.methods.length > 0 ? route.methods : [ANY_VERB];
  if (namedVerbs.length === 0) return [{ methods: whole, guards: guardsFor(ANY_VERB) }];
  const verbs = route.methods.length > 0 ? whole : everyVerb(namedVerbs);
  const judged = verbs.map((verb) => ({ verb, guards: guardsFor(verb) }));
  const groups = [...groupBy(judged, ({ guards }) => JSON.stringify(guards)).values()];
  return groups.map((group) => ({
    methods: groups.length === 1 ? whole : group.map(({ verb }) => verb),
    guards: group[0]?.guards ?? [],
  }));
}

/** Where a rule lists all the common verbs, one more stands for those that it leaves out. */
function everyVerb(named: string[]): string[] {
  const listsAll = COMMON_VERBS.every((verb) => named.includes(verb));
  const other = ['QUERY', 'PURGE'].filter((verb) => listsAll && !named.includes(verb));
  return unique([...COMMON_VERBS, ...named, ...other.slice(0, 1)]);
}

function controllerOf({ defaults }: Route): string {
  return withoutLeadingBackslash(textsOf(defaults._controller).join('::'));
}

function handlerOf(className: string, name: string, codebase: Codebase): Handler | undefined {
  const phpClass = projectClass(codebase, className);
  const method = phpClass && findMethod(phpClass, name);
  const isOwn = method && !codebase.vendor.contains(method.declaredIn.file);
  return phpClass && isOwn ? { phpClass, method } : undefined;
}

function guardsWithoutHandler(route: Route): Guard[] {
  const controller = controllerOf(route);
  const builtIn = BUILT_IN.exec(controller)?.[1];
  if (builtIn === 'Template') return [];
  const guard = { ability: null, subjects: [], file: route.file, line: route.line };
  // A redirect shows nothing: its target has guards of its own.
  if (builtIn === 'Redirect') return [{ ...guard, access: 'public', source: 'redirect' }];
  const cause = controller
    ? `its controller \`${controller}\` is not in the project's source`
    : 'it has no controller, so a listener must answer it';
  return [{ ...guard, access: 'unknown', source: 'controller', cause }];
}

function isDeprecated({ phpClass, method }: Handler): boolean {
  const marker =
    deprecationOf(method.facts, memberSite(method)) ?? deprecationOf(phpClass, classSite(phpClass));
  return marker !== undefined;
}

/** Placeholders go by position, because their names tell no two routes apart. */
function constraintsOf(route: Route): string[] {
  const { host, schemes, condition, path } = route;
  const requirementsIn = (pattern: string, label: string) =>
    placeholdersOf(pattern).flatMap((name, index) => {
      const requirement = requirementOf(route, name);
      return requirement === undefined ? [] : `${label} ${index + 1} matches ${requirement}`;
    });
  const locale = placeholdersOf(path).includes('_locale')
    ? undefined
    : requirementOf(route, '_locale');
  return [
    ...(host ? [`host ${host}`, ...requirementsIn(host, 'host placeholder')] : []),
    ...requirementsIn(path, 'placeholder'),
    ...(schemes.length > 0 ? [`schemes ${schemes.toSorted().join(', ')}`] : []),
    ...(condition ? [`condition ${condition}`] : []),
    ...(locale && route.name.endsWith(`.${locale}`) ? [`locale ${locale}`] : []),
  ];
}
