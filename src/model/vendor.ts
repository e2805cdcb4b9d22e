import { posix } from 'node:path';
import { getOrCreate, once } from '../collections.js';
import { foldCase } from '../php/names.js';
import type { Snapshot, SnapshotRead } from '../source/snapshot.js';
import { noteUntraceable } from '../tracing.js';

const CLASS_MAPS = ['classmap', 'psr4', 'namespaces'];
const MAP_ENTRY = /^\s*'((?:[^'\\]|\\.)*)' => (.*)$/gm;
const MAPPED_PATH = /\$(vendorDir|baseDir) \. '((?:[^'\\]|\\.)*)'/g;

/** Installed packages, found through the maps that Composer generates. They are read, not run. */
export class Vendor {
  /** The disk: no revision has its own installation. */
  readonly snapshot: Snapshot;
  /** The paths that have been read there so far. */
  readonly reads = new Map<SnapshotRead, Set<string>>();
  private readonly maps = new Map<string, Map<string, string>>();

  private readonly hasMaps = once(() => CLASS_MAPS.some((name) => this.map(name).size > 0));

  constructor(
    disk: Snapshot,
    readonly folder: string,
  ) {
    this.snapshot = disk.watched((read, path) =>
      getOrCreate(this.reads, read, () => new Set()).add(path),
    );
  }

  /** Tells apart views of one installation that show different packages. */
  get view(): unknown {
    return 'whole';
  }

  get isInstalled(): boolean {
    noteUntraceable();
    return this.snapshot.isFile(`${this.folder}/composer/autoload_psr4.php`);
  }

  contains(file: string): boolean {
    return file.startsWith(this.folder) && file[this.folder.length] === '/';
  }

  /** The files in which Composer would look for a class. */
  filesForClass(name: string): string[] {
    if (!this.hasMaps()) return [];
    const candidates = this.pathsIn('classmap', name);
    const segments = name.split('\\');
    for (let length = segments.length - 1; length >= 0; length--) {
      const prefix = [...segments.slice(0, length), ''].join('\\');
      const rest = `${segments.slice(length).join('/')}.php`;
      candidates.push(...this.pathsIn('psr4', prefix).map((folder) => `${folder}/${rest}`));
    }
    const psr0File = `${name.replace(/\\|_(?!.*\\)/g, '/')}.php`;
    for (const prefix of this.map('namespaces').keys()) {
      if (!foldCase(name).startsWith(prefix)) continue;
      candidates.push(...this.pathsIn('namespaces', prefix).map((path) => `${path}/${psr0File}`));
    }
    return candidates.filter((file) => this.snapshot.isFile(file));
  }

  /** The files that Composer always loads, which is where packages declare functions. */
  eagerFiles(): string[] {
    return [...this.map('files').keys()]
      .flatMap((key) => this.pathsIn('files', key))
      .filter((file) => this.snapshot.isFile(file));
  }

  /** The maps also name the project's own files, which each revision has for itself. */
  private pathsIn(map: string, key: string): string[] {
    const code = this.map(map).get(foldCase(key)) ?? '';
    return [...code.matchAll(MAPPED_PATH)]
      .map(([, base, path = '']) => posix.join(base === 'vendorDir' ? this.folder : '.', path))
      .filter((path) => this.contains(path));
  }

  private map(name: string): Map<string, string> {
    return getOrCreate(this.maps, name, () => {
      const code = this.snapshot.read(`${this.folder}/composer/autoload_${name}.php`) ?? '';
      const entries = [...code.toString().matchAll(MAP_ENTRY)];
      return new Map(
        entries.map(([, key = '', paths = '']) => [foldCase(key.replaceAll('\\\\', '\\')), paths]),
      );
    });
  }
}
