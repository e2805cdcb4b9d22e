// What one PHP file declares, as plain data that survives JSON.
//
// Class names are resolved and have no leading backslash. `self`, `static` and `parent` stay as
// those words, in lower case. Lines count from 1. A flag that is false is left out.

import type { Argument, Expression, Statement } from './syntax.js';

export type Visibility = 'public' | 'protected' | 'private';

export interface FileFacts {
  /** One for each namespace in the file. */
  scopes: NameScope[];
  /** Named declarations outside function bodies, conditional ones included, in source order. */
  classes: ClassFacts[];
  functions: FunctionFacts[];
  /** Global constants, of `const` and of `define()`. Their names are fully qualified. */
  constants: ConstantFacts[];
  /** Top-level code other than the declarations above. Present when bodies were read. */
  statements?: Statement[];
  /** The comments that contain `signal-gate-ignore`. Present when bodies were read. */
  directives?: Directive[];
  /** Why the file could not be read. Everything else is then empty. */
  error?: { message: string; line: number };
}

export interface NameScope {
  /** Empty for the global namespace. */
  namespace: string;
  line: number;
  imports: { kind: 'class' | 'function' | 'constant'; alias: string; name: string; line: number }[];
}

export interface Directive {
  /** The comment's line that holds the directive, without comment marks. */
  text: string;
  line: number;
  /** The line it speaks of: its own if code precedes it there, else the next line with code. */
  codeLine: number;
}

export interface Docblock {
  /** From the opening mark to the closing one. */
  text: string;
  line: number;
}

export interface ClassName {
  kind: 'class';
  name: string;
  line: number;
}

export type NativeType =
  | ClassName
  /** In lower case: `int`, `null`, `mixed`, `array`, … */
  | { kind: 'builtin'; name: string }
  /** `?T` is the union of `T` and `null`, with `shorthand` set. */
  | { kind: 'union'; types: NativeType[]; shorthand?: true }
  | { kind: 'intersection'; types: NativeType[] };

/** A constant expression, with its source text for when it cannot be evaluated. */
export interface Initializer {
  value: Expression;
  source: string;
}

export interface AttributeFacts {
  name: string;
  arguments: (Argument & Initializer)[];
  line: number;
}

export interface Declaration {
  name: string;
  /** The line of the name. */
  line: number;
  attributes: AttributeFacts[];
  doc?: Docblock;
}

export interface Span {
  /** The line of the first attribute or modifier. */
  startLine: number;
  endLine: number;
}

export interface ClassFacts extends Declaration, Span {
  kind: 'class' | 'interface' | 'trait' | 'enum';
  /** An index into the file's `scopes`. */
  scope: number;
  abstract?: true;
  final?: true;
  readonly?: true;
  parent?: ClassName;
  /** What a class or enum implements, or an interface extends. */
  interfaces: ClassName[];
  traits: ClassName[];
  traitRules: TraitRule[];
  backingType?: 'int' | 'string';
  /** Constants and enum cases. */
  constants: ConstantFacts[];
  /** Promoted constructor parameters included. */
  properties: PropertyFacts[];
  methods: MethodFacts[];
}

export type TraitRule =
  | { kind: 'insteadof'; trait: string; method: string; excluded: string[] }
  | {
      kind: 'alias';
      trait?: string;
      method: string;
      alias?: string;
      visibility?: Visibility;
      final?: true;
    };

export interface ConstantFacts extends Declaration {
  visibility: Visibility;
  final?: true;
  enumCase?: true;
  /** Made by a call of `define()`, which is among the file's statements too. */
  defined?: true;
  type?: NativeType;
  /** Absent for a case of a pure enum. */
  initializer?: Initializer;
}

export interface PropertyFacts extends Declaration {
  visibility: Visibility;
  /** Where it is declared, as in `private(set)`. */
  setVisibility?: Visibility;
  static?: true;
  readonly?: true;
  final?: true;
  abstract?: true;
  promoted?: true;
  type?: NativeType;
  initializer?: Initializer;
  hooks?: { name: 'get' | 'set'; parameters: ParameterFacts[]; body?: Statement[] }[];
}

/** Parameter, property and variable names carry no `$`. */
export interface ParameterFacts extends Declaration {
  type?: NativeType;
  initializer?: Initializer;
  byReference?: true;
  variadic?: true;
  promoted?: true;
}

export interface CallableFacts extends Declaration, Span {
  parameters: ParameterFacts[];
  returnType?: NativeType;
  returnsReference?: true;
  /** Present when bodies were read and it has one. An arrow function's is one `return`. */
  body?: Statement[];
}

/** Its name is fully qualified. */
export interface FunctionFacts extends CallableFacts {
  scope: number;
}

export interface MethodFacts extends CallableFacts {
  visibility: Visibility;
  static?: true;
  /** Set for an interface's methods too. */
  abstract?: true;
  final?: true;
  /** Present when its body was passed over. */
  bodyStart?: BodyStart;
}

/** What it takes to read a body later, by itself. */
export interface BodyStart {
  offset: number;
  line: number;
  /** An index into the file's `scopes`, and how many of that one's imports come before the body. */
  scope: number;
  imports: number;
}

/** The traits, the parent and the interfaces that a class names. */
export function directSources({ traits, parent, interfaces }: ClassFacts): ClassName[] {
  return [...traits, ...(parent ? [parent] : []), ...interfaces];
}
