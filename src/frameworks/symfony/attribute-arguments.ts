// What one of Symfony's attributes is constructed with, also through a subclass of the project.

import { argumentFor } from '../../model/attributes.js';
import type { Codebase, PhpClass } from '../../model/codebase.js';
import { isSubtypeOf } from '../../model/hierarchy.js';
import { bodyOf } from '../../model/members.js';
import { classSite, type Site } from '../../model/site.js';
import { isKind, listValue, type Value } from '../../model/value.js';
import type { AttributeFacts, Declaration, MethodFacts } from '../../php/facts.js';
import { sameName } from '../../php/names.js';
import type { Argument, Expression } from '../../php/syntax.js';
import type { AttributeDefinition } from '../adapter.js';
import { projectClass } from '../../model/project-code.js';
import { valueAt } from './values.js';

interface Given {
  name?: string;
  value: Value;
}

export interface AttributeUse {
  attribute: AttributeFacts;
  /** By the names of the parameters. `undefined` if a subclass hides what it passes on. */
  values?: Partial<Record<string, Value>>;
}

const MAX_SUBCLASS_DEPTH = 10;

/** The attributes of a declaration that are, or extend, one of these. */
export function usesOf(
  { attributes }: Declaration,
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
  const given = passedOn(subclass, givenAt(attribute.arguments, site), 0);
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

/** Follows `parent::__construct()` up to Symfony's own class. */
function passedOn(
  subclass: PhpClass | undefined,
  given: Given[],
  depth: number,
): Given[] | undefined {
  if (!subclass?.parent || depth > MAX_SUBCLASS_DEPTH) return given;
  const parent = projectClass(subclass.codebase, subclass.parent.name);
  const facts = subclass.methods.find(({ name }) => sameName(name, '__construct'));
  if (!facts) return passedOn(parent, given, depth + 1);

  const { name, visibility } = facts;
  const body = bodyOf({ name, visibility, facts, declaredIn: subclass, owner: subclass }) ?? [];
  const variables = bind(facts, given, classSite(subclass));
  const resolve = (part: Expression) =>
    part.kind === 'variable' ? variables.get(part.name) : undefined;
  const site = { ...classSite(subclass), resolve };
  for (const statement of body) {
    if (statement.kind !== 'expression') return undefined;
    const { value } = statement;
    if (value.kind === 'staticCall' && value.name === '__construct') {
      return passedOn(parent, givenAt(value.arguments, site), depth + 1);
    }
    if (value.kind === 'assign' && value.target.kind === 'variable') {
      if (value.operator !== '=') return undefined;
      variables.set(value.target.name, valueAt(value.value, site));
    }
  }
  return undefined;
}

function bind({ parameters }: MethodFacts, given: Given[], site: Site): Map<string, Value> {
  return new Map(
    parameters.map(({ name, variadic, initializer }, position): [string, Value] => {
      if (variadic) return [name, restOf(given, position, parameters)];
      const argument = argumentFor(given, name, position);
      if (argument) return [name, argument.value];
      return [name, initializer ? valueAt(initializer.value, site) : null];
    }),
  );
}

function restOf(given: Given[], from: number, parameters: readonly { name: string }[]): Value {
  const rest = listValue(given.slice(from).flatMap((it) => (it.name ? [] : [it.value])));
  for (const { name, value } of given) {
    if (name && !parameters.some((known) => known.name === name)) rest.entries.set(name, value);
  }
  return rest;
}
