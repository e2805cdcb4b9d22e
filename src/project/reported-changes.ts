import type { Change } from '../diff/change.js';
import { documentationChanges } from '../diff/changes.js';
import type { Comparison } from '../diff/comparison.js';
import type { Revision } from '../frameworks/revision.js';
import type { Project } from './project.js';

/** The documentation changes, with their files as reports give them. */
export function reportedChanges(project: Project, comparison: Comparison): Change[] {
  const pathIn = ({ codebase }: Revision, file: string) =>
    project.reportedPath(file, codebase.snapshot);
  const { base, head } = comparison;
  return documentationChanges(comparison).map((change) => ({
    ...change,
    file: pathIn(change.kind === 'removed' ? base : head, change.file),
    from: change.from && { ...change.from, file: pathIn(base, change.from.file) },
  }));
}
