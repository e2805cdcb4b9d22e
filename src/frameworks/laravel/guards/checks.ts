import { argumentFor } from '../../../model/attributes.js';
import { isKind, itemsOf } from '../../../model/value.js';
import type { Expression } from '../../../php/syntax.js';
import { abilityText } from '../../guards/ability.js';
import type { Call, Check } from '../../guards/dialect.js';

export function given(
  call: Pick<Call, 'arguments'>,
  position: number,
  name: string,
): Expression | undefined {
  return argumentFor(call.arguments, name, position)?.value;
}

/** A list of abilities must all be granted, unless any one of them will do. */
export function checksOf(
  call: Call,
  source: string,
  ability: Expression,
  about?: Expression,
): Check[] {
  const value = call.valueOf(ability);
  const names = isKind(value, 'array')
    ? itemsOf(value).map(abilityText)
    : [call.abilityOf(ability)];
  const isAny = /any|^none$|^hasrole$/.test(call.name);
  return (isAny ? [names.toSorted().join(' or ')] : names).map((name) => ({
    access: 'authorized',
    source,
    ability: name,
    about: about ? subjectsIn(about) : [],
  }));
}

/** A request gives a route's parameter as a property too, which is `route('post')` to the search. */
function subjectsIn(about: Expression): Expression[] {
  if (about.kind === 'array') return about.items.flatMap(({ value }) => subjectsIn(value));
  if (about.kind !== 'property' || typeof about.name !== 'string') return [about];
  const { receiver, name, line } = about;
  if (receiver.kind !== 'variable' || !/^(this|request)$/.test(receiver.name))
    return subjectsIn(receiver);
  const parameter = { value: { kind: 'string', value: name, line } } as const;
  return [{ kind: 'methodCall', receiver, name: 'route', arguments: [parameter], line }];
}
