import type { PhpClass } from '../../model/codebase.js';
import { missingSourcesOf, sourceNamesOf } from '../../model/hierarchy.js';
import { findMethod, type PhpMethod } from '../../model/members.js';
import { memberSite } from '../../model/site.js';
import { memberSymbol } from '../../model/symbols.js';
import { requiredCount } from '../../model/types.js';
import { foldCase, sameName } from '../../php/names.js';
import { isConstructorName } from './callables.js';
import {
  ADDITION,
  type ApiChange,
  breaking,
  DEPRECATE_FIRST,
  type Difference,
  risky,
  signatureChange,
  UNDO,
  unlessUnknown,
} from './change.js';
import { firstOpaque, hasBuiltinMember, missingImplementationsOf } from './lineage.js';
import {
  type ClassPair,
  CONSTANTS,
  isConstructor,
  type MemberKind,
  METHODS,
  PROPERTIES,
  REACH,
} from './member-kinds.js';
import { cannotBeOverride, hasMagicFor, isAnnouncedByTag } from './substitutes.js';
import { supertypeChangeId } from './supertypes.js';
import {
  type AnyMember,
  isDeprecated,
  isOverridable,
  isPublicMember,
  isReachable,
  isSealed,
  type Marked,
  markerDifferences,
} from './surface.js';

type Noun = MemberKind<AnyMember>['noun'];

const LIFE_CYCLE_METHOD = /^__(?:destruct|clone|sleep|wakeup|(?:un)?serialize|debugInfo)$/i;

/** Compares what the class has, wherever it is declared, so that members are free to move. */
export function memberChanges(pair: ClassPair): ApiChange[] {
  return [
    ...changesOf(CONSTANTS, pair),
    ...changesOf(PROPERTIES, pair),
    ...changesOf(METHODS, pair),
  ];
}

function changesOf<Kind extends AnyMember>(kind: MemberKind<Kind>, pair: ClassPair): ApiChange[] {
  const { before, after } = pair;
  const existing = kind
    .list(before)
    .filter((old) => isPublicMember(old, before))
    .flatMap((old) => {
      const now = kind.find(after, old.name);
      const differences = now
        ? [...modifierDifferences(old, now, pair), ...keptDifferences(kind, old, now, pair)]
        : removal(old, kind.noun, pair);
      return placed(differences, kind, [old, now], pair);
    });
  const added = kind.list(after).flatMap((now) => {
    const old = kind.find(before, now.name);
    if (old && isPublicMember(old, before)) return [];
    return placed(addition(now, old, kind.noun, pair), kind, [undefined, now], pair);
  });
  return [...existing, ...added];
}

function keptDifferences<Kind extends AnyMember>(
  kind: MemberKind<Kind>,
  old: Kind,
  now: Kind,
  pair: ClassPair,
): Difference[] {
  if (isHidden(old, now, pair.before)) return [];
  return [...kind.compare(old, now, pair), ...markerDifferences(marked(old), marked(now))];
}

function modifierDifferences(old: AnyMember, now: AnyMember, { before, after }: ClassPair) {
  if (isHidden(old, now, before)) {
    const removesDeprecated = wasDeprecated(old, before);
    return [{ ...breaking(`is now ${now.visibility}`, DEPRECATE_FIRST), removesDeprecated }];
  }
  const isWider = REACH[now.visibility] > REACH[old.visibility];
  if (!isOverridable(old, before)) return isWider ? [ADDITION] : [];
  const differences: Difference[] = [];
  if (now.facts.final) differences.push(breaking('is now final'));
  if (now.facts.abstract && !old.facts.abstract && after.kind === before.kind) {
    differences.push(breaking('is now abstract'));
  }
  if (isWider && !isConstructor(old)) {
    const what = 'is now public, which breaks a class that declares it again as protected';
    differences.push((old.facts.abstract ? breaking : risky)(what, UNDO));
  }
  return differences;
}

function isHidden(old: AnyMember, now: AnyMember, holder: PhpClass): boolean {
  // Only subclasses could call the constructor of an abstract class anyway.
  const isOnlyInherited = isConstructor(old) && holder.abstract && now.visibility === 'protected';
  return REACH[now.visibility] < REACH[old.visibility] && !isOnlyInherited;
}

