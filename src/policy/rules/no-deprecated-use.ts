import { attributesNamed, argumentFor } from '../../model/attributes.js';
import { evaluate } from '../../model/evaluate.js';
import { DEPRECATION_MARK, deprecationOf } from '../../model/markers.js';
import { findMethod } from '../../model/members.js';
import type { Site } from '../../model/site.js';
import { namesInHeader } from '../../model/usage/class-references.js';
import { deprecatedOrigin } from '../../model/overrides.js';
import { enclosuresOf, type Region } from '../../model/regions.js';
import { methodTarget, type Target, type Use } from '../../model/usage/uses.js';
import { tagsNamed } from '../../php/docblock.js';
import type { Declaration } from '../../php/facts.js';
import { sameName } from '../../php/names.js';
import { inspectUses } from '../marked-uses/inspect.js';
import { describe, type Objection, withReason } from '../marked-uses/marker-rule.js';
import type { Rule } from '../rule.js';
import { isTestCode } from '../test-code.js';

const PHPUNIT = 'PHPUnit\\Framework\\Attributes';

export const noDeprecatedUse: Rule<'no-deprecated-use'> = {
  id: 'no-deprecated-use',
  summary: 'No new code uses what is deprecated.',
  readsOnlyChanges: true,
  inspect: inspectUses({
    mark: DEPRECATION_MARK,
    read: deprecationOf,
    isExempt: (region) => enclosuresOf(region).some(isDeprecatedScope),
    objectTo,
  }),
};

function objectTo(used: Target, use: Use): Objection | undefined {
  const origin = used.method && deprecatedOrigin(used.method);
  const target = origin ? methodTarget(origin) : used;
  const deprecation = deprecationOf(target.facts, target.site);
  if (!deprecation || continuesOverride(use) || typesDeprecatedParameter(use)) return undefined;
  const { reason, since, replacement } = deprecation;
  const sentence = `${describe(target)} is deprecated${since && ` since ${since}`}`;
  const instead = replacement ? `Write \`${replacement}\` instead` : 'Use what replaces it';
  return {
    target: target.symbol,
    message: withReason(sentence, reason),
    help: `${instead}. If this use must stay, add \`// signal-gate-ignore no-deprecated-use: why\` above it.`,
  };
}

function isDeprecatedScope(region: Region): boolean {
  if (region.kind === 'file') return false;
  const { facts, site } = region;
  if (deprecationOf(facts, site) || testsDeprecatedCode(facts, site)) return true;
  const method = region.kind === 'method' && site.self && findMethod(site.self, facts.name);
  return Boolean(method && deprecatedOrigin(method));
}

function testsDeprecatedCode(declaration: Declaration, site: Site): boolean {
  if (!isTestCode(site)) return false;
  const groups = [
    ...tagsNamed(declaration.doc, 'group').map(({ description }) => description.split(/\s/)[0]),
    ...attributesNamed(declaration, `${PHPUNIT}\\Group`)
      .flatMap((group) => argumentFor(group.arguments, 'name', 0) ?? [])
      .map(({ value }) => evaluate(value, site)),
  ];
  return (
    groups.includes('legacy') ||
    attributesNamed(declaration, `${PHPUNIT}\\IgnoreDeprecations`).length > 0
  );
}

/** An override must call the method that it extends for as long as that exists. */
function continuesOverride({ node, region }: Use): boolean {
  if (node.kind !== 'staticCall' || node.class.kind !== 'class') return false;
  if (node.class.name !== 'parent' || typeof node.name !== 'string') return false;
  return sameName(node.name, region.site.function ?? '') && !sameName(node.name, '__construct');
}

function typesDeprecatedParameter({ node, region }: Use): boolean {
  if (node.kind !== 'class' || (region.kind !== 'method' && region.kind !== 'function'))
    return false;
  return region.facts.parameters.some(
    (parameter) => namesInHeader(parameter).includes(node) && deprecationOf(parameter, region.site),
  );
}
