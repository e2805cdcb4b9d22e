import * as z from 'zod/mini';
import { once } from '../collections.js';
import { customRuleShape } from './custom-rule-schema.js';
import { frameworksSchema } from './framework-schema.js';
import { LATER_RULES, RULE_OPTIONS } from './rule-options.js';
import { closedObject, described, nonEmptyText, oneOrMany } from './schema.js';
import { SEVERITIES } from './severity.js';

const level = z.enum(['off', ...SEVERITIES]);

const commonOptions = once(() => ({
  severity: z.optional(level),
  include: described('Report only in these paths or globs.', z.optional(oneOrMany(nonEmptyText))),
  exclude: described(
    'Report nothing in these paths or globs.',
    z.optional(oneOrMany(nonEmptyText)),
  ),
}));

function ruleSetting(options: z.core.$ZodShape) {
  const own = Object.entries(options).map(([name, schema]) => [name, z.optional(schema)] as const);
  const settings = closedObject({ ...Object.fromEntries(own), ...commonOptions() }, 'option');
  return z.optional(z.union([level, settings]));
}

function rules() {
  const settings = Object.entries(RULE_OPTIONS).map(([id, own]) => [id, ruleSetting(own)] as const);
  return closedObject(Object.fromEntries(settings), 'rule');
}

function customRules() {
  const id = z.string().check(
    z.regex(/^[\w.-]+$/, 'must consist of letters, digits, `-`, `_` and `.`.'),
    z.refine(
      (name) => !Object.hasOwn(RULE_OPTIONS, name) || LATER_RULES.includes(name),
      'is a built-in rule. Choose another name.',
    ),
  );
  const rule = closedObject({ ...customRuleShape(), ...commonOptions() }).check(
    z.refine(({ require, forbid }) => Boolean(require ?? forbid), 'needs `require` or `forbid`.'),
  );
  return z.record(id, z.union([level, rule]));
}

function waiver() {
  return closedObject({
    rule: nonEmptyText,
    symbol: nonEmptyText,
    target: described('Waive only the findings with this target.', z.optional(nonEmptyText)),
    reason: nonEmptyText,
    until: described(
      'The last day on which it applies.',
      z.optional(z.iso.date('must be a date such as 2030-06-30.')),
    ),
  });
}

function guards() {
  const levels = z.nullish(z.record(z.string(), z.enum(['public', 'authenticated', 'authorized'])));
  return closedObject({ attributes: levels, middleware: levels, calls: levels });
}

/** Built on first use: a project without a policy of its own never needs it. */
export const policySchema = once(() =>
  closedObject({
    $schema: z.optional(z.string()),
    extends: described(
      'Presets, or paths from this file. Default: `recommended`.',
      z.nullish(oneOrMany(nonEmptyText)),
    ),
    rules: z.nullish(rules()),
    custom: z.nullish(customRules()),
    guards: described(
      "The project's own guards, each with the access level that it establishes.",
      z.nullish(guards()),
    ),
    frameworks: described(
      'Frameworks that declare their routes by attributes.',
      z.nullish(frameworksSchema()),
    ),
    waivers: z.nullish(z.array(waiver())),
    'allow-new-waivers': described(
      'Whether a pull request may waive its own findings. Default: true.',
      z.optional(z.boolean()),
    ),
  }),
);

export type PolicyFile = z.output<ReturnType<typeof policySchema>>;
export type Level = z.output<typeof level>;

/** For editors. */
export function policyJsonSchema(): Record<string, unknown> {
  return { title: 'Signal Gate policy', ...z.toJSONSchema(policySchema(), { target: 'draft-7' }) };
}
