import type { Codebase, PhpClass } from '../../model/codebase.js';
import { isInstantiable } from '../../model/hierarchy.js';
import { projectMethod } from '../../model/project-code.js';
import { classSite } from '../../model/site.js';
import { memberSymbol } from '../../model/symbols.js';
import { shortName } from '../../php/names.js';
import { requires } from '../package-use.js';
import type { Guard } from '../records.js';
import { recordOf } from '../symfony/config/files.js';
import { attributeSettings, type Settings } from '../symfony/package-attributes.js';
import {
  addGuards,
  inheritedMethod,
  methodGuards,
  servedByPackage,
} from '../symfony/package-guards.js';
import type { PackageRoute, SymfonyPackage } from '../symfony/package.js';
import { routesOfClass } from '../symfony/routing/attribute-routes.js';
import { createRoutes, type Route } from '../symfony/routing/route.js';
import { textOf, textsOf } from '../symfony/values.js';
import {
  type AdminAction,
  BUNDLE,
  controllersOf,
  crudActions,
  plainActions,
} from './controllers.js';
import { Permissions } from './permissions.js';

const NAME = 'easyadmin';
const USES_ADMIN_ROUTE = /\bAdminRoute\b/;
/** A default by which the loader's routes are told from the others. */
const MARK = 'routeCreatedByEasyAdmin';

export const easyAdmin: SymfonyPackage = {
  name: NAME,
  isUsed: (codebase) => requires(codebase, 'easycorp/easyadmin-bundle'),
  attributes: [],
  load: ({ type }, codebase) =>
    type === 'easyadmin.routes'
      ? controllersOf(codebase, 'Dashboard').flatMap(routesOfDashboard)
      : undefined,
  expand: (routes, codebase) =>
    routes.some(({ defaults }) => MARK in defaults)
      ? routes
      : [...routes, ...queryRoutes(routes, codebase)],
  guardAdvice: (level) => ({
    help: `Add \`#[IsGranted('${level === 'authorized' ? 'ROLE_…' : 'IS_AUTHENTICATED'}')]\` to the CRUD controller, or a rule for the dashboard's path to \`access_control\`. An attribute on the dashboard does not guard its CRUD controllers.`,
  }),
};

function routesOfDashboard(dashboard: PhpClass): PackageRoute[] {
  const [attribute] = attributeSettings(
    dashboard,
    classSite(dashboard),
    `${BUNDLE}\\Attribute\\AdminDashboard`,
    ['routePath', 'routeName', 'routeOptions'],
  );
  const settings = attribute?.settings ?? {};
  // Before `#[AdminDashboard]` had a path, `index()` had a `#[Route]`.
  const routed = routesOfClass(dashboard).find((route) => isIndexOf(route, dashboard));
  const path = textOf(settings.routePath) ?? routed?.path;
  const name = textOf(settings.routeName) ?? routed?.name;
  if (path === undefined || name === undefined) return [];

  const make = (action: AdminAction, options: Settings, guards: Guard[]) => {
    const full = `${path}/${action.path}`.replace(/\/+/g, '/').replace(/(?<=.)\/$/, '');
    const routeName = [name, action.name].filter(Boolean).join('_');
    const given = { ...options, path: full, methods: action.verbs, defaults: { [MARK]: true } };
    return createRoutes(routeName, given, action).map((route) => served(route, action, guards));
  };
  const { file, line } = attribute ?? dashboard;
  const options = recordOf(settings.routeOptions);
  const home = { controller: dashboard, method: 'index', path: '', name: '', settings, file, line };
  return [
    ...(routed ? [] : make({ ...home, verbs: textsOf(options.methods) }, options, [])),
    ...actionsOf(dashboard, settings).flatMap(({ action, guards }) =>
      make(action, recordOf(action.settings.options), guards),
    ),
  ];
}

function isIndexOf({ defaults }: Route, dashboard: PhpClass): boolean {
  return defaults._controller === memberSymbol(dashboard.name, 'index');
}

function admits(settings: Settings, noun: string, { name }: PhpClass): boolean {
  const allowed = settings[`allowed${noun}`];
  const isAllowed = !Array.isArray(allowed) || allowed.includes(name);
  return isAllowed && !textsOf(settings[`denied${noun}`]).includes(name);
}

/** `settings` are those of the dashboard's attribute. */
function actionsOf(dashboard: PhpClass, settings: Settings) {
  const { codebase } = dashboard;
  const cruds = controllersOf(codebase, 'Crud');
  const ofCruds = cruds
    .filter((crud) => admits(settings, 'Controllers', crud))
    .flatMap((crud) => {
      const permissions = new Permissions(dashboard, crud);
      return crudActions(crud, recordOf(settings.routes))
        .filter(({ method }) => !permissions.isDisabled(method))
        .map((action) => ({ action, guards: permissions.guardsOf(action.method) }));
    });
  const others = codebase
    .filesThatMayMatter(USES_ADMIN_ROUTE)
    .flatMap((file) => codebase.classesIn(file))
    .filter((phpClass) => isInstantiable(phpClass) && !cruds.includes(phpClass))
    .flatMap(plainActions)
    .filter((action) => admits(action.settings, 'Dashboards', dashboard));
  return [...ofCruds, ...others.map((action) => ({ action, guards: [] }))];
}

/** Without the loader, the dashboard's one route serves every action, chosen by the query string. */
function queryRoutes(routes: Route[], codebase: Codebase): PackageRoute[] {
  if (!easyAdmin.isUsed(codebase)) return [];
  return controllersOf(codebase, 'Dashboard').flatMap((dashboard) => {
    const home = routes.find((route) => isIndexOf(route, dashboard));
    if (!home) return [];
    return actionsOf(dashboard, {}).map(({ action, guards }) => {
      const { controller, method, file, line } = action;
      const name = `${home.name} ${memberSymbol(controller.name, method)}`;
      const query = `?crudControllerFqcn=${shortName(controller.name)}&crudAction=${method}`;
      return served({ ...home, name, file, line }, action, guards, query);
    });
  });
}

function served(route: Route, action: AdminAction, guards: Guard[], query = ''): PackageRoute {
  const { controller, method } = action;
  const handler = memberSymbol(controller.name, method);
  return {
    ...route,
    defaults: { ...route.defaults, _controller: handler },
    complete(endpoint, context) {
      const ofClass = projectMethod(controller, method)
        ? []
        : methodGuards(controller, inheritedMethod(controller, method), endpoint.methods, context);
      const path = endpoint.path + query;
      const completed = { ...endpoint, framework: NAME, kind: 'operation' as const, path, handler };
      return addGuards(servedByPackage(completed), [...ofClass, ...guards], context);
    },
  };
}
