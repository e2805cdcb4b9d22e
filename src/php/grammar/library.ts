// php-parser's parser, with types for the productions that we call or replace.

import phpParser from 'php-parser';
import { END_OF_FILE, T, type TokenType } from '../lexer/tokens.js';
import type * as Nodes from './nodes.js';

/** Takes a node's fields, after its kind if that was not known when the node began. */
export type NodeBuilder = ((...fields: unknown[]) => object) & { destroy(): void };

declare class Productions {
  constructor(lexer: object, ast: object);
  /** The type of the current token. */
  token: TokenType;
  version: number;
  ast: Record<string, new (...fields: unknown[]) => object>;

  next(): this;
  peek(): TokenType;
  text(): string;
  position(): unknown;
  node(kind?: string): NodeBuilder;
  is(group: 'IDENTIFIER'): boolean;
  expect(type: TokenType | TokenType[]): boolean;
  expectEndOfStatement(): boolean;
  error(expected?: TokenType | TokenType[]): never;
  raiseError(message: string): never;

  is_reference(): boolean;
  is_variadic(): boolean;

  read_namespace_name(): Nodes.NameNode;
  read_name_list(): Nodes.NameNode[];
  read_extends_from(): Nodes.NameNode | null;
  read_implements_list(): Nodes.NameNode[] | null;
  read_expr(): Nodes.ExpressionNode;
  read_variable(): Nodes.ExpressionNode;
  read_simple_variable(): Nodes.VariableNode;
  read_array(): Nodes.ExpressionNode;
  read_array_pair(isShort: boolean): Nodes.EntryNode | undefined;
  read_lexical_var(): unknown;
  read_array_pair_list(isShort: boolean): Nodes.EntryNode[];
  read_argument_list(): Nodes.ArgumentNode[];
  read_non_empty_argument_list(): Nodes.ArgumentNode[];
  read_argument(): Nodes.ArgumentNode;
  read_internal_functions_in_yacc(): Nodes.ExpressionNode;
  read_match_expression(): Nodes.ExpressionNode;
  read_match_arms(): Nodes.MatchArmNode[];
  read_match_arm_conds(): Nodes.ExpressionNode[] | null;
  read_inline_function(): Nodes.ClosureNode;

  read_attr_list(): Nodes.AttributeGroupNode[];
  read_attribute(): unknown;
  read_types(): Nodes.TypeNode | null;
  read_parameter_list(): Nodes.ParameterNode[];
  read_parameter(): Nodes.ParameterNode;
  read_function_declaration(form: 0 | 2): Nodes.FunctionNode;
  read_class_declaration_statement(): Nodes.ClassNode;
  read_interface_declaration_statement(): Nodes.ClassNode;
  read_trait_declaration_statement(): Nodes.ClassNode;
  read_enum_declaration_statement(): Nodes.ClassNode;
  read_class_body(): Nodes.ClassMemberNode[];
  read_interface_body(): Nodes.ClassMemberNode[];
  read_trait_use_statement(): Nodes.ClassMemberNode;
  read_trait_use_alias(): Nodes.TraitRuleNode;
  read_const_list(): Nodes.ConstantNode[];

  read_top_statement(): Nodes.StatementNode;
  read_inner_statement(): Nodes.StatementNode;
  read_statement(): Nodes.StatementNode;
  read_code_block(isTop: boolean): Nodes.BlockNode;
  read_short_form(end: TokenType): Nodes.BlockNode;
  read_variable_declarations(): Nodes.StaticVariableNode[];
  read_namespace(): Nodes.StatementNode;
  read_use_statement(): Nodes.StatementNode;
}

const library = phpParser as unknown as { parser: typeof Productions; AST: new () => object };

export class LibraryParser extends library.parser {
  constructor() {
    super({ tok: T, EOF: END_OF_FILE }, new library.AST());
    this.version = 805;
  }
}
