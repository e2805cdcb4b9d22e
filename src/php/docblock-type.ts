// The type language of PHPDoc, as PHPStan and Psalm extend it. Names stay as they are written.

export type DocType =
  /** `T[]` is `array<T>`. */
  | { kind: 'name'; name: string; arguments: DocType[] }
  | { kind: 'shape'; name: string; fields: { key?: string; optional?: true; type: DocType }[] }
  | { kind: 'callable'; name: string; parameters: DocType[]; returns?: DocType }
  /** A number, a quoted string or a class constant. */
  | { kind: 'literal'; text: string }
  /** `?T` is a union with `null`, and a conditional type the union of its two outcomes. */
  | { kind: 'union' | 'intersection'; types: DocType[] };

const MAX_DEPTH = 64;

const GAP = /(?:\s|\/\/.*)*/y;
const NAME = /\$this\b|\\?[a-z_\u0080-\uffff](?:[\w\\\u0080-\uffff]|-(?=\w))*/iy;
const LITERAL =
  /'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"|-?\d\w*(?:\.\d+)?|[\w\\]+::[\w*]+|\*(?!\/)/y;
const FIELD_KEY = /([\w\\-]+(?:::\w+)?|'[^'\n]*'|"[^"\n]*")\s*(\?)?\s*:(?!:)/y;
const CONDITION = /\$?\w+\s+is\s+(?:not\s+)?/y;
const PARAMETER_TAIL = /\s*&?\s*(?:\.\.\.)?\s*(?:\$\w+)?\s*=?/y;
const CALLABLE = /^\\?(?:pure-)?(?:callable|closure)$/i;

/** `undefined` unless all of the text is one type. */
export function parseDocType(text: string): DocType | undefined {
  const reader = new TypeReader(text);
  const type = reader.type();
  return reader.position === text.length ? type : undefined;
}

/** How much of the start of a text is a type. Where that is malformed, its first word. */
export function typeLength(text: string): number {
  const reader = new TypeReader(text);
  if (/^\s/.test(text)) return 0;
  return reader.type() ? reader.position : (/^[^\s$]*/.exec(text)?.[0].length ?? 0);
}

/** Each method gives `undefined` where the text is not what it reads. */
class TypeReader {
  position = 0;
  private depth = 0;

  constructor(private readonly text: string) {}

  type(): DocType | undefined {
    if (++this.depth > MAX_DEPTH) return undefined;
    const type = this.joined('union', /\s*\|/y, () =>
      // Before a variable, `&` marks a reference.
      this.joined('intersection', /\s*&(?!\s*[$.,)=])/y, () => this.postfixed()),
    );
    this.depth--;
    return type;
  }

  private joined(
    kind: 'union' | 'intersection',
    separator: RegExp,
    member: () => DocType | undefined,
  ): DocType | undefined {
    const types: DocType[] = [];
    do {
      const type = member();
      if (!type) return undefined;
      types.push(type);
    } while (this.take(separator));
    return types.length === 1 ? types[0] : { kind, types };
  }

  private postfixed(): DocType | undefined {
    const isNullable = this.next(/\?/y);
    let type = this.atom();
    for (let level = 0; type && this.take(/\[\]/y); level++) {
      type = level < MAX_DEPTH ? named('array', [type]) : undefined;
    }
    // An offset, as in `T['id']`, is not followed.
    if (type && this.take(/(?:\[[^\]\n]+\])+/y)) type = named('mixed');
    return type && isNullable ? { kind: 'union', types: [type, named('null')] } : type;
  }

  private atom(): DocType | undefined {
    if (this.next(/\(/y)) {
      const type = this.take(GAP) && this.take(CONDITION) ? this.outcomes() : this.type();
      return this.next(/\)/y) && type;
    }
    const literal = this.take(LITERAL);
    if (literal) return { kind: 'literal', text: literal[0] };
    const name = this.take(NAME)?.[0];
    if (name === undefined) return undefined;
    if (CALLABLE.test(name) && this.take(/(?:<[^<>]*>)?\(| \((?=[^)]*\)\s*:)/y)) {
      return this.callable(name);
    }
    if (this.take(/\{(?!@)/y)) return this.shape(name);
    if (!this.take(/</y)) return named(name);
    const list = this.list(/>/y, () => {
      this.next(/(?:co|contra)variant\s/y);
      return this.type();
    });
    return list && named(name, list);
  }

  private outcomes(): DocType | undefined {
    const then = this.type() && this.next(/\?/y) && this.type();
    const otherwise = then && this.next(/:/y) && this.type();
    return then && otherwise && { kind: 'union', types: [then, otherwise] };
  }

  private callable(name: string): DocType | undefined {
    const parameters = this.list(/\)/y, () => {
      const type = this.next(/\.\.\./y) ? named('mixed') : this.type();
      this.take(PARAMETER_TAIL);
      return type;
    });
    if (!parameters) return undefined;
    if (!this.take(/[ \t]*:/y)) return { kind: 'callable', name, parameters };
    const returns = ++this.depth > MAX_DEPTH ? undefined : this.postfixed();
    this.depth--;
    return returns && { kind: 'callable', name, parameters, returns };
  }

  private shape(name: string): DocType | undefined {
    const fields = this.list(/(?:\.\.\.(?:<[^{}]*>)?,?\s*)?\}/y, () => {
      const [, key, optional] = this.next(FIELD_KEY) ?? [];
      const type = this.type();
      return type && { key, type, ...(optional && { optional: true as const }) };
    });
    return fields && { kind: 'shape', name, fields };
  }

  private list<Item>(end: RegExp, item: () => Item | undefined): Item[] | undefined {
    const items: Item[] = [];
    while (!this.next(end)) {
      const found = item();
      if (!found) return undefined;
      items.push(found);
      if (!this.next(/,/y)) return this.next(end) && items;
    }
    return items;
  }

  private next(pattern: RegExp): RegExpExecArray | undefined {
    this.take(GAP);
    return this.take(pattern);
  }

  private take(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.position;
    const match = pattern.exec(this.text);
    if (match) this.position = pattern.lastIndex;
    return match ?? undefined;
  }
}

function named(name: string, list: DocType[] = []): DocType {
  return { kind: 'name', name, arguments: list };
}
