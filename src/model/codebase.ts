import { posix } from 'node:path';
import { getOrCreate, groupBy, sortedBy, unique } from '../collections.js';
import type { ComposerManifest } from '../config/composer.js';
import type {
  ClassFacts,
  ConstantFacts,
  FileFacts,
  FunctionFacts,
  NameScope,
} from '../php/facts.js';
import { foldCase, namespaceOf, sameName, shortName } from '../php/names.js';
import type { Depth } from '../php/read.js';
import type { Snapshot } from '../source/snapshot.js';
import type { FactStore, PhpContent } from './fact-store.js';
import { possibleClasses, possibleFunctions, wordFinder } from './outline.js';
import type { Vendor } from './vendor.js';

/** Where a declaration stands. */
export interface Placed {
  codebase: Codebase;
  file: string;
  /** The namespace and the imports around it. */
  names: NameScope;
}

export type PhpClass = ClassFacts & Placed;
export type PhpFunction = FunctionFacts & Placed;
export type PhpGlobalConstant = ConstantFacts & Placed;

export interface SourceFault {
  message: string;
  line: number;
}

const GLOBAL_SCOPE: NameScope = { namespace: '', line: 1, imports: [] };

/**
 * The PHP code of one revision. Nothing is parsed until it is asked for. Look-ups reach beyond the
 * inputs, to the project's other files and to installed packages.
 */
export class Codebase {
  /** The files that were asked for and could not be read. Adapters add their own, such as YAML. */
  readonly unreadable = new Map<string, SourceFault>();

  private readonly inputs: Set<string>;
  private readonly contents = new Map<string, PhpContent>();
  private readonly classesByFile = new Map<string, PhpClass[]>();
  private readonly classesByName = new Map<string, PhpClass | undefined>();
  private readonly functionsByName = new Map<string, PhpFunction | undefined>();
  private readonly constantsByName = new Map<string, PhpGlobalConstant | undefined>();
  private readonly indexes = new Map<string, Map<string, string[]>>();
  private globalFiles?: string[];

  constructor(
    readonly snapshot: Snapshot,
    /** The PHP files in the inputs, sorted. */
    readonly files: readonly string[],
    readonly composer: ComposerManifest,
    readonly vendor: Vendor,
    private readonly store: FactStore,
  ) {
    this.inputs = new Set(files);
    store.preload(snapshot, files);
    for (const file of files) this.content(file);
  }

  isInput(file: string): boolean {
    return this.inputs.has(file);
  }

  content(file: string): PhpContent {
    return getOrCreate(this.contents, file, () => {
      const isInstalled = this.vendor.contains(file) && !this.snapshot.isFile(file);
      return this.store.contentOf(isInstalled ? this.vendor.snapshot : this.snapshot, file);
    });
  }

  /** The inputs whose text matches. Results are remembered for each pattern object. */
  filesMatching(pattern: RegExp): string[] {
    return this.files.filter((file) => this.content(file).contains(pattern));
  }

  /** The inputs that have one of these words. Whatever uses a class spells its short name. */
  filesMentioning(words: Iterable<string>): string[] {
    const isMentionedIn = wordFinder(words);
    return this.files.filter((file) => isMentionedIn(this.content(file).text));
  }

  declarations(file: string): FileFacts {
    return this.facts(file, 'declarations');
  }

  /** The declarations again, now with bodies and top-level code. Several times dearer. */
  bodies(file: string): FileFacts {
    return this.facts(file, 'bodies');
  }

  /** Says that these files are about to be parsed, in this order, so that other threads can help. */
  readAhead(files: readonly string[], depth: Depth): void {
    this.store.readAhead(
      files.map((file) => this.content(file)),
      depth,
    );
  }

  /** Ties a class to this codebase. It serves anonymous classes too. */
  place(facts: ClassFacts, file: string): PhpClass {
    return { ...facts, ...this.placeIn(file, facts.scope) };
  }

  classesIn(file: string): PhpClass[] {
    return getOrCreate(this.classesByFile, file, () =>
      this.declarations(file).classes.map((facts) => this.place(facts, file)),
    );
  }

  functionsIn(file: string): PhpFunction[] {
    const { functions } = this.declarations(file);
    return functions.map((facts) => ({ ...facts, ...this.placeIn(file, facts.scope) }));
  }

