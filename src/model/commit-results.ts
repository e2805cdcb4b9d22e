import { noteUntraceable, untraced } from '../tracing.js';
import type { Codebase } from './codebase.js';
import { digestOfData } from './dependencies.js';
import { restOnInstallation } from './questions.js';

/**
 * A commit does not change, so work on it alone is done once for all the runs that have it as their
 * base, and need not be traced. `given` names the work and what it is handed. Its result is plain data.
 */
export function keepForCommit<Result>(
  codebase: Codebase,
  given: unknown,
  work: () => Result,
): Result {
  const { commit, folder } = codebase.snapshot;
  if (commit === null) return work();
  const compute = () => {
    const { result, isWhole } = untraced(() => ({
      result: work(),
      isWhole: codebase.unreadable.size === 0,
    }));
    restOnInstallation(codebase);
    // A kept result would not put those files among the unreadable.
    if (!isWhole) noteUntraceable();
    return result;
  };
  const { files, composer, vendor } = codebase;
  const key = digestOfData([commit, folder, files, composer, vendor.view, given]);
  return codebase.results('commits').reuse(codebase, { key, compute });
}
