// The routes that spatie/laravel-route-attributes makes from attributes.

import { posix } from 'node:path';
import type { PhpClass } from '../../../model/codebase.js';
import { descendantsOf } from '../../../model/hierarchy.js';
import { methodsOf } from '../../../model/members.js';
import { classSite, memberSite, type Site } from '../../../model/site.js';
import { isKind, toBoolean, type Value } from '../../../model/value.js';
import type { Declaration } from '../../../php/facts.js';
import { foldCase, shortName } from '../../../php/names.js';
import { pathMatcher } from '../../../source/patterns.js';
import { isWithin } from '../../../source/tree.js';
import { attributeCalls } from '../attribute-calls.js';
import { SPATIE_ATTRIBUTES, SPATIE_MARK } from '../attributes.js';
import type { Application } from '../boot/application.js';
import { type MiddlewareUse, usesOf } from '../middleware/uses.js';
import {
  argumentOf,
  type Call,
  entriesOf,
  entryOf,
  optionalText,
  textMapOf,
  textOf,
  textsOf,
} from '../../../model/interpreter/values.js';
import { type Attributes, attributesOf, whereFor } from './group.js';

const CONFIG = { file: 'config/route-attributes.php', line: 1, conditions: [] };
const ROUTES = new Set(['route', 'get', 'post', 'put', 'patch', 'delete', 'options', 'any']);

/** One of the package's attributes, under its short name in lower case. */
interface Found extends Call {
  get(parameter: string): Value | undefined;
}

export function addSpatieRoutes(app: Application): void {
  const { codebase, router } = app;
  const marked = codebase
    .filesThatMayMatter(SPATIE_MARK)
    .flatMap((file) => codebase.classesIn(file));
  if (marked.length === 0) return;
  const config = app.configFile('route-attributes', CONFIG);
  if (toBoolean(entryOf(config, 'enabled') ?? true) === false) return;

  // A class may inherit its routes, or use a subclass of one of the attributes.
  const names = marked.filter(({ final }) => !final).map(({ name }) => name);
  const subclasses = marked.filter(({ parent }) => parent && SPATIE_MARK.test(parent.name));
  const users = codebase
    .filesMentioning(subclasses.map(({ name }) => shortName(name)))
    .flatMap((file) => codebase.classesIn(file));
  const classes = new Set([...marked, ...users, ...descendantsOf(codebase, names)]);

  const middleware = usesOf(entryOf(config, 'middleware'), CONFIG);
  for (const { folder, options } of directoriesIn(config)) {
    const isRegistered = fileFilter(folder, options);
    router.within(attributesOf(options, CONFIG), () => {
      for (const phpClass of classes) {
        const isRoutable = phpClass.kind === 'class' && !phpClass.abstract;
        if (isRoutable && isRegistered(phpClass.file)) addClass(app, phpClass, middleware);
      }
    });
  }
}

function directoriesIn(config: Value | undefined): { folder: string; options?: Value }[] {
  const directories = entryOf(config, 'directories');
  if (directories === undefined) {
    const entries = new Map([
      ['prefix', 'api'],
      ['middleware', 'api'],
      ['patterns', '*Controller.php'],
    ]);
    return [
      { folder: 'app/Http/Controllers' },
      { folder: 'app/Http/Controllers/Api', options: { kind: 'array', entries } },
    ];
  }
  if (!isKind(directories, 'array')) return [{ folder: '<unknown>' }];
  return entriesOf(directories).map(([key, value]) => {
    if (!isKind(value, 'array')) return { folder: textOf(value) };
    const entries = new Map([...value.entries].filter(([name]) => name !== 'namespace'));
    return { folder: key, options: { kind: 'array', entries } };
  });
}

