import { without } from '../../collections.js';
import type { Codebase } from '../../model/codebase.js';
import { deriveFromEach } from '../../model/derive.js';
import { wordFinder } from '../../model/outline.js';
import { foldCase, shortName } from '../../php/names.js';
import type { Adapter } from '../adapter.js';
import type { Inventory } from '../records.js';
import { SIGNAL, SIGNAL_ATTRIBUTES, SIGNAL_MARK } from './definitions.js';
import type { ClassDigest } from './digest.js';
import { FILE_DIGEST } from './stored-digest.js';

export const signal: Adapter = {
  name: SIGNAL,
  isUsed: (codebase) =>
    codebase.composer.requires.has('juststeveking/signal') ||
    codebase.filesMatching(SIGNAL_MARK).length > 0,
  read: ({ codebase }) => readInventory(codebase),
  attributes: SIGNAL_ATTRIBUTES,
};

function readInventory(codebase: Codebase): Partial<Inventory> {
  const classes = annotatedClasses(codebase);
  const inUse = new Set(classes.flatMap(({ sources }) => sources).map(foldCase));
  // What a trait or an abstract class has appears through the classes that use it.
  const isLent = ({ isOnlyASource, component }: ClassDigest) =>
    isOnlyASource && inUse.has(foldCase(component.name));
  return {
    components: classes
      .filter((found) => found.hasClassAttribute || !isLent(found))
      .map(({ component }) => component),
    controllers: classes.flatMap(({ controller }) => controller ?? []),
    endpoints: classes.flatMap((found) => (isLent(found) ? [] : found.endpoints)),
  };
}

/** Starts from the files that name Signal, and goes on to those that may inherit from them. */
function annotatedClasses(codebase: Codebase): ClassDigest[] {
  let classes: ClassDigest[] = [];
  let unread = codebase.files;
  for (let wave = codebase.filesThatMayMatter(SIGNAL_MARK); wave.length > 0;) {
    const found = deriveFromEach(codebase, wave, FILE_DIGEST).flatMap((digest) => digest.classes);
    classes = [...classes, ...found];
    const lenders = found.filter(({ isLender }) => isLender);
    if (lenders.length === 0) break;
    const namesLender = wordFinder(lenders.map(({ component }) => shortName(component.name)));
    const rest = without(unread, wave);
    wave = rest.filter((file) => namesLender(codebase.content(file)));
    unread = rest;
  }
  return classes;
}
