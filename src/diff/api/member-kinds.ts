// What can change in a method, a property or a constant that both revisions of a class have.

import type { PhpClass } from '../../model/codebase.js';
import { supertypeNamesOf } from '../../model/hierarchy.js';
import {
  constantsOf,
  findConstant,
  findMethod,
  findProperty,
  type Member,
  methodsOf,
  type PhpConstant,
  type PhpMethod,
  type PhpProperty,
  propertiesOf,
} from '../../model/members.js';
import { constantSignature, methodSignature, propertySignature } from '../../model/signature.js';
import { memberSite } from '../../model/site.js';
import { propertyTypeOf } from '../../model/types.js';
import type { Visibility } from '../../php/facts.js';
import { walkStatements } from '../../php/walk.js';
import type { Comparison } from '../comparison.js';
import {
  type CallableContext,
  callableDifferences,
  isConstructorName,
  typeChange,
} from './callables.js';
import { breaking, type Difference } from './change.js';
import { type AnyMember, isOverridable, isSealed } from './surface.js';
import { valueDifferences } from './values.js';
import { bothWays, isSubtype, MIXED, unlessHolds } from './variance.js';

export interface ClassPair {
  before: PhpClass;
  after: PhpClass;
  comparison: Comparison;
}

export interface MemberKind<Kind extends AnyMember> {
  noun: 'method' | 'property' | 'constant';
  list: (phpClass: PhpClass) => Kind[];
  find: (phpClass: PhpClass, name: string) => Kind | undefined;
  signature: (member: Kind, style?: { shortNames: boolean }) => string;
  compare: (old: Kind, now: Kind, pair: ClassPair) => Difference[];
}

export const METHODS: MemberKind<PhpMethod> = {
  noun: 'method',
  list: methodsOf,
  find: findMethod,
  signature: methodSignature,
  compare: methodDifferences,
};

export const PROPERTIES: MemberKind<PhpProperty> = {
  noun: 'property',
  list: propertiesOf,
  find: findProperty,
  signature: propertySignature,
  compare: propertyDifferences,
};

export const CONSTANTS: MemberKind<PhpConstant> = {
  noun: 'constant',
  list: constantsOf,
  find: findConstant,
  signature: constantSignature,
  compare: constantDifferences,
};

export const REACH: Record<Visibility, number> = { private: 0, protected: 1, public: 2 };

export function isConstructor({ name, facts }: AnyMember): boolean {
  return 'parameters' in facts && isConstructorName(name);
}

export function sited<Facts extends { name: string }>(member: Member<Facts>) {
  return { facts: member.facts, site: memberSite(member) };
}

function methodDifferences(old: PhpMethod, now: PhpMethod, pair: ClassPair): Difference[] {
  const overriding = overridingOf(old, pair.before);
  const context = { ...pair.comparison, holder: pair.before, overriding };
  const before = { ...sited(old), overridden: () => overriddenBy(old).map(sited) };
  const differences = callableDifferences(before, sited(now), context);
  // A static method can still be called on an instance, so only overrides mind.
  if (now.facts.static && !old.facts.static && overriding !== 'none') {
    differences.push(breaking('is now static'));
  }
  if (old.facts.static && !now.facts.static) differences.push(breaking('is no longer static'));
  return differences;
}

function overriddenBy(method: PhpMethod): PhpMethod[] {
  const { owner, name } = method;
  return supertypeNamesOf(owner).flatMap((supertype) => {
    const found = owner.codebase.findClass(supertype);
    return (found && findMethod(found, name)) ?? [];
  });
}

function overridingOf(method: PhpMethod, holder: PhpClass): CallableContext['overriding'] {
  if (!isOverridable(method, holder)) return 'none';
  if (method.facts.abstract) return 'required';
  // PHP does not hold a subclass's constructor to its parent's.
  return isConstructor(method) ? 'none' : 'possible';
}

