import { posix } from 'node:path';
import { sortedBy } from '../collections.js';
import { type LockedPackage, parseComposerLock } from '../config/composer.js';
import { Vendor } from '../model/vendor.js';
import type { Project } from '../project/project.js';
import type { Snapshot } from '../source/snapshot.js';
import { isWithin } from '../source/tree.js';

const LOCK_FILE = 'composer.lock';
/** Tells a lock file that names nothing from one that cannot be read. */
const NO_PACKAGES = /"packages":\s*\[\s*\]/;
const MAX_NAMED = 5;
const SHORT_REFERENCE = 12;

export interface Package {
  name: string;
  /** What the revision uses. */
  version: string;
  /** `installed` where the revision has no lock file. */
  versionFrom: typeof LOCK_FILE | 'installed';
  folder: string;
  /** Why the code in the folder cannot stand for that version. */
  problem?: string;
}

/** The packages that one revision uses, and how they compare with what is installed. */
export class Packages {
  readonly all: Package[];
  /** Where the installed code is: on disk, unless the commit has its own. */
  readonly snapshot: Snapshot;
  private readonly folder: string;
  private readonly hasLockFile: boolean;
  private readonly isLocked: boolean;

  constructor({ layout, settings }: Project) {
    const { head, disk } = layout.location;
    this.folder = settings.composer.vendorFolder;
    const record = `${this.folder}/composer/installed.json`;
    const isCommitted = head.commit !== null && head.isFile(record);
    this.snapshot = isCommitted ? head : layout.location.diskWith(this.folder);
    const recorded = parseComposerLock(this.snapshot.read(record));
    // Without Composer's record, the folders are taken to be those of the working tree's lock file.
    const installed =
      recorded.length > 0
        ? recorded
        : parseComposerLock(disk.read(LOCK_FILE)).filter(
            ({ name }) => this.snapshot.list(`${this.folder}/${name}`).length > 0,
          );
    const lock = (head.commit === null ? disk : head).read(LOCK_FILE);
    const locked = parseComposerLock(lock);
    this.hasLockFile = lock !== undefined;
    this.isLocked = locked.length > 0 || NO_PACKAGES.test(lock?.toString() ?? '');

    const byName = new Map(installed.map((found) => [found.name, found]));
    const used = this.isLocked ? locked : installed;
    this.all = sortedBy(used, ({ name }) => name).map((wanted) =>
      this.compare(wanted, byName.get(wanted.name)),
    );
  }

  get readable(): Package[] {
    return this.all.filter(({ problem }) => problem === undefined);
  }

  /** What an answer that draws on packages has to admit. */
  get warnings(): string[] {
    if (!this.isLocked && (this.hasLockFile || this.all.length > 0)) {
      const fault = this.hasLockFile ? 'cannot be read' : 'is missing';
      return [`${LOCK_FILE} ${fault}, so the installed versions stand in.`];
    }
    const problems = this.all.flatMap(({ problem }) => problem ?? []);
    const more = problems.length - MAX_NAMED;
    return [
      ...problems.slice(0, MAX_NAMED),
      ...(more > 0 ? [`${more} more packages cannot be read. \`versions\` lists them.`] : []),
    ];
  }

  holding(file: string): Package | undefined {
    return this.all.find(({ folder }) => isWithin(file, folder));
  }

  /** Composer's maps, without the code that is not the revision's. */
  vendor(): Vendor {
    return new PartialVendor(this.snapshot, this.folder, [this.all, this.isLocked], (file) => {
      const holder = this.holding(file);
      return holder ? holder.problem === undefined : !this.isLocked;
    });
  }

  private compare(wanted: LockedPackage, installed: LockedPackage | undefined): Package {
    const { name, version } = wanted;
    const folder = posix.join(this.folder, 'composer', installed?.installPath ?? `../${name}`);
    const problem = this.problemOf(wanted, installed, folder);
    return {
      name,
      version,
      versionFrom: this.isLocked ? LOCK_FILE : 'installed',
      folder,
      ...(problem && { problem: `${name} ${version} cannot be read: ${problem}.` }),
    };
  }

  private problemOf(wanted: LockedPackage, installed: LockedPackage | undefined, folder: string) {
    if (!installed) return 'it is not installed';
    if (installed.version !== wanted.version) return `${installed.version} is installed instead`;
    // A branch such as `dev-main` keeps its name while its code moves on.
    const isBranch = /^dev-|-dev$/.test(wanted.version);
    if (isBranch && installed.reference && installed.reference !== wanted.reference) {
      return `its commit ${installed.reference.slice(0, SHORT_REFERENCE)} is installed instead`;
    }
    if (!isWithin(folder, this.folder)) return `it is installed outside ${this.folder}/`;
    return this.snapshot.kindOf(folder) === 'link' ? 'it is installed as a link' : undefined;
  }
}

class PartialVendor extends Vendor {
  constructor(
    snapshot: Snapshot,
    folder: string,
    private readonly shown: unknown,
    private readonly isUsable: (file: string) => boolean,
  ) {
    super(snapshot, folder);
  }

  override get view(): unknown {
    return this.shown;
  }

  override filesForClass(name: string): string[] {
    return super.filesForClass(name).filter(this.isUsable);
  }

  override eagerFiles(): string[] {
    return super.eagerFiles().filter(this.isUsable);
  }
}
