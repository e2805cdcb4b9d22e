import { posix } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { groupBy, unique } from '../collections.js';
import type { Codebase } from '../model/codebase.js';
import { possibleClasses } from '../model/outline.js';
import { foldCase, shortName } from '../php/names.js';
import { pathMatcher } from '../source/patterns.js';
import type { Snapshot } from '../source/snapshot.js';
import { isWithin } from '../source/tree.js';
import { isPhpFile } from './php-files.js';

export interface Scope {
  inputs: string[];
  exclude: string[];
  /** Files that the change moves from one excluded place to another. Not patterns. */
  stillExcluded: string[];
  vendorFolder: string;
}

export interface Selection {
  files: string[];
  /** Links and submodules. */
  skipped: string[];
}

export function selectFiles(
  snapshot: Snapshot,
  { inputs, exclude, stillExcluded, vendorFolder }: Scope,
): Selection {
  const isExcluded = pathMatcher(exclude);
  const entries = new Set<string>();
  for (const input of inputs) {
    const takesPackages = isWithin(input, vendorFolder);
    for (const path of snapshot.candidates(input)) {
      // Scripts and images can outnumber the PHP, and each look at the disk costs.
      if (!isPhpFile(path) && snapshot.isTrackedFile(path)) continue;
      if (!isExcluded(path) && (takesPackages || !isWithin(path, vendorFolder))) entries.add(path);
    }
  }
  for (const path of stillExcluded) entries.delete(path);
  const selection: Selection = { files: [], skipped: [] };
  for (const path of [...entries].sort()) {
    const kind = snapshot.kindOf(path);
    if (kind && kind !== 'file') selection.skipped.push(path);
    else if (kind && isPhpFile(path)) selection.files.push(path);
  }
  return selection;
}

type Exclusions = Pick<Scope, 'exclude'> & { snapshot: Snapshot };

/** Renaming an excluded folder, and `exclude` with it, does not bring its files into the gate. */
export function movedWithinExclusions(
  base: Exclusions,
  head: Exclusions,
  inputs: string[],
): string[] {
  if (isDeepStrictEqual(base.exclude, head.exclude)) return [];
  const onlyIn = ({ snapshot, exclude }: Exclusions, other: Exclusions) =>
    unique(inputs.flatMap((input) => snapshot.list(input)))
      .filter(pathMatcher(exclude))
      .filter((file) => !other.snapshot.kindOf(file));
  const gone = groupBy(onlyIn(base, head), (file) => posix.basename(file));
  return onlyIn(head, base).filter((file) => gone.get(posix.basename(file))?.pop());
}

/** The new files outside the inputs that take over a file or a class from within them. */
export function filesMovedOut(base: Codebase, head: Codebase): string[] {
  const gone = base.files.filter((file) => !head.isInput(file));
  if (gone.length === 0) return [];
  const names = new Set(gone.map((file) => posix.basename(file)));
  const classes = gone.flatMap((file) =>
    base.classesIn(file).map(({ name }) => foldCase(shortName(name))),
  );
  // A class that is still among the inputs has only moved within them.
  const added = head.files.filter((file) => !base.isInput(file));
  const kept = new Set(added.flatMap((file) => possibleClasses(head.content(file))));
  const lost = new Set(classes.filter((name) => !kept.has(name)));
  for (const file of added) names.delete(posix.basename(file));

  const candidates = head.snapshot
    .candidates('')
    .filter((file) => isPhpFile(file) && head.snapshot.isFile(file) && !head.vendor.contains(file))
    .filter((file) => !head.isInput(file) && !base.snapshot.isFile(file));
  head.snapshot.preload(candidates);
  return candidates.filter(
    (file) =>
      names.has(posix.basename(file)) ||
      possibleClasses(head.content(file)).some((name) => lost.has(name)),
  );
}
