import type { GuardCandidates } from '../../frameworks/adapter.js';
import { shortName } from '../../php/names.js';
import { quoted } from './scalar.js';

const ASKS_FOR_A_RIGHT = /role|permission|privilege|admin|owner|grant|authoriz|acl/i;

const EXAMPLE_GUARDS: GuardCandidates = {
  attributes: ['App\\Security\\RequiresRole'],
  middleware: [],
  calls: [],
};

/** Only `extends` is in force: the rest is commented out, and valid once it is uncommented. */
export function policyTemplate(candidates: GuardCandidates): string {
  return `# Signal Gate judges a pull request by the policy of its base branch.
# A change to this file therefore applies once it is merged.

# The presets are recommended, strict, library and docs-only. A path to another file works too.
extends: [recommended]

# Set a rule to off, notice, warning or error, or give it options.
# Run \`signal-gate rules\` for the list, and \`signal-gate explain RULE\` for a rule's page.
# rules:
#   require-description: warning
#   controller-authorize: { minimum: authorized, exclude: ['src/Webhook/**'] }

${guardsSection(candidates)}

# Rules of your own.
# custom:
#   writes-are-validated:
#     select: { route: { methods: [POST, PUT, PATCH] } }
#     require: { attribute: Validates }
#     message: A route that writes must document its input.

# A waiver lets a finding through, and the comment shows it to the reviewer.
# It can also stand in the code: // signal-gate-ignore RULE: reason
# waivers:
#   - rule: controller-authorize
#     symbol: 'App\\Health::ping'
#     reason: Load balancer probe

# Keep a pull request from waiving its own findings.
# allow-new-waivers: false
`;
}

export function countCandidates(candidates: GuardCandidates): number {
  return Object.values(candidates).flat().length;
}

function guardsSection(candidates: GuardCandidates): string {
  const hasCandidates = countCandidates(candidates) > 0;
  const entries = Object.entries(hasCandidates ? candidates : EXAMPLE_GUARDS)
    .filter(([, names]) => names.length > 0)
    .flatMap(([kind, names]) => [
      `  ${kind}:`,
      ...names.map((name) => `    ${quoted(name)}: ${levelOf(name)}`),
    ]);
  return [
    hasCandidates
      ? 'These look like guards of your own. Uncomment only those that really turn callers away.'
      : 'Name the attributes, middleware and calls of your own that guard an endpoint.',
    'Give each its level: public, authenticated (any signed-in user) or authorized (a role or ability).',
    'guards:',
    ...entries,
  ]
    .map((line) => `# ${line}`)
    .join('\n');
}

function levelOf(name: string): string {
  return ASKS_FOR_A_RIGHT.test(shortName(name)) ? 'authorized' : 'authenticated';
}
