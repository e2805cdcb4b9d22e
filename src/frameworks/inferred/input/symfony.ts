// Mapped payloads and query parameters, forms, and what is handed to the validator.

import { argumentFor } from '../../../model/attributes.js';
import type { PhpClass } from '../../../model/codebase.js';
import { ancestorsOf } from '../../../model/hierarchy.js';
import { findMethod, type PhpProperty, propertiesOf } from '../../../model/members.js';
import { memberSite } from '../../../model/site.js';
import type { AttributeFacts, NativeType, ParameterFacts } from '../../../php/facts.js';
import { shortName } from '../../../php/names.js';
import { printExpression, printType } from '../../../php/print.js';
import {
  argumentOf,
  calledName,
  callsIn,
  classesOf,
  classesOfType,
  type Invocation,
  invocationAt,
  type Located,
} from '../invocation.js';
import { knownText, partialValue, printArguments } from '../partial-evaluation.js';
import {
  arrayOf,
  code,
  entriesOf,
  entryAt,
  type PartialValue,
  printValue,
  textOf,
} from '../partial-value.js';
import type { FieldRules } from './rules.js';

const MAPPING = /^Symfony\\Component\\HttpKernel\\Attribute\\(Map\w+)$/;
const CONSTRAINT = /\\(?:Constraints?|Validator)\\/;
const DEMANDS_VALUE = /^(?:NotNull|NotBlank)(?!.*(?:allowNull: true|groups))/;
const BUTTON = /\\(?:Submit|Button|Reset)Type$/;
/** Of objects or forms inside one another. */
const MAX_NESTING = 3;

interface Field {
  field: string;
  rules: PartialValue[];
}

export function symfonyInput(handler: Invocation, calls: Located[]): FieldRules[] {
  const mapped = handler.parameters.flatMap((parameter) => mappedFields(parameter, handler));
  const forms = calls.flatMap(createdForm);
  const described = new Set([...mapped, ...forms].map(({ field }) => field));
  const validated = calls.flatMap(validatedObject).filter(({ field }) => !described.has(field));
  return [...mapped, ...forms, ...validated].map(withPresence);
}

export function constrainedFields(properties: PhpProperty[]): FieldRules[] {
  return constrained(properties).map(withPresence);
}

function constrained(properties: PhpProperty[]): Field[] {
  return properties
    .map((property) => ({ field: property.name, rules: constraintsOn(property) }))
    .filter(({ rules }) => rules.length > 0);
}

function withPresence({ field, rules }: Field): FieldRules {
  const isDemanded = rules.some((rule) => DEMANDS_VALUE.test(printValue(rule)));
  const all = isDemanded ? ['required', ...rules] : rules;
  return { field, rules: arrayOf(all.map((value) => ({ value }))) };
}

/** A property that a client can set, as opposed to a service that the object holds. */
export function holdsData({ visibility, facts }: PhpProperty): boolean {
  const isScalar = classesOfType(facts.type).length === 0;
  return !facts.static && (visibility === 'public' || isScalar || facts.attributes.length > 0);
}

/** With the private ones of its parents, which the validator checks too. */
export function allPropertiesOf(object: PhpClass): PhpProperty[] {
  const hidden = ancestorsOf(object).flatMap((ancestor) =>
    propertiesOf(ancestor).filter(({ visibility }) => visibility === 'private'),
  );
  return [...propertiesOf(object), ...hidden];
}

export function isConstraint({ name }: AttributeFacts): boolean {
  return CONSTRAINT.test(name);
}

function mappedFields(parameter: ParameterFacts, handler: Invocation): Field[] {
  return parameter.attributes.flatMap(({ name, arguments: given }) => {
    const option = (key: string, position = -1) => argumentFor(given, key, position)?.value;
    const kind = MAPPING.exec(name)?.[1];
    if (kind === 'MapRequestPayload' || kind === 'MapQueryString') {
      const item = knownText(option('type'), handler);
      const [className] = item ? [item] : classesOfType(parameter.type);
      const payload = className && handler.site.codebase.findClass(className);
      return payload ? payloadFields(payload, item ? '*.' : '', []) : [];
    }
    if (kind !== 'MapQueryParameter' && kind !== 'MapUploadedFile') return [];
    const isFile = kind === 'MapUploadedFile';
    const checks = isFile ? option('constraints', 0) : option('options');
    const rules = [
      ...typeRules(parameter.type, parameter),
      ...(checks ? entriesOf(partialValue(checks, handler)) : []).map(({ key, value }) =>
        key === undefined ? value : `${key}:${textOf(value)}`,
      ),
    ];
    return { field: knownText(option('name', isFile ? 1 : 0), handler) ?? parameter.name, rules };
  });
}

