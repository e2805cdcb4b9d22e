import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { once } from './collections.js';

const moduleFolder = dirname(fileURLToPath(import.meta.url));

/** The path of a file that ships with the tool. The code lies deeper in a bundle than in src/. */
export function packageFile(path: string): string {
  let folder = moduleFolder;
  while (!existsSync(join(folder, 'policies')) && folder !== dirname(folder)) {
    folder = dirname(folder);
  }
  return join(folder, path);
}

/** The path of a file beside the bundles, unless the tool runs from its source. */
export function bundleFile(path: string): string | undefined {
  const file = join(dirname(moduleFolder), path);
  return existsSync(file) ? file : undefined;
}

/** A library that few runs need. It has a bundle of its own, which is loaded on first use. */
export function onDemand<Library>(name: 'json-diff' | 'minimatch'): () => Library {
  const load = createRequire(import.meta.url);
  return once(() => load(bundleFile(`${name}/index.js`) ?? name) as Library);
}

export function toolVersion(): string {
  const manifest = readFileSync(packageFile('package.json'), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}
