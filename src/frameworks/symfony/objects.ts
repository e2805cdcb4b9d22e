// The entities that Doctrine's resolver loads for a handler from the values in the URL.

import { posix } from 'node:path';
import { memoize } from '../../collections.js';
import { argumentFor } from '../../model/attributes.js';
import type { Codebase } from '../../model/codebase.js';
import { findProperty, type PhpMethod } from '../../model/members.js';
import type { ParameterFacts } from '../../php/facts.js';
import { shortName } from '../../php/names.js';
import { classOfType } from '../../model/calls.js';
import type { BoundObject } from '../records.js';
import { placeholdersOf, type Route } from './routing/route.js';
import { projectClass } from '../../model/project-code.js';

const ENTITY_NAMESPACE = /\\(?:Entity|Document)\\/;
const MAPPING = /^(?:#\[| \* @)(?:[\w\\]*\\)?(?:Entity|Document)\b/m;
const OTHER_RESOLVERS = /^(?:CurrentUser|Map(?!Entity$)\w+|Autowire)$/;

export function objectsOf(route: Route, { facts, declaredIn }: PhpMethod): BoundObject[] {
  const placeholders = placeholdersOf(route.path).filter((name) => !name.startsWith('_'));
  if (placeholders.length === 0) return [];
  const isConverted = facts.attributes.some(({ name }) => /\\(ParamConverter|Entity)$/.test(name));
  return facts.parameters.flatMap((parameter) => {
    const className = classOfType(parameter.type);
    if (className === undefined || isResolvedOtherwise(parameter)) return [];
    const isMapped =
      route.mapped.includes(parameter.name) ||
      parameter.attributes.some(({ name }) => shortName(name) === 'MapEntity');
    const isNamed =
      isConverted || placeholders.some((name) => name === parameter.name || name === 'id');
    const isBound =
      isMapped || isEntityFor(className, isNamed ? [] : placeholders, declaredIn.codebase);
    return isBound ? { parameter: parameter.name, class: className } : [];
  });
}

function isResolvedOtherwise({ attributes }: ParameterFacts): boolean {
  return attributes.some(({ name, arguments: given }) => {
    const disabled = argumentFor(given, 'disabled', 8)?.value;
    return OTHER_RESOLVERS.test(shortName(name)) || (disabled?.kind === 'bool' && disabled.value);
  });
}

/** With `fields`, it must have one of them. A class mapped in XML shows only by its namespace. */
function isEntityFor(name: string, fields: string[], codebase: Codebase): boolean {
  if (/(Repository|Interface|Service|Manager)$/.test(name)) return false;
  const isLikely = ENTITY_NAMESPACE.test(name) || mappedNames(codebase).has(shortName(name));
  const found = isLikely ? projectClass(codebase, name) : undefined;
  return (
    found?.kind === 'class' && (fields.length === 0 || fields.some((it) => findProperty(found, it)))
  );
}

const mappedNames = memoize(
  (codebase: Codebase) =>
    new Set(codebase.filesMatching(MAPPING).map((file) => posix.basename(file, '.php'))),
);
