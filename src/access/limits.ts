// The names of the limits that the analysis finds on queries, and what each ties a query to.

import type { Query } from './terms.js';

/**
 * - `party`: a user or a tenant that is not known to be the caller.
 * - `parent`: any other record.
 */
export type Tie = 'caller' | 'party' | 'parent' | 'secret';

const TIES: readonly Tie[] = ['caller', 'party', 'parent', 'secret'];

/** A limit to the caller is named as an ownership is. */
export function limitName(tie: Exclude<Tie, 'caller'>, column: string): string {
  return `the ${tie} ${column}`;
}

export function tieOf(limit: string): Tie {
  return TIES.find((tie) => limit.startsWith(`the ${tie} `)) ?? 'caller';
}

/** Of the limits that a closure or a helper puts on a query, the one that says most. */
export function scopeAmong(limits: readonly string[], earlier?: Query['scope']): Query['scope'] {
  const all = earlier ? [earlier.by, ...limits] : limits;
  const by = TIES.flatMap((tie) => all.find((limit) => tieOf(limit) === tie) ?? [])[0];
  return by === undefined || by === earlier?.by
    ? earlier
    : { to: tieOf(by) === 'caller' ? 'caller' : 'parent', by };
}

/** Tells whether a query is tied to some user or tenant. */
export function isPersonal({ scope }: Query): boolean {
  return scope !== undefined && ['caller', 'party'].includes(tieOf(scope.by));
}
