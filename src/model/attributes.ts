import type { AttributeFacts, Declaration } from '../php/facts.js';
import { sameName } from '../php/names.js';

/** A declaration's attributes with one of these full names. */
export function attributesNamed({ attributes }: Declaration, ...names: string[]): AttributeFacts[] {
  if (attributes.length === 0) return [];
  return attributes.filter((attribute) => names.some((name) => sameName(attribute.name, name)));
}

/** The argument that a call or an attribute gives to a parameter, by name or by position. */
export function argumentFor<Given extends { name?: string }>(
  given: readonly Given[],
  name: string,
  position: number,
): Given | undefined {
  const positional = given[position];
  if (positional && positional.name === undefined) return positional;
  for (const argument of given) if (argument.name === name) return argument;
  return undefined;
}
