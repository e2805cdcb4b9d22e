// EasyAdmin's dashboards and CRUD controllers, and the actions of each.

import { sortedBy } from '../../collections.js';
import type { Codebase, PhpClass } from '../../model/codebase.js';
import { descendantsOf, isInstantiable } from '../../model/hierarchy.js';
import { methodsOf } from '../../model/members.js';
import { classSite, memberSite, type Site } from '../../model/site.js';
import type { Declaration } from '../../php/facts.js';
import { shortName } from '../../php/names.js';
import { kebabCase, snakeCase } from '../word-case.js';
import type { Place } from '../package-guards.js';
import { recordOf } from '../symfony/config/files.js';
import { attributeSettings, type Settings } from '../symfony/package-attributes.js';
import { textOf, textsOf } from '../symfony/values.js';

export const BUNDLE = 'EasyCorp\\Bundle\\EasyAdminBundle';

/** A route below a dashboard's. Its path and name go on from the dashboard's. */
export interface AdminAction extends Place {
  controller: PhpClass;
  method: string;
  path: string;
  name: string;
  /** Empty for every verb. */
  verbs: string[];
  /** Those of its `#[AdminRoute]`. */
  settings: Settings;
}

const BUILT_IN: Record<string, [path: string, ...verbs: string[]]> = {
  index: ['', 'GET'],
  new: ['new', 'GET', 'POST'],
  batchDelete: ['batch-delete', 'POST'],
  autocomplete: ['autocomplete', 'GET'],
  renderFilters: ['render-filters', 'GET'],
  edit: ['{entityId}/edit', 'GET', 'POST', 'PATCH'],
  delete: ['{entityId}/delete', 'POST'],
  detail: ['{entityId}', 'GET'],
};

export function controllersOf(codebase: Codebase, kind: 'Crud' | 'Dashboard'): PhpClass[] {
  const bases = [
    `${BUNDLE}\\Controller\\Abstract${kind}Controller`,
    `${BUNDLE}\\Contracts\\Controller\\${kind}ControllerInterface`,
  ];
  return sortedBy(descendantsOf(codebase, bases).filter(isInstantiable), ({ name }) => name);
}

/** `#[AdminRoute]`, or the `#[AdminCrud]` and `#[AdminAction]` that came before it. */
function adminRoutes(declaration: Declaration, site: Site) {
  const read = (name: string, ...positional: string[]) =>
    attributeSettings(declaration, site, `${BUNDLE}\\Attribute\\${name}`, positional);
  return [
    ...read('AdminRoute', 'path', 'name', 'options'),
    ...read('AdminCrud', 'routePath', 'routeName'),
    ...read('AdminAction', 'routePath', 'routeName', 'methods'),
  ].map(({ settings, ...place }) => ({
    ...place,
    settings,
    path: textOf(settings.path ?? settings.routePath),
    name: textOf(settings.name ?? settings.routeName),
    verbs: textsOf(settings.methods ?? recordOf(settings.options).methods),
  }));
}

function routedMethods(controller: PhpClass) {
  return methodsOf(controller).flatMap((method) =>
    adminRoutes(method.facts, memberSite(method)).map((it) => ({ ...it, method: method.name })),
  );
}

/** `paths` are those that the dashboard gives the built-in actions, by action. */
export function crudActions(controller: PhpClass, paths: Settings): AdminAction[] {
  const { file, line } = controller;
  const [own] = adminRoutes(controller, classSite(controller));
  const word = shortName(controller.name).replace(/(?:Crud)?Controller$/, '');
  const custom = routedMethods(controller);
  const builtIn = Object.keys(BUILT_IN)
    .filter((method) => !custom.some((action) => action.method === method))
    .map((method) => {
      const { routePath, routeName } = recordOf(paths[method]);
      const [path, name] = [textOf(routePath), textOf(routeName)];
      return { method, path, name, verbs: [], settings: {}, file, line };
    });
  return [...builtIn, ...custom].map((action) => {
    const [path = kebabCase(action.method), ...verbs] = Object.hasOwn(BUILT_IN, action.method)
      ? (BUILT_IN[action.method] ?? [])
      : [undefined, 'GET', 'POST'];
    return {
      ...action,
      controller,
      path: `${own?.path ?? kebabCase(word)}/${action.path ?? path}`,
      name: `${own?.name ?? snakeCase(word)}_${action.name ?? snakeCase(action.method)}`,
      verbs: action.verbs.length > 0 ? action.verbs : verbs,
    };
  });
}

/** The actions of a controller that is no CRUD controller. Its own attribute is their prefix. */
export function plainActions(controller: PhpClass): AdminAction[] {
  const onClass = adminRoutes(controller, classSite(controller));
  const onMethods = routedMethods(controller);
  const [prefix] = onMethods.length > 0 ? onClass : [];
  const invoked = onClass.map((route) => ({ ...route, method: '__invoke' }));
  return (onMethods.length > 0 ? onMethods : invoked).map((action) => ({
    ...action,
    controller,
    settings: { ...prefix?.settings, ...action.settings },
    path: `${prefix?.path ?? ''}/${action.path ?? ''}`,
    name: [prefix?.name, action.name].filter(Boolean).join('_'),
  }));
}
