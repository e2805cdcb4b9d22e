import { posix } from 'node:path';
import { isRecord, unique } from '../collections.js';
import { parseJson } from './json.js';

export const COMPOSER_FILE = 'composer.json';

/** What the tool uses of `composer.json`. Composer validates the file; here odd parts are skipped. */
export interface ComposerManifest {
  name?: string;
  description?: string;
  /** `library`, `project`, `wordpress-plugin` and so on. */
  type?: string;
  /** Version constraints by package, development ones included. */
  requires: Map<string, string>;
  /** The packages under `require` alone. */
  runtimeRequires: string[];
  /** Namespace prefixes, with their trailing backslash, and the folder of each. */
  psr4: { prefix: string; folder: string }[];
  /** Every folder and file under `autoload`. */
  autoloadPaths: string[];
  /** The same for `autoload-dev`. */
  devAutoloadPaths: string[];
  /** The folders of the `path` repositories, as globs. */
  pathRepositories: string[];
  /** The manifests that wikimedia/composer-merge-plugin merges into this one, as globs. */
  merge: { manifests: string[]; recurses: boolean };
  vendorFolder: string;
}

export interface LockedPackage {
  name: string;
  version: string;
  /** The commit, which tells two installations of a branch apart. */
  reference?: string;
  /** Only `installed.json` has it. */
  installPath?: string;
}

/** With no bytes, the manifest of a project that has none. */
export function parseComposerManifest(
  bytes: Buffer | undefined,
  file = COMPOSER_FILE,
): ComposerManifest {
  const manifest = recordOf(bytes && parseJson(bytes, file).data);
  const merge = recordOf(recordOf(manifest.extra)['merge-plugin']);
  const autoload = recordOf(manifest.autoload);
  const requires = { ...recordOf(manifest['require-dev']), ...recordOf(manifest.require) };
  const psr4 = Object.entries(recordOf(autoload['psr-4'])).flatMap(([prefix, folders]) =>
    pathsOf(folders).map((folder) => ({ prefix, folder })),
  );
  return {
    name: textsOf(manifest.name)[0],
    description: textsOf(manifest.description)[0],
    type: textsOf(manifest.type)[0],
    runtimeRequires: Object.keys(recordOf(manifest.require)),
    requires: new Map(Object.entries(requires).map(([name, range]) => [name, String(range)])),
    psr4,
    autoloadPaths: autoloadPathsOf(autoload),
    devAutoloadPaths: autoloadPathsOf(recordOf(manifest['autoload-dev'])),
    pathRepositories: pathRepositoriesOf(manifest.repositories),
    merge: {
      manifests: [...pathsOf(merge.include), ...pathsOf(merge.require)],
      recurses: merge.recurse !== false,
    },
    vendorFolder: pathsOf(recordOf(manifest.config)['vendor-dir'])[0] ?? 'vendor',
  };
}

/** The packages in `composer.lock`. A lock file that cannot be read names none. */
export function parseComposerLock(bytes: Buffer | undefined): LockedPackage[] {
  let lock: Record<string, unknown>;
  try {
    lock = recordOf(JSON.parse(bytes?.toString().replace(/^\uFEFF/, '') ?? '{}'));
  } catch {
    return [];
  }
  return [lock.packages, lock['packages-dev']]
    .flat()
    .map(recordOf)
    .flatMap(({ name, version, source, dist, 'install-path': path }) => {
      if (typeof name !== 'string' || typeof version !== 'string') return [];
      const [reference] = textsOf([recordOf(source).reference, recordOf(dist).reference]);
      return [{ name, version, reference, installPath: textsOf(path)[0] }];
    });
}

/** A path as people write it, with `/` between its parts and none at the end. */
export function cleanPath(path: string): string {
  return posix.normalize(path.replaceAll('\\', '/')).replace(/(?<=.)\/$/, '');
}

function autoloadPathsOf(autoload: Record<string, unknown>): string[] {
  const byPrefix = [autoload['psr-4'], autoload['psr-0']].flatMap((map) =>
    Object.values(recordOf(map)),
  );
  return unique([...byPrefix, autoload.classmap, autoload.files].flatMap(pathsOf));
}

/** `repositories` is a list, or a map by name. */
function pathRepositoriesOf(repositories: unknown): string[] {
  const entries: unknown[] = isRecord(repositories) ? Object.values(repositories) : [repositories];
  return entries
    .flat()
    .map(recordOf)
    .flatMap(({ type, url }) => (type === 'path' ? pathsOf(url) : []));
}

function recordOf(value: unknown): Record<string, unknown> {
  return isRecord(value) ? value : {};
}

function textsOf(value: unknown): string[] {
  return [value].flat().filter((item) => typeof item === 'string');
}

function pathsOf(value: unknown): string[] {
  return textsOf(value).map(cleanPath);
}
