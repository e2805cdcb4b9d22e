import type { Expression, ExpressionOf } from '../php/syntax.js';

/** The value of a PHP expression. An integer is a `bigint`, and a `number` is a float. */
export type Value = Scalar | PhpArray | EnumCase | Instance | Closure | Unknown;
export type Scalar = string | bigint | number | boolean | null;

export interface PhpArray {
  kind: 'array';
  /** Single values may be unknown. */
  entries: Map<string | bigint, Value>;
}

export interface EnumCase {
  kind: 'enum';
  class: string;
  name: string;
  /** `null` for a case of a pure enum. */
  value: Value;
}

/** What `new` would make. */
export interface Instance {
  kind: 'instance';
  class: string;
  arguments: { name?: string; value: Value }[];
}

export interface Closure {
  kind: 'closure';
  expression: ExpressionOf<'closure'>;
}

/** What cannot be evaluated without running the project. */
export interface Unknown {
  kind: 'unknown';
  expression: Expression;
}

type Compound = Exclude<Value, Scalar>;

export function isScalar(value: Value): value is Scalar {
  return value === null || typeof value !== 'object';
}

export function isKind<Kind extends Compound['kind']>(
  value: Value | undefined,
  kind: Kind,
): value is Extract<Compound, { kind: Kind }> {
  return typeof value === 'object' && value?.kind === kind;
}

export function listValue(items: Value[]): PhpArray {
  return { kind: 'array', entries: new Map(items.map((item, index) => [BigInt(index), item])) };
}

/** The items of an array; any other value but `null` as a list of one. */
export function itemsOf(value: Value | undefined): Value[] {
  if (value === undefined || value === null) return [];
  return isKind(value, 'array') ? [...value.entries.values()] : [value];
}

/** As PHP's `(string)`, where that is defined. */
export function toText(value: Value): string | undefined {
  if (!isScalar(value)) return undefined;
  if (typeof value === 'number') return floatToText(value);
  if (typeof value === 'boolean') return value ? '1' : '';
  return value === null ? '' : String(value);
}

/** As PHP's `(bool)`. */
export function toBoolean(value: Value): boolean | undefined {
  if (isScalar(value)) return value !== '0' && (Number.isNaN(value) || Boolean(value));
  if (value.kind === 'unknown') return undefined;
  return value.kind !== 'array' || value.entries.size > 0;
}

/** The value as JSON would have it; `undefined` unless all of it is known and is data. */
export function toPlain(value: Value): unknown {
  if (typeof value === 'bigint') return Number(value);
  if (isScalar(value)) return value;
  if (value.kind === 'enum') return `${value.class}::${value.name}`;
  if (value.kind !== 'array') return undefined;
  const entries = [...value.entries].map(([key, item]) => [key, toPlain(item)] as const);
  if (entries.some(([, item]) => item === undefined)) return undefined;
  return entries.every(([key], index) => key === BigInt(index))
    ? entries.map(([, item]) => item)
    : Object.fromEntries(entries.map(([key, item]) => [String(key), item]));
}

/** PHP prints floats to 14 significant digits when it turns them into strings. */
const PRECISION = 14;

function floatToText(value: number): string {
  if (Number.isNaN(value)) return 'NAN';
  if (!Number.isFinite(value)) return value > 0 ? 'INF' : '-INF';
  if (Object.is(value, -0)) return '-0';
  const rounded = Number(value.toPrecision(PRECISION));
  const [digits = '', exponent = ''] = rounded.toExponential().split('e');
  if (Number(exponent) >= -4 && Number(exponent) < PRECISION) return String(rounded);
  return `${digits.includes('.') ? digits : `${digits}.0`}E${exponent}`;
}
