import { type Requirement } from './requirement.js';
export type Access = 'open' | 'public' | 'authenticated' | 'authorized' | 'unknown';
export interface Guard {
    /** What this guard alone establishes. */
    access: Exclude<Access, 'open'>;
    /** Where it comes from, in a few words: `#[IsGranted]`, `access_control`, `middleware auth`. */
    source: string;
    /** The requirement as users read it, whatever the formatting: `A`, `A or (B and C)`. */
    ability: string | null;
    /** It may be left out where `ability` is all that is asked. Read it with `requirementOf`. */
    requirement?: Requirement;
    /** The handler's parameters that it is asked about, without `$`. */
    subjects: string[];
    /** For an `unknown` guard: what the source does not tell. */
    cause?: string;
    /** Requests that fail it are shown to get the same answer as those that pass. */
    isBypassed?: boolean;
    /** It counts only if another guard keeps guests out, or only if none does. */
    appliesTo?: 'members' | 'guests';
    /** The fingerprints of the conditions beside it that are not understood, and not shown. */
    hides?: string[];
    file: string;
    line: number;
}
/** The fields that reports and generated files show. Their order is part of those files' bytes. */
export declare function publicFields({ requirement, isBypassed, appliesTo, hides, ...shown }: Guard): {
    /** What this guard alone establishes. */
    access: Exclude<Access, "open">;
    /** Where it comes from, in a few words: `#[IsGranted]`, `access_control`, `middleware auth`. */
    source: string;
    /** The requirement as users read it, whatever the formatting: `A`, `A or (B and C)`. */
    ability: string | null;
    /** The handler's parameters that it is asked about, without `$`. */
    subjects: string[];
    /** For an `unknown` guard: what the source does not tell. */
    cause?: string;
    file: string;
    line: number;
};
/** What a check asks for, wherever it is written. */
export type Demand = Pick<Guard, 'access' | 'ability' | 'requirement' | 'cause'>;
/** All guards must pass, so the strongest that is known decides. */
export declare function accessOf(guards: readonly Pick<Guard, 'access'>[]): Access;
export declare function isProven({ access }: {
    access: Access;
}): boolean;
export declare function requirementOf(demand: Demand & {
    source?: string;
}): Requirement;
export declare function levelOf(requirement: Requirement): Guard['access'];
export declare function demandOf(requirement: Requirement): Demand;
export declare function subjectsOf(requirement: Requirement): string[];
/** Decides the guards that depend on whether another one keeps guests out, and drops repeats. */
export declare function settleGuards(guards: readonly Guard[]): Guard[];
