// Loads routes as the kernel does, following every import.

import { posix } from 'node:path';
import { memoize, sortedBy, unique, without } from '../../../collections.js';
import type { DataDocument } from '../../../config/document.js';
import type { Codebase, PhpClass } from '../../../model/codebase.js';
import { projectClass } from '../../../model/project-code.js';
import { pathMatcher } from '../../../source/patterns.js';
import type { Gap } from '../../records.js';
import { containerOf } from '../config/container.js';
import {
  entriesOf,
  filesAt,
  isGlob,
  type Place,
  readXml,
  readYaml,
  recordOf,
} from '../config/files.js';
import { isUnknownResource, locate } from '../config/resources.js';
import { type PhpConfig, returnedData, runConfigFile } from '../config/runtime.js';
import { kernelOf, routeSetup } from '../kernel.js';
import { packageRoutes } from '../packages.js';
import { logoutRoutes, securityOf } from '../security/config.js';
import { ENVIRONMENT, textOf, textsOf } from '../values.js';
import { classesOutsideInputs, classesWithRoutes, routesOfClass } from './attribute-routes.js';
import { entriesInCollection } from './collection.js';
import { RouteGaps } from './gaps.js';
import { ownLoaderEntries } from './own-loaders.js';
import { entriesFromCalls } from './php-routes.js';
import {
  applyImport,
  createRoutes,
  lastOfEachName,
  type Route,
  type RouteEntry,
  type Settings,
} from './route.js';
import { entriesFromXml } from './xml-routes.js';

const ROUTE_FILE = /\.(ya?ml|php|xml)$/;
const ATTRIBUTE_TYPES = ['attribute', 'annotation'];
const FILE_TYPES = ['yaml', 'php', 'xml', 'glob', 'directory'];
const MAX_IMPORTS = 5000;

export interface RouteTable {
  /** In the order in which the router tries them. */
  routes: Route[];
  /** The routes that a later one with the same name dropped. */
  replaced: Route[];
  gaps: Gap[];
}

export const routeTableOf = memoize((codebase: Codebase): RouteTable => {
  const loader = new RouteLoader(codebase);
  const container = containerOf(codebase);
  const all = loader.loadAll().map((route) => ({
    ...route,
    ...applyParameters(route, (data) => container.resolve(data)),
  }));
  const kept = lastOfEachName(all);
  return {
    routes: sortedBy(kept, ({ priority = 0 }) => -priority),
    replaced: without(all, kept),
    gaps: loader.gaps.all(),
  };
});

function applyParameters(route: Route, resolve: (data: unknown) => unknown): Partial<Route> {
  return {
    path: textOf(resolve(route.path))?.replace(/^\/+/, '/'),
    host: textOf(resolve(route.host)) ?? '',
    requirements: recordOf(resolve(route.requirements)),
  };
}

class RouteLoader {
  readonly gaps = new RouteGaps();
  private readonly loading = new Set<string>();
  private readonly loaded = new Set<string>();
  private readonly imported = new Set<PhpClass>();
  private imports = 0;

  constructor(private readonly codebase: Codebase) {}

  loadAll(): Route[] {
    const { codebase, gaps, imported } = this;
    const configured = this.fromContainer() ?? this.fromKernel() ?? this.byConvention();
    const kernel = kernelOf(codebase);
    const own = kernel ? this.ofClasses((phpClass) => phpClass === kernel) : [];
    // What is not read of the project's own configuration may import any controller.
    if (!configured || gaps.mayHideImports) {
      return [...this.ofClasses((it) => !imported.has(it)), ...(configured ?? []), ...own];
    }
    for (const file of this.usualFiles())
      if (!this.loaded.has(file)) gaps.unloadedFile(codebase, file);
    const classes = classesWithRoutes(codebase);
    if (!classes.some((phpClass) => imported.has(phpClass))) {
      gaps.unimported(unique(classes.flatMap(routesOfClass).map(({ file }) => file)));
    }
    return [...configured, ...own];
  }

  private fromContainer(): Route[] | undefined {
    const main = containerOf(this.codebase).mainRouteImport();
    return main && this.ofImport({ resource: main.resource, type: main.type }, main);
  }

