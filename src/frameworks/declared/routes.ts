// The routes that a framework's attributes declare.

import { unique } from '../../collections.js';
import type { Framework } from '../../config/frameworks.js';
import { listOf } from '../../config/schema.js';
import type { Codebase, PhpClass } from '../../model/codebase.js';
import { descendantsOf, isInstantiable } from '../../model/hierarchy.js';
import { isMagicMethod, methodsOf, type PhpMethod } from '../../model/members.js';
import { classSite, memberSite } from '../../model/site.js';
import { shortName } from '../../php/names.js';
import { ANY_VERB } from '../endpoints.js';
import type { Place } from '../package-guards.js';
import { type Match, matches, withConstants } from './attributes.js';

export interface MiddlewareUse extends Place {
  class: string;
}

export interface DeclaredRoute extends Place {
  verbs: string[];
  path: string;
  constraints: string[];
  /** Absent for a closure. */
  handler?: { class: string; method: string };
  middleware: MiddlewareUse[];
  /** What its attributes' path was put together from. */
  written?: { prefixes: string[]; path: string | undefined };
}

type Texts = string | string[];
type Adding = Match<{ middleware?: Texts; without?: Texts }>;

const VERB = /^(?:Get|Post|Put|Patch|Delete|Head|Options|Trace|Connect|Query)/;

export function attributeRoutes(framework: Framework, codebase: Codebase): DeclaredRoute[] {
  const routing = listOf(framework.groups).filter((group) => group['public-methods']);
  const names = [...listOf(framework.routes), ...routing].flatMap((it) => listOf(it.attribute));
  const subclasses = descendantsOf(codebase, names).map(({ name }) => name);
  const mentioning = codebase
    .filesMentioning([...names, ...subclasses].map(shortName))
    .flatMap((file) => codebase.classesIn(file));
  const bases = mentioning.filter((phpClass) => !isInstantiable(phpClass)).map(({ name }) => name);
  return unique([...mentioning, ...descendantsOf(codebase, bases)])
    .filter(isInstantiable)
    .flatMap((phpClass) =>
      methodsOf(phpClass)
        .filter(
          ({ visibility, declaredIn }) =>
            visibility === 'public' && !codebase.vendor.contains(declaredIn.file),
        )
        .flatMap((method) => routesOf(phpClass, method, framework)),
    );
}

/** The groups on a method's class, and then those on the method. */
export function groupsOf(phpClass: PhpClass, method: PhpMethod, framework: Framework) {
  return [
    ...matches(framework.groups, phpClass, withConstants(classSite(phpClass), framework)),
    ...matches(framework.groups, method.facts, withConstants(memberSite(method), framework)),
  ];
}

export function middlewareOf(adding: Adding[]): MiddlewareUse[] {
  const excluded = adding.flatMap(({ entry, fill }) => fill(entry.without));
  return adding
    .flatMap(({ entry, fill, file, line }) =>
      fill(entry.middleware).map((name) => ({ class: name, file, line })),
    )
    .filter((use) => !excluded.includes(use.class));
}

function routesOf(phpClass: PhpClass, method: PhpMethod, framework: Framework): DeclaredRoute[] {
  const groups = groupsOf(phpClass, method, framework);
  const prefixes = groups.flatMap(({ entry, fill }) => fill(entry.prefix));
  const constraints = groups.flatMap(({ entry, fill }) => fill(entry.constraints));
  const handler = { class: phpClass.name, method: method.name };
  const site = withConstants(memberSite(method), framework);
  const stated = matches(framework.routes, method.facts, site).map((match) => {
    const { entry, attribute, fill, file, line } = match;
    const verbs = entry.method ? fill(entry.method) : (VERB.exec(shortName(attribute.name)) ?? []);
    return {
      verbs: verbsOf(verbs),
      path: joinPath(...prefixes, fill(entry.path)[0] ?? method.name),
      written: { prefixes, path: fill(entry.path)[0] },
      constraints: [...constraints, ...fill(entry.constraints)],
      handler,
      middleware: middlewareOf([...groups, match]),
      file,
      line,
    };
  });
  const implied = groups.flatMap(({ entry, fill }) => fill(entry['public-methods']));
  if (stated.length > 0 || implied.length === 0 || isMagicMethod(method.name)) return stated;
  const place = { file: site.file, line: method.facts.line };
  const path = joinPath(...prefixes, method.name);
  const middleware = middlewareOf(groups);
  return [
    {
      verbs: verbsOf(implied),
      path,
      written: { prefixes, path: method.name },
      constraints,
      handler,
      middleware,
      ...place,
    },
  ];
}

/** `GET`, `get,post` and `<Method::GET>`, a constant of a package that is not installed. */
export function verbsOf(written: readonly string[]): string[] {
  const verbs = written
    .flatMap((text) => text.split(/\s*[,|]\s*/))
    .map((text) => text.replace(/^<.*::(?:METHOD_)?(\w+)>$/, '$1').toUpperCase());
  return verbs.length > 0 && verbs.every((verb) => /^[A-Z]+$/.test(verb))
    ? unique(verbs)
    : [ANY_VERB];
}

export function joinPath(...parts: string[]): string {
  return `/${parts.join('/').split('/').filter(Boolean).join('/')}`;
}
