// The type of each kind of expression, and what it does to the variables.

import type { ClassName } from '../../php/facts.js';
import type { Expression, ExpressionOf } from '../../php/syntax.js';
import { childExpressions } from '../../php/walk.js';
import { branchOn, isLogical, walkChoice } from '../flow/branches.js';
import { findConstant } from '../members.js';
import { classNameAt } from '../site.js';
import { alternativesOf, returnTypeOf, type Type } from '../types.js';
import { inferCall } from './calls.js';
import { bestType, propertyType } from './declared-types.js';
import { runClosure } from './flow.js';
import { offsetOf, withReceiver } from './generics.js';
import {
  arrayOf,
  classStringOf,
  instanceNamedBy,
  isBuiltin,
  isUnknown,
  NEVER,
  NULL,
  objectType,
  type ObjectType,
  SCALAR,
  unionOf,
  UNKNOWN,
} from './inferred-types.js';
import { lookUp } from './receivers.js';
import { pathOf, Scope } from './scope.js';
import type { Trace } from './trace.js';

export function infer(expression: Expression, trace: Trace): Type {
  const declared = compute(expression, trace);
  const path = expression.kind === 'assign' ? undefined : pathOf(expression);
  const known = path === undefined ? undefined : trace.scope.typeAt(path);
  // A variable that was never assigned must not pass for code that never returns.
  const type = known && !isBuiltin(known, 'never') ? known : declared;
  trace.types.set(expression, type);
  return type;
}

/** The instances of the class before `::`, or after `new` or `instanceof`, once it is inferred. */
export function classTypeOf(
  named: ClassName | Expression,
  { types, site, self }: Pick<Trace, 'types' | 'site' | 'self'>,
): Type {
  if (named.kind !== 'class') return instanceNamedBy(types.get(named) ?? UNKNOWN);
  if (named.name === 'self' || named.name === 'static') return self ?? UNKNOWN;
  const name = classNameAt(named.name, site);
  return name === undefined ? UNKNOWN : objectType(name);
}

export function assignTo(target: Expression, type: Type, trace: Trace): void {
  if (target.kind === 'variable') return trace.assign(`$${target.name}`, type);
  if (target.kind === 'array') {
    return target.items.forEach(({ key, value }, index) => {
      if (key) infer(key, trace);
      assignTo(value, offsetOf(type, key ? keyText(key) : `${index}`, trace.codebase), trace);
    });
  }
  const declared = compute(target, trace);
  const path = pathOf(target);
  if (target.kind === 'other') return trace.forgetAll();
  if (target.kind === 'index') addElement(target.target, type, trace);
  // Any call can set a property anew, so what is declared of it stays possible.
  else if (path) trace.assign(path, isUnknown(type) ? declared : unionOf([declared, type]));
}

function addElement(container: Expression, element: Type, trace: Trace): void {
  const before = trace.types.get(container) ?? UNKNOWN;
  const grown = alternativesOf(before).map((one) =>
    one.kind === 'builtin' || one.kind === 'shape'
      ? arrayOf(unionOf([offsetOf(one, undefined, trace.codebase), element]))
      : one,
  );
  const after = isUnknown(before) ? UNKNOWN : unionOf(grown);
  if (container.kind === 'index') return addElement(container.target, after, trace);
  // A property keeps its type, and loses only what was known of its elements.
  const path = pathOf(container);
  if (path) trace.assign(path, container.kind === 'variable' ? after : before);
}

function compute(expression: Expression, trace: Trace): Type {
  switch (expression.kind) {
    case 'call':
    case 'invoke':
    case 'methodCall':
    case 'staticCall':
    case 'new':
      return inferCall(expression, trace);
    case 'assign':
      return inferAssignment(expression, trace);
    case 'closure':
      return inferClosure(expression, trace);
    case 'ternary':
    case 'match':
      return inferChoice(expression, trace);
    case 'binary':
      return inferBinary(expression, trace);
    default:
      for (const operand of childExpressions(expression)) infer(operand, trace);
      return fromOperands(expression, trace);
  }
}

