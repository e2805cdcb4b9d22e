// What can be asked of a codebase. See dependencies.ts.

import type { Snapshot, SnapshotRead } from '../source/snapshot.js';
import type { Codebase } from './codebase.js';
import { defineQuestion, digestOf, digestOfData } from './dependencies.js';
import type { DeclarationKind } from './sources.js';

/** A class has members from other files, so whoever has one rests on all of those. */
function lineageDigest({ sources }: Codebase, file: string): string {
  const lineage = new Set([file]);
  let text = '';
  for (const current of lineage) {
    text += `${current}\0${sources.content(current).id}`;
    for (const name of sources.outlineOf(current).flatMap((one) => one.sources)) {
      const found = sources.fileDeclaring('classes', name);
      if (found !== undefined) lineage.add(found);
      text += `\0${found ?? ''}`;
    }
    text += '\n';
  }
  return digestOf(text);
}

export const restOnText = defineQuestion('text', ({ sources }, file) => sources.content(file).id);

export const restOnClassesIn = defineQuestion('classes', lineageDigest);

function declarationQuestion(word: string, kind: DeclarationKind) {
  return defineQuestion(word, (codebase, name) => {
    const { sources } = codebase;
    const file = sources.fileDeclaring(kind, name);
    if (file === undefined) return '';
    if (kind === 'classes') return restOnClassesIn(codebase, file).answer;
    return `${file} ${sources.content(file).id}`;
  });
}

export const restOnDeclaration = {
  classes: declarationQuestion('class', 'classes'),
  functions: declarationQuestion('function', 'functions'),
  constants: declarationQuestion('constant', 'constants'),
};

export const restOnHeirs = defineQuestion('heirs', ({ sources }, name) =>
  digestOf(sources.filesWithHeirsOf(name).join('\0')),
);

function patternFrom(text: string): RegExp {
  const end = text.lastIndexOf('/');
  return new RegExp(text.slice(1, end), text.slice(end + 1));
}

export const restOnMatches = defineQuestion('matches', (codebase, pattern) =>
  digestOfData(codebase.filesMatching(patternFrom(pattern))),
);

export const restOnMentions = defineQuestion('mentions', (codebase, words) =>
  digestOfData(codebase.filesMentioning(JSON.parse(words) as string[])),
);

export const restOnInputs = defineQuestion('inputs', ({ files }) => digestOfData(files));

export const restOnManifest = defineQuestion('manifest', ({ composer }) => digestOfData(composer));

function snapshotQuestions(prefix: string, snapshotOf: (codebase: Codebase) => Snapshot) {
  const define = (read: SnapshotRead, answer: (snapshot: Snapshot, path: string) => string) =>
    defineQuestion(prefix + read, (codebase, path) => answer(snapshotOf(codebase), path));
  return {
    kind: define('kind', (snapshot, path) => snapshot.kindOf(path) ?? ''),
    bytes: define('bytes', (snapshot, path) =>
      snapshot.kindOf(path) ? snapshot.contentId(path) : '',
    ),
    list: define('list', (snapshot, path) => digestOfData(snapshot.list(path))),
    candidates: define('candidates', (snapshot, path) => digestOfData(snapshot.candidates(path))),
  };
}

export const restOnSnapshot = snapshotQuestions('', ({ sources }) => sources.snapshot);

export const restOnInstalled = snapshotQuestions(
  'installed-',
  ({ sources }) => sources.vendor.snapshot,
);

/** On all that this codebase has read of the installed packages. */
export function restOnInstallation(codebase: Codebase): void {
  for (const [read, paths] of codebase.vendor.reads) {
    for (const path of paths) restOnInstalled[read](codebase, path);
  }
}
