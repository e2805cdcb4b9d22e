// Installed packages can hold tens of thousands of files. Their text picks the few to be parsed.

import { posix } from 'node:path';
import { sortedBy, unique } from '../collections.js';
import { COMPOSER_FILE, parseComposerManifest } from '../config/composer.js';
import { isStopWord, rootOf, wordsOf } from '../docs/search/words.js';
import { GateError } from '../errors.js';
import { decodePhp } from '../php/decode.js';
import { MAX_FILE_BYTES } from '../php/limits.js';
import { isPhpFile } from '../project/php-files.js';
import type { Snapshot } from '../source/snapshot.js';
import type { Package } from './packages.js';
import { stampOf } from './stamps.js';

const DECLARED = /\b(?:class|interface|trait|enum|function|const|case) +&?([\p{L}\p{N}_]+)/gu;
const TESTS = /\/tests\//i;

const POINTS = { fileName: 8, name: 4, inFileName: 3, inName: 2, inText: 1, allWords: 10 };

/** In lower case. */
interface FileText {
  /** Changes when the file does. */
  stamp: string;
  stem: string;
  /** What it seems to declare, each between spaces. */
  names: string;
  text: string;
}

export class PackageTexts {
  private readonly known = new Map<string, FileText>();

  /** The files that are likely to hold what a query asks for, the likeliest first. */
  likelyFiles(query: string, packages: Package[], snapshot: Snapshot, project: string): string[] {
    const words = tellingWords(query);
    const files = packages.flatMap(({ folder }) => codeFiles(snapshot, folder));
    this.refresh(files, snapshot, project);
    const rated = files.flatMap((file) => {
      const text = this.known.get(file);
      return text ? [{ file, points: pointsFor(words, text), length: text.stem.length }] : [];
    });
    return sortedBy(
      rated.filter(({ points }) => points > 0),
      ({ points }) => -points,
      ({ length }) => length,
    ).map(({ file }) => file);
  }

  private refresh(files: string[], snapshot: Snapshot, project: string): void {
    const stale = files
      .map((file) => ({ file, stamp: stampOf(file, snapshot, project) }))
      .filter(({ file, stamp }) => this.known.get(file)?.stamp !== stamp);
    snapshot.preload(stale.map(({ file }) => file));
    for (const { file, stamp } of stale) {
      const bytes = snapshot.size(file) > MAX_FILE_BYTES ? undefined : snapshot.read(file);
      const text = bytes ? decodePhp(bytes).toLowerCase() : '';
      const names = Array.from(text.matchAll(DECLARED), ([, name]) => name);
      this.known.set(file, {
        stamp,
        stem: posix.basename(file, '.php').toLowerCase(),
        names: ` ${names.join(' ').replaceAll('_', '')} `,
        text: names.length > 0 ? text : '',
      });
    }
  }
}

function tellingWords(query: string): string[] {
  const words = wordsOf(query.toLowerCase());
  return words.every(isStopWord) ? words : words.filter((word) => !isStopWord(word));
}

function codeFiles(snapshot: Snapshot, folder: string): string[] {
  const roots = autoloadPaths(snapshot, folder).map((path) => posix.join(folder, path));
  return unique(
    (roots.length > 0 ? roots : [folder]).flatMap((root) => snapshot.list(root)),
  ).filter(
    (file) => isPhpFile(file) && snapshot.isFile(file) && !TESTS.test(file.slice(folder.length)),
  );
}

function autoloadPaths(snapshot: Snapshot, folder: string): string[] {
  try {
    return parseComposerManifest(snapshot.read(`${folder}/${COMPOSER_FILE}`)).autoloadPaths;
  } catch (error) {
    if (error instanceof GateError) return [];
    throw error;
  }
}

function pointsFor(words: string[], file: FileText): number {
  if (file.text === '') return 0;
  const points = words.map(
    (word) => pointsForWord(word, file) || pointsForWord(rootOf(word), file),
  );
  const sum = points.reduce((total, more) => total + more, 0);
  if (points.includes(0)) return points.some((some) => some > POINTS.inText) ? sum : 0;
  const asOneName = words.length > 1 ? pointsForWord(words.join(''), file) : 0;
  return sum + asOneName * words.length + POINTS.allWords;
}

function pointsForWord(word: string, { stem, names, text }: FileText): number {
  if (stem === word) return POINTS.fileName;
  if (names.includes(` ${word} `)) return POINTS.name;
  if (stem.includes(word)) return POINTS.inFileName;
  if (names.includes(word)) return POINTS.inName;
  return text.includes(word) ? POINTS.inText : 0;
}
