// Signatures, types and attributes as they are printed from the model, coloured and linked.

import type { AttributeFacts } from '../../php/facts.js';
import { shortName } from '../../php/names.js';
import { printExpression } from '../../php/print.js';
import { type Content, el, type Html } from './html.js';
import type { Page } from './page.js';

const TOKEN = /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|\$?[\w\\\u0080-\uffff]+|::|#\[|, |[^]/gs;
const KEYWORDS = new Set(
  (
    'abstract case class const enum extends final fn function implements interface new private ' +
    'protected public readonly static trait'
  ).split(' '),
);
const DECLARING = new Set(['case', 'class', 'const', 'enum', 'function', 'interface', 'trait']);
const MAX_SIGNATURE_LENGTH = 88;
const MAX_ATTRIBUTE_LENGTH = 112;
/** A constant can hold a whole table of data, which is better read in the source. */
const MAX_TOKENS = 600;

export function signatureBlock(page: Page, signature: string, attributes: AttributeFacts[]): Html {
  const lines = [...attributes.map(attributeText), signature].map((line, index) => [
    index > 0 && '\n',
    colour(page, wrap(tokensOf(line))),
  ]);
  return el('pre.signature', el('code', lines));
}

export function inlineCode(page: Page, text: string): Html {
  return el('code', colour(page, tokensOf(text)));
}

export function attributeText({ name, arguments: given }: AttributeFacts): string {
  const list = given.map((one) => (one.name ? `${one.name}: ` : '') + printExpression(one.value));
  return `#[${name}${list.length > 0 ? `(${list.join(', ')})` : ''}]`;
}

function tokensOf(text: string): string[] {
  const tokens = text.match(TOKEN) ?? [];
  return tokens.length > MAX_TOKENS ? [...tokens.slice(0, MAX_TOKENS), ' …'] : tokens;
}

function isName(token: string): boolean {
  return /^[a-z_\\\u0080-\uffff]/i.test(token);
}

/** Gives each item of the outermost list a line of its own, if one line would be too long. */
function wrap(tokens: string[]): string[] {
  const shown = tokens.map((token) => (isName(token) ? shortName(token) : token));
  const limit = tokens[0] === '#[' ? MAX_ATTRIBUTE_LENGTH : MAX_SIGNATURE_LENGTH;
  if (shown.join('').length <= limit) return tokens;
  let depth = 0;
  let isOpen = false;
  return tokens.flatMap((token, index) => {
    if (token === '(' || token === '[') {
      const isList =
        tokens[index + 1] !== ')' && (token === '[' || isName(tokens[index - 1] ?? ''));
      if (depth++ > 0 || !isList || tokens[index + 1] === 'set') return token;
      isOpen = true;
      return [token, '\n    '];
    }
    if (token === ')' || token === ']') {
      if (--depth > 0 || !isOpen) return token;
      isOpen = false;
      return ['\n', token];
    }
    return token === ', ' && isOpen && depth === 1 ? ',\n    ' : token;
  });
}

function colour(page: Page, tokens: string[]): Content {
  return tokens.map((token, index) => {
    if (/^['"]/.test(token)) return el('span.hljs-string', token);
    if (/^\d/.test(token)) return el('span.hljs-number', token);
    if (/^\$./.test(token)) return el('span.hljs-variable', token);
    if (!isName(token) || tokens[index - 1] === '::') return token;

    const isDeclared = tokens[index - 1] === ' ' && DECLARING.has(tokens[index - 2] ?? '');
    if (isDeclared) return el('span.hljs-title', token);
    const isArgumentName = tokens[index + 1] === ':' && tokens[index + 2] === ' ';
    if (isArgumentName) return token;
    if (KEYWORDS.has(token)) return el('span.hljs-keyword', token);
    const found = page.contents.classes.named(token);
    const title = token.includes('\\') && token;
    if (found) return el('a', { href: page.hrefOf(found), title }, shortName(token));
    return el('span.hljs-type', { title }, shortName(token));
  });
}
