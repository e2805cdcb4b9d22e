// Reads Doctrine's docblock annotations, such as `@Route("/a", methods={"GET"})`, as attributes.

import type { AttributeFacts, Declaration, NameScope } from '../php/facts.js';
import { resolveClassName } from '../php/names.js';
import type { ArrayItem, Expression } from '../php/syntax.js';

/** Doctrine takes `@Name` only after a blank or a star, which spares mail addresses. */
const START = /(?<=[\s*])@(?=\\?[A-Z])/g;
const NAME = /\\?[A-Za-z_][\w\\]*/y;
const BLANK = /[\s*]*/y;
const STRING = /"(?:[^"]|"")*"/y;
const NUMBER = /[+-]?\d+(?:\.\d+)?/y;
const MEMBER = /::\w+/y;
const KEY = /(?:"(?:[^"]|"")*"|[\w\\]+(?:::\w+)?)[\s*]*(?:=|:(?!:))/y;
const MAX_DEPTH = 50;

class Malformed extends Error {}

/** One that Doctrine would refuse has a single argument that cannot be evaluated. */
export function annotationsOf({ doc }: Declaration, names: NameScope): AttributeFacts[] {
  if (!doc?.text.includes('@')) return [];
  const reader = new AnnotationReader(doc.text, doc.line, names);
  const annotations: AttributeFacts[] = [];
  for (const { index } of doc.text.matchAll(START)) {
    // One that stands inside another is an argument of that one.
    if (index >= reader.position) annotations.push(reader.annotationAt(index));
  }
  return annotations;
}

class AnnotationReader {
  position = 0;
  private line = 1;

  constructor(
    private readonly text: string,
    private readonly firstLine: number,
    private readonly names: NameScope,
  ) {}

  annotationAt(index: number): AttributeFacts {
    const line = (this.line = this.firstLine + this.text.slice(0, index).split('\n').length - 1);
    this.position = index + 1;
    const name = resolveClassName(this.take(NAME) ?? '', this.names);
    const afterName = this.position;
    try {
      return { name, line, arguments: this.arguments(0) };
    } catch (error) {
      if (!(error instanceof Malformed)) throw error;
      this.position = afterName;
      return {
        name,
        line,
        arguments: [{ value: { kind: 'variable', name: 'malformed', line }, source: '…' }],
      };
    }
  }

  private arguments(depth: number): AttributeFacts['arguments'] {
    if (!this.take(/[ \t]*\(/y)) return [];
    const given = this.list(')', () => {
      const name = this.take(KEY)?.replace(/[\s*]*[=:]$/, '');
      const start = this.position;
      const value = this.value(depth);
      // `value` is Doctrine's name for the argument that needs none.
      return {
        name: name === 'value' ? undefined : name,
        value,
        source: this.text.slice(start, this.position).trim(),
      };
    });
    return [...given.filter(({ name }) => !name), ...given.filter(({ name }) => name)];
  }

  private list<Item>(closing: string, readItem: () => Item): Item[] {
    const items: Item[] = [];
    while (!this.skip(closing)) {
      items.push(readItem());
      if (!this.skip(',') && this.text[this.position] !== closing) throw new Malformed();
    }
    return items;
  }

  private value(depth: number): Expression {
    const { line } = this;
    if (depth > MAX_DEPTH) throw new Malformed();
    if (this.skip('{'))
      return { kind: 'array', items: this.list('}', () => this.item(depth + 1)), line };
    if (this.skip('@')) {
      const name = resolveClassName(this.take(NAME) ?? '', this.names);
      return {
        kind: 'new',
        class: { kind: 'class', name, line },
        arguments: this.arguments(depth + 1),
        line,
      };
    }
    const string = this.take(STRING);
    if (string) return { kind: 'string', value: string.slice(1, -1).replaceAll('""', '"'), line };
    const digits = this.take(NUMBER);
    if (digits) return { kind: digits.includes('.') ? 'float' : 'int', digits, line };
    return this.constant();
  }

  private item(depth: number): ArrayItem {
    const { position, line } = this;
    if (!this.take(KEY)) return { value: this.value(depth) };
    const afterKey = this.position;
    this.position = position;
    const written = this.value(depth);
    this.position = afterKey;
    // A bare word is a string, where it is a key.
    const key: Expression =
      written.kind === 'constant' ? { kind: 'string', value: written.name, line } : written;
    return { key, value: this.value(depth) };
  }

  private constant(): Expression {
    const { line } = this;
    const name = this.take(NAME);
    if (!name) throw new Malformed();
    const member = this.take(MEMBER)?.slice(2);
    if (member) {
      const holder = { kind: 'class', name: resolveClassName(name, this.names), line } as const;
      return { kind: 'classConstant', class: holder, name: member, line };
    }
    const word = name.toLowerCase();
    if (word === 'true' || word === 'false') return { kind: 'bool', value: word === 'true', line };
    return word === 'null' ? { kind: 'null', line } : { kind: 'constant', name, line };
  }

  /** Passes over blanks, and then over this sign if it comes next. */
  private skip(sign: string): boolean {
    this.take(BLANK);
    const isNext = this.text[this.position] === sign;
    if (isNext) this.position++;
    return isNext;
  }

  private take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.position;
    const taken = pattern.exec(this.text)?.[0];
    this.position += taken?.length ?? 0;
    return taken;
  }
}