  private fromKernel(): Route[] | undefined {
    const config = routeSetup(this.codebase);
    if (!config) return undefined;
    const entries = entriesFromCalls(config.calls);
    const known = entries.filter(({ settings }) => !isUnknownResource(String(settings.resource)));
    if (config.missed || known.length < entries.length) {
      const usual = this.byConvention();
      // With files in the usual places, the unknown part is most often the way to just those.
      const unknown = without(entries, known)[0]?.place ?? config.missed;
      if (unknown && !usual && known.length > 0) this.gaps.unknownCode(unknown);
      return usual || known.length > 0 ? [...(usual ?? []), ...this.ofEntries(known)] : undefined;
    }
    const routes = this.ofEntries(entries);
    const hasConfiguration = routes.length + this.loaded.size + this.usualFiles().length > 0;
    return hasConfiguration ? routes : undefined;
  }

  /** `undefined` for a project with no route files, such as a bundle. */
  private byConvention(): Route[] | undefined {
    const all = this.usualFiles();
    const main = all.filter((file) => posix.dirname(file) === 'config');
    const files = all.filter((file) => !main.slice(1).includes(file));
    return files.length > 0 ? this.ofFiles(files) : undefined;
  }

  private usualFiles(): string[] {
    const all = filesAt(this.codebase, 'config').filter((file) => ROUTE_FILE.test(file));
    const inFolder = (folder: string) => all.filter((file) => posix.dirname(file) === folder);
    const main = ['yaml', 'php', 'yml', 'xml'].map((it) => `config/routes.${it}`);
    return [
      ...inFolder(`config/routes/${ENVIRONMENT}`),
      ...inFolder('config/routes'),
      ...main.filter((file) => all.includes(file)),
    ];
  }

  private ofFiles(files: string[]): Route[] {
    this.codebase.snapshot.preload(files);
    return files.flatMap((file) => {
      if (this.loading.has(file) || this.imports++ > MAX_IMPORTS) {
        return this.gaps.unreadable(
          { file, line: 1 },
          'It imports itself, or the imports do not end',
        );
      }
      this.loading.add(file);
      this.loaded.add(file);
      const routes = this.ofEntries(this.entriesIn(file));
      this.loading.delete(file);
      return routes;
    });
  }

  private entriesIn(file: string): RouteEntry[] {
    const { codebase, gaps } = this;
    const start = { file, line: 1 };
    if (!codebase.snapshot.isFile(file)) return gaps.unreadable(start, 'It is a link');
    if (file.endsWith('.php')) return this.phpEntries(runConfigFile(codebase, file), file);
    if (file.endsWith('.xml')) {
      const root = readXml(codebase, file);
      return root ? entriesFromXml(root, file) : gaps.unreadable(start, 'It is not valid XML');
    }
    const document = readYaml(codebase, file);
    return document ? dataEntries(document) : gaps.unreadable(start, 'It is not valid YAML');
  }

  private phpEntries(config: PhpConfig, file: string): RouteEntry[] {
    if (config.missed) this.gaps.unknownCode(config.missed);
    return [
      ...dataEntries({ file, data: returnedData(config), lineOf: () => 1 }),
      ...entriesFromCalls(config.calls),
      ...(entriesInCollection(config.result) ?? []),
    ];
  }

  private ofEntries(entries: RouteEntry[]): Route[] {
    return entries.flatMap((entry) => {
      const routes = this.ofEntry(entry);
      const { conditions = [] } = entry;
      if (conditions.length === 0) return routes;
      return routes.map((it) => ({
        ...it,
        condition: unique([...conditions, it.condition])
          .filter(Boolean)
          .join(', '),
      }));
    });
  }

