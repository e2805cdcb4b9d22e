// How far a change reaches beyond its own files, so that no more is parsed than that.

import { unique } from '../../collections.js';
import type { Codebase, PhpClass } from '../../model/codebase.js';
import { findMethod, methodsOf } from '../../model/members.js';
import { classSite, type Site } from '../../model/site.js';
import type { ConstantFacts } from '../../php/facts.js';
import { shortName } from '../../php/names.js';
import type { Comparison } from '../comparison.js';
import type { ApiChange } from './change.js';
import { shippedClass } from './lineage.js';
import { isPublicSymbol, isSealed } from './surface.js';
import { valueText } from './values.js';

const DECLARES_CONSTANT = /\b(?:const|enum|define)\b/i;

/** What changes no declaration's meaning. */
const LAYOUT = new Set('line startLine endLine bodyStart source codebase file scope'.split(' '));

/** Tells whether no more than bodies and layout differ. */
export function isDeclaredAlike(before: PhpClass, after: PhpClass | undefined): boolean {
  const outline = (phpClass: PhpClass) =>
    JSON.stringify({ ...phpClass, names: undefined }, (key, value: unknown) =>
      LAYOUT.has(key) ? undefined : value,
    );
  return after !== undefined && outline(before) === outline(after);
}

/** The base's files that were replaced, and those whose constants take a value from them. */
export function filesToCompare({ base, head, replacedFiles }: Comparison): string[] {
  const files = new Set(replacedFiles);
  for (let wave = replacedFiles; wave.length > 0;) {
    const names = wave.flatMap((file) => revaluedConstants(file, base.codebase, head.codebase));
    wave = base.codebase
      .filesMentioning(unique(names))
      .filter(
        (file) => !files.has(file) && base.codebase.content(file).mayMatter(DECLARES_CONSTANT),
      );
    for (const file of wave) files.add(file);
  }
  return [...files];
}

/** Tells whether one of the class's own constants has another value in the head. */
export function isRevalued(before: PhpClass, after: PhpClass | undefined): boolean {
  return revaluedIn(before, after).length > 0;
}

/** Heirs mostly repeat what is found in a public class. This tells where they could add to it. */
export function reachesHeirs(
  before: PhpClass,
  changes: ApiChange[],
  { base, head }: Comparison,
): boolean {
  if (before.final || before.kind === 'enum') return false;
  const after = shippedClass(before.name, head.codebase);
  if (!after || !isPublicSymbol(before) || isSealed(before)) return true;
  if (changes.some(({ removesDeprecated }) => removesDeprecated)) return true;
  if (before.kind !== 'trait') return false;
  // A trait's new method displaces one that the class using it has inherited.
  const gained = methodsOf(after).filter(({ name }) => !findMethod(before, name));
  const mentioning = base.codebase.filesMentioning(gained.map(({ name }) => name));
  return mentioning.some((file) => file !== before.file);
}

function revaluedConstants(file: string, base: Codebase, head: Codebase): string[] {
  const globals = base.constantsIn(file).filter((old) => {
    const now = head.findConstant(old.name);
    return now && differ([old, old], [now, now]);
  });
  return [
    ...globals.map(({ name }) => shortName(name)),
    ...base.classesIn(file).flatMap((old) => revaluedIn(old, head.findClass(old.name))),
  ];
}

function revaluedIn(before: PhpClass, after: PhpClass | undefined): string[] {
  return before.constants
    .filter((old) => {
      const now = after?.constants.find(({ name }) => name === old.name);
      return after && now && differ([old, classSite(before)], [now, classSite(after)]);
    })
    .map(({ name }) => name);
}

function differ(...sides: [ConstantFacts, Site][]): boolean {
  return unique(sides.map(([facts, site]) => valueText({ facts, site }))).length > 1;
}
