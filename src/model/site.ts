import type { Expression } from '../php/syntax.js';
import type { PhpClass, Placed } from './codebase.js';
import type { Member } from './members.js';
import type { Value } from './value.js';

/** Where an expression stands, which decides what `self` and the magic constants mean in it. */
export interface Site extends Placed {
  self?: PhpClass;
  /** The class or trait whose file holds the code. */
  declaredIn?: PhpClass;
  /** What `static` means, where that is known. */
  static?: PhpClass;
  /** The name of the method or function. */
  function?: string;
  /** Asked first about every expression: a way to give values to variables and calls. */
  resolve?: (expression: Expression) => Value | undefined;
}

export function classSite(phpClass: PhpClass): Site {
  const { codebase, file, names } = phpClass;
  return { codebase, file, names, self: phpClass, declaredIn: phpClass };
}

export function memberSite({ facts, declaredIn, owner }: Member<{ name: string }>): Site {
  const { codebase, file, names } = declaredIn;
  const promoter = 'promoted' in facts ? '__construct' : undefined;
  const name = 'parameters' in facts ? facts.name : promoter;
  return { codebase, file, names, self: owner, declaredIn, function: name };
}

/** Spelt out, since V8 is slow to spread an object into one with more keys. */
export function siteWith(site: Site, changes: Pick<Site, 'static' | 'function' | 'resolve'>): Site {
  const { codebase, file, names, self, declaredIn } = site;
  const { static: routed = site.static, function: name = site.function } = changes;
  const { resolve = site.resolve } = changes;
  return { codebase, file, names, self, declaredIn, static: routed, function: name, resolve };
}

/** The name that a class name means at a site: `self`, `static` and `parent` become real ones. */
export function classNameAt(name: string, site: Site): string | undefined {
  if (name === 'self') return site.self?.name;
  if (name === 'static') return (site.static ?? site.self)?.name;
  return name === 'parent' ? site.self?.parent?.name : name;
}

export function findClassAt(name: string, site: Site): PhpClass | undefined {
  if (name === 'self') return site.self;
  if (name === 'static') return site.static ?? site.self;
  const resolved = classNameAt(name, site);
  return resolved === undefined ? undefined : site.codebase.findClass(resolved);
}
