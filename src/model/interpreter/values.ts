// What start-up code handles besides plain data: objects, closures and half-known text.

import { argumentFor } from '../attributes.js';
import type { Site } from '../site.js';
import {
  type Closure,
  type Instance,
  isKind,
  itemsOf,
  toText,
  type Unknown,
  type Value,
} from '../value.js';
import { printExpression } from '../../php/print.js';
import type { Expression } from '../../php/syntax.js';

export interface Place {
  file: string;
  line: number;
}

/** A place, and what must hold for its code to run. */
export interface Origin extends Place {
  conditions: string[];
}

export interface Call extends Origin {
  /** In lower case. */
  name: string;
  /** The name with its letter case, where the source has the call. */
  writtenName?: string;
  arguments: { name?: string; value: Value }[];
}

/** Plays one of the framework's objects. It answers `undefined` to what it does not model. */
export interface Stub extends Instance {
  receive(call: Call): Value | undefined;
  /** Its properties, and what it holds under `[]`. */
  member?(name: string): Value | undefined;
  /** What it gives as a string. */
  text?: string;
}

export interface StackFrame {
  site: Site;
  variables: Map<string, Value>;
}

export interface BoundClosure extends Closure {
  frame: StackFrame;
}

/** Text with parts that only the running application knows. */
export interface PartialText extends Unknown {
  text: string;
}

/** A setting's default. It stands for the text, but decides no condition: it can be changed. */
export interface DefaultText extends PartialText {
  isDefault: true;
}

export function defaultText(text: string, expression: Expression): DefaultText {
  return { ...unknown(expression), text, isDefault: true };
}

export function isDefaultText(value: Value | undefined): value is DefaultText {
  return isKind(value, 'unknown') && 'isDefault' in value;
}

/** The text of a value, if all of it is known or is a default. */
export function knownText(value: Value | undefined): string | undefined {
  if (typeof value === 'string' || typeof value === 'bigint') return String(value);
  return isDefaultText(value) || isStub(value) ? value.text : undefined;
}

export function stub(className: string, receive: Stub['receive']): Stub {
  return { kind: 'instance', class: className, arguments: [], receive };
}

export function isStub(value: Value | undefined): value is Stub {
  return isKind(value, 'instance') && 'receive' in value;
}

export function isBoundClosure(value: Value | undefined): value is BoundClosure {
  return isKind(value, 'closure') && 'frame' in value;
}

export function unknown(expression: Expression): Unknown {
  return { kind: 'unknown', expression };
}

/** A value that is handed to the project's code under this name, and of which nothing is known. */
export function unknownVariable(name: string): Unknown {
  return unknown({ kind: 'variable', name, line: 1 });
}

/** What is not known stands as its code, between angle brackets. */
export function textOf(value: Value | undefined): string {
  if (value === undefined) return '';
  if (isKind(value, 'enum')) return typeof value.value === 'string' ? value.value : value.name;
  if (isKind(value, 'unknown')) {
    return 'text' in value ? String(value.text) : `<${printExpression(value.expression)}>`;
  }
  return toText(value) ?? knownText(value) ?? '<…>';
}

export function optionalText(value: Value | undefined): string | undefined {
  return value === undefined || value === null ? undefined : textOf(value);
}

export function textsOf(value: Value | undefined): string[] {
  return itemsOf(value).map(textOf);
}

export function entryOf(array: Value | undefined, key: string | bigint): Value | undefined {
  return isKind(array, 'array') ? array.entries.get(key) : undefined;
}

export function entriesOf(array: Value | undefined): [string, Value][] {
  if (!isKind(array, 'array')) return [];
  return [...array.entries].map(([key, value]) => [String(key), value]);
}

export function textMapOf(array: Value | undefined): Map<string, string> {
  return new Map(entriesOf(array).map(([key, value]) => [key, textOf(value)]));
}

export function argumentOf(
  call: Pick<Call, 'arguments'>,
  position: number,
  name = '',
): Value | undefined {
  return argumentFor(call.arguments, name, position)?.value;
}

/** The items of a method that takes either one array or any number of arguments. */
export function listedArguments(call: Call): Value[] {
  const first = call.arguments[0]?.value;
  return isKind(first, 'array') ? itemsOf(first) : call.arguments.map(({ value }) => value);
}
