// Attributes, values and types as the library's plain data.

import { evaluate } from './model/evaluate.js';
import { typeText } from './model/signature.js';
import type { Site } from './model/site.js';
import type { DeclaredType, Type } from './model/types.js';
import { isScalar, type PhpArray, type Value } from './model/value.js';
import type { Declaration } from './php/facts.js';
import { printExpression } from './php/print.js';
import type {
  ReflectedAttribute,
  ReflectedType,
  ReflectedValue,
  TypeTree,
} from './reflection-types.js';

export function reflectAttributes({ attributes }: Declaration, site: Site): ReflectedAttribute[] {
  return attributes.map(({ name, line, arguments: given }) => ({
    name,
    line,
    arguments: given.map((argument) => ({
      name: argument.name ?? null,
      value: reflectValue(evaluate(argument.value, site)),
      code: printExpression(argument.value),
    })),
  }));
}

function reflectValue(value: Value): ReflectedValue {
  if (typeof value === 'bigint') {
    return Number.isSafeInteger(Number(value))
      ? Number(value)
      : { kind: 'int', digits: `${value}` };
  }
  if (isScalar(value)) return value;
  switch (value.kind) {
    case 'array':
      return reflectArray(value);
    case 'enum':
      return { ...value, value: reflectValue(value.value) };
    case 'instance':
      return {
        ...value,
        arguments: value.arguments.map((one) => ({
          name: one.name ?? null,
          value: reflectValue(one.value),
        })),
      };
    default:
      return { kind: 'unknown', code: printExpression(value.expression) };
  }
}

function reflectArray({ entries }: PhpArray): ReflectedValue {
  const isList = [...entries.keys()].every((key, index) => key === BigInt(index));
  if (isList) return [...entries.values()].map(reflectValue);
  return {
    kind: 'map',
    entries: [...entries].map(([key, item]) => [reflectValue(key), reflectValue(item)]),
  };
}

export function reflectType({ type, native }: DeclaredType): ReflectedType {
  return {
    type: type ? typeText(type) : null,
    nativeType: native ? typeText(native) : null,
    typeTree: treeOrNull(type),
    nativeTypeTree: treeOrNull(native),
  };
}

function treeOrNull(type: Type | undefined): TypeTree | null {
  return type ? treeOf(type) : null;
}

function treeOf(type: Type): TypeTree {
  switch (type.kind) {
    case 'literal':
      return { kind: type.kind, text: type.text };
    case 'template':
      return { kind: type.kind, name: type.name, bound: treeOrNull(type.bound) };
    case 'union':
    case 'intersection':
      return { kind: type.kind, types: type.types.map(treeOf) };
    case 'callable': {
      const { kind, name, parameters, returns } = type;
      return { kind, name, parameters: parameters.map(treeOf), returns: treeOrNull(returns) };
    }
    case 'shape': {
      const fields = type.fields.map((field) => ({
        key: field.key ?? null,
        isOptional: field.optional ?? false,
        type: treeOf(field.type),
      }));
      return { kind: type.kind, name: type.name, fields };
    }
    default:
      return { kind: type.kind, name: type.name, arguments: type.arguments.map(treeOf) };
  }
}
