// A project's own code may be spread over several manifests, which Composer reads as one.

import { isAbsolute, posix } from 'node:path';
import { unique } from '../collections.js';
import { COMPOSER_FILE, type ComposerManifest, parseComposerManifest } from '../config/composer.js';
import { pathMatcher } from '../source/patterns.js';
import type { Snapshot } from '../source/snapshot.js';
import { isWithin } from '../source/tree.js';
import { leadsOut, type Location, pathInRepository } from './location.js';

const WILDCARD = /[*?[{]/;

interface Package {
  file: string;
  manifest: ComposerManifest;
}

export interface ComposerProject extends ComposerManifest {
  /** Those of the root manifest alone. */
  ownAutoloadPaths: string[];
}

/**
 * The root manifest, with the autoloading and the requirements of the manifests that are merged
 * into it and of the packages that it requires from `path` repositories. No wildcard is left.
 */
export function readComposerProject(location: Location, snapshot: Snapshot): ComposerProject {
  const root = parseComposerManifest(snapshot.read(COMPOSER_FILE));
  const vendorFolder = isAbsolute(root.vendorFolder)
    ? location.pathTo(pathInRepository(root.vendorFolder)) || '.'
    : root.vendorFolder;
  const finder = new PackageFinder(location, snapshot, vendorFolder);
  const rootPackage = { file: COMPOSER_FILE, manifest: root };
  const merged = finder.mergedInto(rootPackage);
  const packages = [...merged, ...finder.requiredBy(merged)];

  return {
    ...root,
    vendorFolder,
    // The root comes last, so that its version constraints win.
    requires: new Map([...packages.flatMap(runtimeRequirements), ...root.requires]),
    psr4: packages.flatMap((it) =>
      it.manifest.psr4.map(({ prefix, folder }) => ({ prefix, folder: fromRoot(it, folder) })),
    ),
    autoloadPaths: unique(packages.flatMap((it) => finder.autoloadPathsOf(it))),
    devAutoloadPaths: packages.flatMap((it) =>
      it.manifest.devAutoloadPaths.map((path) => fromRoot(it, path)),
    ),
    ownAutoloadPaths: finder.autoloadPathsOf(rootPackage),
  };
}

class PackageFinder {
  constructor(
    private readonly location: Location,
    private readonly snapshot: Snapshot,
    private readonly vendorFolder: string,
  ) {}

  /** The root itself, and what the merge plug-in adds to it. */
  mergedInto(root: Package): Package[] {
    const found = new Map([[root.file, root]]);
    // The loop also visits what it adds.
    for (const owner of found.values()) {
      const patterns = owner.manifest.merge.manifests.map((path) => fromRoot(owner, path));
      for (const added of this.read(patterns)) {
        if (!found.has(added.file)) found.set(added.file, added);
      }
      if (!root.manifest.merge.recurses) break;
    }
    return [...found.values()];
  }

  /** Composer installs a package of a `path` repository only if something requires it. */
  requiredBy(roots: Package[]): Package[] {
    const patterns = roots.flatMap((owner) =>
      owner.manifest.pathRepositories.map((path) =>
        posix.join(fromRoot(owner, path), COMPOSER_FILE),
      ),
    );
    const offered = this.read(patterns);
    const required = new Set(roots);
    for (const { manifest } of required) {
      for (const name of manifest.runtimeRequires) {
        const found = offered.find((it) => it.manifest.name?.toLowerCase() === name.toLowerCase());
        if (found) required.add(found);
      }
    }
    return offered.filter((it) => required.has(it));
  }

  autoloadPathsOf(owner: Package): string[] {
    return owner.manifest.autoloadPaths
      .map((path) => fromRoot(owner, path))
      .flatMap((path) => (path.includes('*') ? this.expand(path) : [path]));
  }

  private read(patterns: string[]): Package[] {
    const files = unique(patterns.flatMap((pattern) => this.expand(pattern))).filter(
      (file) => this.snapshot.isFile(file) && !isWithin(file, this.vendorFolder),
    );
    this.snapshot.preload(files);
    return files.map((file) => ({
      file,
      manifest: parseComposerManifest(this.snapshot.read(file), file),
    }));
  }

  /** The files and folders that match, as by PHP's `glob()`, where `**` is no more than `*`. */
  private expand(pattern: string): string[] {
    const { location, snapshot } = this;
    const isOutside = location.repository ? location.isOutside(pattern) : leadsOut(pattern);
    if (isOutside || posix.isAbsolute(pattern)) return [];
    const segments = pattern.replace(/\*+/g, '*').split('/');
    const firstWildcard = segments.findIndex((segment) => WILDCARD.test(segment));
    if (firstWildcard < 0) return [pattern];
    const paths = snapshot
      .candidates(segments.slice(0, firstWildcard).join('/'))
      .map((file) => file.split('/', segments.length).join('/'));
    return unique(paths).filter(pathMatcher([segments.join('/')]));
  }
}

function fromRoot({ file }: Package, path: string): string {
  return posix.isAbsolute(path) ? path : posix.join(posix.dirname(file), path);
}

function runtimeRequirements({ manifest }: Package): [string, string][] {
  return [...manifest.requires].filter(([name]) => manifest.runtimeRequires.includes(name));
}
