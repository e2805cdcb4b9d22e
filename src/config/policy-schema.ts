import * as z from 'zod/mini';
import { customRuleShape } from './custom-rule-schema.js';
import { RULE_OPTIONS } from './rule-options.js';
import { closedObject, described, nonEmptyText, oneOrMany } from './schema.js';
import { SEVERITIES } from './severity.js';

const level = z.enum(['off', ...SEVERITIES]);

const commonOptions = {
  severity: z.optional(level),
  include: described('Report only in these paths or globs.', z.optional(oneOrMany(nonEmptyText))),
  exclude: described(
    'Report nothing in these paths or globs.',
    z.optional(oneOrMany(nonEmptyText)),
  ),
};

function ruleSetting(options: z.core.$ZodShape) {
  const own = Object.entries(options).map(([name, schema]) => [name, z.optional(schema)] as const);
  const settings = closedObject({ ...Object.fromEntries(own), ...commonOptions }, 'option');
  return z.optional(z.union([level, settings]));
}

const rules = closedObject(
  Object.fromEntries(Object.entries(RULE_OPTIONS).map(([id, own]) => [id, ruleSetting(own)])),
  'rule',
);

const customRuleId = z.string().check(
  z.regex(/^[\w.-]+$/, 'must consist of letters, digits, `-`, `_` and `.`.'),
  z.refine((id) => !Object.hasOwn(RULE_OPTIONS, id), 'is a built-in rule. Choose another name.'),
);

const customRule = closedObject({ ...customRuleShape, ...commonOptions }).check(
  z.refine(({ require, forbid }) => Boolean(require ?? forbid), 'needs `require` or `forbid`.'),
);

const waiver = closedObject({
  rule: nonEmptyText,
  symbol: nonEmptyText,
  target: described('Waive only the findings with this target.', z.optional(nonEmptyText)),
  reason: nonEmptyText,
  until: described(
    'The last day on which it applies.',
    z.optional(z.iso.date('must be a date such as 2030-06-30.')),
  ),
});

const guardLevels = z.nullish(
  z.record(z.string(), z.enum(['public', 'authenticated', 'authorized'])),
);

export const policySchema = closedObject({
  $schema: z.optional(z.string()),
  extends: described(
    'Presets, or paths from this file. Default: `recommended`.',
    z.nullish(oneOrMany(nonEmptyText)),
  ),
  rules: z.nullish(rules),
  custom: z.nullish(z.record(customRuleId, z.union([level, customRule]))),
  guards: described(
    "The project's own guards, each with the access level that it establishes.",
    z.nullish(
      closedObject({ attributes: guardLevels, middleware: guardLevels, calls: guardLevels }),
    ),
  ),
  waivers: z.nullish(z.array(waiver)),
  'allow-new-waivers': described(
    'Whether a pull request may waive its own findings. Default: true.',
    z.optional(z.boolean()),
  ),
});

export type PolicyFile = z.output<typeof policySchema>;
export type Level = z.output<typeof level>;

/** For editors. */
export function policyJsonSchema(): Record<string, unknown> {
  return { title: 'Signal Gate policy', ...z.toJSONSchema(policySchema, { target: 'draft-7' }) };
}
