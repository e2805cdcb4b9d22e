export interface Reflection {
    /** The classes, interfaces, traits and enums in the inputs, sorted. */
    classNames(): string[];
    /** Looks in the project and in its installed packages. */
    findClass(name: string): ReflectedClass | undefined;
    findFunction(name: string): ReflectedFunction | undefined;
    /** The full name that a class name has in a file. `line` chooses among its namespaces. */
    resolveName(name: string, file: string, line?: number): string;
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
}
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
}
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
}
