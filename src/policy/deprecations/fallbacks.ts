// Code that serves older releases: it runs only where a test has shown that the new way is missing.

import { evaluate } from '../../model/evaluate.js';
import { inferTypes } from '../../model/inference/flow.js';
import { objectsOf, UNKNOWN } from '../../model/inference/inferred-types.js';
import { functionName } from '../../model/inference/calls.js';
import { bodyOf, findMethod } from '../../model/members.js';
import {
  enclosuresOf,
  expressionsOf,
  type Region,
  regionsIn,
  statementsOf,
} from '../../model/regions.js';
import { splitSymbol } from '../../model/symbols.js';
import type { Target } from '../../model/usage/targets.js';
import type { Use } from '../../model/usage/uses.js';
import { sameName, shortName, withoutLeadingBackslash } from '../../php/names.js';
import { printExpression } from '../../php/print.js';
import type { Expression, ExpressionOf } from '../../php/syntax.js';
import { type Condition, conditionsIn } from './branches.js';
import { classDeprecation } from './origin.js';
import { versionTestShowsOlder } from './version-tests.js';

export const CLASS_TEST = /^(?:class|interface|trait|enum)_exists$/;
export const MEMBER_TEST = /^(?:method|property)_exists$/;
/** The tests of `ReflectionClass`. */
const REFLECTED = /^has(?:Method|Property|Constant)$/;
/** How many variables and helper methods a test is followed through. */
const MAX_STEPS = 3;

interface Context {
  region: Region;
  target: Target;
  /** The code that uses the target, unless the test stands around a whole declaration. */
  node?: Use['node'];
  steps: number;
}

export function isFallback({ node, region }: Use, target: Target): boolean {
  const context = { region, target, node, steps: 0 };
  const conditions = conditionsIn(region).get(node.kind === 'conversion' ? node.value : node);
  return (
    (conditions ?? []).some((condition) => showsOlderRelease(condition, context)) ||
    enclosuresOf(region).some((enclosure) => isDeclaredInFallback(enclosure, target)) ||
    isAlternativeDeclaration(region, target)
  );
}

function isDeclaredInFallback(inner: Region, target: Target): boolean {
  const region = inner.outer;
  if (!region || (inner.kind !== 'class' && inner.kind !== 'function')) return false;
  const conditions = conditionsIn(region).get(inner.facts.line) ?? [];
  return conditions.some((one) => showsOlderRelease(one, { region, target, steps: 0 }));
}

function showsOlderRelease({ test, holds }: Condition, context: Context): boolean {
  const shows = (inner: Expression, innerHolds = holds) =>
    showsOlderRelease({ test: inner, holds: innerHolds }, context);
  if (test.kind === 'unary' && test.operator === '!') return shows(test.operand, !holds);
  const isOlder = versionTestShowsOlder({ test, holds }, (one) => resolved(one, context.region));
  if (isOlder !== undefined) return isOlder;
  if (test.kind === 'call') return callShowsOlderRelease(test, holds, context);
  if (test.kind === 'methodCall' && typeof test.name === 'string' && REFLECTED.test(test.name)) {
    const member = test.arguments[0] && textOf(test.arguments[0].value, context.region);
    return Boolean(member) && holds === sameName(member ?? '', context.target.facts.name);
  }
  if (test.kind !== 'binary') {
    const meant = context.steps < MAX_STEPS && testBehind(test, context.region);
    const next = { ...context, steps: context.steps + 1 };
    return meant ? showsOlderRelease({ test: meant, holds }, next) : false;
  }
  const { operator, left, right } = test;
  if (/^(?:&&|and|\|\||or)$/.test(operator)) {
    const areBothKnown = holds === (operator === '&&' || operator === 'and');
    return areBothKnown ? shows(left) || shows(right) : shows(left) && shows(right);
  }
  const [literal, other] = left.kind === 'bool' ? [left, right] : [right, left];
  if (literal.kind !== 'bool' || !/^[!=]==?$/.test(operator)) return false;
  return shows(other, (literal.value === operator.startsWith('=')) === holds);
}

