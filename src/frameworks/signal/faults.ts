import type { Codebase } from '../../model/codebase.js';
import type { AttributeFault } from '../adapter.js';
import { attributeFaults } from '../attribute-faults.js';
import { SIGNAL_ATTRIBUTES, SIGNAL_MARK } from './definitions.js';

const IGNORED_BY_SIGNAL = new Set(['missing import', 'misspelt', 'unknown verb']);

/** The wrong attributes, split into those at which Signal itself would stop and the others. */
export function signalFaults(codebase: Codebase): Record<'fatal' | 'harmless', AttributeFault[]> {
  const faults = attributeFaults(codebase, codebase.filesMatching(SIGNAL_MARK), SIGNAL_ATTRIBUTES);
  return {
    fatal: faults.filter(({ kind }) => !IGNORED_BY_SIGNAL.has(kind)),
    harmless: faults.filter(({ kind }) => IGNORED_BY_SIGNAL.has(kind)),
  };
}
