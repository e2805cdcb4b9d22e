import { memoize } from '../collections.js';
import { tagsNamed } from '../php/docblock.js';
import { foldCase } from '../php/names.js';
import { deprecationOf } from './markers.js';
import { findMethod, type PhpMethod } from './members.js';
import { memberSite } from './site.js';

const INHERIT_DOC = /@inheritdoc/i;

/** The methods of its class's parent and interfaces that a method takes the place of. */
function overriddenBy({ name, owner }: PhpMethod): PhpMethod[] {
  if (foldCase(name) === '__construct') return [];
  const { parent, interfaces, codebase } = owner;
  return [...(parent ? [parent] : []), ...interfaces]
    .flatMap((supertype) => codebase.findClass(supertype.name) ?? [])
    .flatMap((supertype) => findMethod(supertype, name) ?? [])
    .filter(({ visibility }) => visibility !== 'private');
}

/** The method, and all that it overrides at any distance, nearest first. */
export const lineageOf = memoize((method: PhpMethod): PhpMethod[] => {
  const lineage = new Set([method]);
  for (const current of lineage) overriddenBy(current).forEach((one) => lineage.add(one));
  return [...lineage];
});

/**
 * The method whose marker makes this one deprecated. An implementation shares the fate of its
 * contract. Any other override is often the replacement, and follows only with `@inheritDoc`.
 */
export function deprecatedOrigin(
  method: PhpMethod,
  visited = new Set<PhpMethod>(),
): PhpMethod | undefined {
  const { facts } = method;
  if (deprecationOf(facts, memberSite(method))) return method;
  if (visited.has(method) || tagsNamed(facts.doc, 'not-deprecated').length > 0) return undefined;
  const path = new Set([...visited, method]);
  const origins = overriddenBy(method).map((overridden) => deprecatedOrigin(overridden, path));
  const inheritsDoc = INHERIT_DOC.test(facts.doc?.text ?? '');
  const passesOn = (origin?: PhpMethod) =>
    origin && (inheritsDoc || (origin.facts.abstract && !facts.abstract));
  return origins.every(passesOn) ? origins[0] : undefined;
}
