// What belongs to the public API, and what users may do with it.

import type { PhpClass, Placed } from '../../model/codebase.js';
import { supertypeNamesOf } from '../../model/hierarchy.js';
import { isInternalName } from '../../model/internal-names.js';
import { deprecationOf, internalOf } from '../../model/markers.js';
import type { Member } from '../../model/members.js';
import { memberSite, type Site } from '../../model/site.js';
import { tagsNamed } from '../../php/docblock.js';
import type { Declaration } from '../../php/facts.js';
import { DEPRECATION, type Difference, risky } from './change.js';

export type AnyMember = Member<Declaration & { final?: true; abstract?: true }>;

/** A class, function or global constant. */
export function isPublicSymbol(symbol: PhpClass | (Declaration & Placed)): boolean {
  if ('methods' in symbol && isUnitTest(symbol)) return false;
  return !isInternalName(symbol.name) && !internalOf(symbol, symbol);
}

/** Some libraries keep their tests beside the code. A `…TestCase` may be meant for users. */
function isUnitTest(phpClass: PhpClass): boolean {
  return (
    !phpClass.abstract &&
    phpClass.name.endsWith('Test') &&
    supertypeNamesOf(phpClass).some((name) => name.endsWith('TestCase'))
  );
}

/** Users may not extend it. `@final` says so as well as the keyword does. */
export function isSealed(phpClass: PhpClass): boolean {
  return phpClass.kind === 'enum' || isFinal(phpClass);
}

export function isOverridable(member: AnyMember, holder: PhpClass): boolean {
  const isOnlyCalled = member.visibility === 'private' && !member.facts.abstract;
  return !isSealed(holder) && !isFinal(member.facts) && !isOnlyCalled;
}

/** A class that uses a trait has the trait's private members as its own. */
export function isReachable({ visibility }: AnyMember, holder: PhpClass): boolean {
  if (holder.kind === 'trait') return true;
  return visibility === 'public' || (visibility === 'protected' && !isSealed(holder));
}

export function isPublicMember(member: AnyMember, holder: PhpClass): boolean {
  return isReachable(member, holder) && !internalOf(member.facts, memberSite(member));
}

export function isDeprecated([declaration, site]: Marked): boolean {
  return deprecationOf(declaration, site) !== undefined;
}

export type Marked = [declaration: Declaration, site: Site];

export function markerDifferences(before: Marked, after: Marked): Difference[] {
  if (internalOf(...after)) {
    const help = 'Mark it `@deprecated` instead, or leave this for a major release.';
    const withdrawn = risky('is now internal, so later breaks of it will not be found', help);
    return [{ ...withdrawn, removesDeprecated: isDeprecated(before) }];
  }
  const isAnnounced = (test: (marked: Marked) => boolean) => test(after) && !test(before);
  return isAnnounced(isDeprecated) || isAnnounced(([facts]) => isFinal(facts)) ? [DEPRECATION] : [];
}

function isFinal({ final, doc }: Declaration & { final?: true }): boolean {
  return final ?? tagsNamed(doc, 'final').length > 0;
}
