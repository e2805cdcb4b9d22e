import type { ClassName, Docblock, NameScope } from '../facts.js';
import type { NameNode } from '../grammar/nodes.js';
import type { Token } from '../lexer/tokens.js';
import { MAX_CHAIN } from '../limits.js';
import { qualify, resolveClassName, sameName } from '../names.js';
import { Refusal } from '../refusal.js';
import type { GlobalName } from '../syntax.js';

/** Where in a file the conversion from syntax tree to facts stands. */
export class Context {
  readonly scopes: NameScope[] = [];
  private current: NameScope | undefined;
  private readonly resolved = new Map<string, string>();
  private depth = 0;

  constructor(
    readonly source: string,
    readonly readsBodies: boolean,
  ) {}

  /** A file without a namespace statement has the global one. */
  get scope(): NameScope {
    return this.current ?? this.enterNamespace('', 1);
  }

  get scopeIndex(): number {
    return this.scopes.lastIndexOf(this.scope);
  }

  enterNamespace(namespace: string, line: number): NameScope {
    this.current = { namespace, line, imports: [] };
    this.scopes.push(this.current);
    this.resolved.clear();
    return this.current;
  }

  addImport(item: NameScope['imports'][number]): void {
    this.scope.imports.push(item);
    if (this.resolved.size > 0) this.resolved.clear();
  }

  resolveClass(written: string): string {
    let name = this.resolved.get(written);
    if (name === undefined) {
      name = resolveClassName(written, this.scope);
      this.resolved.set(written, name);
    }
    return name;
  }

  className({ name, token }: NameNode): ClassName {
    return { kind: 'class', name: this.resolveClass(name), line: token.line };
  }

  globalName(written: string, kind: 'function' | 'constant'): GlobalName {
    if (written.includes('\\')) return { name: this.resolveClass(written) };
    const { namespace, imports } = this.scope;
    const imported = imports.find(
      (item) =>
        item.kind === kind &&
        (kind === 'function' ? sameName(item.alias, written) : item.alias === written),
    );
    if (imported) return { name: imported.name };
    if (namespace === '') return { name: written };
    return { name: qualify(namespace, written), fallback: written };
  }

  descend(token: Token): void {
    if (++this.depth > MAX_CHAIN) {
      throw new Refusal(`the code chains more than ${MAX_CHAIN} operations`, token.line);
    }
  }

  ascend(): void {
    this.depth--;
  }
}

/** The last docblock before or between these tokens, which is the one that PHP takes. */
export function docblockOf(first: Token, last = first): Docblock | undefined {
  let { doc } = first;
  for (let token = first; token !== last && token.next; token = token.next) {
    doc = token.next.doc ?? doc;
  }
  return doc && { text: doc.text, line: doc.line };
}
