// Classes with rules of their own. A package may validate them where no handler shows it.

import { groupBy } from '../../../collections.js';
import type { PhpClass } from '../../../model/codebase.js';
import { propertiesOf } from '../../../model/members.js';
import { propertyValue } from '../partial-evaluation.js';
import { type DocumentedMethod, type InputField, NO_METHOD_NOTES, UNKNOWN } from '../records.js';
import { descendsFrom } from '../roles.js';
import { declaredRules, fieldsIn } from './laravel.js';
import { type FieldRules, inputFields } from './rules.js';
import { constrainedFields } from './symfony.js';

const FORM_REQUEST = /^Illuminate\\Foundation\\Http\\FormRequest$/;
const MODEL = /^Illuminate\\(?:Database\\Eloquent\\Model|Foundation\\Auth\\User)$/;

/** In the shape of a handler's record, under the name of the class. */
export function validatedClass(phpClass: PhpClass): DocumentedMethod[] {
  const { name, file, line } = phpClass;
  const own = propertiesOf(phpClass).filter(({ declaredIn }) => declaredIn === phpClass);
  const found = [...laravelRules(phpClass), ...constrainedFields(own)];
  const validates = inputFields(found.filter(({ field }) => field !== UNKNOWN));
  if (validates.length === 0) return [];
  return [
    { name, file, line, notes: { ...NO_METHOD_NOTES, validates, inferred: true }, unevaluated: [] },
  ];
}

function laravelRules(phpClass: PhpClass): FieldRules[] {
  const { methods, properties } = phpClass;
  if (methods.some(({ name }) => name === 'rules') && descendsFrom(phpClass, FORM_REQUEST)) {
    return declaredRules(phpClass);
  }
  const property = properties.find(({ name }) => /^(?:validation)?rules$/i.test(name));
  const rules = property && descendsFrom(phpClass, MODEL) && propertyValue(phpClass, property.name);
  return rules ? fieldsIn(rules) : [];
}

/** Tells whether a class's field, with its rules, is among those that handlers show already. */
export function shownAmong(fields: InputField[]): (field: InputField) => boolean {
  const lastPart = ({ field }: InputField) => field.split('.').at(-1);
  const byName = groupBy(fields, lastPart);
  return (wanted) =>
    (byName.get(lastPart(wanted)) ?? []).some(({ rules }) =>
      wanted.rules.split('|').every((rule) => rules.split('|').includes(rule)),
    );
}
