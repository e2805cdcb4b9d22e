// What a call gives, and what it does to the variables that are passed to it.

import type { CallableFacts } from '../../php/facts.js';
import { foldCase, shortName } from '../../php/names.js';
import type { Argument, ExpressionOf, GlobalName } from '../../php/syntax.js';
import { childExpressions } from '../../php/walk.js';
import type { Codebase, PhpFunction } from '../codebase.js';
import { findMethod } from '../members.js';
import type { Type } from '../types.js';
import { branchOn } from '../flow/branches.js';
import { applyAssertion } from './conditions.js';
import { functionResult, methodResult, type TypedArgument } from './declared-types.js';
import { assignTo, classTypeOf, end, infer } from './expressions.js';
import { offsetOf } from './generics.js';
import {
  arrayOf,
  instanceNamedBy,
  isBuiltin,
  isUnknown,
  NULL,
  unionOf,
  UNKNOWN,
} from './inferred-types.js';
import { lookUp } from './receivers.js';
import { expressionsOf } from '../regions.js';
import { pathOf } from './scope.js';
import type { Trace } from './trace.js';

type Call = ExpressionOf<'call' | 'invoke' | 'methodCall' | 'staticCall' | 'new'>;

const words = (list: string) => new Set(list.split(' '));

/** Laravel's helpers that give an instance of the class that they are given. */
const CONTAINER_FUNCTIONS = words('app resolve');
/** PHP's own functions, which no file declares, by what they do with their first argument. */
const GIVE_AN_ELEMENT = words('reset end current array_pop array_shift array_first array_last');
const GIVE_ELEMENTS = words('array_values array_filter array_reverse array_slice array_unique');
const REPLACE_IT = words('array_push array_unshift array_splice array_walk settype');

export function findFunction(
  { name, fallback }: GlobalName,
  codebase: Codebase,
): PhpFunction | undefined {
  return codebase.findFunction(name) ?? (fallback ? codebase.findFunction(fallback) : undefined);
}

export function inferCall(call: Call, trace: Trace): Type {
  const asserted = functionName(call) === 'assert' ? call.arguments[0]?.value : undefined;
  for (const operand of childExpressions(call)) {
    if (operand === asserted) [trace.scope] = branchOn(operand, trace.flow);
    else infer(operand, trace);
  }
  const given = call.arguments.map(({ name, spread, value }): TypedArgument => ({
    name,
    type: (!spread && trace.types.get(value)) || UNKNOWN,
  }));
  const result = resultOf(call, given, trace);
  if ('reference' in call && call.reference) {
    return { kind: 'callable', name: 'Closure', parameters: [], returns: result };
  }
  applyEffects(call, trace);
  return isBuiltin(result, 'never') ? end(trace) : result;
}

/** The name of a function that may be one of PHP's own, or a global helper. */
export function functionName(call: Call): string {
  return call.kind === 'call' ? foldCase(call.fallback ?? call.name) : '';
}

function resultOf(call: Call, given: TypedArgument[], trace: Trace): Type {
  const { codebase } = trace;
  const first = given[0]?.type ?? UNKNOWN;
  if (call.kind === 'new') return classTypeOf(call.class, trace);
  if (call.kind === 'invoke') {
    const callee = trace.types.get(call.callee) ?? UNKNOWN;
    if (callee.kind === 'callable') return callee.returns ?? UNKNOWN;
    return methodResult(callee, '__invoke', given, codebase);
  }
  if (call.kind === 'call') {
    const declared = findFunction(call, codebase);
    const result = declared ? functionResult(declared, declared, given) : UNKNOWN;
    return isUnknown(result) ? wellKnownResult(functionName(call), first, codebase) : result;
  }
  if (typeof call.name !== 'string') return UNKNOWN;
  if (isContainerCall(call)) return instanceNamedBy(first);
  const isParentCall =
    call.kind === 'staticCall' && 'name' in call.class && call.class.name === 'parent';
  const receiver = receiverOf(call, trace);
  return methodResult(receiver, call.name, given, codebase, isParentCall ? trace.self : undefined);
}

function wellKnownResult(name: string, first: Type, codebase: Codebase): Type {
  if (CONTAINER_FUNCTIONS.has(name)) return instanceNamedBy(first);
  if (GIVE_AN_ELEMENT.has(name)) return unionOf([offsetOf(first, undefined, codebase), NULL]);
  return GIVE_ELEMENTS.has(name) ? arrayOf(offsetOf(first, undefined, codebase)) : UNKNOWN;
}

/** `app()->make(X::class)` and `App::make(X::class)`. */
function isContainerCall(call: ExpressionOf<'methodCall' | 'staticCall'>): boolean {
  if (call.name !== 'make') return false;
  if (call.kind === 'staticCall') {
    return call.class.kind === 'class' && call.class.name === 'Illuminate\\Support\\Facades\\App';
  }
  const { receiver } = call;
  return receiver.kind === 'call' && shortName(receiver.name) === 'app' && !receiver.arguments[0];
}

function receiverOf(call: ExpressionOf<'methodCall' | 'staticCall' | 'new'>, trace: Trace): Type {
  if (call.kind !== 'methodCall') return classTypeOf(call.class, trace);
  return trace.types.get(call.receiver) ?? UNKNOWN;
}

function applyEffects(call: Call, trace: Trace): void {
  const name = functionName(call);
  if (name === 'extract') trace.forgetAll();
  if ((call.kind === 'methodCall' || call.kind === 'staticCall') && typeof call.name === 'string') {
    const values = call.arguments.map(({ value }) => value);
    applyAssertion(call.name, values, trace);
  }
  call.arguments.forEach((argument, index) => {
    const { value } = argument;
    if (value.kind === 'methodCall' || value.kind === 'assign' || !pathOf(value)) return;
    const isReplaced =
      (index === 0 && REPLACE_IT.has(name)) ||
      calleesOf(call, trace).some((callee) => parameterFor(callee, argument, index)?.byReference);
    if (isReplaced) assignTo(value, UNKNOWN, trace);
  });
}

function calleesOf(call: Call, trace: Trace): CallableFacts[] {
  if (call.kind === 'call') return [findFunction(call, trace.codebase) ?? []].flat();
  if (call.kind === 'invoke') {
    return expressionsOf(trace.region).flatMap((expression) =>
      expression.kind === 'closure' ? expression.declaration : [],
    );
  }
  const name = call.kind === 'new' ? '__construct' : call.name;
  if (typeof name !== 'string') return [];
  return lookUp(receiverOf(call, trace), trace.codebase, (one) => findMethod(one, name)?.facts);
}

export function parameterFor({ parameters }: CallableFacts, { name }: Argument, index: number) {
  const last = parameters.at(-1);
  const parameter = name ? parameters.find((one) => one.name === name) : parameters[index];
  return parameter ?? (last?.variadic && last);
}
