// What a class's own source tells of the members of an ancestor that cannot be found.

import type { PhpClass } from '../../model/codebase.js';
import { missingSourcesOf } from '../../model/hierarchy.js';
import { bodyOf, isMagicMethod, type PhpMethod } from '../../model/members.js';
import { namespaceOf, sameName } from '../../php/names.js';
import { walkStatements } from '../../php/walk.js';
import { firstOpaque } from './lineage.js';
import type { ClassPair } from './member-kinds.js';

/**
 * Tells whether a method that is gone was the class's own, and not one that a missing ancestor
 * still gives. A protected one is as likely a hook of that ancestor, such as `configure()`.
 */
export function wasOwnMethod(method: PhpMethod, sources: string[], { before }: ClassPair): boolean {
  return (
    method.visibility === 'public' &&
    !isMagicMethod(method.name) &&
    sources.every((name) => !firstOpaque([name]) || isPackageAncestor(name, before)) &&
    !saysItOverrides(method)
  );
}

/** A new ancestor may be where the method went, and installing does not find a class of PHP. */
function isPackageAncestor(name: string, before: PhpClass): boolean {
  return namespaceOf(name) !== '' && missingSourcesOf(before).some((old) => sameName(old, name));
}

function saysItOverrides(method: PhpMethod): boolean {
  const { attributes, doc } = method.facts;
  if (attributes.some(({ name }) => sameName(name, 'Override'))) return true;
  if (/@inheritdoc\b/i.test(doc?.text ?? '')) return true;
  let callsParent = false;
  walkStatements(bodyOf(method) ?? [], (call) => {
    if (call.kind !== 'staticCall' || call.class.kind !== 'class') return;
    const isSame = typeof call.name === 'string' && sameName(call.name, method.name);
    if (isSame && call.class.name === 'parent') callsParent = true;
  });
  return callsParent;
}
