// The entities that Doctrine's resolver loads for a handler from the values in the URL.

import { argumentFor } from '../../model/attributes.js';
import type { PhpClass } from '../../model/codebase.js';
import { findProperty, type PhpMethod } from '../../model/members.js';
import type { ParameterFacts } from '../../php/facts.js';
import { shortName } from '../../php/names.js';
import { classOfType } from '../guards/frame.js';
import type { BoundObject } from '../records.js';
import { placeholdersOf, type Route } from './routing/route.js';
import { projectClass } from './values.js';

const ENTITY_MARK = /(?:^|\\)(?:Entity|Document)$/;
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
    const entity = isMapped ? undefined : entityNamed(className, declaredIn);
    const isChosen = (name: string) =>
      name === parameter.name || name === 'id' || (entity && findProperty(entity, name));
    const isBound = isMapped || (entity && (isConverted || placeholders.some(isChosen)));
    return isBound ? { parameter: parameter.name, class: className } : [];
  });
}

function isResolvedOtherwise({ attributes }: ParameterFacts): boolean {
  return attributes.some(({ name, arguments: given }) => {
    const disabled = argumentFor(given, 'disabled', 8)?.value;
    return OTHER_RESOLVERS.test(shortName(name)) || (disabled?.kind === 'bool' && disabled.value);
  });
}

/** A class that is mapped in XML shows it only by its namespace. */
function entityNamed(name: string, { codebase }: PhpClass): PhpClass | undefined {
  if (/(Repository|Interface|Service|Manager)$/.test(name)) return undefined;
  const found = projectClass(codebase, name);
  const isEntity =
    found?.kind === 'class' &&
    (/\\(Entity|Document)\\/.test(found.name) ||
      found.attributes.some((attribute) => ENTITY_MARK.test(attribute.name)) ||
      /@(\w+\\)?Entity\b/.test(found.doc?.text ?? ''));
  return isEntity ? found : undefined;
}
