import { ability, anyOf, atomsOf, implies } from '../../access/requirement.js';
import { isProven, requirementOf } from '../../access/guard.js';
import type { Endpoint } from '../../frameworks/records.js';
import { nameMatcher } from '../../model/symbols.js';

/** Whether everyone who gets in has one of these roles or abilities. `*` stands for any text. */
export function requiresAbility({ guards }: Pick<Endpoint, 'guards'>, wanted: string[]): boolean {
  const isWanted = nameMatcher(wanted);
  return guards
    .filter(isProven)
    .map(requirementOf)
    .some((requirement) => {
      const held = atomsOf(requirement).flatMap((atom) => [
        atom,
        ...(atom.implies ?? []).map((role) => ability(role)),
      ]);
      return implies(requirement, anyOf(held.filter(({ name }) => name && isWanted(name))));
    });
}
