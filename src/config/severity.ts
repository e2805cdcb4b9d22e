export const SEVERITIES = ['notice', 'warning', 'error'] as const;
export type Severity = (typeof SEVERITIES)[number];

export const FAIL_ON = [...SEVERITIES, 'never'] as const;
/** The lowest severity at which a new finding fails the check. */
export type FailOn = (typeof FAIL_ON)[number];

export function isAtLeast(severity: Severity, threshold: FailOn): boolean {
  return FAIL_ON.indexOf(severity) >= FAIL_ON.indexOf(threshold);
}
