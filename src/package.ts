import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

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

export function toolVersion(): string {
  const manifest = readFileSync(packageFile('package.json'), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}
