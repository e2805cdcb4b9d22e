// Uses of what PHP itself deprecates.

import { once } from '../../collections.js';
import { foldCase } from '../../php/names.js';
import type { Expression, ExpressionOf } from '../../php/syntax.js';
import type { Codebase } from '../codebase.js';
import { phpDeprecatedWords, type PhpDeprecation, phpDeprecation } from '../deprecations/php.js';
import { missingSourcesOf } from '../hierarchy.js';
import { classOf, objectsOf, type ObjectType } from '../inference/inferred-types.js';
import { findConstant, findMethod } from '../members.js';
import { expressionsOf, type Region } from '../regions.js';
import { classNamesIn } from './class-references.js';
import type { Target } from './targets.js';
import { receiverOf, type Use } from './uses.js';

const CALLBACK_POSITIONS = new Map([
  ['array_map', 0],
  ['call_user_func', 0],
  ['call_user_func_array', 0],
  ['array_filter', 1],
  ['array_walk', 1],
  ['array_walk_recursive', 1],
]);

const words = once(() => new Set(phpDeprecatedWords()));

export function builtinUsesIn(region: Region): Use[] {
  const use = (node: Use['node'], kind: Target['kind'], found: (PhpDeprecation | undefined)[]) => {
    if (found.length === 0 || !found.every((builtin) => builtin !== undefined)) return [];
    const targets = found.map((builtin) => {
      const facts = { name: builtin.symbol, line: node.line, attributes: [] };
      return { kind, symbol: builtin.symbol, facts, site: region.site, builtin };
    });
    return [{ node, region, targets }];
  };
  return [
    ...classNamesIn(region).flatMap((node) =>
      use(node, 'class', [phpDeprecation(`${node.name}::class`)]),
    ),
    ...expressionsOf(region)
      .flatMap(namedCallback)
      .flatMap((node) => use(node, 'function', [phpDeprecation(`${node.value}()`)])),
    ...expressionsOf(region).flatMap((node) => {
      if (node.kind === 'call' || node.kind === 'constant') {
        const kind = node.kind === 'call' ? 'function' : 'constant';
        return use(node, kind, [globalDeprecation(node, region.site.codebase)]);
      }
      const kind = node.kind === 'classConstant' ? 'constant' : 'method';
      return use(node, kind, memberDeprecations(node, region));
    }),
  ];
}

/** The string in `array_map('utf8_encode', $names)`. */
function namedCallback(call: Expression): ExpressionOf<'string'>[] {
  if (call.kind !== 'call') return [];
  const position = CALLBACK_POSITIONS.get(foldCase(call.fallback ?? call.name));
  const callback = position === undefined ? undefined : call.arguments[position]?.value;
  return callback?.kind === 'string' ? [callback] : [];
}

function globalDeprecation(node: ExpressionOf<'call' | 'constant'>, codebase: Codebase) {
  const isCall = node.kind === 'call';
  const globalName = node.fallback ?? node.name;
  const found = phpDeprecation(isCall ? `${globalName}()` : globalName);
  if (!found) return undefined;
  // A namespace's own declaration comes first. A polyfill applies only once PHP's is gone.
  const rivals = [...(node.fallback ? [node.name] : []), ...(found.removed ? [globalName] : [])];
  const isDeclared = (name: string) =>
    isCall ? codebase.findFunction(name) : codebase.findConstant(name);
  return rivals.some(isDeclared) ? undefined : found;
}

/** One answer for each class that the receiver may be. */
function memberDeprecations(node: Expression, region: Region): (PhpDeprecation | undefined)[] {
  const isConstant = node.kind === 'classConstant';
  if (!isConstant && node.kind !== 'methodCall' && node.kind !== 'staticCall') return [];
  const { name } = node;
  if (typeof name !== 'string' || !words().has(foldCase(name))) return [];
  const inPhp = (holder: string) => phpDeprecation(`${holder}::${name}${isConstant ? '' : '()'}`);
  const deprecationIn = (object: ObjectType) => {
    const phpClass = classOf(object, region.site.codebase);
    if (!phpClass) return inPhp(object.name);
    if ((isConstant ? findConstant : findMethod)(phpClass, name)) return undefined;
    return missingSourcesOf(phpClass).map(inPhp).find(Boolean);
  };
  return (objectsOf(receiverOf(node, region)) ?? []).map(deprecationIn);
}
