// Declarations as one line of PHP, the same whatever the source's formatting and import aliases.

import type {
  CallableFacts,
  ClassFacts,
  ConstantFacts,
  Initializer,
  MethodFacts,
  NativeType,
  ParameterFacts,
  PropertyFacts,
} from '../php/facts.js';
import { shortName } from '../php/names.js';
import { printExpression, printType } from '../php/print.js';
import type { Type } from './types.js';

export interface SignatureStyle {
  /** Leaves the namespace off the classes in types and in `extends` and `implements`. */
  shortNames?: boolean;
}

type MemberOf<Facts> = Pick<MethodFacts, 'name' | 'visibility'> & {
  facts: Facts;
  declaredIn: Pick<ClassFacts, 'kind'>;
};

export function classSignature(facts: ClassFacts, style: SignatureStyle = {}): string {
  const { kind, parent, backingType } = facts;
  const interfaces = facts.interfaces.map((name) => nativeText(name, style)).join(', ');
  return words(
    facts.abstract && kind === 'class' && 'abstract',
    facts.final && kind === 'class' && 'final',
    facts.readonly && 'readonly',
    kind,
    shortName(facts.name) + (backingType ? `: ${backingType}` : ''),
    parent && `extends ${nativeText(parent, style)}`,
    interfaces && `${kind === 'interface' ? 'extends' : 'implements'} ${interfaces}`,
  );
}

export function methodSignature(method: MemberOf<MethodFacts>, style: SignatureStyle = {}): string {
  const { facts, declaredIn } = method;
  return words(
    facts.abstract && declaredIn.kind !== 'interface' && 'abstract',
    facts.final && 'final',
    method.visibility,
    facts.static && 'static',
    callableText(method.name, facts, style),
  );
}

export function functionSignature(facts: CallableFacts, style: SignatureStyle = {}): string {
  return callableText(shortName(facts.name), facts, style);
}

export function propertySignature(
  { facts, declaredIn }: MemberOf<PropertyFacts>,
  style: SignatureStyle = {},
): string {
  return words(
    facts.abstract && declaredIn.kind !== 'interface' && 'abstract',
    facts.final && 'final',
    facts.visibility,
    facts.setVisibility && `${facts.setVisibility}(set)`,
    facts.static && 'static',
    facts.readonly && 'readonly',
    facts.type && nativeText(facts.type, style),
    `$${facts.name}`,
    defaultText(facts.initializer),
    facts.hooks && `{ ${facts.hooks.map(({ name }) => `${name};`).join(' ')} }`,
  );
}

/** A class's constant or an enum's case. */
export function constantSignature(
  { facts }: Pick<MemberOf<ConstantFacts>, 'facts'>,
  style: SignatureStyle = {},
): string {
  return words(
    facts.final && 'final',
    facts.enumCase ? 'case' : `${facts.visibility} const`,
    facts.type && nativeText(facts.type, style),
    facts.name,
    defaultText(facts.initializer),
  );
}

export function globalConstantSignature({ name, initializer }: ConstantFacts): string {
  return words('const', shortName(name), defaultText(initializer));
}

/** A resolved type in PHPDoc's notation. */
export function typeText(type: Type, style: SignatureStyle = {}): string {
  const list = (types: Type[]) => types.map((inner) => typeText(inner, style)).join(', ');
  const operand = (inner: Type) =>
    'types' in inner ? `(${typeText(inner, style)})` : typeText(inner, style);
  switch (type.kind) {
    case 'literal':
      return type.text;
    case 'template':
      return type.name;
    case 'union':
    case 'intersection':
      return type.types.map(operand).join(type.kind === 'union' ? '|' : '&');
    case 'callable':
      return `${type.name}(${list(type.parameters)})${type.returns ? `: ${operand(type.returns)}` : ''}`;
    case 'shape': {
      const fields = type.fields.map(({ key, optional, type: value }) =>
        words(key && `${key}${optional ? '?' : ''}:`, typeText(value, style)),
      );
      return `${type.name}{${fields.join(', ')}}`;
    }
    default: {
      const name = style.shortNames ? shortName(type.name) : type.name;
      return type.arguments.length > 0 ? `${name}<${list(type.arguments)}>` : name;
    }
  }
}

function callableText(name: string, facts: CallableFacts, style: SignatureStyle): string {
  const parameters = facts.parameters.map((parameter) => parameterText(parameter, style));
  const returned = facts.returnType ? `: ${nativeText(facts.returnType, style)}` : '';
  return `function ${facts.returnsReference ? '&' : ''}${name}(${parameters.join(', ')})${returned}`;
}

function parameterText(parameter: ParameterFacts, style: SignatureStyle): string {
  return words(
    parameter.type && nativeText(parameter.type, style),
    `${parameter.byReference ? '&' : ''}${parameter.variadic ? '...' : ''}$${parameter.name}`,
    defaultText(parameter.initializer),
  );
}

function nativeText(type: NativeType, { shortNames }: SignatureStyle): string {
  const text = printType(type);
  return shortNames ? text.replace(/[^?|&()]+/g, shortName) : text;
}

function defaultText(initializer: Initializer | undefined): string | undefined {
  return initializer && `= ${printExpression(initializer.value)}`;
}

/** Joins the parts that are present with spaces. */
export function words(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(' ');
}
