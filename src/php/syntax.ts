// Expressions and statements, reduced to what later stages tell apart. Names are resolved as in
// facts.ts, and parentheses leave no trace.

import type { CallableFacts, ClassFacts, ClassName, Docblock, FunctionFacts } from './facts.js';

/** An unqualified function or constant name inside a namespace falls back to the global one. */
export interface GlobalName {
  name: string;
  fallback?: string;
}

export interface Argument {
  name?: string;
  spread?: true;
  value: Expression;
}

export interface ArrayItem {
  key?: Expression;
  spread?: true;
  value: Expression;
}

interface Invocation {
  arguments: Argument[];
  /** A first-class callable, `f(...)`: nothing is called yet. */
  reference?: true;
}

/** A member's name, or the expression that computes it. */
export type MemberName = string | Expression;

export type Expression = {
  /** Where it starts; for a member access or call, the line of the member's name. */
  line: number;
} & (
  | { kind: 'string'; value: string }
  /** In decimal, because PHP's integers outgrow JavaScript's numbers. */
  | { kind: 'int'; digits: string }
  /** Text that `Number()` reads, because JSON has no infinity. */
  | { kind: 'float'; digits: string }
  | { kind: 'bool'; value: boolean }
  | { kind: 'null' }
  /** In upper case, with its underscores: `__CLASS__`. */
  | { kind: 'magic'; name: string }
  | { kind: 'interpolation'; parts: Expression[] }
  /** Also `list()` and `[]` on the left of an assignment. */
  | { kind: 'array'; items: ArrayItem[] }
  | ({ kind: 'constant' } & GlobalName)
  | { kind: 'variable'; name: string }
  | { kind: 'index'; target: Expression; key?: Expression }
  /** `X::class` is the constant named `class`, in lower case. */
  | { kind: 'classConstant'; class: ClassName | Expression; name: MemberName }
  | { kind: 'property'; receiver: Expression; name: MemberName; nullsafe?: true }
  | { kind: 'staticProperty'; class: ClassName | Expression; name: MemberName }
  | ({ kind: 'call' } & GlobalName & Invocation)
  /** A call of a value: `$callback()`. */
  | ({ kind: 'invoke'; callee: Expression } & Invocation)
  | ({ kind: 'methodCall'; receiver: Expression; name: MemberName; nullsafe?: true } & Invocation)
  | ({ kind: 'staticCall'; class: ClassName | Expression; name: MemberName } & Invocation)
  | { kind: 'new'; class: ClassName | Expression; arguments: Argument[] }
  /** The declaration's name is empty. */
  | { kind: 'anonymousClass'; declaration: ClassFacts; arguments: Argument[] }
  /** `references` are those of `uses` that are taken with `&`. */
  | {
      kind: 'closure';
      declaration: CallableFacts;
      uses: string[];
      references?: string[];
      arrow?: true;
    }
  | { kind: 'instanceof'; value: Expression; class: ClassName | Expression }
  /** The operator is `=`, `=&`, `??=`, `.=`, … */
  | { kind: 'assign'; operator: string; target: Expression; value: Expression }
  /** As PHP spells it, in lower case, with `<>` as `!=`. The pipe is `|>`. */
  | { kind: 'binary'; operator: string; left: Expression; right: Expression }
  /** `!`, `-`, `+`, `~`, `@`, `++`, `--`, `clone`, or a cast such as `(int)`. */
  | { kind: 'unary'; operator: string; operand: Expression }
  | { kind: 'ternary'; condition: Expression; then?: Expression; otherwise: Expression }
  /** The default arm has no conditions. */
  | { kind: 'match'; subject: Expression; arms: { conditions: Expression[]; value: Expression }[] }
  | { kind: 'throw'; value: Expression }
  | { kind: 'include'; path: Expression }
  /** `isset`, `empty`, `exit`, `print`, `yield`, `eval`, a variable variable, a shell command. */
  | { kind: 'other'; construct: string; operands: Expression[] }
);

export type ExpressionOf<Kind extends Expression['kind']> = Extract<Expression, { kind: Kind }>;

export type Statement = {
  line: number;
  /** The docblock before it, which may hold a `@var`. */
  doc?: Docblock;
} & (
  | { kind: 'expression'; value: Expression }
  | { kind: 'return'; value?: Expression }
  /** `elseif` is an `if` alone in `otherwise`. */
  | { kind: 'if'; condition: Expression; then: Statement[]; otherwise: Statement[] }
  | { kind: 'switch'; subject: Expression; cases: { test?: Expression; body: Statement[] }[] }
  | { kind: 'foreach'; source: Expression; key?: Expression; item: Expression; body: Statement[] }
  /** `for`, `while` and `do`. */
  | {
      kind: 'loop';
      header: Expression[];
      /** How many of the header's first expressions run once, before the loop. */
      setupCount?: number;
      /** How many of its last run after each pass. The others are the tests. */
      stepCount?: number;
      bodyFirst?: true;
      body: Statement[];
    }
  | { kind: 'try'; body: Statement[]; catches: Catch[]; finally: Statement[] }
  /** Declared inside a function body. */
  | { kind: 'classDeclaration'; declaration: ClassFacts }
  | { kind: 'functionDeclaration'; declaration: FunctionFacts }
  /** `echo`, `unset`, `global`, `static`, `break`, `continue`, `goto`. Blocks are flattened. */
  | { kind: 'other'; construct: string; operands: Expression[] }
);

export interface Catch {
  types: ClassName[];
  variable?: string;
  body: Statement[];
}
