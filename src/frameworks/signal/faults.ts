import type { Codebase } from '../../model/codebase.js';
import { deriveFromEach } from '../../model/derive.js';
import type { AttributeFault } from '../adapter.js';
import { SIGNAL_MARK } from './definitions.js';
import { FILE_DIGEST } from './stored-digest.js';

const IGNORED_BY_SIGNAL = new Set(['missing import', 'misspelt', 'unknown verb']);

/** The wrong attributes, split into those at which Signal itself would stop and the others. */
export function signalFaults(codebase: Codebase): Record<'fatal' | 'harmless', AttributeFault[]> {
  const digests = deriveFromEach(codebase, codebase.filesThatMayMatter(SIGNAL_MARK), FILE_DIGEST);
  const faults = digests.flatMap((digest) => digest.faults);
  return {
    fatal: faults.filter(({ kind }) => !IGNORED_BY_SIGNAL.has(kind)),
    harmless: faults.filter(({ kind }) => IGNORED_BY_SIGNAL.has(kind)),
  };
}
