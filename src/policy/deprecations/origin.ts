// Why a target is deprecated: by its own marker, by the one it inherits, with its class, or by PHP.

import type { PhpClass } from '../../model/codebase.js';
import { allowedPhpVersions, type PhpDeprecation } from '../../model/deprecations/php.js';
import { OLDEST_PROBED } from '../../model/deprecations/php-table.js';
import { versionNumber } from '../../model/deprecations/version-range.js';
import { sourceNamesOf, supertypeNamesOf } from '../../model/hierarchy.js';
import { type Deprecation, deprecationOf } from '../../model/markers.js';
import { builtinClass } from '../../model/builtin-classes.js';
import { classSite } from '../../model/site.js';
import { shortSymbol } from '../../model/symbols.js';
import { methodTarget, type Target } from '../../model/usage/targets.js';
import { deprecatedOrigin } from '../../model/overrides.js';
import { sameName } from '../../php/names.js';
import { describe, withReason } from '../marked-uses/marker-rule.js';
import { isInstalled } from '../marked-uses/modules.js';

export interface DeprecatedTarget {
  symbol: string;
  /** Whose deprecation it is. */
  by: 'project' | 'packages' | 'php';
  message: string;
  /** The code to write instead, or empty. */
  replacement: string;
  /** The deprecated class or trait, for a member that has no marker of its own. */
  holder?: PhpClass;
  /** The project also runs on versions of PHP that do not deprecate it. */
  isOnlyInLaterPhp?: boolean;
}

export function deprecatedTarget(used: Target): DeprecatedTarget | undefined {
  if (used.builtin) return deprecatedByPhp(used, used.builtin);
  const origin = used.method && deprecatedOrigin(used.method);
  const target = origin ? methodTarget(origin) : used;
  const own = deprecationOf(target.facts, target.site);
  if (own) return marked(target, `${describe(target)} is deprecated`, own);

  const holder = deprecatedHolder(used);
  const inherited = holder && classDeprecation(holder);
  if (!inherited) return undefined;
  const name = `\`${shortSymbol(holder.name)}\``;
  const sentence = `${describe(used)} belongs to the ${holder.kind} ${name}, which is deprecated`;
  return { ...marked(used, sentence, inherited), holder };
}

export function classDeprecation(phpClass: PhpClass): Deprecation | undefined {
  return deprecationOf(phpClass, classSite(phpClass));
}

function marked(target: Target, sentence: string, deprecation: Deprecation): DeprecatedTarget {
  const { reason, since, replacement } = deprecation;
  return {
    symbol: target.symbol,
    by: isInstalled(target) ? 'packages' : 'project',
    message: withReason(`${sentence}${since && ` since ${since}`}`, reason),
    replacement,
  };
}

/** A member goes with its class, unless a parent or interface that stays has it too. */
function deprecatedHolder(member: Target): PhpClass | undefined {
  const { receiver, site } = member;
  if (!receiver) return undefined;
  const holder = [site.declaredIn, ...traitsThatBring(member), site.self].find(
    (one) => one && classDeprecation(one),
  );
  if (!holder) return undefined;
  return supertypeNamesOf(receiver).some((name) => keeps(name, member)) ? undefined : holder;
}

/** A trait may pass on the members of the traits that it uses. */
function traitsThatBring({ site: { self, declaredIn, codebase } }: Target): PhpClass[] {
  if (!self || declaredIn?.kind !== 'trait') return [];
  return sourceNamesOf(self)
    .flatMap((name) => codebase.findClass(name) ?? [])
    .filter((one) => one.kind === 'trait' && sourceNamesOf(one).includes(declaredIn.name));
}

function keeps(supertype: string, { kind, facts, site }: Target): boolean {
  const isNamed = (name: string) => sameName(name, facts.name);
  const found = site.codebase.findClass(supertype);
  if (!found) return builtinClass(supertype)?.members?.some(isNamed) ?? false;
  if (classDeprecation(found) || isNamed('__construct')) return false;
  const { methods, properties, constants } = found;
  const members = kind === 'method' ? methods : kind === 'property' ? properties : constants;
  return members.some(({ name, visibility }) => isNamed(name) && visibility !== 'private');
}

function deprecatedByPhp(target: Target, builtin: PhpDeprecation): DeprecatedTarget | undefined {
  const { symbol, since, removed, replacement = '' } = builtin;
  const { lowest, highest } = allowedPhpVersions(target.site.codebase);
  if (highest < versionNumber(since)) return undefined;
  const when = `since PHP ${since}${since === OLDEST_PROBED ? ' or earlier' : ''}`;
  const removal = removed ? `, and was removed in ${removed}` : '';
  return {
    symbol,
    by: 'php',
    message: `${describe(target)} is deprecated ${when}${removal}.`,
    replacement,
    isOnlyInLaterPhp: lowest < versionNumber(since),
  };
}
