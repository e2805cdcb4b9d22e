import { posix } from 'node:path';
import { memoize, remember } from '../collections.js';
import type { ClassName, ConstantFacts } from '../php/facts.js';
import { foldCase } from '../php/names.js';
import type { Expression, ExpressionOf, MemberName } from '../php/syntax.js';
import { noteUntraceable, type Traced, traced } from '../tracing.js';
import { BUILTIN_CONSTANTS } from './builtin-constants.js';
import type { Placed } from './codebase.js';
import { findConstant, type PhpConstant } from './members.js';
import { memoizePlaced } from './memo.js';
import { applyBinary, applyUnary, concatenate, toInteger } from './operators.js';
import { classNameAt, findClassAt, memberSite, type Site } from './site.js';
import { isKind, isScalar, type PhpArray, toBoolean, type Value } from './value.js';

/** Of an array with all that is in it. Constants that hold each other twice grow exponentially. */
const MAX_ARRAY_SIZE = 1_000_000;
/** Of expressions inside one another, through any number of constants. */
const MAX_DEPTH = 1200;
let depth = 0;

/** Evaluates an expression as PHP would, as far as the source alone allows. */
export function evaluate(expression: Expression, site: Site): Value {
  const resolved = site.resolve?.(expression);
  const value = resolved === undefined ? computeWithinDepth(expression, site) : resolved;
  return value === undefined ? { kind: 'unknown', expression } : value;
}

/** The value of a class constant or enum case; `undefined` for one that is defined by itself. */
export function constantValue(constant: PhpConstant): Value | undefined {
  const value = initialValue(constant.facts, constant.owner, memberSite(constant));
  if (!constant.facts.enumCase) return value;
  return { kind: 'enum', class: constant.owner.name, name: constant.name, value: value ?? null };
}

function computeWithinDepth(expression: Expression, site: Site): Value | undefined {
  // Passing through a constant takes several times the stack that an operator does.
  const cost = expression.kind === 'classConstant' || expression.kind === 'constant' ? 4 : 1;
  depth += cost;
  try {
    return depth > MAX_DEPTH ? undefined : compute(expression, site);
  } finally {
    depth -= cost;
  }
}

function compute(expression: Expression, site: Site): Value | undefined {
  switch (expression.kind) {
    case 'string':
    case 'bool':
      return expression.value;
    case 'null':
      return null;
    case 'int':
      return BigInt(expression.digits);
    case 'float':
      return Number(expression.digits);
    case 'magic':
      return magicConstant(expression, site);
    case 'interpolation':
      return concatenate(expression.parts.map((part) => evaluate(part, site)));
    case 'array':
      return array(expression, site);
    case 'constant':
      return globalConstant(expression, site);
    case 'classConstant':
      return classConstant(expression, site);
    case 'index':
      return element(expression, site);
    case 'property':
      return enumProperty(expression, site);
    case 'unary':
      return applyUnary(expression.operator, evaluate(expression.operand, site));
    case 'binary':
      return binary(expression, site);
    case 'ternary':
      return ternary(expression, site);
    case 'new':
      return instance(expression, site);
    case 'closure':
      return { kind: 'closure', expression };
    default:
      return undefined;
  }
}

/** Paths are those from the project's folder, so that no machine shows in the output. */
function magicConstant({ name, line }: ExpressionOf<'magic'>, site: Site): Value | undefined {
  const { file, names, self, declaredIn, function: callable = '' } = site;
  const values: Record<string, Value> = {
    __LINE__: BigInt(line),
    __FILE__: file,
    __DIR__: posix.dirname(file),
    __NAMESPACE__: names.namespace,
    __CLASS__: self?.name ?? '',
    __TRAIT__: declaredIn?.kind === 'trait' ? declaredIn.name : '',
    __FUNCTION__: callable,
    __METHOD__: declaredIn && callable ? `${declaredIn.name}::${callable}` : callable,
  };
  return values[name];
}

function arrayKey(value: Value): string | bigint | undefined {
  if (!isScalar(value)) return undefined;
  if (value === null) return '';
  if (typeof value === 'string' && !/^-?\d{1,19}$/.test(value)) return value;
  const integer = toInteger(value);
  return typeof value === 'string' && value !== integer?.toString() ? value : integer;
}

function sizeOf(value: Value): number {
  if (isKind(value, 'array')) return sizeOfArray(value);
  return typeof value === 'string' ? 1 + (value.length >> 4) : 1;
}

const sizeOfArray = memoize(({ entries }: PhpArray) =>
  [...entries.values()].reduce<number>((sum, item) => sum + sizeOf(item), 1),
);

