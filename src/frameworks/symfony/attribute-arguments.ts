// What one of Symfony's attributes is constructed with, also through a subclass of the project.

import { argumentFor } from '../../model/attributes.js';
import type { Codebase, PhpClass } from '../../model/codebase.js';
import { isSubtypeOf } from '../../model/hierarchy.js';
import { constructorCalls } from '../../model/interpreter/attributes.js';
import { alternativesOf } from '../../model/interpreter/either.js';
import type { Call } from '../../model/interpreter/values.js';
import type { Site } from '../../model/site.js';
import { isKind, type Value } from '../../model/value.js';
import type { AttributeFacts, Declaration } from '../../php/facts.js';
import { sameName } from '../../php/names.js';
import type { Argument } from '../../php/syntax.js';
import type { AttributeDefinition } from '../adapter.js';
import { projectClass } from '../../model/project-code.js';
import { Runtime } from './config/runtime.js';
import { valueAt, withSymfonyConstants } from './values.js';

interface Given {
  name?: string;
  value: Value;
}

export interface AttributeUse {
  attribute: AttributeFacts;
  /** By the names of the parameters. `undefined` if a subclass hides what it passes on. */
  values?: Partial<Record<string, Value>>;
}

/** The attributes of a declaration that are, or extend, one of these. */
export function usesOf(
  { attributes }: Pick<Declaration, 'attributes'>,
  definitions: readonly AttributeDefinition[],
  site: Site,
): AttributeUse[] {
  const uses: AttributeUse[] = [];
  for (const attribute of attributes) {
    const definition = definitionOf(attribute, definitions, site.codebase);
    if (definition) uses.push({ attribute, values: valuesOf(attribute, definition, site) });
  }
  return uses;
}

export function definitionOf(
  { name }: AttributeFacts,
  definitions: readonly AttributeDefinition[],
  codebase: Codebase,
): AttributeDefinition | undefined {
  const exact = definitions.find((known) => sameName(known.name, name));
  const subclass = exact ? undefined : projectClass(codebase, name);
  return subclass ? definitions.find((known) => isSubtypeOf(subclass, known.name)) : exact;
}

export function valuesOf(
  attribute: AttributeFacts,
  definition: AttributeDefinition,
  site: Site,
): AttributeUse['values'] {
  const isExact = sameName(definition.name, attribute.name);
  const subclass = isExact ? undefined : projectClass(site.codebase, attribute.name);
  const given = subclass
    ? givenToParent(attribute, subclass, site)
    : givenAt(attribute.arguments, site);
  if (!given) return undefined;
  const values: AttributeUse['values'] = {};
  definition.parameters.forEach(({ name }, position) => {
    values[name] = argumentFor(given, name, position)?.value;
  });
  return values;
}

function givenAt(written: readonly Argument[], site: Site): Given[] {
  return written.flatMap(({ name, spread, value: expression }): Given[] => {
    const value = valueAt(expression, site);
    if (!spread || !isKind(value, 'array')) return [{ name, value }];
    return [...value.entries].map(([key, item]) => ({
      name: typeof key === 'string' ? key : undefined,
      value: item,
    }));
  });
}

/** What a subclass hands to Symfony's own constructor, if that is the same in every branch. */
function givenToParent(
  attribute: AttributeFacts,
  subclass: PhpClass,
  site: Site,
): Given[] | undefined {
  const runtime = new Runtime(site.codebase);
  let calls: Call[] = [];
  runtime.run(
    () => void (calls = constructorCalls(attribute, subclass, site, runtime.interpreter)),
  );
  const [call, second] = calls;
  if (!call || second || call.arguments.some(({ value }) => alternativesOf(value)))
    return undefined;
  return call.arguments.map(({ name, value }) => ({ name, value: withSymfonyConstants(value) }));
}
