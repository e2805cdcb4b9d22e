// A class that cannot be found ends a chain, and so does a cycle: each class counts once.

import { unique } from '../collections.js';
import { type ClassName, directSources } from '../php/facts.js';
import { foldCase, sameName } from '../php/names.js';
import type { Codebase, PhpClass } from './codebase.js';
import { memoizePlaced } from './memo.js';

export function parentOf(phpClass: PhpClass): PhpClass | undefined {
  const parent = phpClass.parent && phpClass.codebase.findSource(phpClass.parent.name);
  return parent === phpClass ? undefined : parent;
}

/** Its parent, that one's parent, and so on. */
export const ancestorsOf = memoizePlaced((phpClass: PhpClass): PhpClass[] => {
  const chain = new Set([phpClass]);
  for (const current of chain) {
    const parent = parentOf(current);
    if (parent) chain.add(parent);
  }
  return [...chain].slice(1);
});

function directSupertypes({ parent, interfaces }: PhpClass): ClassName[] {
  return parent ? [parent, ...interfaces] : interfaces;
}

function reachableNames(start: PhpClass, step: (from: PhpClass) => ClassName[]): string[] {
  const names = new Map<string, string>();
  const visited = new Set([start]);
  for (const current of visited) {
    for (const { name } of step(current)) {
      const found = start.codebase.findSource(name);
      if (found !== start) names.set(foldCase(name), found?.name ?? name);
      if (found) visited.add(found);
    }
  }
  return [...names.values()];
}

/** Every parent and interface, nearest first, also those that cannot be found. */
export const supertypeNamesOf = memoizePlaced((phpClass: PhpClass) =>
  reachableNames(phpClass, directSupertypes),
);

/** Every trait, parent and interface that it takes members from, nearest first. */
export const sourceNamesOf = memoizePlaced((phpClass: PhpClass) =>
  reachableNames(phpClass, directSources),
);

/** The traits, parents and interfaces that cannot be found, and whose members are unknown. */
export function missingSourcesOf(phpClass: PhpClass): string[] {
  return sourceNamesOf(phpClass).filter((name) => !phpClass.codebase.findSource(name));
}

/** A class is a subtype of itself. */
export function isSubtypeOf(phpClass: PhpClass, name: string): boolean {
  return (
    sameName(phpClass.name, name) ||
    supertypeNamesOf(phpClass).some((supertype) => sameName(supertype, name))
  );
}

export function isInstantiable({ kind, abstract }: PhpClass): boolean {
  return kind === 'class' && !abstract;
}

/** The classes in the inputs that extend, implement or use one of these, at any distance. */
export function descendantsOf(codebase: Codebase, names: string[]): PhpClass[] {
  return [...eachDescendantOf(codebase, names)];
}

/** As `descendantsOf`, but parses only as far as it is asked. */
export function* eachDescendantOf(codebase: Codebase, names: string[]): Generator<PhpClass> {
  const descendants = new Set<PhpClass>();
  for (let wave = names; wave.length > 0;) {
    const wanted = new Set(wave.map(foldCase));
    const files = unique(wave.flatMap((name) => codebase.filesWithHeirsOf(name))).sort();
    wave = [];
    for (const file of files) {
      for (const candidate of codebase.classesIn(file)) {
        const isChild = directSources(candidate).some(({ name }) => wanted.has(foldCase(name)));
        if (!isChild || descendants.has(candidate)) continue;
        descendants.add(candidate);
        if (!candidate.final) wave.push(candidate.name);
        yield candidate;
      }
    }
  }
}
