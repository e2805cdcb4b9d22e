import type { PhpClass } from '../../model/codebase.js';
import { sourceNamesOf } from '../../model/hierarchy.js';
import { findMethod } from '../../model/members.js';
import { classSignature } from '../../model/signature.js';
import { sameName } from '../../php/names.js';
import type { Comparison } from '../comparison.js';
import { type ApiChange, breaking, type Difference, signatureChange } from './change.js';
import { shippedClass } from './lineage.js';
import type { ClassPair } from './member-kinds.js';
import { memberChanges } from './members.js';
import { hasLeftAutoload, isLostFromSight, removedSymbol } from './removals.js';
import { removalId, supertypeDifferences } from './supertypes.js';
import { isSealed, markerDifferences } from './surface.js';

const ARTICLES = { class: 'a class', interface: 'an interface', trait: 'a trait', enum: 'an enum' };

/** What has become of a public class of the base. */
export function classChanges(before: PhpClass, comparison: Comparison): ApiChange[] {
  const after = shippedClass(before.name, comparison.head.codebase);
  if (!after) return removedClass(before, comparison);
  if (hasLeftAutoload(before, after)) return [unloadedClass(before, after, comparison)];
  if (inheritsFromUnreadable(before, comparison)) return [];
  const pair = { before, after, comparison };
  const isOwn = after.codebase.isInput(after.file);
  const { file, line } = isOwn ? after : before;
  const signatures = signatureChange(before, after, classSignature);
  const differences = [
    ...modifierDifferences(pair),
    ...supertypeDifferences(pair),
    ...markerDifferences([before, before], [after, after]),
  ];
  return [
    ...differences.map((one) => ({ ...one, symbol: before.name, file, line, signatures })),
    ...memberChanges(pair).map((change) => (isOwn ? change : { ...change, file, line })),
  ];
}

function removedClass(before: PhpClass, comparison: Comparison): ApiChange[] {
  if (isLostFromSight(before, comparison)) return [];
  const change = {
    ...removedSymbol(before, classSignature, comparison),
    id: removalId(before.name),
  };
  const newName = comparison.moves.withMovedClass(before.name);
  const heir = !sameName(newName, before.name) && comparison.head.codebase.findClass(newName);
  if (!heir) return [change];
  const what = `was renamed to \`${heir.name}\``;
  const help = 'Keep the old name with `class_alias()` until the next major release.';
  return [{ ...change, what, help, file: heir.file, line: heir.line }];
}

function unloadedClass(
  before: PhpClass,
  { file, line }: PhpClass,
  comparison: Comparison,
): ApiChange {
  return {
    ...removedSymbol(before, classSignature, comparison),
    what: 'has moved to where Composer does not load it for users',
    help: 'Move it back, or add its folder to `autoload` in `composer.json`.',
    file,
    line,
  };
}

function inheritsFromUnreadable(before: PhpClass, comparison: Comparison): boolean {
  const { base, head } = comparison;
  return sourceNamesOf(before).some((name) => {
    const source = !head.codebase.findClass(name) && base.codebase.findClass(name);
    return source && isLostFromSight(source, comparison);
  });
}

function modifierDifferences({ before, after }: ClassPair): Difference[] {
  if (before.kind !== after.kind) {
    return [breaking(`is now ${ARTICLES[after.kind]}, not ${ARTICLES[before.kind]}`)];
  }
  const differences: Difference[] = [];
  const isOpen = !isSealed(before);
  if (after.final && isOpen) {
    const help = 'Mark it `@final` in its docblock until the next major release.';
    differences.push(breaking('is now final', help));
  }
  const couldBeMade = (findMethod(before, '__construct')?.visibility ?? 'public') === 'public';
  if (after.abstract && !before.abstract && couldBeMade) {
    differences.push(breaking('is now abstract'));
  }
  if (isOpen && before.readonly !== after.readonly) {
    const state = after.readonly ? 'is now readonly' : 'is no longer readonly';
    differences.push(breaking(`${state}, which breaks every subclass`));
  }
  if (isAttribute(before) && !isAttribute(after)) {
    differences.push(breaking('is no longer an attribute'));
  }
  return differences;
}

function isAttribute({ attributes }: PhpClass): boolean {
  return attributes.some(({ name }) => sameName(name, 'Attribute'));
}
