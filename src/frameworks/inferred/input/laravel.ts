// Form requests, `validate()`, the validator, and Livewire's rules.

import { argumentFor, attributesNamed } from '../../../model/attributes.js';
import type { PhpClass } from '../../../model/codebase.js';
import { propertiesOf } from '../../../model/members.js';
import { memberSite } from '../../../model/site.js';
import { printExpression } from '../../../php/print.js';
import type { Expression } from '../../../php/syntax.js';
import {
  argumentOf,
  calledName,
  classesOf,
  classesOfType,
  type Invocation,
  invocationAt,
  invokeMethod,
  isThis,
  type Located,
  ownCallee,
} from '../invocation.js';
import { partialValue, propertyValue, returnedValue } from '../partial-evaluation.js';
import { entriesOf, type PartialValue } from '../partial-value.js';
import { UNKNOWN } from '../records.js';
import { descendsFrom, LIVEWIRE_COMPONENT } from '../roles.js';
import { type FieldRules, unknownFields } from './rules.js';

const LIVEWIRE_RULES = ['Livewire\\Attributes\\Validate', 'Livewire\\Attributes\\Rule'];
/** Spares the parsing of what else handlers take. */
const NO_REQUEST = /\\(?:Models|Entity|Repositories|Repository|Services?)\\\w+(?<!Request)$/;

export function laravelInput({ parameters, site }: Invocation, calls: Located[]): FieldRules[] {
  const requests = parameters
    .flatMap(({ type }) => classesOfType(type))
    .flatMap((name) => (NO_REQUEST.test(name) ? [] : (site.codebase.findClass(name) ?? [])))
    .filter((phpClass) => descendsFrom(phpClass, /Request$/));
  return [...requests.flatMap(declaredRules), ...calls.flatMap(validatedBy)];
}

export function declaredRules(object: PhpClass): FieldRules[] {
  const method = invokeMethod(object, 'rules');
  const rules = method ? returnedValue(method) : propertyValue(object, 'rules');
  return rules === undefined ? [] : fieldsIn(rules);
}

export function fieldsIn(rules: PartialValue): FieldRules[] {
  if (typeof rules === 'object' && rules.kind === 'choice') return rules.options.flatMap(fieldsIn);
  return entriesOf(rules).flatMap(({ key, value }) =>
    key === undefined ? unknownFields(value) : { field: key, rules: value },
  );
}

function validatedBy({ expression: call, invocation }: Located): FieldRules[] {
  const name = calledName(call);
  if (call.kind === 'call' && /.validator$/.test(name) && !ownCallee(call, invocation)) {
    // A wrapper of `validator()` that lies outside the inputs: only what looks like rules counts.
    const given = argumentOf(call, 'rules', 1);
    const fields = given ? fieldsIn(partialValue(given, invocation)) : [];
    return fields.filter(({ field }) => field !== UNKNOWN);
  }
  if (!['validate', 'validatewithbag', 'make', 'validator'].includes(name)) return [];
  const object = invocation.site.static;
  const isOnThis = call.kind === 'methodCall' && isThis(call.receiver);
  const isLivewire = isOnThis && object && descendsFrom(object, LIVEWIRE_COMPONENT);
  if (isLivewire && name === 'validate' && !argumentOf(call, 'rules', 0)) {
    return [...declaredRules(object), ...propertyRules(object)];
  }
  const position = isLivewire && name === 'validate' ? 0 : rulesPosition(call, invocation);
  const rules = position === undefined ? undefined : argumentOf(call, 'rules', position);
  return rules ? fieldsIn(partialValue(rules, invocation)) : [];
}

function rulesPosition(call: Expression, invocation: Invocation): number | undefined {
  const name = calledName(call);
  if (call.kind === 'call') return name === 'validator' ? 1 : undefined;
  if ((call.kind !== 'methodCall' && call.kind !== 'staticCall') || name === 'validator') return;
  const target = call.kind === 'methodCall' ? call.receiver : call.class;
  const names =
    target.kind === 'class'
      ? [target.name]
      : [...classesOf({ expression: target, invocation }), printExpression(target)];
  const isOn = (pattern: RegExp) => names.some((text) => pattern.test(text));
  if (isOn(/^(?:Illuminate\\Support\\Facades\\)?Validator$|^Illuminate\\.*Validation\\Factory$/))
    return 1;
  if (name === 'make')
    return isOn(/getValidationFactory\(\)$|^app\('validator'\)$/) ? 1 : undefined;

  const bag = name === 'validatewithbag' ? 1 : 0;
  if (isOn(/request(?:\(\))?$/i)) return bag;
  // A controller's `validate($request, $rules)`.
  const request = isOn(/^\$this$/) && argumentOf(call, 'request', bag);
  if (!request) return undefined;
  const texts = [...classesOf({ expression: request, invocation }), printExpression(request)];
  return texts.some((text) => /request(?:\(\))?$/i.test(text)) ? bag + 1 : undefined;
}

function propertyRules(component: PhpClass): FieldRules[] {
  return propertiesOf(component).flatMap((property) => {
    const values = attributesNamed(property.facts, ...LIVEWIRE_RULES).flatMap((attribute) => {
      const given = argumentFor(attribute.arguments, 'rule', 0);
      return given ? entriesOf(partialValue(given.value, invocationAt(memberSite(property)))) : [];
    });
    const own = values.filter(({ key }) => key === undefined);
    return [
      ...(own.length > 0
        ? [{ field: property.name, rules: { kind: 'array', entries: own } as const }]
        : []),
      ...values.flatMap(({ key, value }) =>
        key === undefined ? [] : { field: key, rules: value },
      ),
    ];
  });
}
