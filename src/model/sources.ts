import { getOrCreate, groupBy, unique } from '../collections.js';
import type { FileFacts } from '../php/facts.js';
import { foldCase, namespaceOf, sameName, shortName } from '../php/names.js';
import type { Depth } from '../php/read.js';
import type { Snapshot } from '../source/snapshot.js';
import type { ClassOutline, PhpContent } from './content.js';
import type { FactStore } from './fact-store.js';
import {
  possibleClasses,
  possibleConstants,
  possibleFunctions,
  possibleSources,
} from './outline.js';
import type { Vendor } from './vendor.js';

export type DeclarationKind = 'classes' | 'functions' | 'constants';

export interface SourceFault {
  message: string;
  line: number;
}

/** A constant's own name is the one part of any name in which letter case counts. */
export function isNamed(kind: DeclarationKind, declared: string, wanted: string): boolean {
  return (
    sameName(declared, wanted) &&
    (kind !== 'constants' || shortName(declared) === shortName(wanted))
  );
}

/** The PHP files of one revision, and which of them declares a name. */
export class Sources {
  readonly unreadable = new Map<string, SourceFault>();
  readonly inputs: ReadonlySet<string>;
  /** In the order of `files`. */
  readonly inputContents: readonly PhpContent[];

  private readonly contents = new Map<string, PhpContent>();
  private readonly declaringFiles = new Map<string, string | undefined>();
  private readonly indexes = new Map<string, Map<string, string[]>>();
  private globalFiles?: string[];

  constructor(
    readonly snapshot: Snapshot,
    readonly files: readonly string[],
    readonly vendor: Vendor,
    readonly store: FactStore,
  ) {
    this.inputs = new Set(files);
    store.preload(snapshot, files);
    this.inputContents = files.map((file) => this.content(file));
  }

  content(file: string): PhpContent {
    let content = this.contents.get(file);
    if (!content) {
      const isInstalled = this.vendor.contains(file) && !this.snapshot.isFile(file);
      content = this.store.contentOf(isInstalled ? this.vendor.snapshot : this.snapshot, file);
      this.contents.set(file, content);
    }
    return content;
  }

  facts(file: string, depth: Depth): FileFacts {
    const facts = this.content(file).factsAt(depth);
    if (facts.error && this.snapshot.isFile(file)) this.unreadable.set(file, facts.error);
    return facts;
  }

  fileDeclaring(kind: DeclarationKind, name: string): string | undefined {
    const key = `${kind} ${kind === 'constants' ? name : foldCase(name)}`;
    return getOrCreate(this.declaringFiles, key, () => {
      for (const file of this.candidates(kind, name)) {
        if (this.declaredIn(file, kind, name).some((one) => isNamed(kind, one.name, name)))
          return file;
      }
      return undefined;
    });
  }

  outlineOf(file: string): ClassOutline[] {
    const content = this.content(file);
    if (content.outline) return content.outline;
    const { classes, error } = this.facts(file, 'declarations');
    return error ? [] : content.knowOutline(classes);
  }

  /** The inputs that may have a class that itself extends, implements or uses this one. */
  filesWithHeirsOf(name: string): readonly string[] {
    return this.index('sources', this.files, possibleSources).get(foldCase(shortName(name))) ?? [];
  }

  /** Leaves a file unparsed if it cannot declare the name. */
  private declaredIn(file: string, kind: DeclarationKind, name: string): { name: string }[] {
    const known = kind === 'classes' ? this.content(file).outline : undefined;
    if (known || !this.spellsNamespace(file, namespaceOf(name))) return known ?? [];
    return kind === 'classes' ? this.outlineOf(file) : this.facts(file, 'declarations')[kind];
  }

  /** Of two classes with one name, the one in a file of that name wins, and then the first. */
  private *candidates(kind: DeclarationKind, name: string): Iterable<string> {
    const short = foldCase(shortName(name));
    if (kind === 'classes') {
      const mayDeclare = (file: string) => possibleClasses(this.content(file)).includes(short);
      yield* this.inputsNamed(short).filter(mayDeclare);
      const declaring = this.index(kind, this.files, possibleClasses).get(short) ?? [];
      yield* declaring.filter((file) => stemOf(file) !== short);
      yield* this.vendor.filesForClass(name);
      yield* this.otherFilesNamed(short);
      return;
    }
    const files = (this.globalFiles ??= unique([...this.files, ...this.vendor.eagerFiles()]));
    yield* kind === 'functions'
      ? (this.index(kind, files, possibleFunctions).get(short) ?? [])
      : (this.index(kind, files, possibleConstants).get(shortName(name)) ?? []);
  }

  private spellsNamespace(file: string, namespace: string): boolean {
    const { text } = this.content(file);
    if (text.includes(namespace)) return true;
    // In any letter case, and perhaps in a string, where each backslash is written twice.
    const spelling = namespace.replace(/\W/g, (sign) => (sign === '\\' ? '\\\\{1,2}' : '.'));
    return new RegExp(spelling, 'i').test(text);
  }

  private inputsNamed(stem: string): string[] {
    return getOrCreate(this.indexes, 'inputs', () => groupBy(this.files, stemOf)).get(stem) ?? [];
  }

  /** Outside the inputs, a class is looked for in the files that are named after it. */
  private otherFilesNamed(stem: string): string[] {
    const index = getOrCreate(this.indexes, 'others', () => {
      const isOther = (file: string) =>
        file.endsWith('.php') && !this.inputs.has(file) && !this.vendor.contains(file);
      return groupBy(this.snapshot.candidates('').filter(isOther), stemOf);
    });
    return (index.get(stem) ?? []).filter((file) => this.snapshot.kindOf(file));
  }

  private index(
    name: string,
    files: readonly string[],
    namesIn: (content: PhpContent) => string[],
  ): Map<string, string[]> {
    return getOrCreate(this.indexes, name, () => {
      const index = new Map<string, string[]>();
      for (const file of files) {
        for (const declared of namesIn(this.content(file))) {
          getOrCreate(index, declared, () => []).push(file);
        }
      }
      return index;
    });
  }
}

function stemOf(file: string): string {
  const end = file.endsWith('.php') ? -'.php'.length : undefined;
  return foldCase(file.slice(file.lastIndexOf('/') + 1, end));
}
