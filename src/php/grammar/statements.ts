// Gaps in php-parser's statements: a closure that stands alone, declarations with attributes or
// `readonly` inside a block, attributes on constants, keywords as namespaces, `declare` before a
// single statement, and broken imports and `try` statements that it lets pass.

import type { Lexer } from '../lexer/lexer.js';
import { END_OF_FILE, KEYWORDS } from '../lexer/tokens.js';
import { MAX_CHAIN } from '../limits.js';
import { withoutLeadingBackslash } from '../names.js';
import { chainedTooLong } from '../refusal.js';
import type * as Nodes from './nodes.js';
import type { StatementNode } from './nodes.js';
import { OperatorGrammar } from './operators.js';

export class PhpParser extends OperatorGrammar {
  private rungs = 0;

  parseFile(scanner: Lexer, skipsBodies: boolean): StatementNode[] {
    this.begin(scanner, skipsBodies);
    const statements: StatementNode[] = [];
    while (!this.at(END_OF_FILE)) statements.push(this.read_top_statement());
    return statements;
  }

  parseBody(scanner: Lexer): StatementNode[] {
    this.begin(scanner, false);
    return this.read_code_block(false).children;
  }

  private begin(scanner: Lexer, skipsBodies: boolean): void {
    this.skipsBodies = skipsBodies;
    this.pendingPreamble = undefined;
    this.rungs = 0;
    this.open(scanner);
  }

  override read_top_statement(): StatementNode {
    if (this.at('T_NAMESPACE')) return this.read_namespace();
    if (this.at('T_USE')) return this.read_use_statement();
    if (!this.accept('T_HALT_COMPILER')) return this.readDeclarationOrStatement(true);
    this.consume('(');
    this.consume(')');
    this.scanner.halt();
    this.consume(';');
    return null;
  }

  override read_inner_statement(): StatementNode {
    return this.readDeclarationOrStatement(false);
  }

  private readDeclarationOrStatement(isTop: boolean): StatementNode {
    const preamble = this.readPreamble();
    this.descend();
    const declaration = this.readDeclaration(preamble, isTop);
    this.ascend();
    if (declaration) return declaration;
    if (preamble.attributes.length > 0) {
      if (!this.atClosure()) this.error();
      this.pendingPreamble = preamble;
    }
    return this.read_statement();
  }

  private readDeclaration(preamble: Nodes.Preamble, isTop: boolean): StatementNode {
    const token = this.current;
    if (this.at('T_FUNCTION') && this.atFunctionName())
      return this.readFunction(preamble, 'function');
    if (isTop && this.accept('T_CONST')) {
      const constants = this.read_const_list();
      this.consume(';');
      return { kind: 'constantstatement', token, preamble, constants };
    }
    const node = this.readClassLike(preamble);
    if (!node) return null;
    node.preamble = preamble;
    node.last = this.previous;
    return node;
  }

  private atFunctionName(): boolean {
    let name = this.scanner.after(this.current);
    if (name.type === '&') name = this.scanner.after(name);
    if (name.type === 'T_READ_ONLY') name.type = 'T_STRING';
    return name.type === 'T_STRING';
  }

  private readClassLike(preamble: Nodes.Preamble): Nodes.ClassNode | undefined {
    if (this.at('T_INTERFACE')) return this.read_interface_declaration_statement();
    if (this.at('T_TRAIT')) return this.read_trait_declaration_statement();
    if (this.at('T_ENUM')) return this.read_enum_declaration_statement();
    if (!this.atClass() || this.peek() === '(') return undefined;
    this.readClassModifiers(preamble);
    return this.read_class_declaration_statement();
  }

  override read_statement(): StatementNode {
    this.descend();
    const statement = this.readPlainStatement();
    this.ascend();
    return statement;
  }

  private readPlainStatement(): StatementNode {
    const token = this.current;
    switch (token.type) {
      case 'T_INLINE_HTML':
        this.next();
        return null;
      case 'T_TRY':
        return this.readTry();
      case 'T_DECLARE':
        return this.readDeclare();
      case 'T_STRING':
        if (this.peek() !== ':') break;
        this.next().next();
        return null;
      case 'T_STATIC': {
        if (this.peek() !== 'T_VARIABLE') break;
        const expressions = this.next().read_variable_declarations();
        this.consume(';');
        return { kind: 'static', token, expressions };
      }
      case 'T_VARIABLE':
      case 'T_THROW':
        break;
      default:
        return super.read_statement();
    }
    const expression = this.read_expr();
    this.consume(';');
    return { kind: 'expressionstatement', token, expression };
  }

  /** php-parser reads each `elseif` by recursion. */
  override read_if(): StatementNode {
    return this.readRung(() => super.read_if());
  }

  override read_elseif_short(): StatementNode {
    return this.readRung(() => super.read_elseif_short());
  }

  private readRung(read: () => StatementNode): StatementNode {
    if (++this.rungs > MAX_CHAIN) throw chainedTooLong(this.current.line);
    const rung = read();
    this.rungs--;
    return rung;
  }

  private readDeclare(): StatementNode {
    this.next().consume('(');
    this.read_const_list();
    this.consume(')');
    return this.at(':') ? this.read_short_form('T_ENDDECLARE') : this.read_statement();
  }

  private readTry(): Nodes.TryNode {
    const token = this.take();
    const body = this.read_code_block(false);
    const catches: Nodes.TryNode['catches'] = [];
    while (this.accept('T_CATCH')) {
      this.consume('(');
      const what = [this.readClassName()];
      while (this.accept('|')) what.push(this.readClassName());
      const variable = this.at('T_VARIABLE') ? this.read_simple_variable() : null;
      this.consume(')');
      catches.push({ what, variable, body: this.read_code_block(false) });
    }
    const always = this.accept('T_FINALLY') ? this.read_code_block(false) : null;
    return { kind: 'try', token, body, catches, always };
  }

  override read_namespace(): StatementNode {
    const name = this.scanner.after(this.current);
    if (name.type === 'T_NAME_FULLY_QUALIFIED') this.next().error();
    if (KEYWORDS.has(name.text.toLowerCase())) name.type = 'T_STRING';
    return this.nested(() => super.read_namespace());
  }

  override read_use_statement(): StatementNode {
    const token = this.take();
    const kind = this.readImportKind();
    const items: Nodes.ImportNode[] = [];
    if (this.peek() === '\\') {
      const prefix = `${this.read_namespace_name().name}\\`;
      this.next().consume('{');
      do {
        const itemKind = kind ?? this.readImportKind();
        if (this.at('T_NAME_FULLY_QUALIFIED')) this.error();
        items.push(this.readImport(itemKind, prefix));
      } while (this.accept(',') && !this.at('}'));
      this.consume('}');
    } else {
      do items.push(this.readImport(kind, ''));
      while (this.accept(','));
    }
    this.consume(';');
    return { kind: 'usegroup', token, items };
  }

  private readImportKind(): 'function' | 'constant' | undefined {
    if (this.accept('T_FUNCTION')) return 'function';
    return this.accept('T_CONST') ? 'constant' : undefined;
  }

  private readImport(kind: Nodes.ImportNode['kind'] | undefined, prefix: string): Nodes.ImportNode {
    const { name, token } = this.read_namespace_name();
    return {
      kind: kind ?? 'class',
      name: withoutLeadingBackslash(prefix + name),
      alias: this.accept('T_AS') ? this.consume('T_STRING').text : undefined,
      line: token.line,
    };
  }
}
