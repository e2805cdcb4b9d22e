export interface Reflection {
    /** The classes, interfaces, traits and enums in the inputs, sorted. */
    classNames(): string[];
    /** Looks in the project and in its installed packages. */
    findClass(name: string, options?: FindClassOptions): ReflectedClass | undefined;
    findFunction(name: string): ReflectedFunction | undefined;
    /** The full name that a class name has in a file. `line` chooses among its namespaces. */
    resolveName(name: string, file: string, line?: number): string;
}
export interface FindClassOptions {
    /** Also list the private members of its parents, after the others. */
    inheritedPrivate?: boolean;
}
export interface ReflectedDeclaration {
    name: string;
    /** From the project's folder. */
    file: string;
    line: number;
    /** The declaration as one line of PHP. */
    signature: string;
    /** The first paragraph of its docblock, or empty. */
    summary: string;
    attributes: ReflectedAttribute[];
}
export interface ReflectedAttribute {
    name: string;
    line: number;
    /** As they are written. `name` is `null` for a positional one. */
    arguments: {
        name: string | null;
        value: ReflectedValue;
        code: string;
    }[];
}
/** A list is an array. What JavaScript has no plain form for is an object with a `kind`. */
export type ReflectedValue = string | number | boolean | null | ReflectedValue[] | {
    kind: 'map';
    entries: [key: ReflectedValue, value: ReflectedValue][];
}
/** `value` is `null` for a case of a pure enum. */
 | {
    kind: 'enum';
    class: string;
    name: string;
    value: ReflectedValue;
} | {
    kind: 'instance';
    class: string;
    arguments: {
        name: string | null;
        value: ReflectedValue;
    }[];
}
/** Too large for a `number`. */
 | {
    kind: 'int';
    digits: string;
}
/** Only running the project would tell. */
 | {
    kind: 'unknown';
    code: string;
};
export interface ReflectedClass extends ReflectedDeclaration {
    kind: 'class' | 'interface' | 'trait' | 'enum';
    isAbstract: boolean;
    isFinal: boolean;
    /** These three are at any distance, nearest first. */
    parents: string[];
    interfaces: string[];
    traits: string[];
    /** Those of them that have no source here, and whose members are therefore not listed. */
    missing: string[];
    /** Members come with the inherited ones. Enum cases are among the constants. */
    constants: ReflectedMember[];
    properties: ReflectedProperty[];
    methods: ReflectedMethod[];
}
export interface ReflectedMember extends ReflectedDeclaration {
    visibility: 'public' | 'protected' | 'private';
    /** The class or trait whose code holds it. */
    declaredIn: string;
}
export interface ReflectedType {
    /** The native type, or the docblock's where there is none or that one tells more. */
    type: string | null;
    nativeType: string | null;
    /** The same two as structures. */
    typeTree: TypeTree | null;
    nativeTypeTree: TypeTree | null;
}
export type TypeTree = 
/** `static` is `static` or `$this`. `arguments` are those between `<` and `>`. */
{
    kind: 'class' | 'builtin' | 'static';
    name: string;
    arguments: TypeTree[];
}
/** `?T` is the union of `T` and `null`. */
 | {
    kind: 'union' | 'intersection';
    types: TypeTree[];
} | {
    kind: 'shape';
    name: string;
    fields: {
        key: string | null;
        isOptional: boolean;
        type: TypeTree;
    }[];
} | {
    kind: 'callable';
    name: string;
    parameters: TypeTree[];
    returns: TypeTree | null;
} | {
    kind: 'template';
    name: string;
    bound: TypeTree | null;
}
/** A number, a quoted string or a class constant, as written. */
 | {
    kind: 'literal';
    text: string;
};
export interface ReflectedProperty extends ReflectedMember, ReflectedType {
    isStatic: boolean;
}
export interface ReflectedCallable {
    parameters: ReflectedParameter[];
    returns: ReflectedType;
}
export interface ReflectedMethod extends ReflectedMember, ReflectedCallable {
    isStatic: boolean;
    isAbstract: boolean;
}
export interface ReflectedFunction extends ReflectedDeclaration, ReflectedCallable {
}
export interface ReflectedParameter extends ReflectedType {
    /** Without `$`. */
    name: string;
    isOptional: boolean;
    isVariadic: boolean;
    isByReference: boolean;
    /** As PHP code. */
    defaultValue: string | null;
    attributes: ReflectedAttribute[];
}
