import type { FailOn, Severity } from '../config/severity.js';
import type { Change } from '../diff/change.js';
export interface Finding {
    rule: string;
    severity: Severity;
    state: 'new' | 'existing' | 'fixed' | 'waived';
    /** No leading backslash and no `()`. For what is not inside a declaration, the file. */
    symbol: string;
    /** What was used, removed or duplicated. */
    target: string | null;
    /** The place in the head, or in the base for a fixed finding. */
    file: string;
    line: number;
    /** What is wrong. Plain text, with code between backticks. */
    message: string;
    /** What to write to put it right. Plain text, with code between backticks. */
    help: string;
    /** The line of PHP to add, where one line mends it. */
    suggestion?: string;
    /** For a change to the public API: the declaration in the base and in the head. */
    signatures?: {
        before: string;
        after: string | null;
    };
    /** For a waived finding: the waiver's reason. */
    reason?: string;
}
export interface WaiverReport {
    rule: string;
    symbol: string;
    reason: string;
    /** The last day on which it applies, as `YYYY-MM-DD`. */
    until: string | null;
    /** The change brings it in, so a reviewer should look at it. */
    isNew: boolean;
    /** Only an `applied` waiver waives anything. */
    status: 'applied' | 'unused' | 'expired' | 'refused';
    /** Why it was refused. */
    cause?: string;
    file: string;
    line: number;
}
/** A setting of the gate that differs between the base and the head. It applies once merged. */
export interface PolicyChange {
    file: string;
    /** A dotted path: `rules.controller-route.severity`, `exclude`. */
    setting: string;
    /** `null` where it was or is absent. */
    before: unknown;
    after: unknown;
}
export interface Counts {
    /** New findings, by severity. */
    errors: number;
    warnings: number;
    notices: number;
    existing: number;
    fixed: number;
    waived: number;
    changes: number;
}
/** Files are relative to the repository's root, or to the project's folder where there is none. */
export interface CheckResult {
    version: 1;
    passed: boolean;
    failOn: FailOn;
    /** Commit ids. The head is `null` for the working tree. */
    base: string | null;
    head: string | null;
    counts: Counts;
    /** Sorted by state, severity, file and line. */
    findings: Finding[];
    changes: Change[];
    waivers: WaiverReport[];
    policyChanges: PolicyChange[];
    /** What the change to the public API calls for; `null` if that was not or cannot be told. */
    versionBump: 'major' | 'minor' | 'patch' | null;
    /** What the check had to assume or leave out. */
    warnings: string[];
}
