import { inertLine, oneLine } from './plain-text.js';

// GitHub finds mentions, references and addresses after it has undone Markdown's escapes, so a
// backslash does not stop them. A zero-width space does, and a reader does not see it.
const BREAK = '\u200b';
const BREAK_ENTITY = '&#8203;';

/** What would be read as syntax in a line. An underscore inside a word never is. */
const INLINE_SYNTAX = /[`*~[\]|]|\\(?![\p{L}\p{N}])|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu;
/** The position of what would open a heading, a quote, a list, a rule or a table. */
const BLOCK_SYNTAX = /^(?=[>:=]|#+(?: |$)|[-+](?![\p{L}\p{N}]))|(?<=^\d{1,9})(?=[.)](?: |$))/u;
/** A position inside a mention, a reference, an address or an emoji's name. */
const AUTOMATIC_LINK =
  /(?<=@)(?=\S)|(?<=(?<!&)#|\bGH-)(?=\d)|(?<=:)(?=\/\/)|(?<=www)(?=\.)|(?<=(?<![\w:]):)(?=[\w+-]+:)/gi;

const ESCAPE_OR_CODE_OR_PIPE = /\\.|(`+).*?(?<!`)\1(?!`)|\|/g;

/** Most text needs no escaping at all, and one look shows that. */
const PLAIN_PROSE = /^(?!.*(?:www\.|GH-| $))[A-Z][A-Z\d ,.;'"()/?!-]*$/i;
const PLAIN_CODE = /^[\w/][\w ./{}\\|,:-]*$/;

/** One line of prose that renders as it is written: no HTML, image, link, mention or table. */
export function escapeText(text: string): string {
  if (PLAIN_PROSE.test(text)) return text;
  return escapeInline(trimmedLine(text)).replace(BLOCK_SYNTAX, '\\');
}

/** Like `escapeText`, but what stands between backticks is shown as code. */
export function escapeProse(text: string): string {
  if (PLAIN_PROSE.test(text)) return text;
  // The odd parts are code. A span that touches another backtick would merge with it.
  return trimmedLine(text)
    .split(/(?<!`)`([^`]+)`(?!`)/)
    .map((part, index) => (index % 2 === 1 ? codeSpan(part) : escapeInline(part)))
    .join('')
    .replace(BLOCK_SYNTAX, '\\');
}

export function codeSpan(text: string): string {
  if (PLAIN_CODE.test(text)) return `\`${text}\``;
  const code = inertCode(text) || ' ';
  const fence = '`'.repeat(longestBacktickRun(code) + 1);
  const needsPadding = /^`|`$/.test(code) || (/^ .* $/.test(code) && code.trim() !== '');
  return needsPadding ? `${fence} ${code} ${fence}` : `${fence}${code}${fence}`;
}

/** A fenced block, with one line for each of `lines`. */
export function codeBlock(language: string, lines: readonly string[]): string {
  const code = lines.map(inertCode).join('\n');
  const fence = '`'.repeat(Math.max(3, longestBacktickRun(code) + 1));
  return `${fence}${language}\n${code}\n${fence}`;
}

/** The headers and the cells are Markdown already. There is no line break at the end. */
export function table(headers: readonly string[], rows: readonly (readonly string[])[]): string {
  const rule = `|${headers.map((header) => '-'.repeat(header.length + 2)).join('|')}|`;
  return [tableRow(headers), rule, ...rows.map(tableRow)].join('\n');
}

function tableRow(cells: readonly string[]): string {
  return `| ${cells.map(tableCell).join(' | ')} |`;
}

function tableCell(markdown: string): string {
  if (!/[^ -{}~—]/.test(markdown)) return markdown;
  return oneLine(markdown).replace(ESCAPE_OR_CODE_OR_PIPE, (token) => {
    if (token.startsWith('\\')) return token;
    // Renderers disagree on whether `\\|` ends a cell.
    return token.replaceAll('\\|', `\\${BREAK}|`).replaceAll('|', '\\|');
  });
}

/** Invisible characters go too, so that none can stand before what `BLOCK_SYNTAX` looks for. */
function trimmedLine(text: string): string {
  return oneLine(text)
    .replace(/^[\s\p{Cf}]+/u, '')
    .trimEnd();
}

function escapeInline(text: string): string {
  const escaped = text
    .replace(INLINE_SYNTAX, '\\$&')
    .replace(/&(?=#|\w+;)/g, '&amp;')
    .replace(/<(?! )/g, '&lt;')
    .replace(AUTOMATIC_LINK, BREAK_ENTITY);
  const couldBeFormula = text.indexOf('$') !== text.lastIndexOf('$');
  return couldBeFormula ? escaped.replaceAll('$', '\\$') : escaped;
}

/** Code has no escapes, yet the raw Markdown is read too: by a CI runner, and for our marker. */
function inertCode(text: string): string {
  return inertLine(text).replaceAll('<!--', `<${BREAK}!--`);
}

function longestBacktickRun(text: string): number {
  return (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}
