// Gaps in php-parser's declarations: modifiers in any order, `final` on a promoted property, types
// in disjunctive normal form, typed `var`, hooks, properties in interfaces, and attributes that
// slip from a constant to the next member.

import { skipBlock } from '../lexer/skip.js';
import type * as Nodes from './nodes.js';
import { TokenStream } from './stream.js';

const CLASS_MODIFIERS = new Set<unknown>(['T_ABSTRACT', 'T_FINAL', 'T_READ_ONLY']);
const MODIFIERS = new Set([...CLASS_MODIFIERS, 'T_PUBLIC', 'T_PROTECTED', 'T_PRIVATE', 'T_STATIC']);
const AFTER_REFERENCE = new Set<unknown>(['T_VARIABLE', 'T_ELLIPSIS']);

export class DeclarationGrammar extends TokenStream {
  protected skipsBodies = false;

  override read_attr_list(): Nodes.AttributeNode[] {
    const attributes: Nodes.AttributeNode[] = [];
    while (this.accept('T_ATTRIBUTE')) {
      do {
        const { token, name } = this.readClassName();
        const args = this.at('(') ? this.read_argument_list() : [];
        attributes.push({ kind: 'attribute', token, name, args });
      } while (this.accept(',') && !this.at(']'));
      this.consume(']');
    }
    return attributes;
  }

  protected readPreamble(): Nodes.Preamble {
    return { first: this.current, attributes: this.read_attr_list(), modifiers: [] };
  }

  protected atClass(): boolean {
    return this.at('T_CLASS') || CLASS_MODIFIERS.has(this.token);
  }

  protected readClassModifiers(preamble: Nodes.Preamble): void {
    preamble.modifiers = this.readModifiers(CLASS_MODIFIERS);
  }

  private readModifiers(allowed = MODIFIERS): string[] {
    const modifiers: string[] = [];
    while (allowed.has(this.token)) {
      const modifier = this.text().toLowerCase();
      const rival = modifiers.find((other) => groupOf(other) === groupOf(modifier));
      if (rival) this.raiseError(`'${modifier}' cannot follow '${rival}'`);
      modifiers.push(modifier);
      this.next();
    }
    return modifiers;
  }

  private allowOnly(modifiers: string[], allowed: RegExp, subject: string): void {
    const misplaced = modifiers.find((modifier) => !allowed.test(modifier));
    if (misplaced) this.raiseError(`${subject} cannot be '${misplaced}'`);
  }

  /** php-parser calls this for a return type, after the `?` if there is one. */
  override read_types(): Nodes.TypeNode {
    return this.readType(true);
  }

  private readType(allowsStatic: boolean): Nodes.TypeNode {
    const token = this.current;
    if (this.previous.type === '?') return this.readTypeName(allowsStatic);
    if (!this.at('(')) {
      const type = this.readIntersection(allowsStatic);
      if (type.kind !== 'name' || !this.at('|')) return type;
      return { kind: 'uniontype', token, types: [type, ...this.readAlternatives(allowsStatic)] };
    }
    const first = this.readAlternative(allowsStatic);
    return { kind: 'uniontype', token, types: [first, ...this.readAlternatives(allowsStatic)] };
  }

  private readAlternatives(allowsStatic: boolean): Nodes.TypeNode[] {
    this.consume('|');
    const types = [this.readAlternative(allowsStatic)];
    while (this.accept('|')) types.push(this.readAlternative(allowsStatic));
    return types;
  }

  private readAlternative(allowsStatic: boolean): Nodes.TypeNode {
    if (!this.accept('(')) return this.readTypeName(allowsStatic);
    const type = this.readIntersection(allowsStatic);
    if (type.kind === 'name') this.error('&');
    this.consume(')');
    return type;
  }

  private readIntersection(allowsStatic: boolean): Nodes.TypeNode {
    const first = this.readTypeName(allowsStatic);
    if (!this.at('&')) return first;
    const types = [first];
    while (this.at('&') && !AFTER_REFERENCE.has(this.peek())) {
      types.push(this.next().readTypeName(allowsStatic));
    }
    return types.length > 1 ? { kind: 'intersectiontype', token: first.token, types } : first;
  }

  private readTypeName(allowsStatic: boolean): Nodes.NameNode {
    if (this.at('T_ARRAY') || this.at('T_CALLABLE') || (allowsStatic && this.at('T_STATIC'))) {
      this.token = 'T_STRING';
    }
    return this.read_namespace_name();
  }

  override read_parameter(): Nodes.ParameterNode {
    const preamble = this.readPreamble();
    preamble.modifiers = this.readModifiers();
    this.allowOnly(preamble.modifiers, /^(?!static|abstract)/, 'a parameter');
    const nullable = this.accept('?');
    const isTyped = nullable || !(this.at('&') || AFTER_REFERENCE.has(this.token));
    const type = isTyped ? this.readType(false) : null;
    const byref = this.is_reference();
    const isVariadic = this.is_variadic();
    const { variable, value, hooks } = this.readSlot();
    return { preamble, nullable, type, byref, isVariadic, variable, value, hooks };
  }

