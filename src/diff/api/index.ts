import { memoize } from '../../collections.js';
import type { Codebase, PhpClass, Placed } from '../../model/codebase.js';
import { descendantsOf } from '../../model/hierarchy.js';
import type { Declaration } from '../../php/facts.js';
import type { Comparison } from '../comparison.js';
import { ADDITION, type ApiChange } from './change.js';
import { classChanges } from './classes.js';
import { globalChanges } from './globals.js';
import { filesToCompare, isDeclaredAlike, isRevalued, reachesHeirs } from './reach.js';
import { hasLeftAutoload } from './removals.js';
import { isPublicSymbol } from './surface.js';

/** Every change to the public API. An inherited one is there for each class that has it. */
export const apiChanges = memoize((comparison: Comparison): ApiChange[] => {
  const files = filesToCompare(comparison);
  return [
    ...changesOfClasses(files, comparison),
    ...globalChanges(files, comparison),
    ...newSymbols(comparison),
  ];
});

function changesOfClasses(files: string[], comparison: Comparison): ApiChange[] {
  const { base, head } = comparison;
  const changes = new Map<PhpClass, ApiChange[]>();
  const visit = (phpClass: PhpClass) => {
    if (changes.has(phpClass) || base.codebase.findClass(phpClass.name) !== phpClass) return;
    changes.set(phpClass, isPublicSymbol(phpClass) ? classChanges(phpClass, comparison) : []);
  };
  const edited = files
    .flatMap((file) => base.codebase.classesIn(file))
    .filter((before) => {
      const after = head.codebase.findClass(before.name);
      const isShipped =
        after && head.codebase.isInput(after.file) && !hasLeftAutoload(before, after);
      return !isShipped || !isDeclaredAlike(before, after) || isRevalued(before, after);
    });
  edited.forEach(visit);

  const sources = edited.filter((source) =>
    reachesHeirs(source, changes.get(source) ?? [], comparison),
  );
  descendantsOf(
    base.codebase,
    sources.map(({ name }) => name),
  ).forEach(visit);
  return [...changes.values()].flat();
}

function newSymbols({ base, head, changedFiles }: Comparison): ApiChange[] {
  type Named = Declaration & Placed;
  const added = (symbols: Named[], find: (codebase: Codebase, name: string) => Named | undefined) =>
    symbols.filter(isPublicSymbol).filter(({ name }) => {
      const old = find(base.codebase, name);
      return !old || !isPublicSymbol(old);
    });
  return changedFiles
    .flatMap((file) => [
      ...added(head.codebase.classesIn(file), (code, name) => code.findClass(name)),
      ...added(head.codebase.functionsIn(file), (code, name) => code.findFunction(name)),
      ...added(head.codebase.constantsIn(file), (code, name) => code.findConstant(name)),
    ])
    .map(({ name, file, line }) => ({ ...ADDITION, symbol: name, file, line }));
}