  constantsIn(file: string): PhpGlobalConstant[] {
    const { constants, scopes } = this.declarations(file);
    return constants.map((facts) => {
      const scope = scopes.findLastIndex(({ line }) => line <= facts.line);
      return { ...facts, ...this.placeIn(file, scope) };
    });
  }

  /** Parses every input: prefer `filesMatching`. */
  allClasses(): PhpClass[] {
    return this.classesInAll(this.files);
  }

  classesInAll(files: readonly string[]): PhpClass[] {
    this.readAhead(files, 'declarations');
    return files.flatMap((file) => this.classesIn(file));
  }

  /** Of two classes with one name, the one in a file of that name wins, and then the first. */
  findClass(name: string): PhpClass | undefined {
    return getOrCreate(this.classesByName, foldCase(name), () => {
      const search = (files: string[]) =>
        findFirst(files, (file) =>
          this.classesIn(file).find((found) => sameName(found.name, name)),
        );
      const short = foldCase(shortName(name));
      const declaring = this.index('classes', this.files, possibleClasses).get(short) ?? [];
      return (
        search(
          this.likely(
            sortedBy(declaring, (file) => Number(stemOf(file) !== short)),
            name,
          ),
        ) ??
        search(this.vendor.filesForClass(name)) ??
        search(this.likely(this.otherFilesNamed(short), name))
      );
    });
  }

  findFunction(name: string): PhpFunction | undefined {
    return getOrCreate(this.functionsByName, foldCase(name), () => {
      const index = this.index('functions', this.filesWithGlobals(), possibleFunctions);
      return findFirst(this.likely(index.get(foldCase(shortName(name))) ?? [], name), (file) =>
        this.functionsIn(file).find((found) => sameName(found.name, name)),
      );
    });
  }

  findConstant(name: string): PhpGlobalConstant | undefined {
    return getOrCreate(this.constantsByName, name, () => {
      const short = shortName(name);
      const assignment = new RegExp(String.raw`(?<![\w$:>])${short}\s*(=(?![=>])|/[*/]|#)`);
      const files = this.filesWithGlobals().filter((file) =>
        assignment.test(this.content(file).text),
      );
      return findFirst(files, (file) =>
        this.constantsIn(file).find(
          (found) => shortName(found.name) === short && sameName(found.name, name),
        ),
      );
    });
  }

  private facts(file: string, depth: Depth): FileFacts {
    const facts = this.content(file).factsAt(depth);
    if (facts.error && this.snapshot.isFile(file)) this.unreadable.set(file, facts.error);
    return facts;
  }

  private placeIn(file: string, scope: number): Placed {
    return { codebase: this, file, names: this.declarations(file).scopes[scope] ?? GLOBAL_SCOPE };
  }

  /** Drops the files that do not spell the namespace, and so cannot declare the name. */
  private likely(files: string[], name: string): string[] {
    const namespace = foldCase(namespaceOf(name));
    return files.filter((file) => {
      const { text } = this.content(file);
      return text.includes(namespaceOf(name)) || foldCase(text).includes(namespace);
    });
  }

  /** Outside the inputs, a class is looked for in the files that are named after it. */
  private otherFilesNamed(stem: string): string[] {
    const index = getOrCreate(this.indexes, 'others', () => {
      const isOther = (file: string) =>
        file.endsWith('.php') && !this.isInput(file) && !this.vendor.contains(file);
      return groupBy(this.snapshot.list('').filter(isOther), stemOf);
    });
    return index.get(stem) ?? [];
  }

  private filesWithGlobals(): string[] {
    return (this.globalFiles ??= unique([...this.files, ...this.vendor.eagerFiles()]));
  }

  private index(
    name: string,
    files: readonly string[],
    namesIn: (content: PhpContent) => string[],
  ): Map<string, string[]> {
    return getOrCreate(this.indexes, name, () => {
      const index = new Map<string, string[]>();
      for (const file of files) {
        for (const declared of new Set(namesIn(this.content(file)))) {
          getOrCreate(index, declared, () => []).push(file);
        }
      }
      return index;
    });
  }
}

function stemOf(file: string): string {
  return foldCase(posix.basename(file, '.php'));
}

function findFirst<Found>(files: string[], find: (file: string) => Found | undefined) {
  for (const file of files) {
    const found = find(file);
    if (found) return found;
  }
  return undefined;
}
