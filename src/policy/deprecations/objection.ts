// What the rule says of one use of something deprecated.

import type { Severity } from '../../config/severity.js';
import type { PhpClass } from '../../model/codebase.js';
import { deprecationOf } from '../../model/markers.js';
import { namesInHeader } from '../../model/usage/class-references.js';
import type { Target } from '../../model/usage/targets.js';
import type { Use } from '../../model/usage/uses.js';
import { tagsNamed } from '../../php/docblock.js';
import { sameName } from '../../php/names.js';
import type { Expression } from '../../php/syntax.js';
import type { Objection } from '../marked-uses/marker-rule.js';
import { isAnnouncement } from './announcements.js';
import { isFallback } from './fallbacks.js';
import type { DeprecatedTarget } from './origin.js';

const WAIVER =
  'If this use must stay, add `// signal-gate-ignore no-deprecated-use: why` above it.';

export function objectionTo(
  deprecated: DeprecatedTarget,
  target: Target,
  use: Use,
): Objection | undefined {
  const { symbol, message, replacement, holder } = deprecated;
  if (holder && (use.node.kind === 'override' || chainNames(holder, use.node))) return undefined;
  if (typesDeprecatedParameter(use) || isJustifiedOverride(target, use)) return undefined;
  const instead = replacement ? `Write \`${replacement}\` instead.` : 'Use what replaces it.';
  const { ceiling, help = instead } = leniency(deprecated, use, instead) ?? {};
  const objection = { target: symbol, message, help: `${help} ${WAIVER}`, ceiling };
  const isAllowed =
    (continuesOverride(use) && !holder && !isConstructing(use)) ||
    isFallback(use, target) ||
    isAnnouncement(use);
  return isAllowed ? { ...objection, isAllowed } : objection;
}

/** The uses that are no proof that the code will break. */
function leniency(
  { holder, isOnlyInLaterPhp }: DeprecatedTarget,
  use: Use,
  instead: string,
): { ceiling: Severity; help: string } | undefined {
  const warning = (help: string) => ({ ceiling: 'warning' as const, help });
  if (use.node.kind === 'docblock') return warning(`A docblock names it as a type. ${instead}`);
  if (use.node.kind === 'override') {
    return warning(`This overrides it, and will have no effect once it is removed. ${instead}`);
  }
  if (holder && continuesOverride(use)) return warning('Extend what replaces that class.');
  if (!isOnlyInLaterPhp) return undefined;
  return warning(
    `The project may also run on versions of PHP that do not deprecate it. ${instead}`,
  );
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
