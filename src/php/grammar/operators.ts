// php-parser reads operators from the right and then rotates the tree, which gives `.`, `|>`, `<=>`,
// `print` and others the wrong precedence, and overflows the stack on a long chain. This climbs
// PHP 8's table instead, and takes `clone` and `exit` as PHP 8.5 does.

import {
  BINARY_OPERATOR,
  CAST,
  COMPOUND_ASSIGNMENT,
  END_OF_FILE,
  type Token,
  type TokenType,
} from '../lexer/tokens.js';
import { associativityOf, precedenceOf, prefixPrecedenceOf } from '../precedence.js';
import type { ArgumentNode, CaptureNode, EntryNode, ExpressionNode, Preamble } from './nodes.js';
import { isWritable, OperandGrammar } from './operands.js';

const INFIX = new Set<TokenType>([
  ...'+ - * / % . & | ^ < > ?'.split(' '),
  BINARY_OPERATOR,
  'T_INSTANCEOF',
  'T_LOGICAL_AND',
  'T_LOGICAL_OR',
  'T_LOGICAL_XOR',
]);

const PREFIX = new Set<TokenType>([
  ...'! - + ~ @'.split(' '),
  CAST,
  'T_CLONE',
  'T_PRINT',
  'T_THROW',
  'T_YIELD_FROM',
]);

const BUILT_IN = new Set<TokenType>([
  'T_ISSET',
  'T_EMPTY',
  'T_EVAL',
  'T_INCLUDE',
  'T_INCLUDE_ONCE',
  'T_REQUIRE',
  'T_REQUIRE_ONCE',
]);

const OPENING = new Set<TokenType>([
  '(',
  '[',
  '{',
  'T_ATTRIBUTE',
  'T_CURLY_OPEN',
  'T_DOLLAR_OPEN_CURLY_BRACES',
]);
const CLOSING = new Set<TokenType>([')', ']', '}']);

/** `(void)` begins a statement, or a clause of `for`. */
const BEFORE_VOID = new Set<TokenType>([
  ...'; { } : ( ) ,'.split(' '),
  END_OF_FILE,
  'T_ELSE',
  'T_DO',
  'T_INLINE_HTML',
]);
const ENDS_EXPRESSION = new Set<TokenType>([...CLOSING, ',', ';', ':', 'T_AS', 'T_DOUBLE_ARROW']);

export class OperatorGrammar extends OperandGrammar {
  /** The first token of the newest array item. */
  private itemStart: Token | undefined;
  /** The attributes of a closure that begins a statement. */
  protected pendingPreamble: Preamble | undefined;

  override read_expr(): ExpressionNode {
    const { start } = this.current;
    const node = this.readFrom(0);
    node.start = start;
    node.end = this.previous.end;
    return node;
  }

  /** Reads operators that bind at least as tightly as this. */
  private readFrom(minimum: number): ExpressionNode {
    this.descend();
    const token = this.current;
    let left = this.readOperand();
    let unchainable = -1;
    while (INFIX.has(this.token)) {
      const operator = this.text() === '<>' ? '!=' : this.text().toLowerCase();
      const level = precedenceOf(operator);
      if (level < minimum) break;
      if (level === unchainable) this.error();
      const side = associativityOf(operator);
      unchainable = side === 'none' ? level : -1;
      this.next();
      if (operator === '?') {
        const trueExpr = this.at(':') ? null : this.read_expr();
        this.consume(':');
        left = { kind: 'retif', token, test: left, trueExpr, falseExpr: this.readFrom(level + 1) };
      } else {
        const right =
          operator === 'instanceof'
            ? this.readClassReference()
            : this.readFrom(side === 'right' ? level : level + 1);
        left = { kind: 'bin', token, operator, left, right };
      }
    }
    this.ascend();
    return left;
  }

  private readOperand(): ExpressionNode {
    const token = this.current;
    if (PREFIX.has(token.type)) return this.readPrefixed();
    if (BUILT_IN.has(token.type)) return this.read_internal_functions_in_yacc();
    if (this.atClosure()) return this.readClosure();
    switch (token.type) {
      case 'T_LNUMBER':
        return { kind: 'number', token: this.take() };
      case 'T_MATCH':
        return this.read_match_expression();
      case 'T_INC':
      case 'T_DEC':
        return { kind: 'unary', token, operator: token.text, what: this.next().read_variable() };
      case 'T_YIELD':
        return this.readYield();
      case 'T_EXIT': {
        const list = this.next().at('(') ? this.read_argument_list() : [];
        return { kind: 'construct', token, name: 'exit', operands: list.flatMap(valueOf) };
      }
      case '`':
        return { kind: 'construct', token, name: 'shell', operands: [this.readTemplate()] };
      case 'T_LIST':
        return this.readList();
      default:
        return this.readAssignment(this.readChain());
    }
  }

