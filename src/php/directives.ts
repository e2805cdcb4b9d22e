import type { Directive } from './facts.js';
import type { Comment } from './lexer/lexer.js';

export const DIRECTIVE_MARKER = 'signal-gate-ignore';

const COMMENT_MARKS = /^\s*(?:\/\/+|#+|\/?\*+)|(?<!\*)\*+\/\s*$/g;

export function directivesOf({ token, after, followsCode }: Comment): Directive[] {
  return token.text.split('\n').flatMap((text, index) => {
    if (!text.includes(DIRECTIVE_MARKER)) return [];
    const line = token.line + index;
    const codeLine = followsCode && index === 0 ? line : (after.next?.line ?? line);
    return [{ text: text.replace(COMMENT_MARKS, '').trim(), line, codeLine }];
  });
}
