import { unique } from '../collections.js';
import { defaultPolicy } from '../config/load-policy.js';
import type { Policy } from '../config/policy.js';
import { projectEntries, type SymbolEntry } from '../docs/search/entries.js';
import type { SearchIndex } from '../docs/search/search-index.js';
import { GateError } from '../errors.js';
import { readCatalogue } from '../frameworks/index.js';
import type { Catalogue } from '../frameworks/catalogue.js';
import type { Revision } from '../frameworks/revision.js';
import { Codebase } from '../model/codebase.js';
import { Sources } from '../model/sources.js';
import { Project } from '../project/project.js';
import { Packages } from './packages.js';
import { stampOf } from './stamps.js';
import type { Workspace } from './workspace.js';

/** One revision with its packages, for one call. A file that cannot be read costs a warning. */
export class View {
  readonly project: Project;
  readonly packages: Packages;
  /** It reaches only the packages that are installed in the revision's version. */
  readonly codebase: Codebase;
  private readonly notes: string[] = [];
  private catalogue?: Catalogue;
  private ownIndex?: SearchIndex<SymbolEntry>;

  constructor(
    readonly workspace: Workspace,
    ref: string | undefined,
  ) {
    const options = workspace.optionsAt(ref);
    this.project = new Project(options);
    this.packages = new Packages(this.project);
    const { snapshot, files, composer } = this.project.codebase();
    this.codebase = new Codebase(
      new Sources(snapshot, files, this.packages.vendor(), options.store),
      composer,
    );
  }

  get revision(): Revision {
    const { codebase, project } = this;
    const catalogue = (this.catalogue ??= this.currentCatalogue());
    return { codebase, catalogue, config: project.settings.config, skipped: [] };
  }

  /** What can be searched for in the project itself. */
  get index(): SearchIndex<SymbolEntry> {
    return (this.ownIndex ??= this.workspace.indexOf(projectEntries(this.revision)));
  }

  warn(message: string): void {
    this.notes.push(message);
  }

  /** The fields that every answer ends with. Ask last: warnings arise as files are read. */
  provenance(): { commit: string | null; warnings: string[] } {
    const unreadable = [...this.codebase.unreadable].map(
      ([file, { line, message }]) =>
        `${this.project.reportedPath(file)}:${line} cannot be read, and is left out: ${message}`,
    );
    const warnings = [
      ...this.notes,
      ...this.packages.warnings,
      ...this.project.warnings,
      ...unreadable.sort(),
    ];
    return { commit: this.codebase.snapshot.commit, warnings: unique(warnings) };
  }

  /** Where a declaration stands, and in which package unless it is the project's own. */
  placeOf({ file, line }: { file: string; line: number }) {
    const holder = this.codebase.isInput(file) ? undefined : this.packages.holding(file);
    return {
      file: this.project.reportedPath(file),
      line,
      ...(holder && {
        package: { name: holder.name, version: holder.version, versionFrom: holder.versionFrom },
      }),
    };
  }

  policy(): Policy {
    try {
      return this.project.policy;
    } catch (error) {
      if (!(error instanceof GateError)) throw error;
      this.warn(`The default policy stands in for a broken one: ${error.message}`);
      return defaultPolicy();
    }
  }

  private currentCatalogue(): Catalogue {
    const { codebase, project, packages } = this;
    const { snapshot, files } = codebase;
    const { guards } = this.policy();
    // Routes and guards can stand in any file, not only in the inputs.
    const stamps = unique([...snapshot.list(''), ...files])
      .filter((file) => snapshot.isFile(file))
      .map((file) => `${file} ${stampOf(file, snapshot, project.folder)}`);
    const key = [stamps, files, packages.all, guards];
    const { catalogue, unreadable } = this.workspace.catalogueFor(key, () => ({
      catalogue: readCatalogue(codebase, guards),
      unreadable: new Map(codebase.unreadable),
    }));
    unreadable.forEach((fault, file) => codebase.unreadable.set(file, fault));
    return catalogue;
  }
}