function payloadFields(payload: PhpClass, prefix: string, outer: PhpClass[]): Field[] {
  const parameters = findMethod(payload, '__construct')?.facts.parameters ?? [];
  return allPropertiesOf(payload)
    .filter(holdsData)
    .flatMap((property) => {
      const { type, attributes } = property.facts;
      const site = invocationAt(memberSite(property));
      const alias = attributes.find(({ name }) => name.endsWith('\\SerializedName'));
      const field = prefix + (knownText(alias?.arguments[0]?.value, site) ?? property.name);
      const parameter = parameters.find(({ name }) => name === property.name);
      const rules = [...typeRules(type, parameter), ...constraintsOn(property)];

      const isNested = attributes.some(({ name }) => name.endsWith('\\Constraints\\Valid'));
      const inner = isNested && payload.codebase.findClass(classesOfType(type)[0] ?? '');
      const isEntered = inner && !outer.includes(inner) && outer.length < MAX_NESTING;
      const nested = isEntered ? payloadFields(inner, `${field}.`, [...outer, payload]) : [];
      return [{ field, rules }, ...nested];
    });
}

/** A value is required where a parameter has no default and does not take `null`. */
function typeRules(type: NativeType | undefined, parameter?: ParameterFacts): string[] {
  const names = (type?.kind === 'union' ? type.types : type ? [type] : []).map(printType);
  const isNullable = names.includes('null');
  const isRequired = parameter && !parameter.initializer && !isNullable;
  const shown = names.filter((name) => name !== 'null').map(shortName);
  return [isRequired ? 'required' : '', isNullable ? 'nullable' : '', shown.sort().join(' or ')];
}

function constraintsOn(property: PhpProperty): PartialValue[] {
  const describe = ({ name, arguments: given }: AttributeFacts) => {
    const list = printArguments(given, invocationAt(memberSite(property)));
    return code(shortName(name) + (list && `(${list})`));
  };
  return property.facts.attributes.filter(isConstraint).map(describe);
}

function validatedObject({ expression: call, invocation }: Located): Field[] {
  if (call.kind !== 'methodCall' || calledName(call) !== 'validate') return [];
  const subject = argumentOf(call, 'value', 0);
  if (!subject || !/validator/i.test(printExpression(call.receiver))) return [];
  return classesOf({ expression: subject, invocation })
    .flatMap((name) => invocation.site.codebase.findClass(name) ?? [])
    .flatMap((object) => constrained(allPropertiesOf(object)));
}

function createdForm({ expression: call, invocation }: Located): Field[] {
  const name = calledName(call);
  const isOnFactory = () =>
    call.kind === 'methodCall' && /form_?factory/i.test(printExpression(call.receiver));
  const isCreation = name === 'createform' || (/^create(?:named)?$/.test(name) && isOnFactory());
  const position = name === 'createnamed' ? 1 : 0;
  const type = isCreation && knownText(argumentOf(call, 'type', position), invocation);
  const form = type && invocation.site.codebase.findClass(type);
  if (!form) return [];
  const data = argumentOf(call, 'data', position + 1);
  return formFields(form, [], data && classesOf({ expression: data, invocation })[0]);
}

function formFields(form: PhpClass, outer: PhpClass[], dataClass?: string): Field[] {
  const { codebase } = form;
  const data = codebase.findClass(dataClassOf(form) ?? dataClass ?? '');
  const properties = data ? allPropertiesOf(data) : [];
  return callsIn(form, 'buildForm').flatMap(({ expression: call, invocation }) => {
    const field = calledName(call) === 'add' && knownText(argumentOf(call, 'child', 0), invocation);
    if (!field) return [];
    const type = knownText(argumentOf(call, 'type', 1), invocation) ?? '';
    if (BUTTON.test(type)) return [];

    const options = argumentOf(call, 'options', 2);
    const constraints = options && entryAt(partialValue(options, invocation), 'constraints');
    const rules = [
      ...(constraints ? entriesOf(constraints).map(({ value }) => value) : []),
      ...properties.filter(({ name }) => name === field).flatMap(constraintsOn),
    ];
    const inner = type && outer.length < MAX_NESTING ? codebase.findClass(type) : undefined;
    const nested = inner && !outer.includes(inner) ? formFields(inner, [...outer, form]) : [];
    return [{ field, rules }, ...nested.map((one) => ({ ...one, field: `${field}.${one.field}` }))];
  });
}

function dataClassOf(form: PhpClass): string | undefined {
  const names = callsIn(form, 'configureOptions').map(({ expression: call, invocation }) => {
    const [first, second] = [argumentOf(call, 'defaults', 0), argumentOf(call, 'value', 1)];
    if (calledName(call) === 'setdefaults' && first) {
      return entryAt(partialValue(first, invocation), 'data_class');
    }
    const isSet =
      calledName(call) === 'setdefault' && knownText(first, invocation) === 'data_class';
    return isSet ? knownText(second, invocation) : undefined;
  });
  return names.find((name) => typeof name === 'string');
}
