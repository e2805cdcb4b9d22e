import type { Comparison } from '../../diff/comparison.js';
import type { Hunk } from '../../source/hunks.js';
import type { Finding } from '../result.js';
import type { Edit } from './edit.js';

/** A change under review. Files are relative to the project's folder. */
export interface FixContext extends Comparison {
  /** Where a file of the base and one of the head differ. */
  hunksBetween(baseFile: string, headFile: string): Hunk[];
}

/** One kind of fix. To add one, list it in index.ts. */
export interface Fixer {
  kind: string;
  /** What a reviewer is asked to do, as a sentence. */
  advice: string;
  /** The rules whose findings it may mend. */
  rules: string[];
  /** It brings code to life, so the rules may rightly have something new to say. */
  reveals?: true;
  /** Edits that are worth a trial, best first. The caller checks that one mends the finding. */
  propose(finding: Finding, context: FixContext): Edit[];
}
