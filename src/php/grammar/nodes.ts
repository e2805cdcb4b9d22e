// The syntax tree that builders.ts and the productions of this folder make.

import type { Token } from '../lexer/tokens.js';

type Node<Kind extends string, Fields = unknown> = Fields & {
  kind: Kind;
  /** The first token. */
  token: Token;
};

export type NameNode = Node<'name', { name: string }>;
export type IdentifierNode = Node<'identifier', { name: string }>;
export type VariableNode = Node<'variable', { name: string | ExpressionNode }>;
export type TypeNode = NameNode | CompoundTypeNode;
type CompoundTypeNode = Node<'uniontype' | 'intersectiontype', { types: TypeNode[] }>;

export type ValueArgumentNode =
  | ExpressionNode
  | Node<'variadic', { what: ExpressionNode }>
  | Node<'namedargument', { name: string; value: ExpressionNode }>;

export type ArgumentNode = ValueArgumentNode | Node<'variadicplaceholder'>;

export type EntryNode =
  | Node<'entry', { key: ExpressionNode | null; value: ExpressionNode; unpack: boolean }>
  | Node<'noop'>;

export type MemberNode = IdentifierNode | Node<'computed', { name: ExpressionNode }>;

export type LookupNode =
  | Node<'propertylookup' | 'nullsafepropertylookup', { what: ExpressionNode; offset: MemberNode }>
  | Node<'staticlookup', { what: ExpressionNode; offset: MemberNode | VariableNode }>;

export type MatchArmNode = Node<
  'matcharm',
  { conds: ExpressionNode[] | null; body: ExpressionNode }
>;

export type ExpressionNode = {
  parenthesized?: true;
  /** The source range of a whole expression, with its parentheses. */
  start?: number;
  end?: number;
} & (
  | NameNode
  | VariableNode
  | LookupNode
  | ClosureNode
  | Node<'number' | 'string' | 'text' | 'magic'>
  | Node<'encapsed', { parts: ExpressionNode[] }>
  | Node<'array' | 'list', { items: EntryNode[] }>
  | Node<'offsetlookup', { what: ExpressionNode; offset: ExpressionNode | null }>
  | Node<'call', { what: ExpressionNode; arguments: ArgumentNode[] }>
  | Node<
      'new',
      { what: ExpressionNode | (ClassNode & { kind: 'class' }); arguments: ArgumentNode[] }
    >
  | Node<'assign' | 'bin', { operator: string; left: ExpressionNode; right: ExpressionNode }>
  | Node<'unary', { operator: string; what: ExpressionNode }>
  | Node<
      'retif',
      { test: ExpressionNode; trueExpr: ExpressionNode | null; falseExpr: ExpressionNode }
    >
  | Node<'match', { cond: ExpressionNode; arms: MatchArmNode[] }>
  | Node<'include', { target: ExpressionNode }>
  | Node<'construct', { name: string; operands: ExpressionNode[] }>
);

export type NodeOf<Kind> = ExpressionNode & { kind: Kind };

export type AttributeNode = Node<'attribute', { name: string; args: ArgumentNode[] }>;

/** What stands before a declaration's keyword or type. */
export interface Preamble {
  first: Token;
  attributes: AttributeNode[];
  /** In lower case, `private(set)` among them. */
  modifiers: string[];
}

export interface Signature {
  preamble: Preamble;
  parameters: ParameterNode[];
  byref: boolean;
  type: TypeNode | null;
  nullable: boolean;
  last: Token;
}

export type BlockNode = Node<'block', { children: StatementNode[] }>;

export type FunctionNode = Node<
  'function',
  Signature & { name: IdentifierNode; body: BlockNode | null }
>;

export interface CaptureNode {
  name: string;
  byref: boolean;
}

export type ClosureNode =
  | Node<'closure', Signature & { uses: CaptureNode[]; body: BlockNode }>
  | Node<'arrowfunc', Signature & { body: ExpressionNode }>;

export interface HookNode {
  name: string;
  parameters: ParameterNode[];
  body: BlockNode | ExpressionNode | null;
}

/** A parameter, or one property of a declaration. */
export interface SlotNode {
  variable: Token;
  value: ExpressionNode | null;
  hooks: HookNode[] | null;
}

export interface Typed {
  preamble: Preamble;
  nullable: boolean;
  type: TypeNode | null;
}

export type ParameterNode = SlotNode & Typed & { byref: boolean; isVariadic: boolean };

export interface ConstantNode {
  name: IdentifierNode;
  value: ExpressionNode | null;
}

export type TraitRuleNode = { method: string } & (
  | { kind: 'traitprecedence'; trait: NameNode; instead: NameNode[] }
  | { kind: 'traitalias'; trait: NameNode | null; as: string | null; modifiers: string[] }
);

export type ClassMemberNode =
  | FunctionNode
  | ({ kind: 'classconstant' | 'enumcase'; constants: ConstantNode[] } & Typed)
  | ({ kind: 'propertystatement'; properties: SlotNode[] } & Typed)
  | Node<'traituse', { traits: NameNode[]; adaptations: TraitRuleNode[] | null }>;

export type ClassNode = {
  name: IdentifierNode | null;
  preamble: Preamble;
  interfaces: NameNode[] | null;
  body: ClassMemberNode[];
  last: Token;
} & (
  | Node<'class', { parent: NameNode | null }>
  | Node<'interface' | 'trait'>
  | Node<'enum', { valueType: NameNode | null }>
);

export interface ImportNode {
  kind: 'class' | 'function' | 'constant';
  name: string;
  alias: string | undefined;
  line: number;
}

export type StatementNode =
  | null
  | BlockNode
  | ClassNode
  | FunctionNode
  | Node<'namespace', { name: string | string[]; children: StatementNode[] }>
  | Node<'usegroup', { items: ImportNode[] }>
  | Node<'constantstatement', { preamble: Preamble; constants: ConstantNode[] }>
  | Node<'expressionstatement', { expression: ExpressionNode }>
  | Node<'return', { expr: ExpressionNode | null }>
  | Node<'if', { test: ExpressionNode; body: StatementNode; alternate: StatementNode }>
  | Node<'while' | 'do', { test: ExpressionNode; body: StatementNode }>
  | Node<'for', Record<'init' | 'test' | 'increment', ExpressionNode[]> & { body: StatementNode }>
  | Node<
      'foreach',
      {
        source: ExpressionNode;
        key: ExpressionNode | null;
        value: ExpressionNode;
        body: StatementNode;
      }
    >
  | Node<
      'switch',
      {
        test: ExpressionNode;
        body: { children: { test: ExpressionNode | null; body: BlockNode }[] };
      }
    >
  | TryNode
  | Node<'echo' | 'global' | 'unset' | 'static', { expressions: ExpressionNode[] }>
  | Node<'break' | 'continue', { level: ExpressionNode | null }>
  | Node<'goto'>;

export type TryNode = Node<
  'try',
  {
    body: StatementNode;
    catches: { what: NameNode[]; variable: VariableNode | null; body: StatementNode }[];
    always: StatementNode;
  }
>;
