import { escapeXml } from './escape.js';

type Attributes = Record<string, string | number>;

/** The lines of an element, whose content is text or the lines of other elements. */
export function element(
  name: string,
  attributes: Attributes,
  content: string | readonly string[] = [],
): string[] {
  const pairs = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${escapeXml(String(value))}"`,
  );
  const tag = name + pairs.join('');
  if (content.length === 0) return [`<${tag}/>`];
  if (typeof content === 'string') return [`<${tag}>${escapeXml(content)}</${name}>`];
  return [`<${tag}>`, ...content.map((line) => `  ${line}`), `</${name}>`];
}

export function xmlDocument(root: readonly string[]): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n${root.join('\n')}\n`;
}
