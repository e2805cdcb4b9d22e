// Between brackets, Symfony's parser accepts what YAML does not: `{ path: ^/a/[^/]+ }`,
// `{ slug: - }`, and any indentation. This rewrites such text as valid YAML, line for line.

const FLOW_START =
  /^( *(?:- +)*)(?:(?:[^\s#'"{[][^\n]*?|'[^\n']*'|"[^\n"]*"): +)?(?:&\S+ +)?(?=[{[])/gm;
const BLANK = /(?:\s|(?<=\s)#[^\n]*)*/y;
const QUOTED = /'(?:[^']|'')*'|"(?:[^"\\]|\\.)*"/y;
const KEY = /[^\s:,{}[\]'"]+(?:::[^\s:,{}[\]]+)* *:|(?:'[^']*'|"[^"]*") *:/y;
const TAG = /![\w/!]* +/y;
const PLAIN = { '}': /(?:(?! #)[^,}\n])*/y, ']': /(?:(?! #)[^,\]\n])*/y };
/** Symfony passes over these after a collection that has ended. */
const STRAY_BRACKETS = /^[ \]}]*[\]}]/;
/** Outside brackets, Symfony lets a plain value start with a comma or a closing bracket. */
const ODD_SCALAR = /^( *[\w.-]+: +)([,\]}]\S*)(?= *(?:#.*)?\r?$)/gm;
const MAX_DEPTH = 100;

export function toStrictYaml(text: string): string {
  let result = '';
  let done = 0;
  for (const { index, 0: lead, 1: indent = '' } of text.matchAll(FLOW_START)) {
    if (index < done) continue;
    const reader = new FlowReader(text, index + lead.length);
    const collection = reader.collection(0);
    if (collection === undefined) continue;
    result += text.slice(done, index + lead.length);
    result += collection.replaceAll('\n', `\n${' '.repeat(indent.length + 1)}`);
    done =
      reader.position +
      (STRAY_BRACKETS.exec(text.slice(reader.position, reader.position + 20))?.[0].length ?? 0);
  }
  return (result + text.slice(done)).replace(
    ODD_SCALAR,
    (_, lead: string, value: string) => lead + JSON.stringify(value),
  );
}

class FlowReader {
  constructor(
    private readonly text: string,
    public position: number,
  ) {}

  /** `undefined` for one that Symfony would refuse too. */
  collection(depth: number): string | undefined {
    const opening = this.text.charAt(this.position++);
    const closing = opening === '{' ? '}' : ']';
    let result = opening + this.take(BLANK);
    while (this.text[this.position] !== closing) {
      const key = closing === '}' ? this.take(KEY) : '';
      const lead = (key && `${key} `) + this.take(BLANK) + this.take(TAG);
      const value = this.value(closing, depth);
      if (value === undefined) return undefined;
      result += lead + value + this.take(BLANK);
      if (this.text[this.position] === closing) break;
      if (this.text[this.position++] !== ',') return undefined;
      result += `,${this.take(BLANK)}`;
    }
    this.position++;
    return result + closing;
  }

  private value(closing: '}' | ']', depth: number): string | undefined {
    const first = this.text[this.position];
    if (first === '{' || first === '[') {
      return depth < MAX_DEPTH ? this.collection(depth + 1) : undefined;
    }
    const quoted = this.take(QUOTED);
    if (quoted) return quoted;
    const plain = this.take(PLAIN[closing]).trimEnd();
    return /[[\]{]|^[-?]$/.test(plain) ? JSON.stringify(plain) : plain;
  }

  private take(pattern: RegExp): string {
    pattern.lastIndex = this.position;
    const taken = pattern.exec(this.text)?.[0] ?? '';
    this.position += taken.length;
    return taken;
  }
}
