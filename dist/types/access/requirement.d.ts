import { type Formula, Logic } from './logic.js';
export type Requirement = Atom | {
    kind: 'all' | 'any';
    parts: Requirement[];
} | {
    kind: 'not';
    part: Requirement;
};
/** The record that an atom is about. */
export interface Subject {
    /** Tells it from the other records of one handler. */
    id: string;
    class?: string;
    /** The handler's parameters that it comes from. */
    parameters: readonly string[];
}
export interface Atom {
    /**
     * - `sign-in`: somebody is signed in.
     * - `credential`: the request proves that it knows a secret.
     * - `ability`: the user has a role, a permission or an ability.
     * - `ownership`: a record is tied to the user. The name says by which members.
     * - `condition`: anything else. The name is its code.
     */
    kind: 'sign-in' | 'credential' | 'ability' | 'ownership' | 'condition';
    /** Empty for a sign-in or a credential that has no name. */
    name: string;
    subject?: Subject;
    /** The other roles that whoever has it has, by the framework's hierarchy. */
    implies?: string[];
    /** A sign-in that not every signed-in user passes, such as one with a verified address. */
    isNarrow?: boolean;
    /** A condition that depends on who is asking. */
    isAboutCaller?: boolean;
    definition?: Definition;
}
/** What an ability means, by the policy, gate or voter that decides it. */
export interface Definition {
    /** Its atoms call the ability's subject `DEFINED_SUBJECT`. */
    requirement: Requirement;
    /** The functions that have a say, each with a text that changes when its logic does. */
    deciders: {
        symbol: string;
        file: string;
        line: number;
        logic: string;
    }[];
}
export declare const DEFINED_SUBJECT = "$subject";
export declare const ALWAYS: Requirement;
export declare const NEVER: Requirement;
export declare const SIGNED_IN: Atom;
export declare const CREDENTIAL: Atom;
export declare function ability(name: string, subject?: Subject): Atom;
export declare function allOf(parts: readonly Requirement[]): Requirement;
export declare function anyOf(parts: readonly Requirement[]): Requirement;
export declare function not(part: Requirement): Requirement;
export declare function conjunctsOf(requirement: Requirement): Requirement[];
export declare function atomsOf(requirement: Requirement): Atom[];
export declare function mapAtoms(requirement: Requirement, map: (atom: Atom) => Requirement): Requirement;
/** The same for two atoms that ask the same. */
export declare function keyOf({ kind, name, subject, isNarrow }: Atom): string;
/** The same for two trees that differ only in the order of their parts. */
export declare function fingerprintOf(requirement: Requirement): string;
export declare function isPrivilege({ kind }: Atom): boolean;
export declare function isAboutCaller(atom: Atom): boolean;
/** Puts in place of each ability what it is defined as. */
export declare function expand(requirement: Requirement): Requirement;
/** Turns trees into formulas and back. Each atom is a variable. */
export declare class Translator {
    readonly logic: Logic;
    readonly atoms: Atom[];
    private readonly indexes;
    indexOf(atom: Atom, key?: string): number;
    atomAt(index: number): Atom;
    formulaOf(requirement: Requirement): Formula;
    treeOf(formula: Formula): Requirement;
    /** Where some values of the atoms that are not kept make the formula hold. */
    project(formula: Formula, isKept: (atom: Atom, index: number) => boolean): Formula;
}
/**
 * Tells whether all who satisfy one requirement satisfy another. Atoms that `isCompared` rejects
 * are taken to be whatever lets a request through.
 */
export declare function implies(premise: Requirement, conclusion: Requirement, isCompared?: (atom: Atom) => boolean): boolean;
/** `A or (B and C)`, with the parts sorted. `labelOf` may leave an atom out. */
export declare function printRequirement(requirement: Requirement, labelOf?: (atom: Atom) => string): string;
export declare function labelOfAtom({ kind, name }: Atom): string;
