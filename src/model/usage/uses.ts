// The declarations that a region's code uses.

import type { ClassName } from '../../php/facts.js';
import { shortName } from '../../php/names.js';
import type { Expression } from '../../php/syntax.js';
import type { PhpClass } from '../codebase.js';
import { findFunction } from '../inference/calls.js';
import { classTypeOf } from '../inference/expressions.js';
import { inferTypes } from '../inference/flow.js';
import { ownType } from '../inference/generics.js';
import { UNKNOWN } from '../inference/inferred-types.js';
import { ownReceiverType } from '../inference/own-receivers.js';
import { lookUp } from '../inference/receivers.js';
import { findConstant, findMethod, findProperty } from '../members.js';
import { expressionsOf, type Region } from '../regions.js';
import type { Type } from '../types.js';
import { classNamesIn } from './class-references.js';
import type { DocblockName } from './docblock-references.js';
import type { Conversion, Override } from './implied-uses.js';
import { classTarget, memberTarget, methodTarget, type Target } from './targets.js';

export interface Use {
  node: ClassName | Expression | Conversion | Override | DocblockName;
  region: Region;
  /** Never empty. A receiver that may be of several classes has a target in each. */
  targets: Target[];
}

/** Says which names are worth resolving: a `global` is a function or a constant outside classes. */
export type NameFilter = (kind: 'class' | 'member' | 'global', name: string) => boolean;

/** Classes come before members. What cannot be resolved is left out. */
export function usesIn(region: Region, isWanted: NameFilter): Use[] {
  const classes = classNamesIn(region).map((node) => {
    const found =
      isWanted('class', shortName(node.name)) && region.site.codebase.findClass(node.name);
    return { node, region, targets: found ? [classTarget(found)] : [] };
  });
  const others = expressionsOf(region).map((node) => ({
    node,
    region,
    targets: targetsOf(node, region, isWanted),
  }));
  return [...classes, ...others].filter(({ targets }) => targets.length > 0);
}

function targetsOf(node: Expression, region: Region, isWanted: NameFilter): Target[] {
  const { codebase } = region.site;
  if (node.kind === 'call' || node.kind === 'constant') {
    if (!isWanted('global', shortName(node.name))) return [];
    const found =
      node.kind === 'call'
        ? findFunction(node, codebase)
        : (codebase.findConstant(node.name) ?? codebase.findConstant(node.fallback ?? node.name));
    const kind = node.kind === 'call' ? 'function' : 'constant';
    return found ? [{ kind, symbol: found.name, facts: found, site: found }] : [];
  }
  const name = memberNameOf(node);
  if (name === undefined || !isWanted('member', name)) return [];
  return lookUp(receiverOf(node, region), codebase, (phpClass) => findTarget(node, name, phpClass));
}

function memberNameOf(node: Expression): string | undefined {
  switch (node.kind) {
    case 'new':
      return '__construct';
    case 'invoke':
      return '__invoke';
    case 'methodCall':
    case 'staticCall':
    case 'property':
    case 'staticProperty':
    case 'classConstant':
      return typeof node.name === 'string' ? node.name : undefined;
    default:
      return undefined;
  }
}

export function receiverOf(node: Expression, region: Region): Type {
  const { site } = region;
  if ('class' in node) {
    // A class that is named needs no inference.
    const types = node.class.kind === 'class' ? new Map<never, never>() : inferTypes(region);
    return classTypeOf(node.class, { types, site, self: site.self && ownType(site.self) });
  }
  const receiver = 'receiver' in node ? node.receiver : 'callee' in node && node.callee;
  if (!receiver) return UNKNOWN;
  return ownReceiverType(receiver, region) ?? inferTypes(region).get(receiver) ?? UNKNOWN;
}

function findTarget(node: Expression, name: string, phpClass: PhpClass): Target | undefined {
  if (node.kind === 'classConstant') {
    const constant = findConstant(phpClass, name);
    return (
      constant && memberTarget(constant.facts.enumCase ? 'case' : 'constant', constant, phpClass)
    );
  }
  if (node.kind === 'property' || node.kind === 'staticProperty') {
    const property = findProperty(phpClass, name);
    return property && memberTarget('property', property, phpClass);
  }
  const method = findMethod(phpClass, name);
  return method && methodTarget(method, phpClass);
}
