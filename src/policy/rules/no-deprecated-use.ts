import { getOrCreate } from '../../collections.js';
import type { RuleOptions } from '../../config/rule-options.js';
import { listOf } from '../../config/schema.js';
import type { Comparison } from '../../diff/comparison.js';
import { phpDeprecatedWords } from '../../model/deprecations/php.js';
import { DEPRECATION_MARK, deprecationOf } from '../../model/markers.js';
import type { Region } from '../../model/regions.js';
import { builtinUsesIn } from '../../model/usage/builtin-uses.js';
import { impliedUsesIn } from '../../model/usage/implied-uses.js';
import type { Target } from '../../model/usage/targets.js';
import { type Use, usesIn } from '../../model/usage/uses.js';
import { objectionTo } from '../deprecations/objection.js';
import { type DeprecatedTarget, deprecatedTarget } from '../deprecations/origin.js';
import { deprecatedEnclosures, isInLegacyTest } from '../deprecations/scopes.js';
import { inspectUses, newlyMarked, reported, violationsOf } from '../marked-uses/inspect.js';
import type { MarkerRule, Objection } from '../marked-uses/marker-rule.js';
import { matchWithBase } from '../marked-uses/old-uses.js';
import { distinct, type Rule, type Violation } from '../rule.js';

type Options = RuleOptions<'no-deprecated-use'>;

const rulesByOwners = new Map<string, MarkerRule>();

export const noDeprecatedUse: Rule<'no-deprecated-use'> = {
  id: 'no-deprecated-use',
  summary: 'No new code uses what is deprecated.',
  readsOnlyChanges: true,
  markerRule,
  inspect: (inspection) => inspectUses(markerRule(inspection.options), inspection),
  compare: (comparison, options) => inNewlyDeprecatedCode(comparison, anywhere(options)),
};

function markerRule(options: Options): MarkerRule {
  const create = () => inCurrentCode(anywhere(options));
  return getOrCreate(rulesByOwners, ownersIn(options).join(), create);
}

function ownersIn(options: Options): DeprecatedTarget['by'][] {
  return listOf(options['deprecated-by'] ?? ['project', 'packages', 'php']);
}

/** Objects to a use whether or not the code around it is deprecated. */
function anywhere(options: Options): MarkerRule {
  const owners = ownersIn(options);
  return {
    mark: DEPRECATION_MARK,
    read: deprecationOf,
    coversMembers: true,
    builtinWords: phpDeprecatedWords,
    usesIn: (region, isWanted) => [
      ...usesIn(region, isWanted),
      ...impliedUsesIn(region, isWanted),
      ...builtinUsesIn(region),
    ],
    isExempt: isInLegacyTest,
    objectTo(target, use) {
      const deprecated = deprecatedTarget(target);
      if (!deprecated || !owners.includes(deprecated.by)) return undefined;
      return objectionTo(deprecated, target, use);
    },
  };
}

/** Deprecated code is exempt, but for a notice where it cannot load without the other. */
function inCurrentCode(rule: MarkerRule): MarkerRule {
  return {
    ...rule,
    objectTo(target, use, revision) {
      const objection = rule.objectTo(target, use, revision);
      if (!objection || !isInDeprecatedCode(use)) return objection;
      const help = 'This class is deprecated too, and cannot load without it. Remove it no later.';
      return isSupertype(use) ? { ...objection, ceiling: 'notice', help } : undefined;
    },
  };
}

/** An override is not excused by the deprecation that it inherits. */
function isInDeprecatedCode({ node, region }: Use): boolean {
  const isOverridingMethod = node.kind === 'override' && region.kind === 'method';
  return deprecatedEnclosures(region).some((one) => !isOverridingMethod || one !== region);
}

function isSupertype({ node, region }: Use): boolean {
  if (region.kind !== 'class' || region.facts.name === '') return false;
  const { parent, interfaces, traits } = region.facts;
  return [parent, ...interfaces, ...traits].some((name) => name === node);
}

/** A marker that comes with the use would otherwise be a silent way round the rule. */
function inNewlyDeprecatedCode(comparison: Comparison, rule: MarkerRule): Violation[] {
  const marked = newlyMarked(comparison, rule);
  const isNewlyMarked = ({ facts, site }: Region & { facts: { line: number } }) =>
    marked.some(({ file, line }) => file === site.file && line === facts.line);
  const objectTo: MarkerRule['objectTo'] = (target, use, revision) => {
    const enclosures = deprecatedEnclosures(use.region);
    const isExcused = enclosures.length === 0 || !enclosures.every(isNewlyMarked);
    if (isExcused || isSupertype(use) || isOwn(target, use)) return undefined;
    return asNotice(rule.objectTo(target, use, revision));
  };
  const files = [...new Set(marked.map(({ file }) => file))];
  const found = violationsOf(comparison.head, files, { ...rule, objectTo });
  return found.length === 0 ? [] : distinct(reported(matchWithBase(comparison, found, rule).added));
}

/** Deprecated code may refer to itself and to its siblings in the class. */
function isOwn({ site, symbol, builtin }: Target, { region }: Use): boolean {
  const own = region.site.self;
  return symbol === region.symbol || (!builtin && own !== undefined && site.self === own);
}

function asNotice(objection: Objection | undefined): Objection | undefined {
  const help =
    'This new use passes only because the same change marks the code around it as deprecated. Make sure that the marker is meant.';
  return objection && { ...objection, ceiling: 'notice', help };
}