function fromOperands(expression: Expression, trace: Trace): Type {
  const { codebase, site } = trace;
  const typeOf = (operand: Expression) => trace.types.get(operand) ?? UNKNOWN;
  switch (expression.kind) {
    case 'variable':
      return (expression.name === 'this' && trace.self) || UNKNOWN;
    case 'property':
    case 'staticProperty': {
      if (typeof expression.name !== 'string') return UNKNOWN;
      const receiver =
        'class' in expression ? classTypeOf(expression.class, trace) : typeOf(expression.receiver);
      return propertyType(receiver, expression.name, codebase);
    }
    case 'classConstant':
      return constantType(expression, trace);
    case 'index':
      return offsetOf(typeOf(expression.target), keyText(expression.key), codebase);
    case 'array': {
      const elements = expression.items.map(({ spread, value }) =>
        spread ? offsetOf(typeOf(value), undefined, codebase) : typeOf(value),
      );
      return arrayOf(unionOf(elements));
    }
    case 'anonymousClass': {
      const declaration = codebase.place(expression.declaration, site.file);
      const type: ObjectType = { ...objectType(''), declaration };
      return type;
    }
    case 'unary':
      if (expression.operator === 'clone' || expression.operator === '@') {
        return typeOf(expression.operand);
      }
      return ['(array)', '(object)'].includes(expression.operator) ? UNKNOWN : SCALAR;
    case 'throw':
      return end(trace);
    case 'include':
      if (trace.region.kind === 'file') trace.forgetAll();
      return UNKNOWN;
    case 'other':
      if (expression.construct === 'eval') trace.forgetAll();
      return expression.construct === 'exit' ? end(trace) : UNKNOWN;
    case 'constant':
      return UNKNOWN;
    case 'null':
      return NULL;
    default:
      return SCALAR;
  }
}

export function end(trace: Trace): Type {
  trace.scope.hasEnded = true;
  return NEVER;
}

function keyText(key: Expression | undefined): string | undefined {
  if (key?.kind === 'string') return key.value;
  return key?.kind === 'int' ? key.digits : undefined;
}

function constantType({ class: named, name }: ExpressionOf<'classConstant'>, trace: Trace): Type {
  const owner = classTypeOf(named, trace);
  if (name === 'class') return classStringOf(owner);
  if (typeof name !== 'string') return UNKNOWN;
  const constants = lookUp(owner, trace.codebase, (phpClass) => findConstant(phpClass, name));
  return constants.length > 0 && constants.every(({ facts }) => facts.enumCase) ? owner : UNKNOWN;
}

function inferAssignment({ operator, target, value }: ExpressionOf<'assign'>, trace: Trace): Type {
  if (operator === '=' || operator === '=&') {
    const type = infer(value, trace);
    assignTo(target, type, trace);
    return type;
  }
  const before = infer(target, trace);
  const type = operator === '??=' ? unionOf([before, inferIfNeeded(value, trace)]) : UNKNOWN;
  if (operator !== '??=') infer(value, trace);
  if (target.kind === 'variable') assignTo(target, type, trace);
  else if (target.kind === 'index') addElement(target.target, type, trace);
  return type;
}

/** For the right side of `??`, which may not run. */
function inferIfNeeded(expression: Expression, trace: Trace): Type {
  const skipped = trace.scope.copy();
  const type = infer(expression, trace);
  trace.scope = Scope.join(skipped, trace.scope);
  return type;
}

function inferBinary(expression: ExpressionOf<'binary'>, trace: Trace): Type {
  if (isLogical(expression)) {
    trace.scope = Scope.join(...branchOn(expression, trace.flow));
    return SCALAR;
  }
  const left = infer(expression.left, trace);
  if (expression.operator === '??') return unionOf([left, inferIfNeeded(expression.right, trace)]);
  const right = infer(expression.right, trace);
  if (expression.operator === '|>') return (right.kind === 'callable' && right.returns) || UNKNOWN;
  return expression.operator === '+' ? UNKNOWN : SCALAR;
}

function inferChoice(choice: ExpressionOf<'ternary' | 'match'>, trace: Trace): Type {
  const tested = choice.kind === 'ternary' ? choice.condition : choice.subject;
  const arms = walkChoice(choice, trace.flow, (arm) =>
    arm ? infer(arm, trace) : (trace.types.get(tested) ?? UNKNOWN),
  );
  return unionOf(arms.map(({ value }) => value));
}

function inferClosure(closure: ExpressionOf<'closure'>, trace: Trace): Type {
  const returned = runClosure(closure, trace);
  const declared = bestType(returnTypeOf(closure.declaration, trace.site), trace.codebase);
  const returns = isUnknown(declared) ? returned : withReceiver(declared, trace.self);
  return { kind: 'callable', name: 'Closure', parameters: [], returns };
}