  private readSlot(): Nodes.SlotNode {
    const variable = this.consume('T_VARIABLE');
    const value = this.accept('=') ? this.read_expr() : null;
    if (!this.accept('{')) return { variable, value, hooks: null };
    const hooks: Nodes.HookNode[] = [];
    this.descend();
    while (!this.accept('}')) hooks.push(this.readHook());
    this.ascend();
    return { variable, value, hooks };
  }

  private readHook(): Nodes.HookNode {
    this.read_attr_list();
    this.allowOnly(this.readModifiers(), /^final$/, 'a hook');
    this.is_reference();
    const name = this.consume('T_STRING').text.toLowerCase();
    let parameters: Nodes.ParameterNode[] = [];
    if (this.accept('(')) {
      parameters = this.read_parameter_list();
      this.consume(')');
    }
    if (this.at('{')) return { name, parameters, body: this.readBody() };
    const body = this.accept('T_DOUBLE_ARROW') ? this.read_expr() : null;
    this.consume(';');
    return { name, parameters, body };
  }

  private readBody(): Nodes.BlockNode {
    if (this.skipsBodies && this.at('{')) skipBlock(this.scanner, this.current);
    return this.read_code_block(false);
  }

  protected readFunction(
    preamble: Nodes.Preamble,
    kind: 'function' | 'method',
  ): Nodes.FunctionNode {
    const node = this.read_function_declaration(kind === 'method' ? 2 : 0);
    if (!node.name.name) this.raiseError('a method needs a name');
    node.preamble = preamble;
    node.body = kind === 'method' && this.accept(';') ? null : this.readBody();
    node.last = this.previous;
    return node;
  }

  override read_interface_body(): Nodes.ClassMemberNode[] {
    return this.read_class_body();
  }

  override read_class_body(): Nodes.ClassMemberNode[] {
    const members: Nodes.ClassMemberNode[] = [];
    while (!this.accept('}')) members.push(this.readMember());
    return members;
  }

  private readMember(): Nodes.ClassMemberNode {
    if (this.at('T_USE')) return this.read_trait_use_statement();
    const preamble = this.readPreamble();
    if (this.accept('T_CASE')) {
      const name = this.readIdentifier();
      const constants = [{ name, value: this.accept('=') ? this.read_expr() : null }];
      this.consume(';');
      return { kind: 'enumcase', preamble, nullable: false, type: null, constants };
    }
    if (this.accept('T_VAR')) return this.readProperties(preamble);
    preamble.modifiers = this.readModifiers();
    if (this.accept('T_CONST')) return this.readConstants(preamble);
    if (this.at('T_FUNCTION')) {
      this.allowOnly(preamble.modifiers, /^(?!readonly)\w+$/, 'a method');
      return this.readFunction(preamble, 'method');
    }
    if (preamble.modifiers.length === 0) this.error();
    return this.readProperties(preamble);
  }

  private readConstants(preamble: Nodes.Preamble): Nodes.ClassMemberNode {
    this.allowOnly(preamble.modifiers, /^(?:p\w+|final)$/, 'a constant');
    const nullable = this.accept('?');
    const type = nullable || this.peek() !== '=' ? this.readType(true) : null;
    const constants: Nodes.ConstantNode[] = [];
    do {
      const name = this.readIdentifier();
      this.consume('=');
      constants.push({ name, value: this.read_expr() });
    } while (this.accept(','));
    this.consume(';');
    return { kind: 'classconstant', preamble, nullable, type, constants };
  }

  private readProperties(preamble: Nodes.Preamble): Nodes.ClassMemberNode {
    const nullable = this.accept('?');
    const type = nullable || !this.at('T_VARIABLE') ? this.readType(false) : null;
    const first = this.readSlot();
    const properties = [first];
    if (!first.hooks) {
      while (this.accept(',')) properties.push(this.readSlot());
      if (properties.some(({ hooks }) => hooks)) this.raiseError('hooks in a list of properties');
      this.consume(';');
    }
    return { kind: 'propertystatement', preamble, nullable, type, properties };
  }

  override read_trait_use_alias(): Nodes.TraitRuleNode {
    const trait = this.peek() === 'T_DOUBLE_COLON' ? this.readClassName() : null;
    if (trait) this.next();
    const method = this.readIdentifier().name;
    if (trait && this.accept('T_INSTEADOF')) {
      return { kind: 'traitprecedence', trait, method, instead: this.read_name_list() };
    }
    this.consume('T_AS');
    const modifiers = MODIFIERS.has(this.token) ? [this.take().text.toLowerCase()] : [];
    const alias = modifiers.length > 0 && this.at(';') ? null : this.readIdentifier().name;
    return { kind: 'traitalias', trait, method, as: alias, modifiers };
  }
}

/** A declaration takes one modifier of each group. */
function groupOf(modifier: string): string {
  if (modifier.startsWith('p')) return modifier.endsWith(')') ? 'writing' : 'reading';
  return modifier === 'abstract' ? 'final' : modifier;
}