function array({ items }: ExpressionOf<'array'>, site: Site): PhpArray | undefined {
  const entries: PhpArray['entries'] = new Map();
  let nextIndex: bigint | undefined;
  let size = 0;
  const put = (value: Value, key: string | bigint = nextIndex ?? 0n) => {
    entries.set(key, value);
    if (typeof key === 'bigint' && key >= (nextIndex ?? key)) nextIndex = key + 1n;
  };
  for (const item of items) {
    const value = evaluate(item.value, site);
    size += sizeOf(value);
    if (size > MAX_ARRAY_SIZE) return undefined;
    if (item.spread) {
      if (!isKind(value, 'array')) return undefined;
      for (const [key, spread] of value.entries)
        put(spread, typeof key === 'string' ? key : undefined);
      continue;
    }
    const key = item.key && arrayKey(evaluate(item.key, site));
    if (item.key && key === undefined) return undefined;
    put(value, key);
  }
  // PHP throws when the next index would lie beyond its integers.
  return entries.has(2n ** 63n) ? undefined : { kind: 'array', entries };
}

const IN_CYCLE = traced(() => void noteUntraceable());

const valuesOf = memoizePlaced<Placed, Map<ConstantFacts, Traced<Value | undefined>>>(
  () => new Map(),
);

function initialValue(facts: ConstantFacts, holder: Placed, site: Site): Value | undefined {
  const { initializer } = facts;
  if (!initializer) return undefined;
  const values = valuesOf(holder);
  return remember(values, facts, () => {
    // Marked as unknown while it is evaluated, so that a cycle ends here.
    values.set(facts, IN_CYCLE);
    return evaluate(initializer.value, site);
  });
}

function globalConstant({ name, fallback }: ExpressionOf<'constant'>, site: Site) {
  const { codebase } = site;
  const builtin = BUILTIN_CONSTANTS.get(fallback ?? name);
  const found =
    codebase.findConstant(name) ??
    (fallback === undefined ? undefined : codebase.findConstant(fallback));
  // A polyfill's `define()` does not replace PHP's own constant.
  if (!found || (builtin !== undefined && !found.name.includes('\\'))) return builtin;
  // Which of several definitions counts is decided at run time.
  const definitions = codebase.constantsIn(found.file).filter((one) => one.name === found.name);
  return definitions.length === 1 ? initialValue(found, found, found) : undefined;
}

function nameOf(name: MemberName | ClassName, site: Site): string | undefined {
  if (typeof name === 'string') return name;
  const value = name.kind === 'class' ? name.name : evaluate(name, site);
  return typeof value === 'string' ? value : undefined;
}

function classConstant(expression: ExpressionOf<'classConstant'>, site: Site): Value | undefined {
  const className = nameOf(expression.class, site);
  const name = nameOf(expression.name, site);
  if (className === undefined || name === undefined) return undefined;
  if (name === 'class') return classNameAt(className, site);
  const builtin = BUILTIN_CONSTANTS.get(`${foldCase(className)}::${name}`);
  if (builtin !== undefined) return builtin;
  const phpClass = findClassAt(className, site);
  const constant = phpClass && findConstant(phpClass, name);
  return constant && constantValue(constant);
}

/** A missing element is `whenMissing`, which only `??` defines. */
function element(
  { target, key }: ExpressionOf<'index'>,
  site: Site,
  whenMissing?: null,
): Value | undefined {
  const container = whenMissing === null ? optional(target, site) : evaluate(target, site);
  const index = key && arrayKey(evaluate(key, site));
  if (index === undefined) return undefined;
  if (container === null) return whenMissing;
  if (isKind(container, 'array')) {
    return container.entries.has(index) ? container.entries.get(index) : whenMissing;
  }
  if (typeof container !== 'string' || typeof index !== 'bigint') return undefined;
  const byte = Buffer.from(container).at(Number(index));
  return byte === undefined ? whenMissing : String.fromCharCode(byte);
}

/** The left side of `??`. */
function optional(expression: Expression, site: Site): Value | undefined {
  return expression.kind === 'index' ? element(expression, site, null) : evaluate(expression, site);
}

function enumProperty({ receiver, name }: ExpressionOf<'property'>, site: Site) {
  const value = evaluate(receiver, site);
  return isKind(value, 'enum') && (name === 'name' || name === 'value') ? value[name] : undefined;
}

function binary({ operator, left, right }: ExpressionOf<'binary'>, site: Site): Value | undefined {
  if (operator === '??') {
    const value = optional(left, site);
    return value === null ? evaluate(right, site) : value;
  }
  const first = evaluate(left, site);
  const isOr = operator === '||' || operator === 'or';
  if (!isOr && operator !== '&&' && operator !== 'and') {
    return applyBinary(operator, first, evaluate(right, site));
  }
  const truth = toBoolean(first);
  return truth === undefined || truth === isOr ? truth : toBoolean(evaluate(right, site));
}

function ternary({ condition, then, otherwise }: ExpressionOf<'ternary'>, site: Site) {
  const value = evaluate(condition, site);
  const truth = toBoolean(value);
  if (truth === undefined) return undefined;
  if (!truth) return evaluate(otherwise, site);
  return then ? evaluate(then, site) : value;
}

function instance(expression: ExpressionOf<'new'>, site: Site): Value | undefined {
  const written = nameOf(expression.class, site);
  const name = written && classNameAt(written, site);
  if (!name || expression.arguments.some(({ spread }) => spread)) return undefined;
  const values = expression.arguments.map((argument) => ({
    name: argument.name,
    value: evaluate(argument.value, site),
  }));
  return { kind: 'instance', class: name, arguments: values };
}
