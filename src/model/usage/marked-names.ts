// Tells which names can be marked, so that few uses need resolving.

import { getOrCreate, memoize, once, remember } from '../../collections.js';
import type { Declaration } from '../../php/facts.js';
import { foldCase, shortName } from '../../php/names.js';
import type { Traced } from '../../tracing.js';
import type { Codebase } from '../codebase.js';
import type { PhpContent } from '../content.js';
import { constantsOf, methodsOf, propertiesOf } from '../members.js';
import { possibleClasses, possibleConstants, possibleFunctions } from '../outline.js';
import { classSite, type Site } from '../site.js';
import { memberSymbol } from '../symbols.js';
import type { NameFilter } from './uses.js';

export interface MarkerKind {
  /** Every file that has the marker matches. */
  mark: RegExp;
  read(declaration: Declaration, site: Site): unknown;
  /** On a class or trait, the marker holds for its members too. */
  coversMembers?: true;
}

export interface MarkedDeclaration {
  symbol: string;
  /** Without its namespace or class. */
  name: string;
  /** The word that a use of it spells: for a constructor, the name of its class. */
  word: string;
  line: number;
}

/** About as many are parsed to resolve every member that one file uses. */
const CLASSES_USED_BY_A_FILE = 10;
const TRAIT_ALIAS = /\buse\s[^;{(]{1,500}\{[^}]{0,2000}\sas\s/i;

export function markedIn(
  codebase: Codebase,
  file: string,
  marker: MarkerKind,
): MarkedDeclaration[] {
  if (!codebase.content(file).mayMatter(marker.mark)) return [];
  const classes = codebase.classesIn(file);
  const globals = [...codebase.functionsIn(file), ...codebase.constantsIn(file)];
  const holders = [
    ...classes.filter((phpClass) => marker.read(phpClass, classSite(phpClass))),
    ...globals.filter((declared) => marker.read(declared, declared)),
  ].map(({ name, line }) => ({ symbol: name, name: shortName(name), word: shortName(name), line }));
  const members = classes.flatMap((phpClass) => {
    const marked = (list: Declaration[], prefix = '') =>
      list
        .filter((member) => marker.read(member, classSite(phpClass)))
        .map(({ name, line }) => ({
          symbol: memberSymbol(phpClass.name, prefix + name),
          name,
          word: name.startsWith('__') ? shortName(phpClass.name) : name,
          line,
        }));
    const { methods, constants, properties } = phpClass;
    return [...marked(methods), ...marked(constants), ...marked(properties, '$')];
  });
  return [...holders, ...members];
}

/** For a search through so many files. `undefined` if nothing at all can be marked. */
export function markedNames(
  codebase: Codebase,
  marker: MarkerKind,
  fileCount: number,
): NameFilter | undefined {
  const { vendor } = codebase;
  const hasMark = (file: string) => codebase.content(file).mayMatter(marker.mark);
  const ownFiles = projectFiles(codebase).filter(hasMark);
  if (vendor.isInstalled) {
    const files = [...ownFiles, ...vendor.eagerFiles().filter(hasMark)];
    const isGlobal = nameTest(codebase, files, marker, possibleGlobals);
    return (kind, name) => kind !== 'global' || isGlobal(name);
  }
  if (ownFiles.length === 0) return undefined;
  const isQuickerToResolve = fileCount * CLASSES_USED_BY_A_FILE < ownFiles.length;
  const tests = {
    class: nameTest(codebase, ownFiles, marker, possibleClasses),
    global: nameTest(codebase, ownFiles, marker, possibleGlobals),
    member: isQuickerToResolve ? () => true : memberTest(codebase, ownFiles, marker),
  };
  return (kind, name) => tests[kind](name);
}

/** Parses a file with a marker only when asked about a name that it may declare. */
function nameTest(
  codebase: Codebase,
  files: string[],
  marker: MarkerKind,
  possibleNames: (content: PhpContent) => string[],
): (name: string) => boolean {
  const index = once(() => {
    const filesByName = new Map<string, string[]>();
    for (const file of files) {
      for (const name of possibleNames(codebase.content(file))) {
        getOrCreate(filesByName, name, () => []).push(file);
      }
    }
    return filesByName;
  });
  const answers = new Map<string, Traced<boolean>>();
  const isMarked = (name: string) =>
    (index().get(name) ?? []).some((file) =>
      markedIn(codebase, file, marker).some((marked) => foldCase(marked.name) === name),
    );
  return (name) => remember(answers, foldCase(name), isMarked);
}

function possibleGlobals(content: PhpContent): string[] {
  return [...possibleFunctions(content), ...possibleConstants(content).map(foldCase)];
}

/** Parses all of the files: the text does not tell which of its words a marker belongs to. */
function memberTest(codebase: Codebase, files: string[], marker: MarkerKind) {
  const names = once(() => {
    const marked = files.flatMap((file) => [
      ...markedIn(codebase, file, marker),
      ...coveredMembers(codebase, file, marker),
    ]);
    return new Set([...marked.map(({ name }) => name), ...traitAliases(codebase)].map(foldCase));
  });
  return (name: string) => names().has(foldCase(name));
}

function coveredMembers(codebase: Codebase, file: string, marker: MarkerKind): { name: string }[] {
  if (!marker.coversMembers) return [];
  return codebase
    .classesIn(file)
    .filter((phpClass) => marker.read(phpClass, classSite(phpClass)))
    .flatMap((phpClass) => [
      ...methodsOf(phpClass),
      ...propertiesOf(phpClass),
      ...constantsOf(phpClass),
    ]);
}

/** The inputs, and the rest of what Composer loads from the project; without Composer, all of it. */
const projectFiles = memoize((codebase: Codebase): string[] => {
  const { snapshot, composer, vendor } = codebase;
  const paths = composer.autoloadPaths.length > 0 ? composer.autoloadPaths : [''];
  const others = paths
    .flatMap((path) => snapshot.candidates(path))
    .filter((file) => file.endsWith('.php') && !codebase.isInput(file) && !vendor.contains(file))
    .filter((file) => snapshot.kindOf(file));
  snapshot.preload(others);
  return [...codebase.files, ...others];
});

function traitAliases(codebase: Codebase): string[] {
  return codebase
    .filesThatMayMatter(TRAIT_ALIAS)
    .flatMap((file) => codebase.classesIn(file))
    .flatMap(({ traitRules }) => traitRules)
    .flatMap((rule) => (rule.kind === 'alias' && rule.alias ? rule.alias : []));
}
