/** Markup. Everything else that goes into a page is text, and is escaped. */
export class Html {
  constructor(readonly markup: string) {}
}

export type Content = Html | string | false | null | undefined | readonly Content[];
type Attributes = Record<string, string | number | boolean | undefined>;

const WORD_BREAK = new Html('<wbr>');
const VOID_TAGS = new Set(['br', 'img', 'input', 'link', 'meta']);
/** A line break after these changes nothing on screen, and keeps the diffs of a site small. */
const BLOCK_TAG =
  /^(?:article|aside|body|dd|details|div|figure|footer|g|h\d|head|header|li|link|main|meta|nav|p|path|pre|script|section|table|title|tr|ul)$/;

function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => ENTITIES[character] ?? character);
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export function render(content: Content): string {
  if (content instanceof Html) return content.markup;
  if (typeof content === 'string') return escapeHtml(content);
  return content ? content.map(render).join('') : '';
}

/** An element. As in CSS, `span.badge.open` gives it classes. */
export function el(selector: string, ...parts: [Attributes, ...Content[]] | Content[]): Html {
  const [tag = '', ...classes] = selector.split('.');
  const [first] = parts;
  const given = isAttributes(first) ? first : undefined;
  const all: Attributes = { class: classes.join(' ') || undefined, ...given };
  const attributes = Object.entries(all)
    .filter(([, value]) => value !== undefined && value !== false)
    .map(([name, value]) => (value === true ? ` ${name}` : ` ${name}="${render(String(value))}"`));
  const children = parts.slice(given ? 1 : 0) as Content[];
  const rest = VOID_TAGS.has(tag) ? '' : `${render(children)}</${tag}>`;
  return new Html(`<${tag}${attributes.join('')}>${rest}${BLOCK_TAG.test(tag) ? '\n' : ''}`);
}

function isAttributes(part: Attributes | Content): part is Attributes {
  return part instanceof Object && !(part instanceof Html) && !Array.isArray(part);
}

export function isEmpty(content: Content): boolean {
  if (content instanceof Html) return content.markup === '';
  return typeof content === 'object' && content !== null ? content.every(isEmpty) : !content;
}

/** Leaves out the items that are empty. */
export function joined(items: readonly Content[], separator: Content): Content {
  return items
    .filter((item) => !isEmpty(item))
    .map((item, index) => [index > 0 && separator, item]);
}

/** Lets a long name or path break where a reader would break it. */
export function breakable(text: string): Content {
  return joined(text.split(/(?<=.[\\/]|::)/), WORD_BREAK);
}

/** For a name that stands alone in a narrow place: it may also break between its words. */
export function breakableName(name: string): Content {
  return joined(name.split(/(?<=[a-z]{3})(?=[A-Z])/), WORD_BREAK);
}
