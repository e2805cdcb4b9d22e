// A route as Symfony's router holds it, and what an import does to it.

import { isRecord, unique } from '../../../collections.js';
import { type Place, recordOf } from '../config/files.js';
import { listOf, textOf } from '../values.js';

export interface Route extends Place {
  name: string;
  path: string;
  /** Empty for every verb. */
  methods: string[];
  host: string;
  schemes: string[];
  condition: string;
  requirements: Record<string, unknown>;
  /** With `_controller` and `_locale`. */
  defaults: Record<string, unknown>;
  /** The handler's parameters that `{slug:post}` fills. */
  mapped: string[];
  /** The router tries a route with a higher one first. */
  priority?: number;
}

/** A route or an import, with the keys that it has in YAML. */
export type Settings = Record<string, unknown>;

/** A route, an import, or a group of other entries. */
export interface RouteEntry {
  name: string;
  settings: Settings;
  place: Place;
  /** What must hold for the PHP that declares it to run. */
  conditions?: string[];
  /** The entries of a collection, whose own settings win. */
  entries?: RouteEntry[];
  /** Entries whose settings these overrule, as an import's do. */
  imported?: RouteEntry[];
}

const PLACEHOLDER =
  /\{(!?)([\w\u0080-\uffff]+)(?::([\w\u0080-\uffff]+)(?:\.\w+)?)?(?:<(.*?)>)?(\?[^}]*)?\}/g;

/** Takes `{id<\d+>?1}` apart. */
function withPath(route: Route, written: string): Route {
  const requirements = { ...route.requirements };
  const defaults = { ...route.defaults };
  const mapped = [...route.mapped];
  const path = written.replace(PLACEHOLDER, (...groups: (string | undefined)[]) => {
    const [, important = '', name = '', parameter, requirement, fallback] = groups;
    if (parameter) mapped.push(parameter);
    if (requirement) requirements[name] = requirement;
    if (fallback) defaults[name] = fallback.slice(1);
    return `{${important}${name}}`;
  });
  return { ...route, path: `/${path.trim().replace(/^\/+/, '')}`, requirements, defaults, mapped };
}

function inLocale(route: Route, locale: string): Route {
  return {
    ...route,
    name: `${route.name}.${locale}`,
    defaults: { ...route.defaults, _locale: locale },
    requirements: { ...route.requirements, _locale: locale },
  };
}

/** One route, or one for each locale of its path. */
export function createRoutes(name: string, settings: Settings, place: Place): Route[] {
  const blank: Route = {
    file: place.file,
    line: place.line,
    name,
    path: '',
    methods: [],
    host: '',
    schemes: [],
    condition: '',
    requirements: {},
    defaults: {},
    mapped: [],
    priority: Number(settings.priority) || 0,
  };
  const { path } = settings;
  const routes = isRecord(path)
    ? Object.entries(path).map(([locale, it]) =>
        withPath(inLocale(blank, locale), textOf(it) ?? ''),
      )
    : [withPath(blank, textOf(path) ?? '')];
  return routes.flatMap((route) => configure(route, settings));
}

export function applyImport(routes: readonly Route[], settings: Settings): Route[] {
  const namePrefix = textOf(settings.name_prefix) ?? '';
  const keepsSlash = settings.trailing_slash_on_root !== false;
  const prefixed = (route: Route, written: string) => {
    const prefix = written.trim().replace(/^\/+|\/+$/g, '');
    const rest = route.path === '/' && !keepsSlash ? '' : route.path;
    return prefix === '' ? route : withPath(route, `/${prefix}${rest}`);
  };
  return routes
    .flatMap((route) => byLocale(route, settings.prefix, prefixed))
    .flatMap((route) => configure(route, settings))
    .map((route) => ({ ...route, name: namePrefix + route.name }));
}

/** A prefix or a host may be given for each locale. */
function byLocale(route: Route, setting: unknown, set: (route: Route, text: string) => Route) {
  if (!isRecord(setting)) {
    const text = textOf(setting);
    return [text === undefined ? route : set(route, text)];
  }
  const own = textOf(route.defaults._locale);
  if (own !== undefined) return [set(route, textOf(setting[own]) ?? '')];
  return Object.entries(setting).map(([locale, it]) =>
    set(inLocale(route, locale), textOf(it) ?? ''),
  );
}

function configure(route: Route, settings: Settings): Route[] {
  const { methods, schemes, condition, controller, locale } = settings;
  const configured = byLocale(route, settings.host, (it, host) => ({ ...it, host }));
  return configured.map((it) => {
    const defaults = { ...it.defaults, ...recordOf(settings.defaults) };
    if (controller !== undefined) defaults._controller = controller;
    if (textOf(locale) !== undefined) defaults._locale = locale;
    const requirements = { ...it.requirements, ...recordOf(settings.requirements) };
    // A localized route keeps its locale, whatever an import says.
    if (canonicalName(it) !== it.name) {
      requirements._locale = defaults._locale = it.defaults._locale;
    }
    return {
      ...it,
      methods: methods ? unique(listOf(methods).map((verb) => verb.toUpperCase())) : it.methods,
      schemes: schemes ? unique(listOf(schemes).map((name) => name.toLowerCase())) : it.schemes,
      condition: textOf(condition) ?? it.condition,
      requirements,
      defaults,
    };
  });
}

/** The name without the locale that was appended to it. */
export function canonicalName({ name, defaults: { _locale } }: Route): string {
  const suffix = `.${textOf(_locale)}`;
  return name.endsWith(suffix) ? name.slice(0, -suffix.length) : name;
}

/** A later route drops an earlier one with its name, and keeps its own place in the order. */
export function lastOfEachName(routes: readonly Route[]): Route[] {
  const last = new Map(routes.map(({ name }, index) => [name, index]));
  return routes.filter(({ name }, index) => last.get(name) === index);
}

export function placeholdersOf(path: string): string[] {
  const names: string[] = [];
  for (let found; (found = PLACEHOLDER.exec(path));) names.push(found[2] ?? '');
  return names;
}

/** Without the anchors, which Symfony adds itself. */
export function requirementOf({ requirements }: Route, placeholder: string): string | undefined {
  return textOf(requirements[placeholder])?.replace(/^(\^|\\A)|(\$|\\z)$/g, '');
}
