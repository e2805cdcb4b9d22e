// What Symfony's security attributes, such as `ROLE_ADMIN`, establish.

import { type Demand, demandOf, requirementOf } from '../../../access/guard.js';
import * as tree from '../../../access/requirement.js';
import { memoize } from '../../../collections.js';
import type { Codebase } from '../../../model/codebase.js';
import { isInstantiable } from '../../../model/hierarchy.js';
import { bodyOf, findMethod } from '../../../model/members.js';
import { memberSite } from '../../../model/site.js';
import { walkStatements } from '../../../php/walk.js';
import { hasParameter } from '../config/container.js';
import { valueAt } from '../values.js';
import { securityOf } from './config.js';
import { mayHaveVoter } from './voters.js';

export type { Demand };

const ANYONE = ['PUBLIC_ACCESS', 'IS_AUTHENTICATED_ANONYMOUSLY', 'IS_ANONYMOUS'];
const SIGNED_IN = /^IS_(AUTHENTICATED|REMEMBERED)/;

const USER_CLASS = /function\s+getRoles\s*\(/;
const BASE_ROLE = 'ROLE_USER';

export const userClassesOf = memoize((codebase: Codebase) =>
  codebase
    .filesMatching(USER_CLASS)
    .filter((file) => codebase.content(file).text.includes('UserInterface'))
    .flatMap((file) => codebase.classesIn(file))
    .filter(isInstantiable),
);

/** Most applications' `getRoles()` hands `ROLE_USER` to everybody. */
const everyUserHasBaseRole = memoize((codebase: Codebase): boolean => {
  const methods = userClassesOf(codebase).flatMap((user) => findMethod(user, 'getRoles') ?? []);
  return methods.some((method) => {
    let namesIt = false;
    walkStatements(bodyOf(method) ?? [], (part) => {
      const isName = part.kind === 'string' || part.kind === 'classConstant';
      namesIt ||= isName && valueAt(part, memberSite(method)) === BASE_ROLE;
    });
    return namesIt;
  });
});

function rolesBelow(role: string, codebase: Codebase): string[] {
  const { hierarchy } = securityOf(codebase);
  const roles = new Set([role]);
  for (const held of roles) for (const brought of hierarchy.get(held) ?? []) roles.add(brought);
  return [...roles].slice(1).sort();
}

function everyUserHas(role: string, codebase: Codebase): boolean {
  const comesWithBase = role === BASE_ROLE || rolesBelow(BASE_ROLE, codebase).includes(role);
  return comesWithBase && everyUserHasBaseRole(codebase);
}

export function demandFor(attribute: string, codebase: Codebase): Demand {
  if (ANYONE.includes(attribute)) return { access: 'public', ability: null };
  if (SIGNED_IN.test(attribute) || everyUserHas(attribute, codebase)) {
    const isNarrow = attribute === 'IS_AUTHENTICATED_FULLY';
    return demandOf({ kind: 'sign-in', name: attribute, isNarrow });
  }
  if (hasParameter(attribute)) return unknownDemand(attribute, 'has no value in the source');
  if (/(^|')PUBLIC_|ANONYMOUS/.test(attribute)) {
    return unknownDemand(attribute, 'is decided by a voter that may let anyone in');
  }
  const isBuiltIn = /^(ROLE|IS)_/.test(attribute);
  if (!isBuiltIn && securityOf(codebase).allowIfAllAbstain && !mayHaveVoter(attribute, codebase)) {
    return unknownDemand(
      attribute,
      'has no voter in the project, and `allow_if_all_abstain` is on',
    );
  }
  // By Symfony's convention, whoever has any role has the base role.
  const implies = [
    ...rolesBelow(attribute, codebase),
    ...(attribute.startsWith('ROLE_') ? [BASE_ROLE] : []),
  ];
  return demandOf({ kind: 'ability', name: attribute, implies });
}

export function unknownDemand(ability: string, reason: string): Demand {
  return { access: 'unknown', ability, cause: `\`${ability}\` ${reason}` };
}

/** One of them is enough. An empty list asks for nothing. */
export function anyOf(demands: readonly Demand[]): Demand {
  return combine(demands, demands.length > 0 ? tree.anyOf : tree.allOf);
}

export function allOf(demands: readonly Demand[]): Demand {
  return combine(demands, tree.allOf);
}

function combine(demands: readonly Demand[], join: typeof tree.allOf): Demand {
  const combined = demandOf(join(demands.map(requirementOf)));
  const cause = demands.find(({ access }) => access === combined.access)?.cause;
  return cause === undefined ? combined : { ...combined, cause };
}
