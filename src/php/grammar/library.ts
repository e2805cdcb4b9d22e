// php-parser's parser alone, with types for the productions that we call or replace.

import Parser from 'php-parser/src/parser.js';
import tokens from 'php-parser/src/tokens.js';
import { END_OF_FILE, type TokenType } from '../lexer/tokens.js';
import type * as Nodes from './nodes.js';

interface Productions {
  /** The type of the current token. */
  token: TokenType;
  version: number;

  next(): this;
  peek(): TokenType;
  text(): string;
  position(): unknown;
  node(kind: string): (...fields: unknown[]) => object;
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
  read_lexical_var(): Nodes.CaptureNode;
  read_array_pair_list(isShort: boolean): Nodes.EntryNode[];
  read_argument_list(): Nodes.ArgumentNode[];
  read_non_empty_argument_list(): Nodes.ArgumentNode[];
  read_argument(): Nodes.ArgumentNode;
  read_internal_functions_in_yacc(): Nodes.ExpressionNode;
  read_match_expression(): Nodes.ExpressionNode;
  read_match_arms(): Nodes.MatchArmNode[];
  read_match_arm_conds(): Nodes.ExpressionNode[] | null;
  read_inline_function(): Nodes.ClosureNode;

  read_attr_list(): Nodes.AttributeNode[];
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
  read_variable_declarations(): Nodes.ExpressionNode[];
  read_if(): Nodes.StatementNode;
  read_elseif_short(): Nodes.StatementNode;
  read_namespace(): Nodes.StatementNode;
  read_use_statement(): Nodes.StatementNode;
}

type ParserClass = new (lexer: { tok: object; EOF: TokenType }) => Productions;

export class LibraryParser extends (Parser as ParserClass) {
  constructor() {
    const names = Object.keys(tokens.names).map((name) => [name, name] as const);
    super({ tok: Object.fromEntries(names), EOF: END_OF_FILE });
    this.version = 805;
  }
}