function callShowsOlderRelease(call: ExpressionOf<'call'>, holds: boolean, context: Context) {
  const name = functionName(call);
  const { target, region } = context;
  const texts = call.arguments.map(({ value }) => textOf(value, region));
  const [first = '', second = ''] = texts;
  const [argument] = call.arguments.map(({ value }) => value);
  // The test either fails to find the replacement, or finds the very thing that is deprecated.
  const isTarget = (tested: string) => sameName(shortName(tested), shortName(target.facts.name));
  // A name that is only known at run time is data, and tells nothing of a release.
  if (CLASS_TEST.test(name) && first !== '') {
    const tested = region.site.codebase.findClass(first);
    const isOld = sameName(first, target.symbol) || Boolean(tested && classDeprecation(tested));
    return holds === isOld;
  }
  if (MEMBER_TEST.test(name) && argument && second !== '') {
    return !isDuckTyping(argument, context) && holds === isTarget(second);
  }
  if (name === 'extension_loaded') return !holds;
  if (name === 'function_exists') return first !== '' && holds === isTarget(first);
  if (name === 'is_callable' && argument?.kind === 'array' && argument.items[1]) {
    return holds === isTarget(textOf(argument.items[1].value, region));
  }
  // `defined('DEBUG')` is a setting. It tells of a release only where constants are at stake.
  if (name !== 'defined' || (target.kind !== 'constant' && !first.includes('::'))) return false;
  return holds === isTarget(splitSymbol(first)[1] ?? first);
}

/** `method_exists($value, 'toArray')` asks what kind of value was passed, unless the use is on it. */
function isDuckTyping(subject: Expression, { region, node }: Context): boolean {
  if (subject.kind !== 'variable' || !('facts' in region) || !('parameters' in region.facts)) {
    return false;
  }
  const isParameter = region.facts.parameters.some(({ name }) => name === subject.name);
  const isUsed = node && 'receiver' in node && printExpression(node).includes(`$${subject.name}`);
  return isParameter && !isUsed && !objectsOf(inferTypes(region).get(subject) ?? UNKNOWN);
}

function resolved(expression: Expression, region: Region): Expression {
  return testBehind(expression, region) ?? expression;
}

/** The test in a variable that is assigned once, or in an own method that only returns it. */
function testBehind(test: Expression, region: Region): Expression | undefined {
  if (test.kind === 'variable') {
    const [only, ...others] = expressionsOf(region)
      .filter((expression) => expression.kind === 'assign')
      .filter(({ target }) => target.kind === 'variable' && target.name === test.name);
    return others.length === 0 ? only?.value : undefined;
  }
  if (test.kind !== 'methodCall' && test.kind !== 'staticCall') return undefined;
  const { self } = region.site;
  const isOwn = /^(?:\$this->|self::|static::)\w+\(\)$/.test(printExpression(test));
  const method = isOwn && self && typeof test.name === 'string' && findMethod(self, test.name);
  const [statement] = (method && bodyOf(method)) || [];
  return statement?.kind === 'return' ? statement.value : undefined;
}

/** A file may declare a class twice, once for each side of such a test. */
function isAlternativeDeclaration(region: Region, target: Target): boolean {
  const { codebase, file } = region.site;
  const outermost = enclosuresOf(region).at(-1);
  if (outermost?.kind !== 'class') return false;
  const namesakes = codebase.classesIn(file).filter(({ name }) => name === outermost.facts.name);
  if (namesakes.length < 2) return false;
  const holds = namesakes[0]?.line === outermost.facts.line;
  return regionsIn(codebase, file)
    .filter(({ kind }) => kind === 'file')
    .some((top) =>
      statementsOf(top).some(
        (statement) =>
          statement.kind === 'if' &&
          showsOlderRelease(
            { test: statement.condition, holds },
            { region: top, target, steps: 0 },
          ),
      ),
    );
}

function textOf(expression: Expression, region: Region): string {
  const value = evaluate(resolved(expression, region), region.site);
  return typeof value === 'string' ? withoutLeadingBackslash(value) : '';
}
