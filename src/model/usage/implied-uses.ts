// Uses that the code does not spell out: a conversion to a string, an override, a docblock's type.

import { memoize } from '../../collections.js';
import type { Declaration } from '../../php/facts.js';
import { sameName, shortName } from '../../php/names.js';
import type { Expression } from '../../php/syntax.js';
import type { PhpClass } from '../codebase.js';
import { inferTypes } from '../inference/flow.js';
import { UNKNOWN } from '../inference/inferred-types.js';
import { lookUp } from '../inference/receivers.js';
import { findConstant, findMethod, findProperty, type Member } from '../members.js';
import type { Region } from '../regions.js';
import { classNamesIn, namesInHeader } from './class-references.js';
import { convertedValuesIn } from './conversions.js';
import { docblockNamesIn } from './docblock-references.js';
import { classTarget, memberTarget, methodTarget, type Target } from './targets.js';
import type { NameFilter, Use } from './uses.js';

/** PHP calls `__toString()` on this value. */
export interface Conversion {
  kind: 'conversion';
  value: Expression;
  line: number;
}

/** A member takes the place of one that its class has from a parent, a trait or an interface. */
export interface Override {
  kind: 'override';
  facts: Declaration;
  line: number;
}

type MemberFinder = (phpClass: PhpClass, name: string) => Member<Declaration> | undefined;

// Each place has one node, so that nodes can serve as keys.
const conversionOf = memoize((value: Expression): Conversion => ({
  kind: 'conversion',
  value,
  line: value.line,
}));
const overrideBy = memoize((facts: Declaration): Override => ({
  kind: 'override',
  facts,
  line: facts.line,
}));

export function impliedUsesIn(region: Region, isWanted: NameFilter): Use[] {
  return [
    ...(isWanted('member', '__toString') ? conversionsIn(region) : []),
    ...overridesIn(region, isWanted),
    ...docblockUsesIn(region, isWanted),
  ].filter(({ targets }) => targets.length > 0);
}

function conversionsIn(region: Region): Use[] {
  return convertedValuesIn(region).map((value) => {
    const type = inferTypes(region).get(value) ?? UNKNOWN;
    const targets = lookUp(type, region.site.codebase, (phpClass) => {
      const method = findMethod(phpClass, '__toString');
      return method && methodTarget(method, phpClass);
    });
    return { node: conversionOf(value), region, targets };
  });
}

function overridesIn(region: Region, isWanted: NameFilter): Use[] {
  const { self } = region.site;
  if (!self) return [];
  const sources = [...self.traits, ...(self.parent ? [self.parent] : []), ...self.interfaces];
  const overriding = (kind: Target['kind'], members: Declaration[], find: MemberFinder) =>
    members
      .filter(({ name }) => !sameName(name, '__construct') && isWanted('member', name))
      .flatMap((facts) => {
        const inherited = sources
          .flatMap(({ name }) => self.codebase.findClass(name) ?? [])
          .flatMap((source) => find(source, facts.name) ?? [])
          .find(({ visibility, owner }) => visibility !== 'private' || owner.kind === 'trait');
        if (!inherited) return [];
        return { node: overrideBy(facts), region, targets: [memberTarget(kind, inherited)] };
      });
  if (region.kind === 'method') return overriding('method', [region.facts], findMethod);
  // A promoted property has no region of its own, so the class's stands for all of them.
  if (region.kind !== 'class') return [];
  return [
    ...overriding('property', region.facts.properties, findProperty),
    ...overriding('constant', region.facts.constants, findConstant),
  ];
}

/** A docblock that repeats what the code beside it names adds no use. */
function docblockUsesIn(region: Region, isWanted: NameFilter): Use[] {
  const wanted = docblockNamesIn(region).filter(({ name }) => isWanted('class', shortName(name)));
  if (wanted.length === 0) return [];
  const inHeader = region.kind === 'file' ? [] : namesInHeader(region.facts);
  const inCode = classNamesIn(region);
  return wanted.flatMap((node) => {
    const beside = [...inHeader, ...inCode.filter(({ line }) => line === node.line)];
    if (beside.some(({ name }) => sameName(name, node.name))) return [];
    const found = region.site.codebase.findClass(node.name);
    return found ? { node, region, targets: [classTarget(found)] } : [];
  });
}
