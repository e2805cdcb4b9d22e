import type Slugger from 'github-slugger';
import markdownIt, { type StateInline, type Token } from 'markdown-it';
import { highlight } from './highlight.js';
import { type Content, el, Html, render } from './html.js';

/** What the text's links and images lead to. Where one gives nothing, only its text is left. */
export interface Surroundings {
  link(target: string): string | undefined;
  image(target: string): string | undefined;
  /** For `{@see target label}`. */
  reference(target: string, label: string): Content;
}

export interface Placement {
  /** The level of the page's heading that the text stands under. */
  below: number;
  /** Gives the text's headings the anchors that they have on GitHub, behind a prefix. */
  slugger?: Slugger;
}

export const HEADING_PREFIX = 'section-';
const INLINE_TAG = /\{@(?:see|link)\s+([^\s{}]+)([^{}]*)\}/iy;
const DEEPEST_HEADING = 6;

const parser = markdownIt({ html: false, linkify: true });
parser.linkify.set({ fuzzyLink: false, fuzzyEmail: false });
parser.inline.ruler.push('reference', readReference);

export function renderMarkdown(text: string, around: Surroundings, placement: Placement): Html {
  const tokens = parser.parse(text, {});
  placeHeadings(tokens, placement);
  for (const token of tokens) {
    if (token.children) resolveInline(token.children, around);
    else adaptBlock(token);
  }
  return new Html(parser.renderer.render(tokens, parser.options, {}));
}

/** The text of the first paragraph that has any, without marks. */
export function plainSummary(text: string): string {
  const tokens = parser.parse(text, {});
  const paragraphs = tokens.filter((_, index) => tokens[index - 1]?.type === 'paragraph_open');
  return paragraphs.map(plainText).find(Boolean) ?? '';
}

function plainText({ children }: Token): string {
  const pieces = (children ?? []).map(({ type, content, info }) => {
    if (type === 'reference') return info || content;
    if (type.endsWith('break')) return ' ';
    return type === 'image' ? '' : content;
  });
  return pieces.join('').trim();
}

function readReference(state: StateInline, isProbe: boolean): boolean {
  INLINE_TAG.lastIndex = state.pos;
  const [whole, target = '', label = ''] = INLINE_TAG.exec(state.src) ?? [];
  if (!whole || state.pos + whole.length > state.posMax) return false;
  if (!isProbe)
    Object.assign(state.push('reference', '', 0), { content: target, info: label.trim() });
  state.pos += whole.length;
  return true;
}

function placeHeadings(tokens: Token[], { below, slugger }: Placement): void {
  const levelOf = ({ tag }: Token) => Number(tag.slice(1));
  const headings = tokens.filter(({ type }) => type.startsWith('heading_'));
  const highest = headings.reduce((level, token) => Math.min(level, levelOf(token)), Infinity);
  for (const heading of headings) {
    heading.tag = `h${Math.min(levelOf(heading) - highest + below + 1, DEEPEST_HEADING)}`;
  }
  if (!slugger) return;
  for (const [index, token] of tokens.entries()) {
    const title = token.type === 'heading_open' && tokens[index + 1];
    if (title) token.attrSet('id', HEADING_PREFIX + slugger.slug(plainText(title)));
  }
}

function adaptBlock(token: Token): void {
  if (token.type === 'fence') {
    // The doctest markers follow the language: `php,must_throw`.
    const [language = ''] = token.info.trim().split(/[\s,]/);
    replace(token, el('pre', el('code', highlight(token.content, language))));
  } else if (token.tag === 'th' || token.tag === 'td') {
    // The pages' security policy forbids `style`.
    const alignment = String(token.attrGet('style') ?? '').split(':')[1];
    token.attrs = alignment ? [['class', `align-${alignment}`]] : null;
  }
}

function resolveInline(tokens: Token[], around: Surroundings): void {
  let link: { isKept: boolean } | undefined;
  for (const token of tokens) {
    if (token.type === 'link_open') {
      const href = around.link(String(token.attrGet('href')));
      link = { isKept: href !== undefined };
      if (href === undefined) replace(token, '');
      else token.attrSet('href', href);
    } else if (token.type === 'link_close') {
      if (!link?.isKept) replace(token, '');
      link = undefined;
    } else if (token.type === 'image') {
      replace(token, imageOf(token, around, link?.isKept ?? false));
    } else if (token.type === 'reference') {
      replace(
        token,
        link ? token.info || token.content : around.reference(token.content, token.info),
      );
    }
  }
}

/** An image on the web is never loaded: it becomes a link. */
function imageOf(token: Token, around: Surroundings, isInLink: boolean): Content {
  const target = String(token.attrGet('src'));
  const alt = plainText(token);
  const src = around.image(target);
  if (src !== undefined) return el('img', { src, alt });
  const href = isInLink ? undefined : around.link(target);
  const label = alt || 'image';
  return href === undefined ? label : el('a', { href }, label);
}

function replace(token: Token, content: Content): void {
  Object.assign(token, { type: 'html_inline', content: render(content), children: null });
}
