// Which of the project's methods a call reaches, told from declared types.

import { remember } from '../collections.js';
import type { NativeType } from '../php/facts.js';
import { foldCase, shortName } from '../php/names.js';
import type { Expression } from '../php/syntax.js';
import { walkStatements } from '../php/walk.js';
import type { Traced } from '../tracing.js';
import type { Codebase, PhpClass } from './codebase.js';
import { evaluate } from './evaluate.js';
import {
  ancestorsOf,
  eachDescendantOf,
  isInstantiable,
  isSubtypeOf,
  sourceNamesOf,
} from './hierarchy.js';
import {
  bodyOf,
  findConstant,
  findMethod,
  findProperty,
  type PhpMethod,
  type PhpProperty,
} from './members.js';
import { memoizePlaced } from './memo.js';
import { projectClass, projectMethod } from './project-code.js';
import { memberSite } from './site.js';
import { alternativesOf, type DeclaredType, propertyTypeOf } from './types.js';
import { isKind, itemsOf, type Value } from './value.js';

export interface MethodTarget {
  method: PhpMethod;
  /** What `static` means in it. */
  receiver: PhpClass;
}

/** The first class that a native type names. */
export function classOfType(type: NativeType | undefined): string | undefined {
  if (type?.kind === 'class') return type.name;
  return type && 'types' in type ? type.types.map(classOfType).find(Boolean) : undefined;
}

export function isNullable(type: NativeType | undefined): boolean {
  const types = type && 'types' in type ? type.types : [type];
  return types.some((one) => !one || (one.kind === 'builtin' && /^(null|mixed)$/.test(one.name)));
}

/** The class of a declared type. `own` is what `static` stands for. */
export function classOfDeclared({ native, documented }: DeclaredType, own?: string) {
  const types = [native, documented].flatMap((type) => (type ? alternativesOf(type) : []));
  const found = types.find((type) => type.kind === 'class' || type.kind === 'static');
  return found?.kind === 'class' ? found.name : found && own;
}

/** An abstract method is followed where the project has just one implementation. */
export function methodTarget(receiver: PhpClass, name: string): MethodTarget | undefined {
  const method = projectMethod(receiver, name);
  if (!method?.facts.abstract) return method && { method, receiver };
  const [only, ...others] = implementationsOf(receiver);
  const found = only && others.length === 0 ? projectMethod(only, name) : undefined;
  return only && found && { method: found, receiver: only };
}

/** Two are enough to tell that there are several. */
const implementationsOf = memoizePlaced((type: PhpClass) => {
  const found: PhpClass[] = [];
  for (const one of eachDescendantOf(type.codebase, [type.name])) {
    if (isInstantiable(one) && isSubtypeOf(one, type.name)) found.push(one);
    if (found.length === 2) break;
  }
  return found;
});

export interface PropertyOrigin {
  class?: string;
  isDeclared?: boolean;
  /** Its initial value, if that is a name or a list of names and nothing assigns another. */
  fixed?: Value;
  /** What a constructor assigns to it, unless that is one of its parameters. */
  assigned?: Expression;
}

/** A property's declared class, or else that of what a constructor puts into it. */
export function propertyOrigin(phpClass: PhpClass, name: string): PropertyOrigin {
  return remember(originsIn(phpClass), name, () => {
    const property = findProperty(phpClass, name);
    const isOwn = property && !phpClass.codebase.vendor.contains(property.declaredIn.file);
    const declared = isOwn
      ? classOfDeclared(propertyTypeOf(property.facts, memberSite(property)), phpClass.name)
      : undefined;
    const origin = property?.facts.promoted ? undefined : constructedIn(phpClass).get(name);
    const fixed = isOwn ? fixedValueOf(property, phpClass) : undefined;
    return { ...origin, class: declared ?? origin?.class, isDeclared: isOwn, fixed };
  });
}

