// Objects of the project's own classes.

import { memoize } from '../../collections.js';
import type { PhpClass } from '../codebase.js';
import { evaluate } from '../evaluate.js';
import { sourceNamesOf } from '../hierarchy.js';
import { findProperty } from '../members.js';
import { projectClass } from '../project-code.js';
import { findClassAt, memberSite, type Site } from '../site.js';
import { type Instance, isKind, type Value } from '../value.js';
import type { ExpressionOf, Statement } from '../../php/syntax.js';
import type { Stub } from './values.js';

export interface ProjectObject extends Instance {
  phpClass: PhpClass;
  /** Those that have been assigned. */
  properties: Map<string, Value>;
  /** Plays the framework's class that it extends. */
  base?: Stub;
  /** How many conditions held when it was made. They hold wherever it is used. */
  conditionsAtCreation?: number;
  /** Picks the statements of a constructor that need following. */
  prune?: (body: Statement[]) => Statement[];
}

export function projectObject(phpClass: PhpClass, base?: Stub): ProjectObject {
  const { name } = phpClass;
  return { kind: 'instance', class: name, arguments: [], phpClass, properties: new Map(), base };
}

export function isProjectObject(value: Value | undefined): value is ProjectObject {
  return isKind(value, 'instance') && 'phpClass' in value;
}

const contentsOf = memoize((phpClass: PhpClass) => {
  const { codebase } = phpClass;
  const sources = sourceNamesOf(phpClass).flatMap((name) => projectClass(codebase, name) ?? []);
  return [phpClass, ...sources].map(({ file }) => codebase.content(file));
});

/** Tells whether the text of a class matches, or that of a parent or trait in the project. */
export function mentions(phpClass: PhpClass, pattern: RegExp): boolean {
  return contentsOf(phpClass).some((content) => content.mayMatter(pattern));
}

export function propertyOf(object: ProjectObject, name: string): Value | undefined {
  if (object.properties.has(name)) return object.properties.get(name);
  const initial = initialValueOf(object.phpClass, name);
  return initial === undefined ? object.base?.member?.(name) : initial;
}

export function staticPropertyOf(expression: ExpressionOf<'staticProperty'>, site: Site) {
  const { class: holder, name } = expression;
  const phpClass = holder.kind === 'class' ? findClassAt(holder.name, site) : undefined;
  const value = phpClass && typeof name === 'string' ? initialValueOf(phpClass, name) : undefined;
  // A static switch is there to be set from elsewhere.
  return typeof value === 'boolean' || value === null ? undefined : value;
}

function initialValueOf(phpClass: PhpClass, name: string): Value | undefined {
  const property = findProperty(phpClass, name);
  const initializer = property?.facts.initializer;
  if (!initializer || phpClass.codebase.vendor.contains(property.declaredIn.file)) return undefined;
  return evaluate(initializer.value, memberSite(property));
}
