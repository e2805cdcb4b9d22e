import type { FailOn } from './config/severity.js';
export interface ProjectOptions {
    /** The folder that relative paths start from. Default: the process's own. */
    cwd?: string;
    /** The path of `signal.json`. Default: the one in `cwd`, if there is one. */
    config?: string;
    /** The path of the policy. Default: `signal.policy.yml` beside the configuration. */
    policy?: string;
    /** The commit to read. Default: the working tree, untracked files included. */
    head?: string;
    /** Keep the facts of each file on disk for the next run. Default: true. */
    cache?: boolean;
    /** Added to the environment of every git process. */
    gitEnvironment?: Record<string, string>;
    /** Called with the number of reads so far. A file may be read more than once. */
    onProgress?: (filesRead: number) => void;
}
export interface CheckOptions extends ProjectOptions {
    /** What to compare with. Without it, every finding is new. */
    base?: string;
    /** Compare with the merge base of `base` and the head, not `base` itself. Default: true. */
    mergeBase?: boolean;
    /** The commit whose policy and `exclude` apply. Default: the one that is compared with. */
    policyFrom?: string;
    /** Default: `error`. */
    failOn?: FailOn;
}
