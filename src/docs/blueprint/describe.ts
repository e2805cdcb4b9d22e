import { sortedBy } from '../../collections.js';
import type { BlueprintSettings } from '../../config/blueprint.js';
import type { Codebase, PhpClass, PhpFunction } from '../../model/codebase.js';
import { isInternalName } from '../../model/internal-names.js';
import { isMagicMethod } from '../../model/members.js';
import { classSite } from '../../model/site.js';
import type { ClassName, Visibility } from '../../php/facts.js';
import { foldCase, sameName, withoutLeadingBackslash } from '../../php/names.js';
import { describeConstants, type Json } from './constants.js';
import { describeCallable, describeProperty, summaryOf } from './members.js';

type Entry = Record<string, Json>;

/** Classes by their full name, and functions by theirs with `()`. */
export type Blueprint = Record<string, Entry>;

export function describeApi(codebase: Codebase, settings: BlueprintSettings): Blueprint {
  const isWanted = ({ name }: { name: string }) => isSelected(name, settings);
  const classes = codebase
    .allClasses()
    .filter((phpClass) => isWanted(phpClass) && codebase.findClass(phpClass.name) === phpClass)
    .map((phpClass) => [phpClass.name, describeClass(phpClass, settings)] as const);
  const functions = codebase.files
    .flatMap((file) => codebase.functionsIn(file))
    .filter(isWanted)
    .map((found) => [`${found.name}()`, describeFunction(found, settings)] as const);
  return Object.fromEntries(sortedBy([...classes, ...functions], ([name]) => name));
}

function isSelected(name: string, settings: BlueprintSettings): boolean {
  const { namespace = '', exclude = [], includeInternal } = settings;
  const startsWith = (prefix: string) => foldCase(name).startsWith(foldCase(cleanPrefix(prefix)));
  // Whoever asks for an internal namespace by name wants to see it.
  const isHidden = !includeInternal && isInternalName(name.slice(cleanPrefix(namespace).length));
  return startsWith(namespace) && !exclude.some(startsWith) && !isHidden;
}

/** Backslashes get doubled on the way through shells and JSON. */
function cleanPrefix(prefix: string): string {
  return withoutLeadingBackslash(prefix.replace(/\\+/g, '\\'));
}

function describeClass(phpClass: PhpClass, settings: BlueprintSettings): Entry {
  const { includePrivate, shortDocs = false, compactEnums = false } = settings;
  const { kind } = phpClass;
  const isShown = ({ visibility }: { visibility: Visibility }) =>
    visibility === 'public' || includePrivate;
  const namesOf = (names: ClassName[]) => names.map(({ name }) => name);
  const site = classSite(phpClass);
  return withoutEmptyFields({
    type: kind === 'class' ? undefined : kind,
    abstract: kind === 'class' ? phpClass.abstract : undefined,
    final: kind === 'class' ? phpClass.final : undefined,
    doc: summaryOf(phpClass, shortDocs),
    extends: phpClass.parent?.name,
    implements: namesOf(phpClass.interfaces),
    uses: namesOf(phpClass.traits),
    constants: describeConstants(phpClass.constants.filter(isShown), phpClass, compactEnums),
    properties: phpClass.properties.filter(isShown).map((one) => describeProperty(one, phpClass)),
    methods: phpClass.methods
      .filter(isShown)
      .filter(({ name }) => !isMagicMethod(name) || sameName(name, '__construct'))
      .map((method) => describeCallable(method, site, shortDocs)),
  });
}

function describeFunction(found: PhpFunction, { shortDocs = false }: BlueprintSettings): Entry {
  return { type: 'function', signature: describeCallable(found, found, shortDocs) };
}

function withoutEmptyFields(fields: Record<string, Json | undefined>): Entry {
  const filled = Object.entries(fields).flatMap(([key, value]) => {
    const isEmpty = value === undefined || value === '' || (Array.isArray(value) && !value.length);
    return isEmpty ? [] : [[key, value] as const];
  });
  return Object.fromEntries(filled);
}