function constantDifferences(old: PhpConstant, now: PhpConstant): Difference[] {
  if (old.facts.enumCase && !now.facts.enumCase) {
    return [breaking('is no longer a case of the enum')];
  }
  // A case may gain a value. One that loses it is told of as an enum that is no longer backed.
  const hasValues = old.facts.initializer && now.facts.initializer;
  return hasValues ? valueDifferences(sited(old), sited(now)) : [];
}

function propertyDifferences(old: PhpProperty, now: PhpProperty, pair: ClassPair): Difference[] {
  const differences = propertyTypeDifferences(old, now, pair);
  if (old.facts.static !== now.facts.static) {
    differences.push(breaking(now.facts.static ? 'is now static' : 'is no longer static'));
  }
  const writers = writersOf(now);
  if (isReadonly(now) && !isReadonly(old) && isWritable(old, pair.before)) {
    differences.push(breaking('is now readonly'));
  } else if (isWritable(old, pair.before) && writers !== now.visibility) {
    const isNarrower = REACH[writers] < REACH[writersOf(old)];
    if (isNarrower) differences.push(breaking('can no longer be written to as before'));
  }
  const gainsHook = now.facts.hooks?.some(({ name }) => !hasHook(old, name));
  if (isRequirement(old) && isRequirement(now) && gainsHook) {
    differences.push(breaking('asks more of the classes that implement it'));
  }
  return differences;
}

function propertyTypeDifferences(old: PhpProperty, now: PhpProperty, pair: ClassPair) {
  const context = { ...pair.comparison, holder: pair.before };
  const { native: before, documented } = propertyTypeOf(old.facts, memberSite(old));
  const { native: after } = propertyTypeOf(now.facts, memberSite(now));
  if (!before && !after) return [];
  const what = `changed its type ${typeChange(before, after)}`;
  const isOpen = isOverridable(old, pair.before);
  // A subclass that declares it again must give it the very same type.
  if (isOpen && (!before || !after)) return [breaking(what)];
  const promised = before ?? documented ?? MIXED;
  const isOnlyRead = !isOpen && !isWritable(old, pair.before);
  const verdict = bothWays(
    isSubtype(after ?? MIXED, promised, context),
    isOnlyRead || isSubtype(promised, after ?? MIXED, context),
  );
  return unlessHolds(verdict, what);
}

function isReadonly({ facts, owner }: PhpProperty): boolean {
  return Boolean(facts.readonly ?? owner.readonly);
}

function isRequirement({ facts, declaredIn }: PhpProperty): boolean {
  return facts.abstract ?? declaredIn.kind === 'interface';
}

function hasHook({ facts }: PhpProperty, wanted: string): boolean {
  return facts.hooks?.some(({ name }) => name === wanted) ?? false;
}

function writersOf(property: PhpProperty): Visibility {
  if (isReadonly(property)) return 'private';
  const isOnlyRead = !hasHook(property, 'set') && (isRequirement(property) || isVirtual(property));
  if (isOnlyRead) return 'private';
  return property.facts.setVisibility ?? property.visibility;
}

/** Its hooks do not use the property itself, so it stores nothing. */
function isVirtual({ facts, declaredIn }: PhpProperty): boolean {
  if (!facts.hooks || facts.initializer || facts.promoted) return false;
  const hooks = declaredIn.codebase
    .bodies(declaredIn.file)
    .classes.find(({ name }) => name === declaredIn.name)
    ?.properties.find(({ name }) => name === facts.name)?.hooks;
  let isStored = false;
  walkStatements(hooks?.flatMap(({ body = [] }) => body) ?? [], (access) => {
    if (access.kind !== 'property' || access.name !== facts.name) return;
    if (access.receiver.kind === 'variable' && access.receiver.name === 'this') isStored = true;
  });
  return !isStored;
}

function isWritable(property: PhpProperty, holder: PhpClass): boolean {
  if (holder.kind === 'trait' && property.visibility === 'private') return !isReadonly(property);
  return REACH[writersOf(property)] > REACH[isSealed(holder) ? 'protected' : 'private'];
}
