import type { Revision } from '../frameworks/revision.js';

export interface OutputContext {
  revision: Revision;
  time: Date;
  /** The files are only to be compared with those that exist. */
  isCheck?: boolean;
  /** Where the git remote shows a line, with `{file}` and `{line}` to fill in. */
  sourceUrl?: string;
  /** What the output folder holds now, by a path within it. */
  existing: (path: string) => Buffer | undefined;
}

/** What one format puts into the output folder. Paths lie within it and use `/`. */
export interface Output {
  files: Map<string, string | Buffer>;
  /** Files of an earlier run that are no longer needed. */
  obsolete?: string[];
  warnings?: string[];
}
