// Finds what an import names: a path, a glob, or a file in one of the project's own bundles.

import { posix } from 'node:path';
import { memoize } from '../../../collections.js';
import type { Codebase } from '../../../model/codebase.js';
import { ENVIRONMENT } from '../values.js';
import { filesAt, plainPath } from './files.js';

/** Marks a path that starts at the project's folder. */
export const PROJECT_FOLDER = '%kernel.project_dir%';
export const TEST_CODE = /(?:^|\/)(?:tests?|spec|fixtures?)\//i;

/** The folders in which each of the project's bundles may keep its files, by the bundle's name. */
export const ownBundles = memoize(({ snapshot, vendor }: Codebase): Map<string, string[]> => {
  const files = snapshot
    .candidates('')
    .filter(
      (file) => file.endsWith('Bundle.php') && !vendor.contains(file) && !TEST_CODE.test(file),
    )
    .filter((file) => snapshot.isFile(file))
    .sort();
  return new Map(
    files.map((file) => {
      const folder = posix.dirname(file);
      // A bundle in the newer layout has its class in src/, and its configuration beside that.
      const folders = posix.basename(folder) === 'src' ? [folder, posix.dirname(folder)] : [folder];
      return [posix.basename(file, '.php'), folders];
    }),
  );
});

/** The path or glob that an import in a file means. `undefined` if it lies in an installed package. */
export function locate(codebase: Codebase, written: string, importer: string): string | undefined {
  const resource = written
    .replaceAll('%kernel.environment%', ENVIRONMENT)
    .replace(/^%kernel\.root_dir%/, `${PROJECT_FOLDER}/app`);
  const [, bundle, rest = ''] = /^@(\w+)(.*)$/.exec(resource) ?? [];
  if (bundle) {
    const paths = ownBundles(codebase)
      .get(bundle)
      ?.map((folder) => plainPath(folder + rest));
    return paths?.find((path) => filesAt(codebase, path).length > 0) ?? paths?.[0];
  }
  const path = plainPath(
    resource.startsWith(PROJECT_FOLDER)
      ? posix.join('.', resource.slice(PROJECT_FOLDER.length))
      : posix.join(posix.dirname(importer), resource),
  );
  return codebase.vendor.contains(path) ? undefined : path;
}

/** Part of it is code that could not be evaluated, or a parameter with no value. */
export function isUnknownResource(resource: string): boolean {
  return /%(?!kernel\.)[^%\s]+%/.test(resource.replace(/%kernel\.\w+%/g, ''));
}
