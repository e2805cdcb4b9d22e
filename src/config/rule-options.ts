import * as z from 'zod/mini';
import { described, nonEmptyText, oneOrMany } from './schema.js';

const names = z.array(nonEmptyText);

/** The id of each built-in rule, with the options that it has beyond the common ones. */
export const RULE_OPTIONS = {
  'controller-route': {},
  'controller-authorize': {
    minimum: described(
      'The lowest access level that an endpoint may have, unless it is declared public.',
      z.enum(['authenticated', 'authorized']),
    ),
  },
  'no-weakened-authorization': {
    'fail-on-replacement': described(
      'Fail where an ability is replaced by one that cannot be compared with it. Default: warn.',
      z.boolean(),
    ),
  },
  'no-lost-check': {},
  'object-authorization': {
    'exempt-classes': described('Entities and models that anyone who gets in may reach.', names),
    'exempt-roles': described('Roles and abilities whose holders may reach every record.', names),
  },
  'declared-matches-enforced': {},
  'duplicate-route': {},
  'shadowed-route': {},
  'duplicate-route-name': {},
  'unused-access-rule': {},
  'valid-attributes': {},
  'unreadable-source': {},
  'no-deprecated-use': {
    'deprecated-by': described(
      'Whose deprecations count. Default: all three.',
      oneOrMany(z.enum(['project', 'packages', 'php'])),
    ),
  },
  'no-internal-use': {},
  'require-description': {},
  'docs-up-to-date': {},
  'dependencies-match': {},
  'throws-match': {},
  'events-match': {},
  'no-breaking-change': {
    'allow-deprecated-removal': described('Allow removing what the base deprecated.', z.boolean()),
  },
  'no-removed-route': {},
  'no-hidden-route': {},
} satisfies Record<string, z.core.$ZodShape>;

/** Stored policies may have rules of their own by these names, which then take their place. */
export const LATER_RULES: readonly string[] = [
  'duplicate-route-name',
  'no-hidden-route',
  'no-lost-check',
  'shadowed-route',
  'unused-access-rule',
] satisfies RuleId[];

export type RuleId = keyof typeof RULE_OPTIONS;

export type RuleOptions<Id extends RuleId> = {
  [Name in keyof (typeof RULE_OPTIONS)[Id]]?: z.output<(typeof RULE_OPTIONS)[Id][Name]>;
};
