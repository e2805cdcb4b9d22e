// PHP's operators on known values. `undefined` means that PHP would throw, or that the result
// depends on something that is not modelled.

import {
  isKind,
  isScalar,
  itemsOf,
  listValue,
  type PhpArray,
  type Scalar,
  toBoolean,
  toText,
  type Value,
} from './value.js';

type Numeric = bigint | number;

const INT_BITS = 64;
const INT_MAX = 2n ** 63n - 1n;
const MAX_TEXT_LENGTH = 1 << 20;
const NUMBER_PREFIX = /^\s*[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?\s*/i;

/** An integer that overflows becomes a float. */
function fit(value: bigint): Numeric {
  return BigInt.asIntN(INT_BITS, value) === value ? value : Number(value);
}

function parseNumber(text: string, wholeOnly: boolean): Numeric | undefined {
  const prefix = NUMBER_PREFIX.exec(text)?.[0];
  if (prefix === undefined || (wholeOnly && prefix !== text)) return undefined;
  return /[.e]/i.test(prefix) ? Number(prefix) : fit(BigInt(prefix.trim()));
}

function toNumber(value: Value): Numeric | undefined {
  if (!isScalar(value)) return undefined;
  if (typeof value === 'string') return parseNumber(value, false);
  return typeof value === 'number' ? value : BigInt(value ?? 0);
}

export function toInteger(value: Value): bigint | undefined {
  const number = toNumber(value);
  if (typeof number !== 'number') return number;
  if (!Number.isFinite(number)) return 0n;
  const whole = BigInt(Math.trunc(number));
  // A float wraps around, but a numeric string stops at the limit.
  if (typeof value !== 'string' || fit(whole) === whole) return BigInt.asIntN(INT_BITS, whole);
  return whole > 0n ? INT_MAX : -INT_MAX - 1n;
}

function integerArithmetic(operator: string, left: bigint, right: bigint): Numeric | undefined {
  if (operator === '+') return fit(left + right);
  if (operator === '-') return fit(left - right);
  if (operator === '*') return fit(left * right);
  if (operator === '/' && right !== 0n && left % right === 0n) return fit(left / right);
  if (operator === '**' && right >= 0n) {
    if (right <= INT_BITS) return fit(left ** right);
    const size = left * left <= 1n ? left * left : Math.abs(Number(left)) ** Number(right);
    return left < 0n && right % 2n === 1n ? -size : size;
  }
  return floatArithmetic(operator, Number(left), Number(right));
}

function floatArithmetic(operator: string, left: number, right: number): number | undefined {
  if (operator === '+') return left + right;
  if (operator === '-') return left - right;
  if (operator === '*') return left * right;
  if (operator === '**') return power(left, right);
  return right === 0 ? undefined : left / right;
}

/** Unlike JavaScript, PHP takes 1 to any power for 1. */
function power(base: number, exponent: number): number {
  return base === 1 || (base === -1 && Math.abs(exponent) === Infinity) ? 1 : base ** exponent;
}

function arithmetic(operator: string, left: Value, right: Value): Value | undefined {
  if (operator === '+' && isKind(left, 'array') && isKind(right, 'array')) {
    const added = [...right.entries].filter(([key]) => !left.entries.has(key));
    return { kind: 'array', entries: new Map([...left.entries, ...added]) };
  }
  const [first, second] = [toNumber(left), toNumber(right)];
  if (first === undefined || second === undefined) return undefined;
  return typeof first === 'bigint' && typeof second === 'bigint'
    ? integerArithmetic(operator, first, second)
    : floatArithmetic(operator, Number(first), Number(second));
}

function integerOperation(operator: string, left: Value, right: Value): bigint | undefined {
  const isBytewise =
    typeof left === 'string' && typeof right === 'string' && '&|^'.includes(operator);
  const [first, second] = [toInteger(left), toInteger(right)];
  if (isBytewise || first === undefined || second === undefined) return undefined;
  if (operator === '&') return first & second;
  if (operator === '|') return first | second;
  if (operator === '^') return first ^ second;
  if (operator === '%') return second === 0n ? undefined : first % second;
  if (second < 0n) return undefined;
  const places = second > INT_BITS ? BigInt(INT_BITS) : second;
  return operator === '<<' ? BigInt.asIntN(INT_BITS, first << places) : first >> places;
}

/** NaN when one of them is. */
function order(left: Numeric, right: Numeric): number {
  const [first, second] =
    typeof left === typeof right ? [left, right] : [Number(left), Number(right)];
  if (first === second) return 0;
  return first > second ? 1 : first < second ? -1 : NaN;
}

function orderAsText(left: Scalar, right: Scalar): number {
  if (Number.isNaN(left) || Number.isNaN(right)) return NaN;
  return Buffer.compare(Buffer.from(toText(left) ?? ''), Buffer.from(toText(right) ?? ''));
}

/** PHP 8's loose comparison. */
function compare(left: Scalar, right: Scalar): number {
  const [leftIsText, rightIsText] = [typeof left === 'string', typeof right === 'string'];
  if ((left === null && rightIsText) || (right === null && leftIsText)) {
    return orderAsText(left, right);
  }
  if (left === null || right === null || typeof left === 'boolean' || typeof right === 'boolean') {
    return Number(toBoolean(left)) - Number(toBoolean(right));
  }
  const first = typeof left === 'string' ? parseNumber(left, true) : left;
  const second = typeof right === 'string' ? parseNumber(right, true) : right;
  return first === undefined || second === undefined
    ? orderAsText(left, right)
    : order(first, second);
}

function isIdentical(left: Value, right: Value): boolean | undefined {
  if (isKind(left, 'unknown') || isKind(right, 'unknown')) return undefined;
  if (isScalar(left) || isScalar(right)) return left === right;
  if (left.kind === 'array' && right.kind === 'array') return areIdenticalArrays(left, right);
  if (left.kind !== 'enum' || right.kind !== 'enum') return undefined;
  return left.class === right.class && left.name === right.name;
}

function areIdenticalArrays(left: PhpArray, right: PhpArray): boolean | undefined {
  if (left.entries.size !== right.entries.size) return false;
  const others = [...right.entries];
  const verdicts = [...left.entries].map(([key, value], index) => {
    const other = others[index];
    return other?.[0] === key && isIdentical(value, other[1]);
  });
  if (verdicts.includes(false)) return false;
  return verdicts.includes(undefined) ? undefined : true;
}

const COMPARISONS: Record<string, (ordering: number) => Value> = {
  '==': (ordering) => ordering === 0,
  '!=': (ordering) => ordering !== 0,
  '<': (ordering) => ordering < 0,
  '<=': (ordering) => ordering <= 0,
  '>': (ordering) => ordering > 0,
  '>=': (ordering) => ordering >= 0,
  '<=>': (ordering) => (Number.isNaN(ordering) ? 1n : BigInt(ordering)),
};

export function concatenate(values: Value[]): string | undefined {
  const texts = values.map(toText);
  const length = texts.reduce((sum, text) => sum + (text?.length ?? Infinity), 0);
  return length <= MAX_TEXT_LENGTH ? texts.join('') : undefined;
}

/** The operators that always evaluate both sides. */
export function applyBinary(operator: string, left: Value, right: Value): Value | undefined {
  if (isKind(left, 'unknown') || isKind(right, 'unknown')) return undefined;
  if (operator === '.') return concatenate([left, right]);
  if (operator === 'xor') return toBoolean(left) !== toBoolean(right);
  if (['+', '-', '*', '/', '**'].includes(operator)) return arithmetic(operator, left, right);
  if (['%', '&', '|', '^', '<<', '>>'].includes(operator)) {
    return integerOperation(operator, left, right);
  }
  const areCases = isKind(left, 'enum') && isKind(right, 'enum');
  if (['===', '!=='].includes(operator) || (areCases && ['==', '!='].includes(operator))) {
    const identical = isIdentical(left, right);
    return identical === undefined ? undefined : identical === operator.startsWith('=');
  }
  return isScalar(left) && isScalar(right)
    ? COMPARISONS[operator]?.(compare(left, right))
    : undefined;
}

export function applyUnary(operator: string, operand: Value): Value | undefined {
  if (isKind(operand, 'unknown')) return undefined;
  switch (operator) {
    case '!':
      return !toBoolean(operand);
    case '-':
      return arithmetic('*', operand, -1n);
    case '+':
      return toNumber(operand);
    case '~':
      return typeof operand === 'bigint' || typeof operand === 'number'
        ? integerOperation('^', operand, -1n)
        : undefined;
    case '(array)':
      if (isKind(operand, 'array')) return operand;
      return isScalar(operand) ? listValue(itemsOf(operand)) : undefined;
    case '(bool)':
      return toBoolean(operand);
    case '(string)':
      return toText(operand);
    case '(int)':
      return isScalar(operand) ? (toInteger(operand) ?? 0n) : undefined;
    case '(float)':
      return isScalar(operand) ? Number(toNumber(operand) ?? 0) : undefined;
    default:
      return undefined;
  }
}
