// Tells from the text of files which names can be marked, so that few uses need resolving.

import { getOrCreate, memoize, unique } from '../../collections.js';
import type { Declaration } from '../../php/facts.js';
import { foldCase, shortName } from '../../php/names.js';
import type { Codebase } from '../codebase.js';
import type { PhpContent } from '../content.js';
import { constantsOf, methodsOf, propertiesOf } from '../members.js';
import { possibleClasses } from '../outline.js';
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

/** A name after `->`, `::` or a backslash is used there, not declared. */
const UNQUALIFIED_WORD = /(?<![\w\u0080-\uffff\\]|->|::)[\w\u0080-\uffff]+/g;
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

/** `undefined` if nothing at all can be marked. */
export function markedNames(codebase: Codebase, marker: MarkerKind): NameFilter | undefined {
  const { vendor } = codebase;
  const hasMark = (file: string) => codebase.content(file).mayMatter(marker.mark);
  const ownFiles = projectFiles(codebase).filter(hasMark);
  if (!vendor.isInstalled) {
    if (ownFiles.length === 0) return undefined;
    const isMarked = nameTest(codebase, ownFiles, marker);
    const aliases = traitAliases(codebase);
    return (kind, name) =>
      isMarked(kind, name) || (kind === 'member' && aliases.has(foldCase(name)));
  }
  const isMarked = nameTest(
    codebase,
    [...ownFiles, ...vendor.eagerFiles().filter(hasMark)],
    marker,
  );
  return (kind, name) => kind !== 'global' || isMarked(kind, name);
}

/** Parses a file with a marker only when asked about a name that it may declare. */
function nameTest(codebase: Codebase, files: string[], marker: MarkerKind): NameFilter {
  const index = memoize((namesIn: (content: PhpContent) => string[]) => {
    const filesByName = new Map<string, string[]>();
    for (const file of files) {
      for (const name of namesIn(codebase.content(file))) {
        getOrCreate(filesByName, name, () => []).push(file);
      }
    }
    return filesByName;
  });
  const marked = new Map<string, string[]>();
  const markedNamesIn = (file: string) =>
    getOrCreate(marked, file, () =>
      [...markedIn(codebase, file, marker), ...coveredMembers(codebase, file, marker)].map(
        ({ name }) => foldCase(name),
      ),
    );
  return (kind, written) => {
    const name = foldCase(written);
    const candidates = index(kind === 'class' ? possibleClasses : possibleMembers).get(name) ?? [];
    return candidates.some((file) => markedNamesIn(file).includes(name));
  };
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

const possibleMembers = memoize(({ text }: PhpContent) =>
  unique(text.match(UNQUALIFIED_WORD) ?? []).map(foldCase),
);

/** The inputs, and the rest of what Composer loads from the project; without Composer, all of it. */
const projectFiles = memoize((codebase: Codebase): string[] => {
  const { snapshot, composer, vendor } = codebase;
  const paths = composer.autoloadPaths.length > 0 ? composer.autoloadPaths : [''];
  const others = paths
    .flatMap((path) => snapshot.list(path))
    .filter((file) => file.endsWith('.php') && !codebase.isInput(file) && !vendor.contains(file));
  snapshot.preload(others);
  return [...codebase.files, ...others];
});

function traitAliases(codebase: Codebase): Set<string> {
  const rules = codebase
    .filesThatMayMatter(TRAIT_ALIAS)
    .flatMap((file) => codebase.classesIn(file))
    .flatMap(({ traitRules }) => traitRules);
  return new Set(
    rules.flatMap((rule) => (rule.kind === 'alias' && rule.alias ? foldCase(rule.alias) : [])),
  );
}
