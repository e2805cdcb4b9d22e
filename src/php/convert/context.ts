import type { BodyStart, ClassName, Docblock, NameScope } from '../facts.js';
import type { ExpressionNode, NameNode } from '../grammar/nodes.js';
import type { Token } from '../lexer/tokens.js';
import { MAX_CHAIN, MAX_FACT_BYTES } from '../limits.js';
import { foldCase, qualify, resolveClassName } from '../names.js';
import { chainedTooLong, Refusal } from '../refusal.js';
import type { GlobalName } from '../syntax.js';

type Import = NameScope['imports'][number];

/** About what one fact takes, besides its text. */
const FACT_BYTES = 48;

/** Where in a file the conversion from syntax tree to facts stands. */
export class Context {
  readonly scopes: NameScope[] = [];
  private current: NameScope | undefined;
  private imports = emptyImports();
  private resolved = new Map<string, string>();
  private depth = 0;
  private size = 0;

  constructor(
    private readonly source: string,
    readonly readsBodies: boolean,
  ) {}

  /** A file without a namespace statement has the global one. */
  private get scope(): NameScope {
    return this.current ?? this.enterNamespace('', 1);
  }

  get namespace(): string {
    return this.current?.namespace ?? '';
  }

  get scopeIndex(): number {
    return this.scopes.lastIndexOf(this.scope);
  }

  enterNamespace(namespace: string, line: number): NameScope {
    this.current = { namespace, line, imports: [] };
    this.scopes.push(this.current);
    this.imports = emptyImports();
    this.resolved = new Map();
    return this.current;
  }

  bodyStartAt({ start, line }: Token): BodyStart {
    return { offset: start, line, scope: this.scopeIndex, imports: this.scope.imports.length };
  }

  /** Goes on as if the file had been read up to a body. */
  resume({ scope, imports: count }: BodyStart, scopes: NameScope[]): void {
    for (const { namespace, line } of scopes.slice(0, scope + 1))
      this.enterNamespace(namespace, line);
    for (const item of scopes[scope]?.imports.slice(0, count) ?? []) this.addImport(item);
  }

  addImport(item: Import): void {
    this.scope.imports.push(item);
    this.imports[item.kind].set(keyOf(item.alias, item.kind), item);
    this.charge(item.name);
    if (this.resolved.size > 0) this.resolved = new Map();
  }

  /** The full name of something declared here. */
  qualify(name: string): string {
    return this.charge(qualify(this.scope.namespace, name));
  }

  resolveClass(written: string): string {
    let name = this.resolved.get(written);
    if (name === undefined) {
      const { namespace, line } = this.scope;
      const separator = written.indexOf('\\');
      const item = this.imports.class.get(
        foldCase(separator < 0 ? written : written.slice(0, separator)),
      );
      name =
        item && separator < 0
          ? item.name
          : resolveClassName(written, { namespace, line, imports: item ? [item] : [] });
      this.resolved.set(written, name);
    }
    return this.charge(name);
  }

  className({ name, token }: NameNode): ClassName {
    return { kind: 'class', name: this.resolveClass(name), line: token.line };
  }

  globalName(written: string, kind: 'function' | 'constant'): GlobalName {
    if (written.includes('\\')) return { name: this.resolveClass(written) };
    const imported = this.imports[kind].get(keyOf(written, kind));
    if (imported) return { name: this.charge(imported.name) };
    const name = this.qualify(written);
    return name === written ? { name } : { name, fallback: written };
  }

  sourceOf({ start, end }: ExpressionNode): string {
    return this.charge(this.source.slice(start, end));
  }

  descend(token: Token, levels = 1): void {
    this.charge('');
    this.depth += levels;
    if (this.depth > MAX_CHAIN) throw chainedTooLong(token.line);
  }

  ascend(levels = 1): void {
    this.depth -= levels;
  }

  /** Counts one more fact, with this text, against the file's limit. */
  charge(text: string): string {
    this.size += FACT_BYTES + text.length;
    if (this.size <= MAX_FACT_BYTES) return text;
    throw new Refusal(`the file's facts take more than ${MAX_FACT_BYTES / 1024 / 1024} MB`, 1);
  }
}

function emptyImports(): Record<Import['kind'], Map<string, Import>> {
  return { class: new Map(), function: new Map(), constant: new Map() };
}

function keyOf(alias: string, kind: Import['kind']): string {
  return kind === 'constant' ? alias : foldCase(alias);
}

/** The last docblock before or between these tokens, which is the one that PHP takes. */
export function docblockOf(first: Token, last = first): Docblock | undefined {
  let { doc } = first;
  for (let token = first; token !== last && token.next; token = token.next) {
    doc = token.next.doc ?? doc;
  }
  return doc && { text: doc.text, line: doc.line };
}
