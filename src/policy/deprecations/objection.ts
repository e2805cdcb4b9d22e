// What the rule says of one use of something deprecated.

import type { PhpClass } from '../../model/codebase.js';
import { ancestorsOf } from '../../model/hierarchy.js';
import { deprecationOf } from '../../model/markers.js';
import { namesInHeader } from '../../model/usage/class-references.js';
import type { Target } from '../../model/usage/targets.js';
import type { Use } from '../../model/usage/uses.js';
import { tagsNamed } from '../../php/docblock.js';
import { sameName, shortName } from '../../php/names.js';
import type { Expression } from '../../php/syntax.js';
import type { Objection } from '../marked-uses/marker-rule.js';
import { isAnnounced, isMereMention } from './announcements.js';
import { isFallback } from './fallbacks.js';
import { classDeprecation, type DeprecatedTarget } from './origin.js';

const WAIVER =
  'If this use must stay, add `// signal-gate-ignore no-deprecated-use: why` above it.';

export function objectionTo(
  deprecated: DeprecatedTarget,
  target: Target,
  use: Use,
): Objection | undefined {
  const { symbol, message, replacement, holder } = deprecated;
  if (holder && addsNothingTo(holder, use)) return undefined;
  if (typesDeprecatedParameter(use) || isJustifiedOverride(target, use)) return undefined;
  const instead = replacement ? `Write \`${replacement}\` instead.` : 'Use what replaces it.';
  const objection = { target: symbol, message, help: `${instead} ${WAIVER}` };
  const isRequired = continuesOverride(use) && !holder && !isConstructing(use);
  if (isRequired || isMereMention(use)) return { ...objection, isAllowed: true };
  if (isFallback(use, target) || isAnnounced(use)) {
    const help = 'This code serves older releases or callers. Remove it when they are dropped.';
    return { ...objection, ceiling: 'notice', help };
  }
  const doubt = doubtAbout(deprecated, target, use);
  return doubt
    ? { ...objection, ceiling: 'warning', help: `${doubt} ${objection.help}` }
    : objection;
}

/** Why this use is no proof that the code will break. */
function doubtAbout(deprecated: DeprecatedTarget, target: Target, use: Use): string | undefined {
  const { holder, isOnlyInLaterPhp } = deprecated;
  if (use.node.kind === 'docblock') return 'A docblock names it as a type.';
  if (use.node.kind === 'override') return 'This override will have no effect once it is removed.';
  if (holder && continuesOverride(use)) return 'This override extends it.';
  if (holder && isThroughSuccessor(holder, target, use)) {
    return 'The class that inherits it may take it over.';
  }
  if (isOwnConstruction(target, use)) return 'The class may keep it as a private constructor.';
  return isOnlyInLaterPhp ? 'Not every PHP that the project allows deprecates it.' : undefined;
}

/**
 * A library often replaces a class by a subclass, and later moves the members down into that.
 * In the project's own code, the deprecation has to name that subclass.
 */
function isThroughSuccessor(holder: PhpClass, { receiver }: Target, { region }: Use): boolean {
  if (!receiver || holder.kind === 'trait' || receiver === region.site.self) return false;
  if (classDeprecation(receiver)) return false;
  const { vendor } = holder.codebase;
  if (vendor.contains(holder.file)) return vendor.contains(receiver.file);
  const { reason = '', replacement = '' } = classDeprecation(holder) ?? {};
  const words = `${reason} ${replacement}`.split(/\W+/);
  return [receiver, ...ancestorsOf(receiver)].some(
    (heir) => ancestorsOf(heir).includes(holder) && words.includes(shortName(heir.name)),
  );
}

/** `new self()` in a named constructor, which replaces the deprecated one for everyone else. */
function isOwnConstruction({ site }: Target, { node, region }: Use): boolean {
  if (node.kind !== 'new' || region.kind !== 'method' || !site.self) return false;
  return site.self === region.site.self && 'static' in region.facts;
}

/** Whether a use of a deprecated class's member is told by the use of the class itself. */
function addsNothingTo(holder: PhpClass, { node }: Use): boolean {
  const isNewByName = node.kind === 'new' && node.class.kind === 'class';
  return node.kind === 'override' || isNewByName || chainNames(holder, node);
}

/** In `Ledger::open()->add()` the name of the class is the use, and the calls add nothing. */
function chainNames(holder: PhpClass, node: Use['node'] | Expression): boolean {
  if (node.kind === 'conversion') return chainNames(holder, node.value);
  if ('receiver' in node) return chainNames(holder, node.receiver);
  return 'class' in node && node.class.kind === 'class' && sameName(node.class.name, holder.name);
}

/** An override must call the method that it extends for as long as that exists. */
function continuesOverride({ node, region }: Use): boolean {
  if (node.kind !== 'staticCall' || node.class.kind !== 'class') return false;
  if (node.class.name !== 'parent' || typeof node.name !== 'string') return false;
  return sameName(node.name, region.site.function ?? '');
}

function isConstructing({ region }: Use): boolean {
  return sameName(region.site.function ?? '', '__construct');
}

/** PHP demands it, or the override says itself whether it is deprecated. */
function isJustifiedOverride({ facts: overridden }: Target, { node, region }: Use): boolean {
  if (node.kind !== 'override') return false;
  return (
    'abstract' in overridden ||
    deprecationOf(node.facts, region.site) !== undefined ||
    tagsNamed(node.facts.doc, 'not-deprecated').length > 0
  );
}

function typesDeprecatedParameter({ node, region }: Use): boolean {
  if (node.kind !== 'class' || (region.kind !== 'method' && region.kind !== 'function'))
    return false;
  return region.facts.parameters.some(
    (parameter) => namesInHeader(parameter).includes(node) && deprecationOf(parameter, region.site),
  );
}
