export type Formula = number;
export declare const FALSE: Formula;
export declare const TRUE: Formula;
/** A variable with the value that it has. */
export type Literal = [variable: number, value: boolean];
export declare class TooComplex extends Error {
}
export declare class Logic {
    /** A later variable stands nearer the root, so that adding a condition to a path is one step. */
    private readonly variables;
    private readonly lows;
    private readonly highs;
    private readonly nodes;
    private readonly choices;
    private readonly supports;
    variable(index: number): Formula;
    not(formula: Formula): Formula;
    and(first: Formula, second: Formula): Formula;
    or(first: Formula, second: Formula): Formula;
    without(formula: Formula, excluded: Formula): Formula;
    any(formulas: readonly Formula[]): Formula;
    all(formulas: readonly Formula[]): Formula;
    overlap(first: Formula, second: Formula): boolean;
    implies(premise: Formula, conclusion: Formula): boolean;
    /** `condition ? then : otherwise`, from which all other operations are made. */
    choose(condition: Formula, then: Formula, otherwise: Formula): Formula;
    /** Rebuilds a formula from the leaves up. The parts with only variables before `first` stay. */
    fold(formula: Formula, combine: (variable: number, ifFalse: Formula, ifTrue: Formula) => Formula, first?: number): Formula;
    /** Gives values to some variables. */
    assume(formula: Formula, valueOf: (variable: number) => boolean | undefined): Formula;
    assumeOne(formula: Formula, [fixed, value]: Literal): Formula;
    /** Where the formula holds with this value, and would not with the other. */
    decidedBy(formula: Formula, [variable, value]: Literal): Formula;
    variablesOf(formula: Formula): readonly number[];
    /** The formula as a list of cases, none of them needless (Minato and Morreale's method). */
    casesOf(formula: Formula): Literal[][];
    private cover;
    private topOf;
    private below;
    private node;
}