  private ofEntry({ name, settings, place, entries, imported }: RouteEntry): Route[] {
    if (entries) return this.ofCollection(entries, settings);
    if (imported) return applyImport(this.ofEntries(imported), settings);
    if (settings.resource) return applyImport(this.ofImport(settings, place), settings);
    if (settings.path === undefined) return [];
    // With neither a path nor a handler, a route from a loop over unknown data says nothing.
    const controller = textsOf(
      settings.controller ?? recordOf(settings.defaults)._controller,
    ).join();
    const isComputed =
      place.file.endsWith('.php') && isUnknownResource(String(textOf(settings.path)));
    if (isComputed && (controller === '' || isUnknownResource(controller)))
      return this.gaps.unknownCode(place);
    return createRoutes(name, settings, place);
  }

  /** Unlike an import's, a collection's settings give way to those of its routes. */
  private ofCollection(entries: RouteEntry[], settings: Settings): Route[] {
    const { prefix, name_prefix, ...shared } = settings;
    const inner = entries.map((it) => ({ ...it, settings: { ...shared, ...it.settings } }));
    return applyImport(this.ofEntries(inner), { prefix, name_prefix });
  }

  private ofImport(settings: Settings, place: Place): Route[] {
    const { codebase, gaps } = this;
    const resource = textOf(recordOf(settings.resource).path ?? settings.resource) ?? '';
    const type = textOf(settings.type);
    const routeImport = { resource, type, file: place.file, line: place.line };
    const fromPackage = packageRoutes(routeImport, codebase);
    if (fromPackage) return fromPackage;
    if (resource === 'routing.controllers') return this.ofClasses(() => true);
    if (resource === 'security.route_loader.logout') return logoutRoutes(securityOf(codebase));
    const isAttribute = type !== undefined && ATTRIBUTE_TYPES.includes(type);
    if (type && !isAttribute && !FILE_TYPES.includes(type))
      return this.ofLoader(resource, type, place);
    const named = /^[\w\\]+\\\w+$/.test(resource) && projectClass(codebase, resource);
    if (named) return this.ofControllers([named.file], named);
    if (isUnknownResource(resource)) return gaps.unknownCode(place);

    const path = locate(codebase, resource, place.file);
    if (path === undefined) return gaps.fromPackage(resource, place);
    // Symfony applies `exclude` to a glob only.
    const excluded = textsOf(isGlob(resource) ? settings.exclude : []);
    const isExcluded = pathMatcher(
      excluded.flatMap((it) => locate(codebase, it, place.file) ?? []),
    );
    const files = filesAt(codebase, path).filter((file) => !isExcluded(file));
    const isFolder = !ROUTE_FILE.test(path) && !isGlob(posix.basename(path));
    if (isAttribute || (isFolder && !type)) return this.ofControllers(files);
    if (files.length === 0 && !/[*{]/.test(resource)) return gaps.missing(resource, place);
    return this.ofFiles(files.filter((file) => ROUTE_FILE.test(file)));
  }

  private ofLoader(resource: string, type: string, place: Place): Route[] {
    const key = `${type} ${resource}`;
    const entries = this.loading.has(key)
      ? undefined
      : ownLoaderEntries(this.codebase, resource, type);
    if (!entries) return this.gaps.fromLoader(type === 'service' ? resource : type, place);
    this.loading.add(key);
    const routes = this.ofEntries(entries);
    this.loading.delete(key);
    return routes;
  }

  /** A route file may import controllers that lie outside the inputs. */
  private ofControllers(files: string[], only?: PhpClass): Route[] {
    const wanted = new Set(files);
    const isWanted = (phpClass: PhpClass) => (only ? phpClass === only : wanted.has(phpClass.file));
    const outside = classesOutsideInputs(this.codebase, files).filter(isWanted);
    return [...this.ofClasses(isWanted), ...outside.flatMap(routesOfClass)];
  }

  private ofClasses(isWanted: (phpClass: PhpClass) => boolean): Route[] {
    const classes = classesWithRoutes(this.codebase).filter(isWanted);
    for (const phpClass of classes) this.imported.add(phpClass);
    return classes.flatMap(routesOfClass);
  }
}

function dataEntries(document: DataDocument): RouteEntry[] {
  return entriesOf(document).map(({ key, path, data }) => ({
    name: key,
    settings: recordOf(data),
    place: { file: document.file, line: document.lineOf(path) },
  }));
}
