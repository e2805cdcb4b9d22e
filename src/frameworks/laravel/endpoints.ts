// A route with its middleware and its handler, as an endpoint.

import { RESOURCE_ABILITIES } from './conventions.js';
import { isProven } from '../../access/guard.js';
import type { AccessContext } from '../../access/analysis.js';
import { customAttributeGuards } from '../../access/custom.js';
import {
  closureEntry,
  methodCallee,
  NO_READING,
  readHandler,
  type Reading,
} from '../../access/index.js';
import { accessFields } from '../endpoint-access.js';
import { laravelDefinitions } from './guards/policies.js';
import { laravelAccess } from './guards/vocabulary.js';
import { getOrCreate } from '../../collections.js';
import type { PhpClass } from '../../model/codebase.js';
import { isSubtypeOf, sourceNamesOf } from '../../model/hierarchy.js';
import { deprecationOf } from '../../model/markers.js';
import { findMethod, type PhpMethod } from '../../model/members.js';
import { classSite, memberSite } from '../../model/site.js';
import { memberSymbol } from '../../model/symbols.js';
import type { ParameterFacts } from '../../php/facts.js';
import { shortName } from '../../php/names.js';
import type { AdapterContext } from '../adapter.js';
import { inlineHandler } from '../endpoints.js';
import type { Endpoint, Guard } from '../records.js';
import { Bindings } from './bindings.js';
import type { Application } from './boot/application.js';
import { formRequestGuards } from './guards/form-requests.js';
import { type GuardingMiddleware, RouteMiddleware } from './guards/route-middleware.js';
import { ControllerMiddleware } from './middleware/controllers.js';
import type { ServedRoute } from './routing/replacement.js';
import { domainOf, pathOf, placeholdersOf, type Route } from './routing/route.js';
import { projectClass, projectMethod } from '../../model/project-code.js';

export const FRAMEWORK = 'laravel';

interface Handler {
  parameters: readonly ParameterFacts[];
  guards: Guard[];
  reading?: Reading;
  isMissing?: true;
  isDeprecated?: boolean;
}

export class EndpointReader {
  private readonly access: AccessContext;
  private readonly routeMiddleware: RouteMiddleware;
  private readonly controllerMiddleware: ControllerMiddleware;
  private readonly constructorGuards = new Map<PhpClass, Guard[]>();

  constructor(
    private readonly app: Application,
    private readonly context: AdapterContext,
  ) {
    this.access = laravelAccess(context);
    this.routeMiddleware = new RouteMiddleware(app.registry, context);
    this.controllerMiddleware = new ControllerMiddleware(app.interpreter);
  }

  controllerOf({ action }: Route): PhpClass | undefined {
    return action.kind === 'method' ? projectClass(this.app.codebase, action.class) : undefined;
  }

  middlewareOf(route: Route): GuardingMiddleware[] {
    const { action, middleware, excluded, conditions } = route;
    const controller = this.controllerOf(route);
    const own =
      controller && action.kind === 'method'
        ? this.controllerMiddleware.of(controller, action.method)
        : undefined;
    return this.routeMiddleware.of(
      {
        middleware: [...middleware, ...(own?.uses ?? [])],
        excluded: [...excluded, ...(own?.excluded ?? [])],
        conditions,
      },
      { name: route.name ?? null, path: pathOf(route) },
    );
  }

  endpoint({ route, replaces }: ServedRoute): Endpoint {
    const { codebase, router } = this.app;
    const {
      parameters,
      guards: own,
      reading = NO_READING,
      isMissing,
      isDeprecated = false,
    } = this.handlerOf(route);
    const bindings = new Bindings(route, parameters, router.bindings, codebase);
    const found = [
      ...this.middlewareOf(route).flatMap(({ guards }) => guards),
      ...formRequestGuards(parameters, this.access),
      ...own,
    ].map((guard) =>
      guard.subjects.length === 0
        ? guard
        : { ...guard, subjects: bindings.subjects(guard.subjects) },
    );
    const { objects } = bindings;
    const { file, line, verbs: methods } = route;
    const parts = {
      methods,
      path: pathOf(route),
      objects,
      file,
      line,
      guards: withoutDoubts(found),
      reading,
    };
    const endpoint: Endpoint = {
      framework: FRAMEWORK,
      methods: route.verbs,
      path: pathOf(route),
      name: route.name ?? null,
      constraints: constraintsOf(route),
      handler: this.symbolOf(route),
      ...accessFields(parts, this.access, laravelDefinitions(this.access)),
      ...(isMissing && { isImplemented: false }),
      objects,
      deprecated: isDeprecated,
      file: route.file,
      line: route.line,
    };
    if (replaces.length === 0) return endpoint;
    const dropped = replaces.map((old) => ({
      handler: this.symbolOf(old),
      file: old.file,
      line: old.line,
    }));
    return { ...endpoint, replaces: dropped };
  }