function fixedValueOf(property: PhpProperty, phpClass: PhpClass): Value | undefined {
  const { initializer, promoted } = property.facts;
  if (!initializer || promoted || property.visibility === 'public') return undefined;
  const value = evaluate(initializer.value, memberSite(property));
  const isName = (item: Value) => (typeof item === 'string' && item !== '') || isKind(item, 'enum');
  if (itemsOf(value).length === 0 || !itemsOf(value).every(isName)) return undefined;
  const { codebase } = phpClass;
  const assignment = new RegExp(String.raw`->${property.name}\s*(\[[^\]]*\]\s*)*[.?+]*=(?![=>])`);
  const sources = [
    phpClass,
    ...sourceNamesOf(phpClass).flatMap((name) => projectClass(codebase, name) ?? []),
  ];
  return sources.some(({ file }) => assignment.test(codebase.content(file).text))
    ? undefined
    : value;
}

/** Tells whether a parent's code does the same in this heir, which overrides none of its members. */
export function runsAlike(parent: PhpClass, heir: PhpClass): boolean {
  return remember(likenessesOf(heir), parent, () => !overridesAnyOf(parent, heir));
}

const likenessesOf = memoizePlaced<PhpClass, Map<PhpClass, Traced<boolean>>>(() => new Map());

function overridesAnyOf(parent: PhpClass, heir: PhpClass): boolean {
  const lineage = [heir, ...ancestorsOf(heir)];
  const overrides = ({ methods, properties, constants, traits }: PhpClass) =>
    methods.some(({ name }) => name !== '__construct' && findMethod(parent, name)) ||
    properties.some(({ name }) => findProperty(parent, name)) ||
    constants.some(({ name }) => findConstant(parent, name)) ||
    traits.some(({ name }) =>
      projectClass(heir.codebase, name)?.methods.some((one) => findMethod(parent, one.name)),
    );
  return lineage.slice(0, lineage.indexOf(parent)).some(overrides);
}

const originsIn = memoizePlaced<PhpClass, Map<string, Traced<PropertyOrigin>>>(() => new Map());

const constructedIn = memoizePlaced((phpClass: PhpClass) => {
  const origins = new Map<string, PropertyOrigin>();
  for (const holder of [phpClass, ...ancestorsOf(phpClass)].reverse()) {
    const constructor = projectMethod(holder, '__construct');
    if (constructor?.owner !== holder) continue;
    walkStatements(bodyOf(constructor) ?? [], (part) => {
      if (part.kind !== 'assign' || part.target.kind !== 'property') return;
      const { receiver, name } = part.target;
      if (!isThis(receiver) || typeof name !== 'string') return;
      origins.set(name, originOf(part.value, constructor));
    });
  }
  return origins;
});

function originOf(value: Expression, { facts }: PhpMethod): PropertyOrigin {
  if (value.kind === 'variable') {
    return { class: classOfType(facts.parameters.find(({ name }) => name === value.name)?.type) };
  }
  const isContainer = value.kind === 'call' && /^(app|resolve)$/.test(shortName(value.name));
  const made = isContainer ? value.arguments[0]?.value : value;
  const named = made?.kind === (isContainer ? 'classConstant' : 'new') ? made.class : undefined;
  return { class: named?.kind === 'class' ? named.name : undefined, assigned: value };
}

export function isThis(expression: Expression): boolean {
  return expression.kind === 'variable' && expression.name === 'this';
}

/** Tells whether a class is of a type. `undefined` where the project's code does not tell. */
export function isOfType(name: string, wanted: string, codebase: Codebase): boolean | undefined {
  if (foldCase(name) === foldCase(wanted)) return true;
  const [found, type] = [projectClass(codebase, name), projectClass(codebase, wanted)];
  if (found && isSubtypeOf(found, wanted)) return true;
  if (found?.kind !== 'class' || !type || isSubtypeOf(type, name)) return undefined;
  // A subclass may have the interface.
  const mayGainIt = type.kind === 'interface' && !eachDescendantOf(codebase, [name]).next().done;
  return mayGainIt ? undefined : false;
}
