// Loads routes as the kernel does, following every import.

import { posix } from 'node:path';
import { unique } from '../../../collections.js';
import type { DataDocument } from '../../../config/document.js';
import type { Codebase, PhpClass } from '../../../model/codebase.js';
import { bodyOf, findMethod } from '../../../model/members.js';
import { memberSite } from '../../../model/site.js';
import { pathMatcher } from '../../../source/patterns.js';
import { containerOf } from '../config/container.js';
import { entriesOf, filesAt, isGlob, plainPath, readYaml, recordOf } from '../config/files.js';
import {
  importedPath,
  type PhpConfig,
  readConfigurator,
  readPhpConfig,
} from '../config/php-config.js';
import { projectClass } from '../../../model/project-code.js';
import { packageRoutes } from '../packages.js';
import { ENVIRONMENT, textOf, textsOf } from '../values.js';
import { classesWithRoutes, routesOfClass } from './attribute-routes.js';
import { entriesFromCalls, type RouteEntry } from './php-routes.js';
import { applyImport, createRoutes, lastOfEachName, type Route, type Settings } from './route.js';

const KERNEL = /\bMicroKernelTrait\b/;
const ROUTE_FILE = /\.(ya?ml|php|xml)$/;
const ATTRIBUTE_TYPES = ['attribute', 'annotation'];
const FILE_TYPES = ['yaml', 'php', 'xml', 'glob', 'directory'];
const MAX_IMPORTS = 5000;

export interface RouteTable {
  routes: Route[];
  /** The resources whose routes are missing from the table. */
  unread: string[];
  /** The files with a `#[Route]`, where the route files import not one of them. */
  unimported: string[];
}

/** `logoutRoutes` are what Symfony's own loader makes from the firewalls. */
export function loadRoutes(codebase: Codebase, logoutRoutes: Route[]): RouteTable {
  const loader = new RouteLoader(codebase, logoutRoutes);
  const routes = loader.loadAll();
  const container = containerOf(codebase);
  const resolved = lastOfEachName(routes).map((route) => ({
    ...route,
    ...applyParameters(route, (data) => container.resolve(data)),
  }));
  return { routes: resolved, unread: unique(loader.unread), unimported: loader.unimported() };
}

function applyParameters(route: Route, resolve: (data: unknown) => unknown): Partial<Route> {
  return {
    path: textOf(resolve(route.path))?.replace(/^\/+/, '/'),
    host: textOf(resolve(route.host)) ?? '',
    requirements: recordOf(resolve(route.requirements)),
  };
}

class RouteLoader {
  readonly unread: string[] = [];
  private readonly loading = new Set<string>();
  private readonly imported = new Set<PhpClass>();
  private imports = 0;
  /** Some of the project's own configuration is unread, and may import any controller. */
  private isPartial = false;

  constructor(
    private readonly codebase: Codebase,
    private readonly logoutRoutes: Route[],
  ) {}

  loadAll(): Route[] {
    const kernel = this.codebase
      .filesMatching(KERNEL)
      .flatMap((file) => this.codebase.classesIn(file))
      .find(({ name }) => /Kernel$/.test(name) && !/Test/.test(name));
    const configured = (kernel && this.fromKernel(kernel)) ?? this.byConvention();
    const own = kernel ? this.ofClasses((phpClass) => phpClass === kernel) : [];
    if (configured && !this.isPartial) return [...configured, ...own];
    const others = this.ofClasses((phpClass) => !this.imported.has(phpClass));
    return [...others, ...(configured ?? []), ...own];
  }

  unimported(): string[] {
    const classes = classesWithRoutes(this.codebase);
    if (classes.some((phpClass) => this.imported.has(phpClass))) return [];
    return unique(classes.flatMap(routesOfClass).map(({ file }) => file));
  }

