// What Symfony's security attributes, such as `ROLE_ADMIN`, establish.

import { memoize, unique } from '../../../collections.js';
import type { Codebase } from '../../../model/codebase.js';
import { isInstantiable } from '../../../model/hierarchy.js';
import { bodyOf, findMethod } from '../../../model/members.js';
import { memberSite } from '../../../model/site.js';
import { walkStatements } from '../../../php/walk.js';
import type { Guard } from '../../records.js';
import { hasParameter } from '../config/container.js';
import { valueAt } from '../values.js';
import { securityOf } from './config.js';

/** What a check asks for, wherever it is written. */
export type Demand = Pick<Guard, 'access' | 'ability' | 'implies' | 'cause'>;

const ANYONE = ['PUBLIC_ACCESS', 'IS_AUTHENTICATED_ANONYMOUSLY', 'IS_ANONYMOUS'];
const SIGNED_IN = /^IS_(AUTHENTICATED|REMEMBERED)/;
const WEAKEST_FIRST: Guard['access'][] = ['public', 'unknown', 'authenticated', 'authorized'];

const USER_CLASS = /function\s+getRoles\s*\(/;
const BASE_ROLE = 'ROLE_USER';

/** Most applications' `getRoles()` hands `ROLE_USER` to everybody. */
const everyUserHasBaseRole = memoize((codebase: Codebase): boolean => {
  const methods = codebase
    .filesMatching(USER_CLASS)
    .filter((file) => codebase.content(file).text.includes('UserInterface'))
    .flatMap((file) => codebase.classesIn(file))
    .filter(isInstantiable)
    .flatMap((phpClass) => findMethod(phpClass, 'getRoles') ?? []);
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
    return { access: 'authenticated', ability: attribute };
  }
  if (hasParameter(attribute)) return unknownDemand(attribute, 'has no value in the source');
  if (/(^|')PUBLIC_|ANONYMOUS/.test(attribute)) {
    return unknownDemand(attribute, 'is decided by a voter that may let anyone in');
  }
  const implies = rolesBelow(attribute, codebase);
  return { access: 'authorized', ability: attribute, ...(implies.length > 0 && { implies }) };
}

export function unknownDemand(ability: string, reason: string): Demand {
  return { access: 'unknown', ability, cause: `\`${ability}\` ${reason}` };
}

/** One of them is enough, so the weakest decides. */
export function anyOf(demands: readonly Demand[]): Demand {
  const access = WEAKEST_FIRST.find((level) => demands.some((it) => it.access === level));
  const weakest = demands.filter((demand) => demand.access === access);
  const abilities = unique(weakest.flatMap(({ ability }) => ability?.split(' or ') ?? [])).sort();
  const { implies, ...first } = weakest[0] ?? { access: 'public', ability: null };
  const shared = implies?.filter((role) =>
    weakest.every((it) => it.ability === role || it.implies?.includes(role)),
  );
  return { ...first, ability: abilities.join(' or ') || null, ...(shared && { implies: shared }) };
}

/** All of them must pass, as one demand. */
export function allOf(demands: readonly Demand[]): Demand {
  const access = WEAKEST_FIRST.findLast((level) => demands.some((it) => it.access === level));
  const strongest = demands.filter((demand) => demand.access === access);
  const abilities = unique(strongest.flatMap(({ ability }) => ability ?? [])).sort();
  const ability = abilities.length > 1 ? `(${abilities.join(' and ')})` : (abilities[0] ?? null);
  return { access: 'public', ...strongest[0], ability };
}
