// The routes that `#[Route]` and `@Route` declare.

import { isRecord, memoize, sortedBy, unique } from '../../../collections.js';
import type { Codebase, PhpClass } from '../../../model/codebase.js';
import { descendantsOf, isInstantiable, isSubtypeOf } from '../../../model/hierarchy.js';
import { findMethod, methodsOf, type PhpMethod } from '../../../model/members.js';
import { classSite, memberSite, type Site } from '../../../model/site.js';
import type { Declaration } from '../../../php/facts.js';
import { foldCase, shortName } from '../../../php/names.js';
import { asSymfonyRoute, routeAnnotations } from '../annotations.js';
import { type AttributeUse, usesOf } from '../attribute-arguments.js';
import { type Place, recordOf } from '../config/files.js';
import { ROUTES } from '../definitions.js';
import { dataOf, ENVIRONMENT, textOf, textsOf } from '../values.js';
import { createRoutes, placeholdersOf, type Route, type Settings } from './route.js';

const ROUTE_IMPORT =
  /Routing\\(?:Attribute|Annotation|\{)|FOS\\RestBundle\\Controller|FrameworkExtraBundle\\Configuration|Component\\(?:\{|Routing\s*(?:;|as\b))/i;

interface Declared extends Place {
  settings: Settings;
}

/** The classes in the inputs that may have a route, of their own or inherited, by file. */
export const classesWithRoutes = memoize((codebase: Codebase): PhpClass[] => {
  const classesIn = (files: string[]) => files.flatMap((file) => codebase.classesIn(file));
  const importing = classesIn(codebase.filesThatMayMatter(ROUTE_IMPORT));
  const subclasses = withDescendants(
    importing.filter((it) => ROUTES.some(({ name }) => it.parent && isSubtypeOf(it, name))),
  );
  const words = subclasses.map(({ name }) => shortName(name));
  const candidates = [
    ...importing,
    ...classesIn(words.length > 0 ? codebase.filesMentioning(words) : []),
  ];
  const declaring = unique(candidates).filter((phpClass) =>
    [phpClass, ...phpClass.methods].some((it) => routeUses(it, classSite(phpClass)).length > 0),
  );
  return sortedBy(withDescendants(declaring), ({ file }) => file);
});

/** The classes in those of the files that are no inputs. */
export function classesOutsideInputs(codebase: Codebase, files: string[]): PhpClass[] {
  const outside = files.filter(
    (file) => file.endsWith('.php') && !codebase.isInput(file) && codebase.snapshot.isFile(file),
  );
  codebase.snapshot.preload(outside);
  const known = classesWithRoutes(codebase);
  return outside.flatMap((file) => codebase.classesIn(file)).filter((it) => !known.includes(it));
}

function routeUses(declaration: Declaration, site: Site): AttributeUse[] {
  const attributes = [...declaration.attributes, ...routeAnnotations(declaration, site)].map(
    asSymfonyRoute,
  );
  return usesOf({ attributes }, ROUTES, site);
}

function withDescendants(classes: PhpClass[]): PhpClass[] {
  const open = classes.filter((phpClass) => !phpClass.final);
  const codebase = open[0]?.codebase;
  const names = open.map(({ name }) => name);
  return unique([...classes, ...(codebase ? descendantsOf(codebase, names) : [])]);
}

function declaredOn(declaration: Declaration, site: Site): Declared[] {
  return routeUses(declaration, site).map(({ attribute, values }) => {
    const entries = Object.entries(values ?? { path: `%${shortName(attribute.name)}%` });
    const settings = Object.fromEntries(
      entries.map(([key, value]) => [key, dataOf(value ?? null) ?? undefined]),
    );
    return { settings, file: site.file, line: attribute.line };
  });
}

function isInEnvironment({ env }: Settings): boolean {
  const names = textsOf(env);
  return names.length === 0 || names.includes(ENVIRONMENT);
}

export const routesOfClass = memoize((phpClass: PhpClass): Route[] => {
  const onClass = isInstantiable(phpClass) ? declaredOn(phpClass, classSite(phpClass)) : undefined;
  const shared = onClass?.[0]?.settings ?? {};
  if (!onClass || !isInEnvironment(shared)) return [];

  const routes = methodsOf(phpClass)
    .filter(({ declaredIn }) => !phpClass.codebase.vendor.contains(declaredIn.file))
    .flatMap((method) =>
      routesOfMethod(phpClass, method, declaredOn(method.facts, memberSite(method)), shared),
    );
  const invoke = findMethod(phpClass, '__invoke');
  return routes.length === 0 && invoke ? routesOfMethod(phpClass, invoke, onClass, {}) : routes;
});

function routesOfMethod(
  phpClass: PhpClass,
  method: PhpMethod,
  declared: Declared[],
  shared: Settings,
): Route[] {
  let unnamed = 0;
  const optional = method.facts.parameters.filter(({ initializer }) => initializer);
  return declared
    .filter(({ settings }) => isInEnvironment(settings))
    .flatMap(({ settings, file, line }) => {
      const name = textOf(settings.name) ?? defaultName(phpClass.name, method.name, unnamed++);
      const merged = { ...merge(shared, settings), controller: `${phpClass.name}::${method.name}` };
      return createRoutes((textOf(shared.name) ?? '') + name, merged, { file, line });
    })
    .map((route) => {
      const filled = placeholdersOf(route.path).filter((it) => optional.some((p) => p.name === it));
      const defaults = Object.fromEntries(filled.map((placeholder) => [placeholder, null]));
      return { ...route, defaults: { ...defaults, ...route.defaults } };
    });
}

function merge(shared: Settings, own: Settings): Settings {
  return {
    path: joinPaths(shared.path, own.path),
    methods: [...textsOf(shared.methods), ...textsOf(own.methods)],
    schemes: [...textsOf(shared.schemes), ...textsOf(own.schemes)],
    requirements: { ...recordOf(shared.requirements), ...recordOf(own.requirements) },
    defaults: { ...recordOf(shared.defaults), ...recordOf(own.defaults) },
    host: own.host ?? shared.host,
    condition: own.condition ?? shared.condition,
    priority: own.priority ?? shared.priority,
    locale: own.locale ?? shared.locale,
  };
}

/** Either may be a map by locale. No slash is put between them. */
function joinPaths(prefix: unknown, path: unknown): unknown {
  const join = (locale: string) =>
    [prefix, path].map((part) => textOf(isRecord(part) ? part[locale] : part) ?? '').join('');
  const locales = Object.keys({ ...recordOf(prefix), ...recordOf(path) });
  return locales.length > 0 ? Object.fromEntries(locales.map((it) => [it, join(it)])) : join('');
}

function defaultName(className: string, method: string, index: number): string {
  const plain = foldCase(`${className.replaceAll('\\', '_')}_${method}`);
  const name = /(Action|_action)$/.test(method) ? plain.slice(0, -'action'.length) : plain;
  return (index > 0 ? `${name}_${index}` : name)
    .replace(/(bundle|controller)_/g, '_')
    .replaceAll('__', '_');
}