function fileFilter(folder: string, options: Value | undefined): (file: string) => boolean {
  const patterns = textsOf(entryOf(options, 'patterns'));
  const isWanted = pathMatcher(patterns.length > 0 ? patterns : ['*.php']);
  const isUnwanted = pathMatcher(textsOf(entryOf(options, 'not_patterns')));
  return (file) =>
    (folder.includes('<') || isWithin(file, posix.join(folder, '.'))) &&
    isWanted(posix.basename(file)) &&
    !isUnwanted(posix.basename(file));
}

function attributesOn(app: Application, declaration: Declaration, site: Site): Found[] {
  const classes = SPATIE_ATTRIBUTES.map(({ name }) => name);
  return attributeCalls(declaration, site, classes, app.interpreter).map((call) => {
    const parameters = SPATIE_ATTRIBUTES[classes.indexOf(call.class)]?.parameters ?? [];
    const get = (wanted: string) => {
      const position = parameters.findIndex(({ name }) => name === wanted);
      return argumentOf(call, position, wanted) ?? undefined;
    };
    return { ...call, name: foldCase(shortName(call.class)), get };
  });
}

function addClass(app: Application, phpClass: PhpClass, configured: MiddlewareUse[]): void {
  const { router } = app;
  const onClass = attributesOn(app, phpClass, classSite(phpClass));
  const first = (name: string) => onClass.find((found) => found.name === name);
  const text = (name: string) => optionalText(first(name)?.get(name));
  const own = first('middleware');
  const middleware = [...configured, ...(own ? usesOf(own.get('middleware'), own) : [])];
  const plain = { prefix: text('prefix'), domain: text('domain') };

  const key = first('domainfromconfig')?.get('domain');
  const domain =
    key === undefined
      ? plain.domain
      : textOf(app.config(key, undefined, CONFIG) ?? `<config('${textOf(key)}')>`);
  const groups = onClass.filter(({ name }) => name === 'group').map(groupOf);
  for (const group of groups.length > 0 ? groups : [{ ...plain, domain }]) {
    router.within(group, () => addMethods(app, phpClass, onClass, middleware));
  }

  const found = first('resource') ?? first('apiresource');
  if (!found) return;
  router.within(plain, () => {
    const isApi = found.name === 'apiresource' || found.get('apiResource') === true;
    const name = textOf(found.get('resource'));
    const kind = { isApi, isSingleton: false };
    const resource = router.addResource(name, `\\${phpClass.name}`, kind, { middleware }, found);
    for (const option of ['only', 'except', 'names', 'parameters', 'shallow']) {
      const value = found.get(option);
      if (value !== undefined) resource.apply({ ...found, name: option, arguments: [{ value }] });
    }
  });
}

function groupOf(group: Found): Attributes {
  const text = (name: string) => optionalText(group.get(name));
  const where = textMapOf(group.get('where'));
  return { prefix: text('prefix'), domain: text('domain'), name: text('as'), where };
}

function addMethods(
  app: Application,
  phpClass: PhpClass,
  onClass: Found[],
  shared: MiddlewareUse[],
) {
  for (const method of methodsOf(phpClass)) {
    const onMethod = attributesOn(app, method.facts, memberSite(method));
    const all = [...onClass, ...onMethod];
    const scope = all.findLast(({ name }) => name === 'scopebindings');
    for (const found of onMethod.filter(({ name }) => ROUTES.has(name))) {
      const attributes: Attributes = {
        name: optionalText(found.get('name')),
        where: new Map(all.flatMap((attribute) => [...(whereFor(attribute) ?? [])])),
        middleware: [...shared, ...usesOf(found.get('middleware'), found)],
        excluded: usesOf(found.get('withoutMiddleware'), found),
        scopesBindings: scope && scope.get('scopeBindings') !== false,
      };
      const verbs = found.name === 'route' ? textsOf(found.get('methods')) : [found.name];
      const action = { kind: 'method', class: phpClass.name, method: method.name } as const;
      app.router.add(verbs, textOf(found.get('uri')), action, attributes, found);
    }
  }
}
