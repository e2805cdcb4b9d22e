// What a rule of `access_control` asks for, when it lists several attributes.
//
// Each voter grants if one of its own attributes holds. The strategy then counts the voters.

import type { Codebase } from '../../../model/codebase.js';
import { allOf, anyOf, type Demand, demandFor } from './checks.js';
import { securityOf } from './config.js';
import { demandsOfExpression } from './expression.js';

const PUBLIC_ACCESS = 'PUBLIC_ACCESS';
const SIGN_IN = /^IS_(?:AUTHENTICATED|REMEMBERED$|IMPERSONATOR$|ANONYMOUS$)/;

export function demandOfRule(
  listed: string[],
  expression: string | undefined,
  codebase: Codebase,
): Demand {
  const { strategy, allowIfTied } = securityOf(codebase);
  const isAlone = listed.length === 1 && !expression;
  // Symfony honours `PUBLIC_ACCESS` only where it stands alone.
  const attributes = isAlone ? listed : listed.filter((it) => it !== PUBLIC_ACCESS);
  const signIns = attributes.filter((it) => SIGN_IN.test(it));
  const roles = attributes.filter((it) => it.startsWith('ROLE_'));
  const others = attributes.filter((it) => !signIns.includes(it) && !roles.includes(it));
  const demandsOf = (names: string[]) => names.map((name) => demandFor(name, codebase));
  const ofExpression = expression ? [allOf(demandsOfExpression(expression, codebase))] : [];

  // In the order in which Symfony asks the voters.
  const byVoter = [demandsOf(signIns), demandsOf(roles), ofExpression, demandsOf(others)].filter(
    ({ length }) => length > 0,
  );
  const votes = byVoter.map((demands) => anyOf(demands));
  if (votes.length < 2) return anyOf(byVoter.flat());
  switch (strategy) {
    case 'unanimous':
      return allOf(votes);
    case 'priority':
      return anyOf(votes.slice(0, 1));
    case 'consensus': {
      const needed = allowIfTied ? Math.ceil(votes.length / 2) : Math.floor(votes.length / 2) + 1;
      return anyOf(subsetsOf(votes, needed).map((majority) => allOf(majority)));
    }
    default:
      return anyOf(byVoter.flat());
  }
}

function subsetsOf<Item>(items: Item[], size: number): Item[][] {
  if (size === 0) return [[]];
  return items.flatMap((item, at) =>
    subsetsOf(items.slice(at + 1), size - 1).map((rest) => [item, ...rest]),
  );
}
