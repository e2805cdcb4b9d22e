import type { Revision } from '../../frameworks/revision.js';
import { INTERNAL_MARK, internalOf } from '../../model/markers.js';
import type { Target } from '../../model/usage/targets.js';
import { type Use, usesIn } from '../../model/usage/uses.js';
import { inspectUses } from '../marked-uses/inspect.js';
import {
  describe,
  type MarkerRule,
  type Objection,
  withReason,
} from '../marked-uses/marker-rule.js';
import { isInstalled, isWithin, modulesOf } from '../marked-uses/modules.js';
import type { Rule } from '../rule.js';
import { isTestCode } from '../test-code.js';

const MARKER_RULE: MarkerRule = { mark: INTERNAL_MARK, read: internalOf, usesIn, objectTo };

export const noInternalUse: Rule<'no-internal-use'> = {
  id: 'no-internal-use',
  summary: 'Internal code is used only inside its own module.',
  readsOnlyChanges: true,
  markerRule: () => MARKER_RULE,
  inspect: (inspection) => inspectUses(MARKER_RULE, inspection),
};

function objectTo(target: Target, { region }: Use, revision: Revision): Objection | undefined {
  const marker = internalOf(target.facts, target.site);
  if (!marker) return undefined;
  const { names } = region.site;
  const isForeign = isInstalled(target);
  // Tests, and the scripts that wire a project together, belong to all of its modules.
  if (!isForeign && (names.namespace === '' || isTestCode(region.site))) return undefined;
  const modules = modulesOf(target, marker, revision).filter(
    (module) => module !== '' || !isForeign,
  );
  if (modules.some((module) => isWithin(names.namespace, module))) return undefined;

  const owner = isForeign ? 'its package' : modules.map((module) => `\`${module}\``).join(' and ');
  return {
    target: target.symbol,
    message: withReason(`${describe(target)} is internal to ${owner}`, marker.reason),
    help: isForeign
      ? "Use the package's public API: any release may change this."
      : 'Use what that module offers to others, or remove the marker if this is meant to be shared.',
  };
}