  private fromKernel(kernel: PhpClass): Route[] | undefined {
    const method = findMethod(kernel, 'configureRoutes');
    if (!method || this.codebase.vendor.contains(method.declaredIn.file)) return undefined;
    const config = readConfigurator({ ...method.facts, body: bodyOf(method) }, memberSite(method));
    const { file } = method.declaredIn;
    const entries = entriesFromCalls(config.calls, file);
    const isUnknown = ({ settings }: RouteEntry) =>
      /%\$|%[\w\\]+\(/.test(String(settings.resource));
    const routes = this.ofEntries(entries.filter((entry) => !isUnknown(entry)));
    // Most often it hands the configurator on to the trait's own method.
    const isComplete = !config.isPartial && !entries.some(isUnknown);
    return isComplete ? routes : [...(this.byConvention() ?? []), ...routes];
  }

  /** `undefined` for a project with no route files, such as a bundle. */
  private byConvention(): Route[] | undefined {
    const all = filesAt(this.codebase, 'config').filter((file) => ROUTE_FILE.test(file));
    const inFolder = (folder: string) => all.filter((file) => posix.dirname(file) === folder);
    const main = ['yaml', 'php', 'yml', 'xml'].map((it) => `config/routes.${it}`);
    const files = [
      ...inFolder(`config/routes/${ENVIRONMENT}`),
      ...inFolder('config/routes'),
      ...main.filter((file) => all.includes(file)).slice(0, 1),
    ];
    return files.length > 0 ? this.ofFiles(files) : undefined;
  }

  private ofFiles(files: string[]): Route[] {
    this.codebase.snapshot.preload(files);
    return files.flatMap((file) => {
      if (this.loading.has(file) || this.imports++ > MAX_IMPORTS) return this.skip(file);
      this.loading.add(file);
      const routes = this.ofEntries(this.entriesIn(file));
      this.loading.delete(file);
      return routes;
    });
  }

  private entriesIn(file: string): RouteEntry[] {
    if (file.endsWith('.php')) return this.phpEntries(readPhpConfig(this.codebase, file), file);
    if (file.endsWith('.xml') || !this.codebase.snapshot.isFile(file)) return this.skip(file);
    const document = readYaml(this.codebase, file);
    this.isPartial ||= !document;
    return document ? dataEntries(document) : [];
  }

  private phpEntries({ data, calls, isPartial }: PhpConfig, file: string): RouteEntry[] {
    if (isPartial) this.skip(file);
    return [...dataEntries({ file, data, lineOf: () => 1 }), ...entriesFromCalls(calls, file)];
  }

  private skip(file: string): [] {
    this.isPartial = true;
    this.unread.push(file);
    return [];
  }

  private ofEntries(entries: RouteEntry[]): Route[] {
    return entries.flatMap(({ name, settings, place, entries: inner }) => {
      if (inner) return this.ofCollection(inner, settings);
      if (settings.resource) return applyImport(this.ofImport(settings, place.file), settings);
      return settings.path === undefined ? [] : createRoutes(name, settings, place);
    });
  }

  /** Unlike an import's, a collection's settings give way to those of its routes. */
  private ofCollection(entries: RouteEntry[], settings: Settings): Route[] {
    const { prefix, name_prefix, ...shared } = settings;
    const inner = entries.map((it) => ({ ...it, settings: { ...shared, ...it.settings } }));
    return applyImport(this.ofEntries(inner), { prefix, name_prefix });
  }

  private ofImport(settings: Settings, importer: string): Route[] {
    const resource = textOf(recordOf(settings.resource).path ?? settings.resource) ?? '';
    const type = textOf(settings.type);
    const fromPackage = packageRoutes({ resource, type }, this.codebase);
    if (fromPackage) return fromPackage;
    if (resource === 'routing.controllers') return this.ofClasses(() => true);
    if (resource === 'security.route_loader.logout') return this.logoutRoutes;
    const isAttribute = type !== undefined && ATTRIBUTE_TYPES.includes(type);
    const named = /^[\w\\]+\\\w+$/.test(resource) && projectClass(this.codebase, resource);
    if (named && (isAttribute || !type)) return this.ofClasses((phpClass) => phpClass === named);

    const path = this.locate(resource, importer);
    if (path === undefined || (type && !isAttribute && !FILE_TYPES.includes(type))) {
      this.isPartial ||= path !== undefined;
      this.unread.push(path === undefined || !type || type === 'service' ? resource : type);
      return [];
    }
    const isExcluded = pathMatcher(
      // Symfony applies `exclude` to a glob only.
      textsOf(isGlob(resource) ? settings.exclude : []).map((it) =>
        plainPath(importedPath(it, importer)),
      ),
    );
    const files = filesAt(this.codebase, path).filter((file) => !isExcluded(file));
    const isFolder = !ROUTE_FILE.test(path) && !isGlob(posix.basename(path));
    if (isAttribute || (isFolder && !type)) {
      const wanted = new Set(files);
      return this.ofClasses(({ file }) => wanted.has(file));
    }
    if (files.length === 0 && !/[*{]/.test(resource)) this.unread.push(resource);
    return this.ofFiles(files.filter((file) => ROUTE_FILE.test(file)));
  }

  /** `undefined` for what lies in an installed package. */
  private locate(resource: string, importer: string): string | undefined {
    const [, bundle, rest = ''] = /^@(\w+)(.*)$/.exec(resource) ?? [];
    if (bundle) {
      const name = `${bundle}.php`;
      const file = this.codebase.files.find(
        (it) => it.endsWith(name) && posix.basename(it) === name,
      );
      return file && plainPath(posix.dirname(file) + rest);
    }
    const path = plainPath(importedPath(resource, importer));
    return this.codebase.vendor.contains(path) ? undefined : path;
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
