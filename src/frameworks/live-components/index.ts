// Symfony UX Live Components: each `#[LiveAction]` is a controller's method behind one shared route.

import { attributesNamed } from '../../model/attributes.js';
import type { Codebase, PhpClass } from '../../model/codebase.js';
import { isInstantiable } from '../../model/hierarchy.js';
import { methodsOf } from '../../model/members.js';
import { classSite } from '../../model/site.js';
import { memberSymbol } from '../../model/symbols.js';
import { unknownGuard, withGuards } from '../package-guards.js';
import { installs } from '../package-use.js';
import { attributeSettings } from '../symfony/package-attributes.js';
import type { PackageRoute, SymfonyPackage } from '../symfony/package.js';
import { createRoutes, type Route } from '../symfony/routing/route.js';
import { textOf } from '../symfony/values.js';

const NAME = 'live-components';
const ATTRIBUTES = 'Symfony\\UX\\LiveComponent\\Attribute';
const DECLARES_COMPONENT = /\bAsLiveComponent\b/;
const DEFAULT_ROUTE = 'ux_live_component';
const PATH = '/{_live_component}/{_live_action}';
const PLACE = { file: 'composer.json', line: 1 };

export const liveComponents: SymfonyPackage = {
  name: NAME,
  isUsed: (codebase) => installs(codebase, 'symfony/ux-live-component'),
  attributes: [],
  load: ({ resource }) =>
    resource.startsWith('@LiveComponentBundle/')
      ? createRoutes(DEFAULT_ROUTE, { path: PATH }, PLACE)
      : undefined,
  expand(routes, codebase) {
    const isShared = ({ path }: Route) => path.includes('{_live_component}');
    const shared = routes.filter(isShared);
    if (shared.length === 0) return routes;
    const actions = componentsIn(codebase).flatMap((phpClass) => actionsOf(phpClass, shared));
    return [...routes.filter((route) => !isShared(route)), ...actions];
  },
};

function componentsIn(codebase: Codebase): PhpClass[] {
  return codebase
    .filesThatMayMatter(DECLARES_COMPONENT)
    .flatMap((file) => codebase.classesIn(file))
    .filter(isInstantiable);
}

function actionsOf(phpClass: PhpClass, shared: Route[]): PackageRoute[] {
  const site = classSite(phpClass);
  const [attribute] = attributeSettings(phpClass, site, `${ATTRIBUTES}\\AsLiveComponent`, ['name']);
  if (!attribute) return [];
  const { settings } = attribute;
  const component =
    textOf(settings.name) ??
    phpClass.name.replace(/^App\\Twig\\Components\\/, '').replaceAll('\\', ':');
  // Where a service's tag chooses the route, the source of the class does not tell which it is.
  const [route] = [
    ...shared.filter(({ name }) => name === (settings.route ?? DEFAULT_ROUTE)),
    ...createRoutes('', { path: `/_components${PATH}` }, PLACE),
  ];
  if (!route) return [];
  const marks = [`${ATTRIBUTES}\\LiveAction`, `${ATTRIBUTES}\\LiveListener`];
  return methodsOf(phpClass)
    .filter(({ declaredIn }) => !phpClass.codebase.vendor.contains(declaredIn.file))
    .filter(({ facts }) => attributesNamed(facts, ...marks).length > 0)
    .map((method) => {
      const handler = memberSymbol(phpClass.name, method.name);
      const place = { file: method.declaredIn.file, line: method.facts.line };
      const cause =
        'it takes the signed state of a page, so the pages that show its component decide';
      return {
        ...route,
        ...place,
        name: `${DEFAULT_ROUTE} ${handler}`,
        path: route.path
          .replace('{_live_component}', component)
          .replace('{_live_action}', method.name),
        methods: ['POST'],
        defaults: { ...route.defaults, _controller: handler },
        complete: (endpoint) =>
          withGuards(
            {
              ...endpoint,
              framework: NAME,
              kind: 'action',
              name: null,
            },
            [...endpoint.guards, unknownGuard('page', place, cause)],
          ),
      };
    });
}
