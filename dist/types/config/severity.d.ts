export declare const SEVERITIES: readonly ["notice", "warning", "error"];
export type Severity = (typeof SEVERITIES)[number];
export declare const FAIL_ON: readonly ["notice", "warning", "error", "never"];
/** The lowest severity at which a new finding fails the check. */
export type FailOn = (typeof FAIL_ON)[number];
export declare function isAtLeast(severity: Severity, threshold: FailOn): boolean;
