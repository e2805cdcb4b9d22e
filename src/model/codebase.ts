import { getOrCreate } from '../collections.js';
import type { ComposerManifest } from '../config/composer.js';
import type {
  ClassFacts,
  ConstantFacts,
  FileFacts,
  FunctionFacts,
  NameScope,
} from '../php/facts.js';
import { foldCase } from '../php/names.js';
import type { Snapshot } from '../source/snapshot.js';
import type { PhpContent } from './content.js';
import { wordFinder } from './outline.js';
import { type DeclarationKind, isNamed, type SourceFault, type Sources } from './sources.js';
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

const GLOBAL_SCOPE: NameScope = { namespace: '', line: 1, imports: [] };
/** Syntax trees, with the types inferred in them, take about thirty times the room of their text. */
const MAX_KEPT_CHARACTERS = 15_000_000;

/**
 * The PHP code of one revision. Nothing is parsed until it is asked for. Look-ups reach beyond the
 * inputs, to the project's other files and to installed packages.
 */
export class Codebase {
  readonly snapshot: Snapshot;
  readonly vendor: Vendor;
  /** The PHP files in the inputs, sorted. */
  readonly files: readonly string[];
  /** The files that were asked for and could not be read. Adapters add their own, such as YAML. */
  readonly unreadable: Map<string, SourceFault>;

  /** See memo.ts. */
  readonly tables: Map<unknown, unknown>[] = [];

  private readonly classesByFile = new Map<string, PhpClass[]>();
  private readonly classesByName = new Map<string, PhpClass | null>();
  private readonly functionsByName = new Map<string, PhpFunction | undefined>();
  private readonly constantsByName = new Map<string, PhpGlobalConstant | undefined>();

  constructor(
    readonly sources: Sources,
    readonly composer: ComposerManifest,
  ) {
    this.snapshot = sources.snapshot;
    this.vendor = sources.vendor;
    this.files = sources.files;
    this.unreadable = sources.unreadable;
  }

  isInput(file: string): boolean {
    return this.sources.inputs.has(file);
  }

  content(file: string): PhpContent {
    return this.sources.content(file);
  }

  /** The inputs whose text matches. The pattern should be a constant: its answers are kept. */
  filesMatching(pattern: RegExp): string[] {
    return this.filesWhere((content) => content.contains(pattern));
  }

  /** See `PhpContent.mayMatter`. */
  filesThatMayMatter(sign: RegExp): string[] {
    return this.filesWhere((content) => content.mayMatter(sign));
  }

  /** The inputs that have one of these words. Whatever uses a class spells its short name. */
  filesMentioning(words: Iterable<string>): string[] {
    const wanted = [...words];
    return wanted.length === 0 ? [] : this.filesWhere(wordFinder(wanted));
  }

  declarations(file: string): FileFacts {
    return this.sources.facts(file, 'declarations');
  }

  /** The declarations again, now with bodies and top-level code. Several times dearer. */
  bodies(file: string): FileFacts {
    return this.sources.facts(file, 'bodies');
  }

  /** As `bodies`, for one use. */
  passingBodies(file: string): FileFacts {
    const facts = this.content(file).passingFactsAt('bodies');
    return facts.error ? this.bodies(file) : facts;
  }

  hasRoomForBodies(files: readonly string[]): boolean {
    const size = files.reduce((sum, file) => sum + this.content(file).text.length, 0);
    return size <= MAX_KEPT_CHARACTERS;
  }

  /** Parses files in full, so that the broken ones are among the `unreadable`. */
  tryReading(files: readonly string[]): void {
    const areKept = this.hasRoomForBodies(files);
    for (const file of files) {
      if (areKept) this.bodies(file);
      else this.passingBodies(file);
    }
  }

  /** Ties a class to this codebase. It serves anonymous classes too. */
  place(facts: ClassFacts, file: string): PhpClass {
    return Object.assign(this.placeIn(file, facts.scope), facts);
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

  /** Parses every input: prefer `filesThatMayMatter`. */
  allClasses(): PhpClass[] {
    return this.files.flatMap((file) => this.classesIn(file));
  }

  findClass(name: string): PhpClass | undefined {
    const known = this.classesByName.get(name);
    if (known !== undefined) return known ?? undefined;
    const found = this.find('classes', name, (file) => this.classesIn(file));
    this.classesByName.set(name, found ?? null);
    return found;
  }

  findFunction(name: string): PhpFunction | undefined {
    return getOrCreate(this.functionsByName, foldCase(name), () =>
      this.find('functions', name, (file) => this.functionsIn(file)),
    );
  }

  findConstant(name: string): PhpGlobalConstant | undefined {
    return getOrCreate(this.constantsByName, name, () =>
      this.find('constants', name, (file) => this.constantsIn(file)),
    );
  }

  protected fileDeclaring(kind: DeclarationKind, name: string): string | undefined {
    return this.sources.fileDeclaring(kind, name);
  }

  private filesWhere(test: (content: PhpContent) => boolean): string[] {
    const contents = this.sources.inputContents;
    return this.files.filter((_, index) => test(contents[index] as PhpContent));
  }

  private find<Found extends { name: string }>(
    kind: DeclarationKind,
    name: string,
    declaredIn: (file: string) => Found[],
  ): Found | undefined {
    const file = this.fileDeclaring(kind, name);
    return file === undefined
      ? undefined
      : declaredIn(file).find((found) => isNamed(kind, found.name, name));
  }

  private placeIn(file: string, scope: number): Placed {
    return { codebase: this, file, names: this.declarations(file).scopes[scope] ?? GLOBAL_SCOPE };
  }
}
