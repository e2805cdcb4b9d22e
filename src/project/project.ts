import { isDeepStrictEqual } from 'node:util';
import { once, unique } from '../collections.js';
import { parseComposerManifest } from '../config/composer.js';
import { defaultPolicy, loadPolicy } from '../config/load-policy.js';
import type { Policy } from '../config/policy.js';
import { DEFAULT_CONFIG } from '../config/signal-config.js';
import { GateError } from '../errors.js';
import { readCatalogue } from '../frameworks/index.js';
import type { Revision } from '../frameworks/revision.js';
import { Codebase } from '../model/codebase.js';
import { FactStore } from '../model/fact-store.js';
import { Sources } from '../model/sources.js';
import { Vendor } from '../model/vendor.js';
import type { CheckOptions, ProjectOptions } from '../options.js';
import type { Memory } from '../source/memory.js';
import type { Snapshot } from '../source/snapshot.js';
import { checkInputs } from './inputs.js';
import { misnamedPolicyWarnings } from './misnamed-policy.js';
import { filesMovedOut, movedWithinExclusions, type Scope, selectFiles } from './scope.js';
import { Layout, type Settings } from './settings.js';

/** A process that answers many questions keeps one store, and so parses each content once. */
export type SharedOptions = ProjectOptions & { store?: FactStore; memory?: Memory };

interface Terms {
  settings: Settings;
  policy: Policy;
}

export interface Base {
  snapshot: Snapshot;
  own: Terms;
  /** What the change is judged by: the base's own, unless another commit was named for them. */
  inForce: Terms;
}

/** A project, opened for one run: it finds the settings and gives the revisions to be read. */
export class Project {
  readonly layout: Layout;
  readonly settings: Settings;
  readonly warnings: string[];
  private readonly store: FactStore;
  private loadedPolicy?: Policy;

  constructor(private readonly options: SharedOptions) {
    this.layout = new Layout(options);
    const { location } = this.layout;
    this.settings = this.layout.settingsOf(location.head);
    this.warnings = [...this.layout.warnings];
    const cache = options.cache === false ? undefined : location.openCache();
    if (options.memory) location.remember(options.memory);
    this.store = options.store ?? new FactStore(cache, options.onProgress);
  }

  /** The project's folder on disk. */
  get folder(): string {
    return this.layout.location.folder;
  }

  /** The head's policy. */
  get policy(): Policy {
    const { location, policyFile } = this.layout;
    if (!this.loadedPolicy && !this.layout.read(location.head, policyFile)) {
      if (this.options.policy) {
        throw new GateError(
          `The policy ${this.options.policy} does not exist. Correct the path, or name none.`,
        );
      }
      const misnamed = policyFile.replace(/\.yml$/, '.yaml');
      if (location.head.kindOf(misnamed)) {
        throw new GateError(`${misnamed} would not be read. Rename it to ${policyFile}.`);
      }
      this.warnings.push(...misnamedPolicyWarnings(location, policyFile));
    }
    return (this.loadedPolicy ??= this.policyIn(location.head));
  }

  /** The head's code alone, or other files and folders in place of its inputs. */
  codebase(inputs?: string[]): Codebase {
    if (!inputs) this.requireInputs({ mayBeEmpty: true });
    const scope = this.scopeOf(this.settings);
    const chosen = inputs ? { ...scope, inputs, exclude: [] } : scope;
    return this.open(this.layout.location.head, this.settings, chosen).codebase;
  }

  /** The head, with what the adapters find in it. */
  revision({ mayBeEmpty = false } = {}): Revision {
    this.requireInputs({ mayBeEmpty });
    const opened = this.open(this.layout.location.head, this.settings, this.scopeOf(this.settings));
    return this.describe(opened, this.policy);
  }

  /** The commit that the head is compared with. */
  base({ base, mergeBase = true, policyFrom }: CheckOptions & { base: string }): Base {
    const { location } = this.layout;
    const repository = location.requireRepository();
    const snapshot = location.snapshotAt(
      mergeBase ? repository.mergeBase(base, this.options.head) : base,
    );
    const own = this.termsAt(snapshot);
    return {
      snapshot,
      own,
      inForce: policyFrom ? this.termsAt(location.snapshotAt(policyFrom)) : own,
    };
  }

