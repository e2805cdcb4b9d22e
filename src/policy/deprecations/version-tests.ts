// Which side of a comparison of versions is the older release.

import { versionRange } from '../../model/deprecations/version-range.js';
import { functionName } from '../../model/inference/calls.js';
import { shortName } from '../../php/names.js';
import { printExpression } from '../../php/print.js';
import type { Expression, ExpressionOf } from '../../php/syntax.js';
import type { Condition } from './branches.js';

const VERSION_CONSTANT = /^(?:PHP_)?(?:MAJOR_|MINOR_)?VERSION(?:_ID)?$|_VERSION(?:_ID)?$/;
const VERSION_METHOD = /^(?:get\w*)?version(?:id)?$/i;
const BELOW = new Set(['<', '<=', 'lt', 'le']);
const ABOVE = new Set(['>', '>=', 'gt', 'ge']);
const LIMITS = new Set(['string', 'int', 'float', 'constant', 'classConstant']);

/** Gives the value behind a variable or a helper method, or else the expression itself. */
type Resolver = (expression: Expression) => Expression;

/** Nothing where the test is no comparison of a version. */
export function versionTestShowsOlder({ test, holds }: Condition, resolve: Resolver) {
  if (test.kind === 'staticCall') return satisfiesOlder(test, holds, resolve);
  if (test.kind === 'call' && isVersionCompare(test)) {
    const operator = test.arguments[2] && resolve(test.arguments[2].value);
    return isBelow(operator?.kind === 'string' ? operator.value : '', !hasLimitFirst(test), holds);
  }
  if (test.kind !== 'binary' || !/^(?:[<>]=?|[!=]==?)$/.test(test.operator)) return undefined;
  const [left, right] = [resolve(test.left), resolve(test.right)];
  const [version, limit] = isVersion(left) ? [left, right] : [right, left];
  // A version that is compared with data, as in `$file->format !== self::VERSION`, is no release's.
  if (!isVersion(version) || !isLimit(limit)) return undefined;
  const isInOrder = !hasLimitFirst(version);
  const sign = printExpression(limit);
  if (isVersionCompare(version) && /^[!=]=/.test(test.operator) && /^-?1$/.test(sign)) {
    const isEqual = holds === test.operator.startsWith('=');
    return isBelow(sign === '1' ? '>' : '<', isInOrder, isEqual);
  }
  return isBelow(test.operator, isInOrder === (version === left), holds);
}

/** Composer's test of a constraint. One with two ends, such as `^2.0`, may mean either side. */
function satisfiesOlder(call: ExpressionOf<'staticCall'>, holds: boolean, resolve: Resolver) {
  const holder = call.class.kind === 'class' ? shortName(call.class.name) : '';
  const last = call.arguments.at(-1);
  const isComposers = holder === 'InstalledVersions' || holder === 'Semver';
  if (!isComposers || call.name !== 'satisfies' || !last) return undefined;
  const constraint = resolve(last.value);
  const { lowest, highest } = versionRange(constraint.kind === 'string' ? constraint.value : '*');
  const [hasFloor, hasCeiling] = [lowest > 0, highest < Infinity];
  return hasFloor === hasCeiling || holds === hasCeiling;
}

/** A test for one exact version does not tell which side is older, so both count. */
function isBelow(operator: string, isVersionFirst: boolean, holds: boolean): boolean {
  if (!BELOW.has(operator) && !ABOVE.has(operator)) return true;
  return (BELOW.has(operator) === isVersionFirst) === holds;
}

function isVersion(expression: Expression): boolean {
  switch (expression.kind) {
    case 'constant':
      return VERSION_CONSTANT.test(shortName(expression.name));
    case 'classConstant':
      return typeof expression.name === 'string' && VERSION_CONSTANT.test(expression.name);
    case 'call':
      return ['version_compare', 'phpversion'].includes(functionName(expression));
    case 'staticCall':
      return typeof expression.name === 'string' && VERSION_METHOD.test(expression.name);
    case 'methodCall':
      return printExpression(expression).endsWith('app()->version()');
    case 'unary':
      return expression.operator.startsWith('(') && isVersion(expression.operand);
    default:
      return false;
  }
}

function isLimit(expression: Expression): boolean {
  return expression.kind === 'unary' ? isLimit(expression.operand) : LIMITS.has(expression.kind);
}

function isVersionCompare(expression: Expression): boolean {
  return expression.kind === 'call' && functionName(expression) === 'version_compare';
}

/** As in `version_compare('8.1', PHP_VERSION)`. */
function hasLimitFirst(version: Expression): boolean {
  if (version.kind !== 'call' || !isVersionCompare(version)) return false;
  return version.arguments[0]?.value.kind === 'string';
}
