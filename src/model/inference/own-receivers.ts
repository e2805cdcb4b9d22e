// The types of `$this` and its properties, where they can be told without following the function.

import type { Expression } from '../../php/syntax.js';
import { expressionsOf, memoizeForRegion, type Region, statementsOf } from '../regions.js';
import type { Type } from '../types.js';
import { propertyType } from './declared-types.js';
import { ownType } from './generics.js';

const THIS = '$this';

/** What `inferTypes` would give. `undefined` where only that can tell. */
export function ownReceiverType(receiver: Expression, region: Region): Type | undefined {
  const { self, codebase } = region.site;
  const name = nameOf(receiver);
  if (!self || name === undefined) return undefined;
  const open = mayBeNarrowed(region);
  if (open.has(THIS) || open.has(name)) return undefined;
  return name === THIS ? ownType(self) : propertyType(ownType(self), name, codebase);
}

/** `$this`, or the name of a property of it. */
function nameOf(expression: Expression): string | undefined {
  if (expression.kind === 'variable') return expression.name === 'this' ? THIS : undefined;
  const isOwn = expression.kind === 'property' && nameOf(expression.receiver) === THIS;
  return isOwn && typeof expression.name === 'string' ? expression.name : undefined;
}

/** What only ever stands before `->` is neither tested nor assigned, so it has its declared type. */
const mayBeNarrowed = memoizeForRegion((region): Set<string | undefined> => {
  if (statementsOf(region).some(({ doc }) => doc?.text.includes(THIS))) return new Set([THIS]);
  const expressions = expressionsOf(region);
  const receivers = new Set(expressions.map((one) => 'receiver' in one && one.receiver));
  return new Set(expressions.filter((one) => !receivers.has(one)).map(nameOf));
});
