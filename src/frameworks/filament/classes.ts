// What Filament reads from the static members of a page, a resource or a cluster.

import pluralize from 'pluralize';
import type { PhpClass } from '../../model/codebase.js';
import { evaluate } from '../../model/evaluate.js';
import { supertypeNamesOf } from '../../model/hierarchy.js';
import { textOf } from '../../model/interpreter/values.js';
import { bodyOf, findProperty } from '../../model/members.js';
import { projectClass, projectMethod } from '../../model/project-code.js';
import { memberSite, siteWith } from '../../model/site.js';
import type { Value } from '../../model/value.js';
import { shortName } from '../../php/names.js';
import { walkStatements } from '../../php/walk.js';
import { kebabCase } from '../word-case.js';
import { joinPaths } from '../laravel/routing/group.js';

/** The first of Filament's own classes that a class extends. */
export function filamentBase(phpClass: PhpClass): string {
  return supertypeNamesOf(phpClass).find((name) => /^Filament\\(?!.*Contracts\\)/.test(name)) ?? '';
}

/** A static property, or what the method that overrides its getter returns outright. */
export function settingOf(phpClass: PhpClass, name: string, getter = `get${name}`): Value {
  const method = projectMethod(phpClass, getter);
  const [first] = (method && bodyOf(method)) ?? [];
  if (method && first?.kind === 'return' && first.value) {
    return evaluate(first.value, siteWith(memberSite(method), { static: phpClass }));
  }
  const property = findProperty(phpClass, name);
  const value = property?.facts.initializer?.value;
  const isOwn = property && !phpClass.codebase.vendor.contains(property.declaredIn.file);
  return value && isOwn ? evaluate(value, memberSite(property)) : null;
}

function textSetting(phpClass: PhpClass, name: string): string | undefined {
  const value = settingOf(phpClass, name);
  return typeof value === 'string' ? value : undefined;
}

function inCluster(phpClass: PhpClass, slug: string): string {
  const name = textSetting(phpClass, 'cluster');
  if (name === undefined) return slug;
  const cluster = projectClass(phpClass.codebase, name);
  const own = cluster && textSetting(cluster, 'slug');
  return joinPaths(own ?? kebabCase(shortName(name).replace(/Cluster$/, '')), slug);
}

export function pagePath(page: PhpClass): string {
  const isDashboard = filamentBase(page) === 'Filament\\Pages\\Dashboard';
  const slug = textSetting(page, 'slug') ?? kebabCase(shortName(page.name));
  return inCluster(page, textSetting(page, 'routePath') ?? (isDashboard ? '' : slug));
}

export function resourcePath(resource: PhpClass): string {
  const below = /\\Resources\\(?!.*\\Resources\\)(.*)$/.exec(resource.name)?.[1];
  const words = (below ?? shortName(resource.name)).replace(/Resource$/, '').split('\\');
  const name = pluralize.plural(words.pop() ?? '');
  // From Filament 4, `Loans\LoanResource` is at `loans`.
  const slug = (words.at(-1) === name ? words : [...words, name]).map(kebabCase).join('/');
  return inCluster(resource, textSetting(resource, 'slug') ?? slug);
}

export function modelOf(resource: PhpClass): string {
  const guessed = `App\\Models\\${shortName(resource.name).replace(/Resource$/, '')}`;
  return textSetting(resource, 'model') ?? guessed;
}

/** Each `ListLoans::route('/')` in `getPages()`. */
export function pagesOfResource(resource: PhpClass): { page: string; path: string }[] {
  const method = projectMethod(resource, 'getPages');
  if (!method) return [];
  const pages: { page: string; path: string }[] = [];
  walkStatements(bodyOf(method) ?? [], (call) => {
    if (call.kind !== 'staticCall' || call.name !== 'route' || call.class.kind !== 'class') return;
    const path = call.arguments[0]?.value;
    if (path)
      pages.push({ page: call.class.name, path: textOf(evaluate(path, memberSite(method))) });
  });
  return pages;
}
