// What the manifests of the project's own packages and modules add to the application.

import { posix } from 'node:path';
import { isRecord, memoize } from '../../../collections.js';
import { COMPOSER_FILE } from '../../../config/composer.js';
import { parseJson } from '../../../config/json.js';
import { GateError } from '../../../errors.js';
import type { Codebase } from '../../../model/codebase.js';
import { sameName } from '../../../php/names.js';
import { pathMatcher } from '../../../source/patterns.js';

const NESTED_MANIFEST = /^([^/]+\/){1,3}(module|composer)\.json$/;

export interface Manifest {
  folder: string;
  /** For a module of nwidart/laravel-modules, its name. */
  module?: string;
  providers: string[];
  /** The global names of facades. */
  aliases: [string, string][];
  /** The files that a module loads when it is registered. */
  files: string[];
}

/** A module counts whether or not it is switched on, since installations differ. */
export const manifestsOf = memoize(({ snapshot, composer, vendor }: Codebase): Manifest[] => {
  const nested = snapshot
    .candidates('')
    .filter((file) => file.endsWith('.json') && NESTED_MANIFEST.test(file))
    .filter((file) => !vendor.contains(file) && !/^(node_modules|tests)\//.test(file));
  snapshot.preload(nested);
  const isMerged = pathMatcher(composer.merge.manifests);
  const root = readManifest(snapshot.read(COMPOSER_FILE), COMPOSER_FILE);
  const hidden = textsOf(dataAt(root, 'extra', 'laravel', 'dont-discover'));
  const isDiscovered = (name: string) =>
    composer.requires.has(name) && !hidden.includes(name) && !hidden.includes('*');
  return [COMPOSER_FILE, ...nested].flatMap((file) => {
    const data = readManifest(snapshot.read(file), file);
    const [name = ''] = textsOf(dataAt(data, 'name'));
    const isModule = posix.basename(file) !== COMPOSER_FILE;
    if (!isModule && file !== COMPOSER_FILE && !isDiscovered(name) && !isMerged(file)) return [];
    const settings = isModule ? data : dataAt(data, 'extra', 'laravel');
    const aliases = dataAt(settings, 'aliases');
    const folder = posix.dirname(file);
    return {
      folder,
      module: isModule ? name : undefined,
      providers: textsOf(dataAt(settings, 'providers')),
      aliases: Object.entries(isRecord(aliases) ? aliases : {}).map(
        ([alias, it]): [string, string] => [alias, String(it)],
      ),
      files: textsOf(dataAt(settings, 'files')).map((path) => posix.join(folder, path)),
    };
  });
});

export function moduleFolder(codebase: Codebase, name: string): string | undefined {
  return manifestsOf(codebase).find(({ module }) => module && sameName(module, name))?.folder;
}

/** A file of that name may belong to some other tool, so a broken one is no error. */
function readManifest(bytes: Buffer | undefined, file: string): unknown {
  try {
    return bytes && parseJson(bytes, file).data;
  } catch (error) {
    if (error instanceof GateError) return undefined;
    throw error;
  }
}

function dataAt(data: unknown, ...keys: string[]): unknown {
  return keys.reduce((inner, key) => (isRecord(inner) ? inner[key] : undefined), data);
}

function textsOf(data: unknown): string[] {
  return [data].flat().filter((item) => typeof item === 'string');
}
