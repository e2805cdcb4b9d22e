// The expressions that `evaluate` leaves open: variables, calls, and choices that are not decided.

import { evaluate } from '../evaluate.js';
import { applyBinary, concatenate } from '../operators.js';
import type { Site } from '../site.js';
import {
  isKind,
  itemsOf,
  listValue,
  type PhpArray,
  toBoolean,
  toText,
  type Value,
} from '../value.js';
import { printExpression } from '../../php/print.js';
import type { Expression, ExpressionOf } from '../../php/syntax.js';
import { dispatch } from './calls.js';
import { eitherOf, oneOf } from './either.js';
import type { Interpreter } from './interpreter.js';
import { isProjectObject, propertyOf, staticPropertyOf } from './objects.js';
import {
  type BoundClosure,
  defaultText,
  entryOf,
  isDefaultText,
  knownText,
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
      const conditions = this.interpreter.conditions.slice(object.conditionsAtCreation);
      const either = () =>
        eitherOf({ value: before, conditions: [] }, { value, conditions }, target);
      object.properties.set(target.name, conditions.length === 0 ? value : either());
    }
  }

  /**
   * Which arm of a `switch` or `match` is taken: -1 for none, `undefined` if that is not known.
   * The default arm has no tests.
   */
  choice(subject: Expression, operator: '==' | '===', arms: Expression[][]): number | undefined {
    const value = this.of(subject);
    if (isKind(value, 'unknown')) return undefined;
    for (const [index, tests] of arms.entries()) {
      for (const test of tests) {
        const isEqual = applyBinary(operator, value, this.of(test));
        if (isEqual !== false) return isEqual === true ? index : undefined;
      }
    }
    return arms.findIndex((tests) => tests.length === 0);
  }

  private resolve(expression: Expression): Value | undefined {
    const given = this.interpreter.framework.resolve?.(expression, this.frame.site);
    if (given !== undefined) return given;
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
      case 'include':
        return orUnknown(this.interpreter.include(expression, this.frame), expression);
      case 'unary':
        return this.unary(expression);
      case 'match':
        return this.match(expression);
      case 'other':
        return this.presence(expression);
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
    const joined = concatenate(values);
    if (joined !== undefined) return joined;
    if (values.some((value) => knownText(value) === undefined))
      return { ...unknown(whole), text: text() };
    return values.some(isDefaultText) ? defaultText(text(), whole) : text();
  }

  private unary({ operator, operand, line }: ExpressionOf<'unary'>): Value | undefined {
    if (operator === '(string)' || operator === '(array)') {
      const value = this.of(operand);
      if (operator === '(string)') return toText(value) ?? value;
      return isKind(value, 'array') || isKind(value, 'unknown') ? value : listValue(itemsOf(value));
    }
    if (operator !== '++' && operator !== '--') return undefined;
    const one: Expression = { kind: 'int', digits: '1', line };
    this.assignment({
      kind: 'assign',
      operator: `${operator.charAt(0)}=`,
      target: operand,
      value: one,
      line,
    });
    // The tree does not tell `$i++` from `++$i`.
    return unknown(operand);
  }

  private match(expression: ExpressionOf<'match'>): Value {
    const { subject, arms } = expression;
    const chosen =
      arms[
        this.choice(
          subject,
          '===',
          arms.map(({ conditions }) => conditions),
        ) ?? -1
      ];
    if (chosen) return this.of(chosen.value);
    const alternatives = arms.map(({ conditions, value }) => {
      const label = conditions.map(printExpression).join(' or ') || 'anything else';
      return this.branch(`if ${printExpression(subject)} is ${label}`, () => this.of(value));
    });
    return oneOf(alternatives, expression);
  }

  /** `isset()` and `empty()` of one value. */
  private presence({ construct, operands, line }: ExpressionOf<'other'>): boolean | undefined {
    const [left, second] = operands;
    if (!left || second || (construct !== 'isset' && construct !== 'empty')) return undefined;
    const value = this.of({
      kind: 'binary',
      operator: '??',
      left,
      right: { kind: 'null', line },
      line,
    });
    if (isKind(value, 'unknown')) return undefined;
    return construct === 'isset' ? value !== null : !toBoolean(value);
  }

  private branch(condition: string, compute: () => Value) {
    return { value: this.interpreter.under([condition], compute), conditions: [condition] };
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
    if (!then && isDefaultText(tested) && tested.text !== '') return tested;
    const code = printExpression(condition);
    return eitherOf(
      this.branch(`if ${code}`, first),
      this.branch(`unless ${code}`, second),
      expression,
    );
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
