import { getOrCreate, remember } from '../collections.js';
import type { ComposerManifest } from '../config/composer.js';
import {
  type ClassFacts,
  type ConstantFacts,
  directSources,
  type FileFacts,
  type FunctionFacts,
  type NameScope,
} from '../php/facts.js';
import { foldCase } from '../php/names.js';
import type { Depth } from '../php/read.js';
import type { Snapshot } from '../source/snapshot.js';
import { type Dependency, note, noteUntraceable, type Traced, untraced } from '../tracing.js';
import type { PhpContent } from './content.js';
import { wordFinder } from './outline.js';
import {
  restOnClassesIn,
  restOnDeclaration,
  restOnHeirs,
  restOnInputs,
  restOnInstalled,
  restOnManifest,
  restOnMatches,
  restOnMentions,
  restOnSnapshot,
  restOnText,
} from './questions.js';
import type { ResultTable } from './reuse.js';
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

interface Lookup<Found> {
  found: Found | undefined;
  dependency: Dependency;
}

const GLOBAL_SCOPE: NameScope = { namespace: '', line: 1, imports: [] };
/** Syntax trees, with the types inferred in them, take about thirty times the room of their text. */
const MAX_KEPT_CHARACTERS = 15_000_000;

/**
 * The PHP code of one revision. Nothing is parsed until it is asked for. Look-ups reach beyond the
 * inputs, to the project's other files and to installed packages. Whatever is read through it is
 * noted, so that results can be reused: see reuse.ts.
 */
export class Codebase {
  readonly snapshot: Snapshot;
  /** The disk that packages are installed on. */
  readonly installed: Snapshot;
  readonly vendor: Vendor;

  /** See memo.ts. */
  readonly tables: Map<unknown, unknown>[] = [];
  /** By question. See dependencies.ts. */
  readonly dependencies = new Map<string, Dependency>();

  private readonly classesByFile = new Map<string, Traced<PhpClass[]>>();
  private readonly classesByName = new Map<string, Lookup<PhpClass>>();
  private readonly functionsByName = new Map<string, Lookup<PhpFunction>>();
  private readonly constantsByName = new Map<string, Lookup<PhpGlobalConstant>>();

  constructor(
    private readonly code: Sources,
    private readonly manifest: ComposerManifest,
  ) {
    this.snapshot = code.snapshot.watched((read, path) => restOnSnapshot[read](this, path));
    this.installed = code.vendor.snapshot.watched((read, path) =>
      restOnInstalled[read](this, path),
    );
    this.vendor = code.vendor;
  }

  /** What is read through it is not noted, so work that does that is not reused. */
  get sources(): Sources {
    noteUntraceable();
    return this.code;
  }

  get composer(): ComposerManifest {
    restOnManifest(this);
    return this.manifest;
  }

  /** The PHP files in the inputs, sorted. */
  get files(): readonly string[] {
    restOnInputs(this);
    return this.code.files;
  }

  /** The files that were asked for and could not be read. Adapters add their own, such as YAML. */
  get unreadable(): Map<string, SourceFault> {
    return this.sources.unreadable;
  }

  isInput(file: string): boolean {
    restOnInputs(this);
    return this.code.inputs.has(file);
  }

  /** `name` must tell apart all that is given to the work by other ways than this codebase. */
  results(name: string): ResultTable {
    return this.code.store.results(`${name} ${this.vendor.folder}`);
  }

  content(file: string): PhpContent {
    restOnText(this, file);
    return this.code.content(file);
  }

  /** The inputs whose text matches. The pattern should be a constant: its answers are kept. */
  filesMatching(pattern: RegExp): string[] {
    restOnMatches(this, String(pattern));
    return this.filesWhere((content) => content.contains(pattern));
  }

  /** See `PhpContent.mayMatter`. */
  filesThatMayMatter(sign: RegExp): string[] {
    restOnMatches(this, String(sign));
    return this.filesWhere((content) => content.mayMatter(sign));
  }

