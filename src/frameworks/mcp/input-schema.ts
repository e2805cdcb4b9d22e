import { isRecord, unique } from '../../collections.js';
import type { PhpClass } from '../../model/codebase.js';
import { classSite, type Site } from '../../model/site.js';
import { alternativesOf, parameterTypeOf, requiredCount, type Type } from '../../model/types.js';
import { tagsNamed } from '../../php/docblock.js';
import type { CallableFacts, ParameterFacts } from '../../php/facts.js';
import { sameName } from '../../php/names.js';
import { jsonValue, statedArguments } from './arguments.js';
import { SCHEMA_ATTRIBUTES } from './definitions.js';

type Schema = Record<string, unknown>;

/** The SDK passes these itself. */
const INJECTED = [
  'Mcp\\Server\\RequestContext',
  'Mcp\\Server\\ClientGateway',
  'PhpMcp\\Server\\Context',
];

/** By the last word of a built-in type, so that `non-empty-string` is a string. */
const JSON_TYPES = new Map(
  Object.entries({
    string: ['string', 'scalar'],
    integer: ['int'],
    number: ['float', 'numeric'],
    boolean: ['bool', 'true', 'false'],
    array: ['array', 'list', 'iterable'],
    null: ['null'],
  }).flatMap(([json, names]) => names.map((name) => [name, json])),
);

/** A parameter's `#[Schema]` overrides the method's, and that overrides signature and docblock. */
export function inputSchemaOf(facts: CallableFacts, site: Site): Schema {
  const { definition, properties, required, ...stated } = statedArguments(
    facts,
    SCHEMA_ATTRIBUTES,
    site,
  );
  if (isRecord(definition)) return definition;

  const schemas = isRecord(properties) ? { ...properties } : {};
  const names = new Set<unknown>(Array.isArray(required) ? required : []);
  for (const [position, parameter] of facts.parameters.entries()) {
    if (isInjected(parameter)) continue;
    schemas[parameter.name] = parameterSchema(parameter, facts, site, schemas[parameter.name]);
    if (position < requiredCount(facts)) names.add(parameter.name);
    else names.delete(parameter.name);
  }
  return {
    type: 'object',
    ...stated,
    properties: schemas,
    ...(names.size > 0 && { required: [...names] }),
  };
}

function isInjected({ type }: ParameterFacts): boolean {
  const members = type?.kind === 'union' ? type.types : [type];
  return members.some(
    (member) => member?.kind === 'class' && INJECTED.some((name) => sameName(name, member.name)),
  );
}

function parameterSchema(
  parameter: ParameterFacts,
  callable: CallableFacts,
  site: Site,
  fromMethod: unknown,
) {
  const { initializer, variadic, name } = parameter;
  const { definition, ...stated } = statedArguments(parameter, SCHEMA_ATTRIBUTES, site);
  const preset = initializer && { default: jsonValue(initializer.value, site) };
  if (isRecord(definition)) return { ...preset, ...definition };

  const { type, native } = parameterTypeOf(parameter, callable, site);
  const nulls = (native ? alternativesOf(native) : []).filter((one) => jsonType(one) === 'null');
  const schema = type ? typeSchema([...alternativesOf(type), ...nulls], site) : {};
  const description = tagsNamed(callable.doc, 'param')
    .find((tag) => tag.variable === name && tag.description)
    ?.description.trim()
    .replace(/\n\s+/g, '\n');
  const merged: Schema = {
    ...(variadic ? { type: 'array', items: schema } : schema),
    ...(description && { description }),
    ...preset,
    ...(isRecord(fromMethod) && fromMethod),
    ...stated,
  };
  // An array that is restated as an object has no items.
  if (merged.type === 'object') delete merged.items;
  return merged;
}

function typeSchema(alternatives: Type[], site: Site): Schema {
  const parts = alternatives.map((type) => partSchema(type, site));
  if (parts.some(({ type }) => type === undefined)) return {};
  const types = unique(parts.map(({ type }) => String(type))).sort();
  const [only, ...others] = parts.filter(({ type }) => type !== 'null');
  const details = { ...(others.length === 0 && only) };
  if (Array.isArray(details.enum) && types.includes('null'))
    details.enum = details.enum.concat(null);
  return { ...details, type: types.length === 1 ? types[0] : types };
}

function partSchema(type: Type, site: Site): Schema {
  const inner = (nested: Type) => typeSchema(alternativesOf(nested), site);
  if (type.kind === 'shape' && type.fields.every(({ key }) => key !== undefined)) {
    const fields = type.fields.map((field) => ({ ...field, key: unquoted(field.key ?? '') }));
    return {
      type: 'object',
      properties: Object.fromEntries(fields.map((field) => [field.key, inner(field.type)])),
      required: fields.filter(({ optional }) => !optional).map(({ key }) => key),
    };
  }
  const phpClass = type.kind === 'class' ? site.codebase.findClass(type.name) : undefined;
  if (phpClass?.kind === 'enum') return enumSchema(phpClass);
  const json = jsonType(type);
  if (json !== 'array') return { type: json };
  const [item, key] = type.kind === 'builtin' ? type.arguments.toReversed() : [];
  const items = item ? inner(item) : {};
  const isMap = key !== undefined && inner(key).type === 'string';
  return isMap ? { type: 'object', additionalProperties: items } : { type: json, items };
}

function jsonType(type: Type): string | undefined {
  if (type.kind === 'shape') return 'array';
  if (type.kind === 'template') return undefined;
  if (type.kind === 'literal') {
    if (/^-?\d/.test(type.text)) return type.text.includes('.') ? 'number' : 'integer';
    return unquoted(type.text) === type.text ? undefined : 'string';
  }
  if (type.kind !== 'builtin') return 'object';
  if (type.name === 'mixed') return undefined;
  return JSON_TYPES.get(type.name.replace(/.*-/, '')) ?? 'object';
}

function enumSchema(phpClass: PhpClass): Schema {
  const type = phpClass.backingType === 'int' ? 'integer' : 'string';
  return { type, enum: caseValuesOf(phpClass) };
}

export function caseValuesOf(phpClass: PhpClass): unknown[] {
  return phpClass.constants
    .filter(({ enumCase }) => enumCase)
    .map(({ name, initializer }) =>
      initializer ? jsonValue(initializer.value, classSite(phpClass)) : name,
    );
}

function unquoted(text: string): string {
  return text.replace(/^(['"])(.*)\1$/, '$2');
}
