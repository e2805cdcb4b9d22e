import {
  type UnusedAccessRule,
  unusedAccessRules,
} from '../../frameworks/routing/unused-access-rules.js';
import type { Rule, Violation } from '../rule.js';

export const unusedAccessRule: Rule<'unused-access-rule'> = {
  id: 'unused-access-rule',
  summary: "Each rule of Symfony's `access_control` decides some request.",
  readsBaseAlone: true,
  inspect: ({ revision }) =>
    unusedAccessRules(revision).map((unused) => {
      const { file, line } = unused.rule;
      const { message, help } = explanation(unused);
      const subject = `The \`access_control\` rule \`${unused.pattern}\``;
      return {
        symbol: file,
        target: unused.pattern,
        file,
        line,
        message: `${subject} ${message}`,
        help,
      };
    }),
};

function explanation(unused: UnusedAccessRule): Pick<Violation, 'message' | 'help'> {
  switch (unused.cause) {
    case 'placeholder':
      return {
        message: `never matches, so it guards nothing: \`path\` is a regular expression, in which \`${unused.placeholder}\` is plain text.`,
        help: 'Write `[^/]+` in place of the placeholder.',
      };
    case 'no-slash':
      return {
        message: 'never matches, so it guards nothing: every path starts with a slash.',
        help: 'Start the pattern with `^/`.',
      };
    case 'no-route':
      return {
        message: `matches no route${unused.nearest ? `, not even \`${unused.nearest}\`` : ''}, so it guards nothing.`,
        help: 'Correct its `path`, or remove it.',
      };
    case 'behind':
      return {
        message: `never applies: \`${unused.widerPattern}\` on line ${unused.wider.line} comes first and takes all of its requests.`,
        help: 'Symfony uses only the first rule that matches. Move this one above the wider one.',
      };
  }
}