  private symbolOf(route: Route): string {
    const { action } = route;
    if (action.kind !== 'method') return inlineHandler(route.verbs, pathOf(route));
    const controller = this.controllerOf(route);
    const method = controller && findMethod(controller, action.method);
    return memberSymbol(controller?.name ?? action.class, method?.name ?? action.method);
  }

  private handlerOf(route: Route): Handler {
    const { action, file, line } = route;
    const custom = this.context.guards;
    const only = (guard: Pick<Guard, 'access' | 'source' | 'cause'>): Handler => ({
      parameters: [],
      guards: [{ ability: null, subjects: [], ...guard, file, line }],
    });
    const unread = (cause: string) => only({ access: 'unknown', source: 'handler', cause });

    if (action.kind === 'unknown') return unread(`its action ${action.code} cannot be evaluated`);
    if (action.kind === 'builtin') {
      const source = action.publicAs;
      return source ? only({ access: 'public', source }) : { parameters: [], guards: [] };
    }
    if (action.kind === 'closure') {
      const { declaration } = action.closure.expression;
      const { site } = action.closure.frame;
      const { parameters } = declaration;
      const reading = readHandler(closureEntry(declaration, site), this.access);
      const guards = [
        ...customAttributeGuards(declaration, site, custom, parameters),
        ...reading.guards,
      ];
      const isDeprecated = deprecationOf(declaration, site) !== undefined;
      return { parameters, guards, reading, isDeprecated };
    }
    const controller = this.controllerOf(route);
    const method = controller && projectMethod(controller, action.method);
    if (method) return this.methodHandler(controller, method);
    if (controller && isLivewireComponent(controller)) {
      const mount = projectMethod(controller, 'mount');
      return mount ? this.methodHandler(controller, mount) : { parameters: [], guards: [] };
    }
    if (controller && RESOURCE_ABILITIES.has(action.method) && lacksMethods(controller))
      return { parameters: [], guards: [], isMissing: true };
    return unread(`\`${shortName(action.class)}::${action.method}()\` is not in the project`);
  }

  private methodHandler(controller: PhpClass, method: PhpMethod): Handler {
    const custom = this.context.guards;
    const { parameters } = method.facts;
    const reading = readHandler(methodCallee(method, controller), this.access);
    const guards = [
      ...customAttributeGuards(controller, classSite(controller), custom),
      ...customAttributeGuards(method.facts, memberSite(method), custom, parameters),
      ...getOrCreate(this.constructorGuards, controller, () => {
        const constructor = projectMethod(controller, '__construct');
        // A closure there is middleware, and is read as such.
        const found =
          constructor && readHandler(methodCallee(constructor, controller), this.access);
        return found?.guards.filter(isProven) ?? [];
      }),
      ...reading.guards,
    ];
    const deprecation =
      deprecationOf(method.facts, memberSite(method)) ??
      deprecationOf(controller, classSite(controller));
    return {
      parameters,
      guards,
      reading,
      isDeprecated: deprecation !== undefined,
    };
  }
}

/** Its `mount()` handles the route, and its other public methods are meant to have none. */
export function isLivewireComponent(phpClass: PhpClass): boolean {
  return isSubtypeOf(phpClass, 'Livewire\\Component');
}

/** All that it inherits is known, so a method that is not found does not exist. */
function lacksMethods(controller: PhpClass): boolean {
  const bringsNoActions = (name: string) =>
    /^Illuminate\\(Routing|Foundation\\(Auth\\Access|Bus|Validation))\\/.test(name);
  const foreign = sourceNamesOf(controller).filter(
    (name) => !projectClass(controller.codebase, name),
  );
  return (
    foreign.every(bringsNoActions) &&
    !['__call', 'callAction'].some((name) => projectMethod(controller, name))
  );
}

/** Drops the doubts about a route that is declared public anyway. */
function withoutDoubts(guards: Guard[]): Guard[] {
  const isPublic = guards.some(({ access }) => access === 'public');
  return guards.filter(({ access }) => !isPublic || access !== 'unknown');
}

function constraintsOf(route: Route): string[] {
  const domain = domainOf(route);
  // Placeholders go by position, because their names tell no two routes apart.
  const patterns = placeholdersOf(route).flatMap(({ name }, index) => {
    const pattern = route.where.get(name);
    return pattern === undefined ? [] : `placeholder ${index + 1} matches ${pattern}`;
  });
  return [...(domain ? [`host ${domain}`] : []), ...patterns, ...route.conditions];
}