  /** The inputs that have one of these words. Whatever uses a class spells its short name. */
  filesMentioning(words: Iterable<string>): string[] {
    const wanted = [...words];
    if (wanted.length === 0) return [];
    restOnMentions(this, JSON.stringify(wanted));
    return this.filesWhere(wordFinder(wanted));
  }

  /** Some of them may have none. */
  filesWithHeirsOf(name: string): readonly string[] {
    restOnHeirs(this, name);
    return this.code.filesWithHeirsOf(name);
  }

  declarations(file: string): FileFacts {
    return this.factsOf(file, 'declarations');
  }

  /** The declarations again, now with bodies and top-level code. Several times dearer. */
  bodies(file: string): FileFacts {
    return this.factsOf(file, 'bodies');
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
    const doubtful = files.filter((file) => !this.content(file).isKnownSound);
    const areKept = this.hasRoomForBodies(doubtful);
    for (const file of doubtful) {
      if (areKept) this.bodies(file);
      else this.passingBodies(file);
    }
  }

  /** Ties a class to this codebase. It serves anonymous classes too. */
  place(facts: ClassFacts, file: string): PhpClass {
    for (const { name } of directSources(facts)) restOnDeclaration.classes(this, name);
    return Object.assign(this.placeIn(file, facts.scope), facts);
  }

  classesIn(file: string): PhpClass[] {
    return remember(this.classesByFile, file, () => {
      restOnClassesIn(this, file);
      return untraced(() =>
        this.declarations(file).classes.map((facts) =>
          Object.assign(this.placeIn(file, facts.scope), facts),
        ),
      );
    });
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
    return restOn(this.lookUpClass(name));
  }

  /** For one of a class's `directSources`, on which whoever has the class rests already. */
  findSource(name: string): PhpClass | undefined {
    return this.lookUpClass(name).found;
  }

  findFunction(name: string): PhpFunction | undefined {
    const lookUp = () => this.lookUp('functions', name, (file) => this.functionsIn(file));
    return restOn(getOrCreate(this.functionsByName, foldCase(name), lookUp));
  }

  findConstant(name: string): PhpGlobalConstant | undefined {
    const lookUp = () => this.lookUp('constants', name, (file) => this.constantsIn(file));
    return restOn(getOrCreate(this.constantsByName, name, lookUp));
  }

  protected fileDeclaring(kind: DeclarationKind, name: string): string | undefined {
    return this.code.fileDeclaring(kind, name);
  }

  private factsOf(file: string, depth: Depth): FileFacts {
    restOnText(this, file);
    const facts = this.code.facts(file, depth);
    // A reused result would not put the file among the unreadable.
    if (facts.error) noteUntraceable();
    return facts;
  }

  private filesWhere(test: (content: PhpContent) => boolean): string[] {
    const { files, inputContents } = this.code;
    return files.filter((_, index) => test(inputContents[index] as PhpContent));
  }

  private lookUpClass(name: string): Lookup<PhpClass> {
    let lookup = this.classesByName.get(name);
    if (!lookup) {
      lookup = this.lookUp('classes', name, (file) => this.classesIn(file));
      this.classesByName.set(name, lookup);
    }
    return lookup;
  }

  private lookUp<Found extends { name: string }>(
    kind: DeclarationKind,
    name: string,
    declaredIn: (file: string) => Found[],
  ): Lookup<Found> {
    return untraced(() => {
      const file = this.fileDeclaring(kind, name);
      const declared = file === undefined ? [] : declaredIn(file);
      const found = declared.find((one) => isNamed(kind, one.name, name));
      return { found, dependency: restOnDeclaration[kind](this, name) };
    });
  }

  private placeIn(file: string, scope: number): Placed {
    return { codebase: this, file, names: this.declarations(file).scopes[scope] ?? GLOBAL_SCOPE };
  }
}

function restOn<Found>({ found, dependency }: Lookup<Found>): Found | undefined {
  note(dependency);
  return found;
}
