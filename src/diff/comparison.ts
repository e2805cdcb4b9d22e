import type { Revision } from '../frameworks/revision.js';
import type { Codebase } from '../model/codebase.js';
import { Moves } from './moves.js';

export interface Comparison {
  base: Revision;
  head: Revision;
  /** The head's inputs that were added or edited. */
  changedFiles: string[];
  /** The base's inputs that were edited or removed. */
  replacedFiles: string[];
  moves: Moves;
}

export function compare({ base, head }: { base: Revision; head: Revision }): Comparison {
  const changedFiles = differingFiles(head.codebase, base.codebase);
  const replacedFiles = differingFiles(base.codebase, head.codebase);
  const moves = new Moves({ ...base, files: replacedFiles }, { ...head, files: changedFiles });
  return { base, head, changedFiles, replacedFiles, moves };
}

/** Compares the decoded text, so that line ends and byte-order marks are no change. */
function differingFiles({ sources }: Codebase, { sources: other }: Codebase): string[] {
  return sources.files.filter((file) => {
    if (!other.inputs.has(file)) return true;
    const [own, others] = [sources.content(file), other.content(file)];
    return own.id !== others.id && (own.text !== others.text || own.text === '');
  });
}
