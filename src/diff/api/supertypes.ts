import { builtinClass } from '../../model/builtin-classes.js';
import type { PhpClass } from '../../model/codebase.js';
import { missingSourcesOf, supertypeNamesOf } from '../../model/hierarchy.js';
import { findMethod } from '../../model/members.js';
import { foldCase, sameName } from '../../php/names.js';
import { ADDITION, type ApiChange, breaking, UNDO, unlessUnknown } from './change.js';
import { isInternalName } from '../../model/internal-names.js';
import {
  firstOpaque,
  hasBuiltinMember,
  instanceTypesOf,
  isOwnClass,
  missingImplementationsOf,
  possibleLink,
  realName,
  shippedClass,
} from './lineage.js';
import type { ClassPair } from './member-kinds.js';
import { isDeprecated, isPublicSymbol, isSealed } from './surface.js';

export type ClassDifference = Omit<ApiChange, 'symbol' | 'file' | 'line'>;

export function supertypeChangeId(holder: string, supertype: string): string {
  return foldCase(`${holder} is ${supertype}`);
}

export function removalId(name: string): string {
  return foldCase(`${name} is removed`);
}

export function supertypeDifferences(pair: ClassPair): ClassDifference[] {
  const { before, after } = pair;
  const has = (names: string[], wanted: string) => names.some((name) => sameName(name, wanted));
  const inHead = (name: string) => realName(name, after.codebase);
  const [old, now] = [instanceTypesOf(before), [after.name, ...instanceTypesOf(after)]];
  const dropped = old.filter((name) => !has(now, inHead(name)));
  const added = instanceTypesOf(after).filter((name) => !has(old.map(inHead), name));
  return [
    ...dropped.flatMap((name) => droppedSupertype(name, dropped, pair)),
    ...added.flatMap((name) => addedSupertype(name, pair)),
  ];
}

function droppedSupertype(name: string, dropped: string[], pair: ClassPair): ClassDifference[] {
  const { before, after } = pair;
  const found = before.codebase.findClass(name);
  if (found ? !isPublicSymbol(found) : isInternalName(name)) return [];
  // Where the interface was only implied, the removal of the method says it all.
  if (sameName(name, 'Stringable') && findMethod(before, '__toString')) return [];
  const verb = before.kind === 'interface' || isParentOf(before, name) ? 'extends' : 'implements';
  const unknown = isOwnClass(name, before.codebase) ? undefined : possibleLink(after, name);
  const isRemoved = found && !shippedClass(name, after.codebase);
  const through = dropped.filter((other) => leadsTo(other, name, before));
  return [
    {
      ...unlessUnknown(breaking(`no longer ${verb} \`${name}\``, UNDO, name), unknown),
      removesDeprecated: found && isDeprecated([found, found]),
      // The members that a removed parent gave are lost to this class, whatever is said of that.
      id: isRemoved ? undefined : supertypeChangeId(before.name, name),
      followsFrom: [
        removalId(name),
        ...supertypeNamesOf(before).map((holder) => supertypeChangeId(holder, name)),
        ...through.map((other) => supertypeChangeId(before.name, other)),
      ],
    },
  ];
}

/** The methods of an interface that can be found are compared as members. */
function addedSupertype(name: string, { before, after }: ClassPair): ClassDifference[] {
  const isImplemented = before.kind === 'interface' || (before.abstract && !isSealed(before));
  if (!isImplemented || after.codebase.findClass(name) || isParentOf(after, name))
    return [ADDITION];
  const given = [...missingSourcesOf(before), ...missingImplementationsOf(after)];
  const isLacking = (method: string) =>
    !findMethod(before, method) && !findMethod(after, method) && !hasBuiltinMember(given, method);
  const builtin = builtinClass(name);
  if (builtin && (!builtin.isInterface || builtin.members?.some(isLacking) === false)) {
    return [ADDITION];
  }
  const what = `now asks the classes that users have built on it to implement \`${name}\``;
  const others = [...supertypeNamesOf(after)].filter((other) => leadsTo(other, name, after));
  return [
    {
      ...unlessUnknown(breaking(what, UNDO, name), firstOpaque([name, ...given])),
      id: supertypeChangeId(before.name, name),
      followsFrom: others.flatMap((other) => [
        supertypeChangeId(other, name),
        supertypeChangeId(before.name, other),
      ]),
    },
  ];
}

function isParentOf(phpClass: PhpClass, name: string): boolean {
  const found = phpClass.codebase.findClass(name);
  if (found) return found.kind === 'class';
  const builtin = builtinClass(name);
  if (builtin) return !builtin.isInterface;
  return missingImplementationsOf(phpClass).some((missing) => sameName(missing, name));
}

function leadsTo(from: string, to: string, { codebase }: PhpClass): boolean {
  const found = codebase.findClass(from);
  const supertypes = found ? instanceTypesOf(found) : (builtinClass(from)?.supertypes ?? []);
  return supertypes.some((name) => sameName(name, to));
}