function removal(old: AnyMember, noun: Noun, pair: ClassPair): Difference[] {
  const { before, after } = pair;
  const method = noun === 'method' ? findMethod(before, old.name) : undefined;
  const canBeInterface = noun === 'constant' || after.kind === 'interface' || after.abstract;
  const sources = canBeInterface ? missingSourcesOf(after) : missingImplementationsOf(after);
  if (method && isSealed(before) && isCalledOnlyByPhp(method)) return [];
  if (hasBuiltinMember(sources, labelOf(old, noun))) return [];
  const removed = {
    ...breaking('was removed', DEPRECATE_FIRST),
    removesDeprecated: wasDeprecated(old, before),
  };
  // Nothing but the enum itself can declare a case.
  if ('enumCase' in old.facts) return [removed];
  if (noun !== 'constant' && isAnnouncedByTag(after, old)) {
    if (hasMagicFor(after, old) && !old.facts.abstract) return [];
    const what = 'is now only a docblock tag, which no class has to implement';
    if (after.kind === 'interface') return [{ ...removed, ...risky(what, DEPRECATE_FIRST) }];
    return [unlessUnknown(removed, firstOpaque(sources))];
  }
  const isNew = (name: string) => !missingSourcesOf(before).includes(name);
  const isCertain = method && cannotBeOverride(method) && !sources.some(isNew);
  return [unlessUnknown(removed, isCertain ? undefined : firstOpaque(sources))];
}

/** PHP does without these. Only a subclass would miss them, in a call of its parent's. */
function isCalledOnlyByPhp({ name, facts }: PhpMethod): boolean {
  return isConstructorName(name) ? facts.parameters.length === 0 : LIFE_CYCLE_METHOD.test(name);
}

/** `old` is what the base had under that name outside its API. */
function addition(now: AnyMember, old: AnyMember | undefined, noun: Noun, pair: ClassPair) {
  const { before, after } = pair;
  const isRequired = now.facts.abstract ?? (noun === 'property' && after.kind === 'interface');
  const isNew = !old || !isReachable(old, before);
  if (isRequired && isNew && !isSealed(before) && before.kind === after.kind) {
    const sources = missingSourcesOf(before);
    const given = [...sources, ...missingImplementationsOf(after)];
    if (hasBuiltinMember(given, labelOf(now, noun))) return [];
    const what = 'was added, and the classes that users have built on this one lack it';
    const help = 'Put it in a new interface, or leave it for a major release.';
    const body = 'Give it a body, or leave it for a major release.';
    return [breaking(what, after.kind === 'interface' ? help : body)];
  }
  if (isConstructor(now) && !old && before.kind === 'class') return addedConstructor(pair);
  if (noun === 'method' && sameName(now.name, '__clone') && !old && now.visibility !== 'public') {
    return [breaking(`was added, and is ${now.visibility}, so that \`clone\` fails`)];
  }
  if (!isPublicMember(now, after)) return [];
  if (!('enumCase' in now.facts) || before.kind !== 'enum') return [ADDITION];
  const what = 'was added, which breaks a `match` over all cases that has no default';
  return [risky(what, 'Say so in the release notes, or leave it for a major release.')];
}

function addedConstructor({ before, after }: ClassPair): Difference[] {
  const constructor = findMethod(after, '__construct');
  if (!constructor) return [];
  const { visibility, facts } = constructor;
  const inherited = firstOpaque(missingImplementationsOf(before));
  if (REACH[visibility] < REACH[before.abstract ? 'protected' : 'public']) {
    return [unlessUnknown(breaking(`was added, and is ${visibility}`), inherited)];
  }
  if (requiredCount(facts) === 0) return [ADDITION];
  const required = breaking('was added with a required parameter', 'Give it a default value.');
  return [unlessUnknown(required, inherited)];
}

function placed<Kind extends AnyMember>(
  differences: Difference[],
  kind: MemberKind<Kind>,
  [old, now]: [Kind | undefined, Kind | undefined],
  { before, after }: ClassPair,
): ApiChange[] {
  const member = old ?? now;
  if (!member || differences.length === 0) return [];
  const label = labelOf(member, kind.noun);
  const isOwn = now && after.codebase.isInput(now.declaredIn.file);
  const place = isOwn ? { file: now.declaredIn.file, line: now.facts.line } : after;
  const sources = sourceNamesOf(old ? before : after);
  const lostWith = now ? [] : [before.name, ...sources];
  return differences.map((difference) => {
    const idIn = (holder: string) =>
      [foldCase(holder), member.declaredIn.name, label, difference.what].join(' ');
    return {
      ...difference,
      symbol: memberSymbol(before.name, label),
      isCallable: kind.noun === 'method',
      file: place.file,
      line: place.line,
      signatures: old && signatureChange(old, now, kind.signature),
      id: idIn(before.name),
      followsFrom: [
        ...sources.map(idIn),
        ...lostWith.map((holder) => supertypeChangeId(holder, member.owner.name)),
      ],
    };
  });
}

function labelOf({ name }: AnyMember, noun: Noun): string {
  return noun === 'property' ? `$${name}` : name;
}

function marked(member: AnyMember): Marked {
  return [member.facts, memberSite(member)];
}

function wasDeprecated(member: AnyMember, holder: PhpClass): boolean {
  return isDeprecated(marked(member)) || isDeprecated([holder, holder]);
}