  /** Both revisions, read with the inputs of both and with the exclusions and guards of the base. */
  revisions({ snapshot, own, inForce }: Base): { base: Revision; head: Revision } {
    const { settings, policy } = inForce;
    this.requireInputs({ mayBeEmpty: false });
    const inputs = unique(
      [own.settings, settings, this.settings].flatMap(({ config }) => config.inputs),
    );
    const scope = { ...this.scopeOf(settings), inputs };
    scope.stillExcluded = movedWithinExclusions(
      { snapshot, exclude: scope.exclude },
      { snapshot: this.layout.location.head, exclude: this.settings.config.exclude },
      inputs,
    );
    // The head comes first: on disk its files are cheaper to get, and the base shares most of them.
    let head = this.open(this.layout.location.head, this.settings, scope);
    const base = this.open(snapshot, own.settings, scope);

    const movedOut = filesMovedOut(base.codebase, head.codebase);
    if (movedOut.length > 0) {
      head = this.open(this.layout.location.head, this.settings, scope, movedOut);
    }
    for (const file of movedOut) {
      this.warnings.push(
        `${file} has moved out of the inputs. It is checked this time, but no longer once merged.`,
      );
    }
    const baseRevision = { ...base, catalogue: readCatalogue(base.codebase, policy.guards) };
    const headRevision = this.describe(head, policy, baseRevision.catalogue.frameworks);
    const ownScope = this.scopeOf(this.settings);
    if (
      movedOut.length > 0 ||
      !isDeepStrictEqual([scope, policy.guards], [ownScope, this.policy.guards])
    ) {
      const ownCodebase = once(() => this.codebase());
      headRevision.ownCodebase = ownCodebase;
      headRevision.ownCatalogue = () => readCatalogue(ownCodebase(), this.policy.guards);
    }
    return { base: baseRevision, head: headRevision };
  }

  /** A path from the project's folder, as reports give it. */
  reportedPath(file: string, snapshot = this.layout.location.head): string {
    return this.layout.location.repository ? snapshot.locate(file) : file;
  }

  /** Keeps what was read for the next run. */
  close(): void {
    this.store.close();
  }

  private policyIn(snapshot: Snapshot): Policy {
    const { location } = this.layout;
    const policyFile = this.layout.policyFileIn(snapshot);
    // No base has a file that git does not keep. Only a policy that is such a file may extend one.
    const isKept = (file: string) => !location.isOutside(file) && Boolean(snapshot.kindOf(file));
    const isOffLimits = (file: string) => isKept(policyFile) && !isKept(file);
    return loadPolicy(policyFile, (file) =>
      isOffLimits(file) ? undefined : this.layout.read(snapshot, file),
    );
  }

  /** The defaults stand in for what is broken, or the change that mends it could never pass. */
  private termsAt(snapshot: Snapshot): Terms {
    const unconfigured = {
      ...this.settings,
      config: { ...DEFAULT_CONFIG, inputs: this.settings.config.inputs },
      composer: parseComposerManifest(undefined),
    };
    return {
      settings: this.orDefault(
        () => this.layout.settingsOf(snapshot),
        () => unconfigured,
      ),
      policy: this.orDefault(() => this.policyIn(snapshot), defaultPolicy),
    };
  }

  private orDefault<Value>(load: () => Value, fallback: () => Value): Value {
    try {
      return load();
    } catch (error) {
      if (!(error instanceof GateError)) throw error;
      this.warnings.push(`The defaults stand in for a broken file of the base: ${error.message}`);
      return fallback();
    }
  }

  private scopeOf({ config, composer }: Settings): Scope {
    const { inputs, exclude } = config;
    return { inputs, exclude, stillExcluded: [], vendorFolder: composer.vendorFolder };
  }

  private open(
    snapshot: Snapshot,
    { config, composer }: Settings,
    scope: Scope,
    more: string[] = [],
  ) {
    const { files, skipped } = selectFiles(snapshot, scope);
    const vendor = new Vendor(
      this.layout.location.diskWith(scope.vendorFolder),
      scope.vendorFolder,
    );
    const sources = new Sources(snapshot, [...files, ...more].sort(), vendor, this.store);
    return { codebase: new Codebase(sources, composer), config, skipped };
  }

  private describe(
    opened: Omit<Revision, 'catalogue'>,
    policy: Policy,
    adapters?: string[],
  ): Revision {
    const catalogue = readCatalogue(opened.codebase, policy.guards, adapters);
    this.warnings.push(...catalogue.warnings);
    return { ...opened, catalogue };
  }

  private requireInputs({ mayBeEmpty }: { mayBeEmpty: boolean }): void {
    const { layout, settings } = this;
    this.warnings.push(...checkInputs(layout, settings.config.inputs, { mayBeEmpty }));
    if (mayBeEmpty || settings.config.exclude.length === 0) return;
    if (selectFiles(layout.location.head, this.scopeOf(settings)).files.length === 0) {
      throw new GateError(
        `${layout.configFile}: \`exclude\` leaves no PHP file to read. Narrow it.`,
      );
    }
  }
}