  private readPrefixed(): ExpressionNode {
    if (this.text() === '(void)' && !BEFORE_VOID.has(this.previous.type)) this.error();
    const token = this.take();
    const operator = token.text.toLowerCase();
    if (operator === 'clone' && this.atArgumentList()) {
      const [what, ...rest] = this.read_argument_list().flatMap(valueOf);
      if (what && rest.length === 0) return { kind: 'unary', token, operator, what };
      return { kind: 'construct', token, name: 'clone', operands: what ? [what, ...rest] : [] };
    }
    return { kind: 'unary', token, operator, what: this.readFrom(prefixPrecedenceOf(operator)) };
  }

  /** False for `clone ($a)`, whose operand may go on after the parenthesis. */
  private atArgumentList(): boolean {
    if (!this.at('(')) return false;
    let token = this.scanner.after(this.current);
    const isMarked = token.type === ')' || token.type === 'T_ELLIPSIS';
    if (isMarked || this.scanner.after(token).type === ':') return true;
    for (let depth = 0; depth >= 0 && token.type !== END_OF_FILE;) {
      if (token.type === ',' && depth === 0) return true;
      if (OPENING.has(token.type)) depth++;
      else if (CLOSING.has(token.type)) depth--;
      token = this.scanner.after(token);
    }
    return false;
  }

  private readYield(): ExpressionNode {
    const token = this.take();
    const isBare =
      ENDS_EXPRESSION.has(this.token) || (INFIX.has(this.token) && !PREFIX.has(this.token));
    const operands = isBare ? [] : [this.readFrom(precedenceOf('yield'))];
    if (!isBare && this.accept('T_DOUBLE_ARROW'))
      operands.push(this.readFrom(precedenceOf('yield')));
    return { kind: 'construct', token, name: 'yield', operands };
  }

  override read_array_pair(isShort: boolean): EntryNode | undefined {
    this.itemStart = this.current;
    return super.read_array_pair(isShort);
  }

  private readList(): ExpressionNode {
    const canBeItem = this.current === this.itemStart || this.previous.type === 'T_DOUBLE_ARROW';
    const token = this.take();
    this.consume('(');
    const list: ExpressionNode = { kind: 'list', token, items: this.read_array_pair_list(false) };
    this.consume(')');
    const isNested = canBeItem && (this.at(',') || CLOSING.has(this.token));
    if (!isNested) this.expect('=');
    return this.readAssignment(list);
  }

  private readAssignment(left: ExpressionNode): ExpressionNode {
    const { token } = left;
    const type = this.token;
    const isStep = type === 'T_INC' || type === 'T_DEC';
    if (type !== '=' && type !== COMPOUND_ASSIGNMENT && !isStep) return left;
    const isPattern = left.kind === 'list' || (left.kind === 'array' && token.type === '[');
    if (!isWritable(left) && !(isPattern && type === '=' && !left.parenthesized)) this.error();
    const operator = this.take().text;
    if (isStep) return { kind: 'unary', token, operator, what: left };
    if (type === '=' && !isPattern && this.accept('&')) {
      return { kind: 'assign', token, operator: '=&', left, right: this.read_variable() };
    }
    return { kind: 'assign', token, operator, left, right: this.readFrom(precedenceOf('=')) };
  }

  protected atClosure(): boolean {
    const type = this.at('T_STATIC') ? this.peek() : this.token;
    return type === 'T_FUNCTION' || type === 'T_FN' || this.at('T_ATTRIBUTE');
  }

  override read_lexical_var(): CaptureNode {
    const byref = this.is_reference();
    return { name: this.consume('T_VARIABLE').text.slice(1), byref };
  }

  private readClosure(): ExpressionNode {
    const preamble = this.pendingPreamble ?? this.readPreamble();
    this.pendingPreamble = undefined;
    this.accept('T_STATIC');
    const closure = this.read_inline_function();
    closure.preamble = preamble;
    closure.last = this.previous;
    return closure;
  }
}

function valueOf(argument: ArgumentNode): ExpressionNode[] {
  if (argument.kind === 'variadicplaceholder') return [];
  if (argument.kind === 'variadic') return [argument.what];
  return [argument.kind === 'namedargument' ? argument.value : argument];
}
