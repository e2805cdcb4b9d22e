// Gaps in what php-parser lets follow a value: `A::$b::c()`, `'A'::{$b}`, `new ($a)`, `new $a['b']`,
// `new A()->b()`, `"$a?->b"`, named arguments after a spread, and commas in `match`.

import { MAGIC_CONSTANT } from '../lexer/tokens.js';
import { DeclarationGrammar } from './declarations.js';
import type * as Nodes from './nodes.js';
import type { ExpressionNode } from './nodes.js';

export class OperandGrammar extends DeclarationGrammar {
  /** A value that needs no operator, with the accesses and calls that follow it. */
  protected readChain(): ExpressionNode {
    if (!this.at('T_NEW')) return this.readAccesses(this.readChainStart(), true);
    const created = this.readNew();
    const isClosed = created.what.kind === 'class' || this.previous.type === ')';
    return isClosed ? this.readAccesses(created, true) : created;
  }

  private readChainStart(): ExpressionNode {
    const token = this.current;
    switch (this.token) {
      case 'T_VARIABLE':
      case '$':
        return this.read_simple_variable();
      case 'T_CONSTANT_ENCAPSED_STRING':
        return { kind: 'string', token: this.take() };
      case MAGIC_CONSTANT:
        return { kind: 'magic', token: this.take() };
      case '"':
        return this.readTemplate();
      case '[':
      case 'T_ARRAY':
        return this.read_array();
      case '(':
        return this.readParenthesized();
      case 'T_STATIC':
      case 'T_READ_ONLY':
        this.next().expect(token.type === 'T_STATIC' ? 'T_DOUBLE_COLON' : '(');
        return { kind: 'name', token, name: token.text };
      default:
        return this.read_namespace_name();
    }
  }

  private readParenthesized(): ExpressionNode {
    const inner = this.next().read_expr();
    this.consume(')');
    inner.parenthesized = true;
    return inner;
  }

  private readAccesses(start: ExpressionNode, allowsCalls: boolean): ExpressionNode {
    const { token } = start;
    for (let what = start; ;) {
      if (this.accept('T_OBJECT_OPERATOR')) {
        what = { kind: 'propertylookup', token, what, offset: this.readMemberName() };
      } else if (allowsCalls && this.at('(')) {
        what = { kind: 'call', token, what, arguments: this.read_argument_list() };
      } else if (this.accept('[')) {
        what = {
          kind: 'offsetlookup',
          token,
          what,
          offset: this.at(']') ? null : this.read_expr(),
        };
        this.consume(']');
      } else if (this.accept('T_DOUBLE_COLON')) {
        const isProperty = !allowsCalls || this.atVariable();
        const offset = isProperty ? this.read_simple_variable() : this.readMemberName();
        what = { kind: 'staticlookup', token, what, offset };
      } else if (this.accept('T_NULLSAFE_OBJECT_OPERATOR')) {
        what = { kind: 'nullsafepropertylookup', token, what, offset: this.readMemberName() };
      } else {
        return what;
      }
    }
  }

  private readMemberName(): Nodes.MemberNode {
    const token = this.current;
    if (this.atVariable()) return { kind: 'computed', token, name: this.read_simple_variable() };
    if (!this.accept('{')) return this.readIdentifier();
    const name = this.read_expr();
    this.consume('}');
    return { kind: 'computed', token, name };
  }

  private atVariable(): boolean {
    return this.at('T_VARIABLE') || this.at('$');
  }

  override read_simple_variable(): Nodes.VariableNode {
    if (!this.at('T_VARIABLE')) return this.nested(() => super.read_simple_variable());
    const token = this.take();
    return { kind: 'variable', token, name: token.text.slice(1) };
  }

  /** What can be written to. php-parser calls this in `foreach`, `unset`, `catch` and after `&`. */
  override read_variable(): ExpressionNode {
    const { type } = this.previous;
    if (type === 'T_AS' || type === 'T_DOUBLE_ARROW') this.is_reference();
    const variable = this.readChain();
    if (!isWritable(variable)) this.error();
    return variable;
  }

  /** After `new` and `instanceof`. */
  protected readClassReference(): ExpressionNode {
    if (this.at('(')) return this.readParenthesized();
    if (this.atVariable()) return this.readAccesses(this.read_simple_variable(), false);
    const name = this.readClassName();
    return this.at('T_DOUBLE_COLON') ? this.readAccesses(name, false) : name;
  }

  private readNew(): Extract<ExpressionNode, { kind: 'new' }> {
    const token = this.take();
    if (!this.at('T_ATTRIBUTE') && !this.atClass()) {
      const what = this.readClassReference();
      return { kind: 'new', token, what, arguments: this.at('(') ? this.read_argument_list() : [] };
    }
    const preamble = this.readPreamble();
    if (this.accept('T_READ_ONLY')) preamble.modifiers.push('readonly');
    const keyword = this.consume('T_CLASS');
    const list = this.at('(') ? this.read_argument_list() : [];
    const parent = this.read_extends_from();
    const interfaces = this.read_implements_list();
    this.consume('{');
    const what: Nodes.ClassNode = {
      kind: 'class',
      token: keyword,
      name: null,
      preamble,
      parent,
      interfaces,
      body: this.read_class_body(),
      last: this.previous,
    };
    return { kind: 'new', token, what, arguments: list };
  }

  protected readTemplate(): ExpressionNode {
    const token = this.take();
    const parts: ExpressionNode[] = [];
    while (!this.accept(token.type)) parts.push(this.readTemplatePart());
    return { kind: 'encapsed', token, parts };
  }

  private readTemplatePart(): ExpressionNode {
    if (this.at('T_ENCAPSED_AND_WHITESPACE')) return { kind: 'text', token: this.take() };
    if (this.at('T_VARIABLE')) return this.readChain();
    const token = this.take();
    let part: ExpressionNode;
    if (token.type === 'T_CURLY_OPEN') {
      part = this.read_variable();
    } else if (this.at('T_STRING_VARNAME')) {
      part = { kind: 'variable', token, name: this.take().text };
      if (this.accept('[')) {
        part = { kind: 'offsetlookup', token, what: part, offset: this.read_expr() };
        this.consume(']');
      }
    } else {
      part = { kind: 'variable', token, name: this.read_expr() };
    }
    this.consume('}');
    return part;
  }

  override read_non_empty_argument_list(): Nodes.ArgumentNode[] {
    const list = [this.read_argument()];
    while (this.accept(',') && !this.at(')')) list.push(this.read_argument());
    return list;
  }

  override read_argument(): Nodes.ArgumentNode {
    const token = this.current;
    if (this.accept('T_ELLIPSIS')) return { kind: 'variadic', token, what: this.read_expr() };
    if (this.peek() !== ':' || !this.atIdentifier()) return this.read_expr();
    return {
      kind: 'namedargument',
      token,
      name: token.text,
      value: this.next().next().read_expr(),
    };
  }

  override read_match_arms(): Nodes.MatchArmNode[] {
    if (this.at(',')) this.error();
    return super.read_match_arms();
  }

  override read_match_arm_conds(): ExpressionNode[] | null {
    if (!this.accept('T_DEFAULT')) return super.read_match_arm_conds();
    this.accept(',');
    this.consume('T_DOUBLE_ARROW');
    return null;
  }
}

/** Whether PHP's grammar counts it as a variable. */
export function isWritable(node: ExpressionNode): boolean {
  if (node.parenthesized) return false;
  if (node.kind === 'staticlookup') return node.offset.kind === 'variable';
  return node.kind === 'variable' || node.kind === 'call' || node.kind.endsWith('lookup');
}
