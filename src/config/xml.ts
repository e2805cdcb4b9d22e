import { SaxesParser } from 'saxes';
import { DocumentError } from './document.js';

/** Names carry no namespace prefix. */
export interface XmlElement {
  name: string;
  attributes: Partial<Record<string, string>>;
  children: XmlElement[];
  /** The text directly in it, trimmed. */
  text: string;
  line: number;
}

const MAX_DEPTH = 200;

/** Gives the root element. A document type is never loaded, and its entities are an error. */
export function parseXml(text: string, file: string): XmlElement {
  const parser = new SaxesParser({ position: true });
  const document: XmlElement = { name: '', attributes: {}, children: [], text: '', line: 1 };
  const open = [document];
  const current = () => open.at(-1) ?? document;
  const fail = (problem: string): never => {
    throw new DocumentError(file, parser.line, `invalid XML: ${problem}`);
  };
  const addText = (part: string) => (current().text += part);

  let line = 1;
  parser.on('error', ({ message }) => fail(message.replace(/^[\d:]+ |\.$/g, '')));
  // The parser has by now read the character after the name, which may be a line break.
  parser.on('opentagstart', () => (line = parser.line - Number(parser.column === 0)));
  parser.on('opentag', (tag) => {
    if (open.length > MAX_DEPTH) fail('its elements are nested too deeply');
    const attributes = Object.fromEntries(
      Object.entries(tag.attributes).map(([name, value]) => [localName(name), value]),
    );
    const element = { name: localName(tag.name), attributes, children: [], text: '', line };
    current().children.push(element);
    open.push(element);
  });
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('closetag', () => {
    current().text = current().text.trim();
    open.pop();
  });
  parser.write(text).close();
  return document.children[0] ?? fail('it has no element');
}

export function childrenNamed({ children }: XmlElement, name: string): XmlElement[] {
  return children.filter((child) => child.name === name);
}

function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}
