// The expressions that `evaluate` leaves open: variables, calls, and choices that are not decided.

import { evaluate } from '../evaluate.js';
import { concatenate } from '../operators.js';
import type { Site } from '../site.js';
import { isKind, type PhpArray, toBoolean, type Value } from '../value.js';
import { printExpression } from '../../php/print.js';
import type { Expression, ExpressionOf } from '../../php/syntax.js';
import { dispatch } from './calls.js';
import { eitherOf } from './either.js';
import type { Interpreter } from './interpreter.js';
import { isProjectObject, propertyOf, staticPropertyOf } from './objects.js';
import {
  type BoundClosure,
  entryOf,
  type StackFrame,
  isStub,
  type PartialText,
  textOf,
  unknown,
} from './values.js';

const MAX_TEXT_LENGTH = 2000;

export class Evaluation {
  private readonly site: Site;

  constructor(
    private readonly interpreter: Interpreter,
    private readonly frame: StackFrame,
  ) {
    this.site = { ...frame.site, resolve: (part) => this.resolve(part) };
  }

  of(expression: Expression): Value {
    return evaluate(expression, this.site);
  }

  assign(target: Expression, value: Value): void {
    if (target.kind === 'variable') {
      this.frame.variables.set(target.name, value);
    } else if (target.kind === 'array') {
      target.items.forEach((item, position) => {
        const key = item.key ? textOf(this.of(item.key)) : BigInt(position);
        this.assign(item.value, entryOf(value, key) ?? unknown(item.value));
      });
    } else if (target.kind === 'index') {
      const array = this.of(target.target);
      const key = target.key && this.of(target.key);
      const isKnown = key === undefined || typeof key === 'string' || typeof key === 'bigint';
      const changed =
        isKind(array, 'array') && isKnown && arrayOf([...array.entries, [key, value]]);
      this.assign(target.target, changed || unknown(target.target));
    } else if (target.kind === 'property' && typeof target.name === 'string') {
      const object = this.of(target.receiver);
      if (!isProjectObject(object)) return;
      const before = propertyOf(object, target.name) ?? null;
      const isCertain = this.interpreter.conditions.length === 0;
      object.properties.set(target.name, isCertain ? value : eitherOf(before, value, target));
    }
  }

  private resolve(expression: Expression): Value | undefined {
    if ('arguments' in expression) {
      return orUnknown(
        dispatch(expression, this.frame, this.interpreter, { isValueUsed: true }),
        expression,
      );
    }
    switch (expression.kind) {
      case 'variable':
        return this.frame.variables.get(expression.name);
      case 'constant':
        return this.interpreter.constants.get(expression.fallback ?? expression.name);
      case 'closure':
        return bind(expression, this.frame);
      case 'assign':
        return this.assignment(expression);
      case 'include': {
        const path = this.of(expression.path);
        const origin = this.interpreter.origin(this.frame, expression.line);
        return orUnknown(this.interpreter.load(path, origin, this.frame.variables), expression);
      }
      case 'interpolation':
        return this.join(expression.parts, expression);
      case 'binary':
        return this.binary(expression);
      case 'ternary':
        return this.ternary(expression);
      case 'property':
      case 'index':
        return this.member(expression);
      case 'staticProperty':
        return staticPropertyOf(expression, this.frame.site);
      default:
        return undefined;
    }
  }

  private assignment({ operator, target, value, line }: ExpressionOf<'assign'>) {
    const combined: Expression = /^=&?$/.test(operator)
      ? value
      : { kind: 'binary', operator: operator.slice(0, -1), left: target, right: value, line };
    const result = this.of(combined);
    this.assign(target, result);
    return result;
  }

  private join(parts: Expression[], whole: Expression): string | PartialText {
    const values = parts.map((part) => this.of(part));
    const text = () => values.map(textOf).join('').slice(0, MAX_TEXT_LENGTH);
    return concatenate(values) ?? { ...unknown(whole), text: text() };
  }

  private binary(expression: ExpressionOf<'binary'>): Value | undefined {
    const { operator, left, right } = expression;
    if (operator === '.') return this.join([left, right], expression);
    const isOr = operator === '||' || operator === 'or';
    if (!isOr && operator !== '&&' && operator !== 'and') return undefined;
    const first = toBoolean(this.of(left));
    if (first === isOr) return isOr;
    const condition = `${isOr ? 'unless' : 'if'} ${printExpression(left)}`;
    const conditions = first === undefined ? [condition] : [];
    const second = toBoolean(this.interpreter.under(conditions, () => this.of(right)));
    return second === isOr || first !== undefined
      ? (second ?? unknown(expression))
      : unknown(expression);
  }

  private ternary(expression: ExpressionOf<'ternary'>): Value {
    const { condition, then, otherwise } = expression;
    const tested = this.of(condition);
    const first = () => (then ? this.of(then) : tested);
    const second = () => this.of(otherwise);
    const truth = toBoolean(tested);
    if (truth !== undefined) return truth ? first() : second();
    const code = printExpression(condition);
    const ways = [
      this.interpreter.under([`if ${code}`], first),
      this.interpreter.under([`unless ${code}`], second),
    ] as const;
    return eitherOf(...ways, expression);
  }

  /** A member of an object. Those of arrays and enums are left to `evaluate`. */
  private member(expression: ExpressionOf<'property' | 'index'>): Value | undefined {
    const [holder, name] =
      expression.kind === 'property'
        ? [expression.receiver, expression.name]
        : [expression.target, expression.key];
    if (!name || !isPlainReference(holder)) return undefined;
    const object = this.of(holder);
    if (!isKind(object, 'instance')) return undefined;
    const key = typeof name === 'string' ? name : textOf(this.of(name));
    if (isProjectObject(object)) return propertyOf(object, key);
    return isStub(object) ? object.member?.(key) : undefined;
  }
}

/** Evaluating it twice is cheap and does nothing. */
function isPlainReference(expression: Expression): boolean {
  const object = expression.kind === 'property' ? expression.receiver : expression;
  return object.kind === 'variable' || (object.kind === 'call' && object.arguments.length === 0);
}

function orUnknown(value: Value | undefined, expression: Expression): Value {
  return value === undefined ? unknown(expression) : value;
}

function bind(expression: ExpressionOf<'closure'>, { site, variables }: StackFrame): BoundClosure {
  const isCaptured = ([name]: [string, Value]) =>
    expression.arrow ?? (name === 'this' || expression.uses.includes(name));
  const frame = { site, variables: new Map([...variables].filter(isCaptured)) };
  return { kind: 'closure', expression, frame };
}

/** An entry without a key is appended. */
function arrayOf(given: [string | bigint | undefined, Value][]): PhpArray {
  const entries: PhpArray['entries'] = new Map();
  let next = 0n;
  for (const [key = next, value] of given) {
    entries.set(key, value);
    if (typeof key === 'bigint' && key >= next) next = key + 1n;
  }
  return { kind: 'array', entries };
}
