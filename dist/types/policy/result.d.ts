import type { FailOn, Severity } from '../config/severity.js';
import type { Change } from '../diff/change.js';
import type { EndpointKind, Gap } from '../frameworks/records.js';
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
    /** For an unused waiver: the correction with which it would cover a finding. */
    didYouMean?: {
        key: 'rule' | 'symbol' | 'target';
        value: string;
    };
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
/** What a report adds to each endpoint of a change. Each is absent where it does not apply. */
export interface EndpointDetails {
    /** The abilities that are asked about parameters of the handler, which have no `$` here. */
    askedAbout?: {
        ability: string;
        subjects: string[];
    }[];
    kind?: EndpointKind;
    isImplemented?: false;
    /** The endpoints of the base that it carries on, where their handler or route was another. */
    was?: {
        symbol: string;
        route: string;
    }[];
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
/** What the check saw in the head. It fails nothing. */
export interface Coverage {
    /** The PHP files in the inputs. */
    files: number;
    entryPoints: number;
    /** The entry points whose access the source does not tell. */
    unknown: number;
    /** Those with an entry point, the largest first. */
    frameworks: {
        name: string;
        entryPoints: number;
        unknown: number;
    }[];
    /** This is a web application, and no entry point was seen. */
    isBlind: boolean;
    /** What was not read. A gap is new if there is a base, and the base did not have it. */
    gaps: (Gap & {
        isNew: boolean;
    })[];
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
    /** Absent only from the reports of releases that did not measure it. */
    coverage?: Coverage;
    /** What the check had to assume or leave out, the gaps of `coverage` included. */
    warnings: string[];
}
